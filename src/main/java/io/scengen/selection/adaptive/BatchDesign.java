package io.scengen.selection.adaptive;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What an adaptive batch keeps of how it was drawn. It is all that the estimate needs, even once the parent is gone.
 *
 * @param earlier the scenarios that were run before, with the weight that each has in the parent
 * @param drawn the batch, in the order of the guesses
 * @param valueAtRisk as the proxy saw it
 * @param nodes ascending losses, at which the next two are given
 * @param excesses the weighted sum of the guessed excesses, over all scenarios that had not been run
 * @param chances the same of the chances of exceeding
 * @param variances the variance of the estimated total of the excesses, if the proxy's spread is right
 * @param worstSurprise the most that an earlier loss exceeded both its guess and the value at risk
 * @param typicalWeight the weight that a scenario stands for if it is drawn where the proxy expects nothing
 */
@API(status = INTERNAL)
public record BatchDesign(
        double level,
        int parentSize,
        List<Run> earlier,
        List<Drawn> drawn,
        double valueAtRisk,
        double[] nodes,
        double[] excesses,
        double[] chances,
        double[] variances,
        double typicalWeight,
        double worstSurprise,
        Fit proxy) {
    @API(status = INTERNAL)
    public record Run(int scenario, double weight, double loss) {}

    /** The inclusion is the chance that it had of being drawn. */
    @API(status = INTERNAL)
    public record Drawn(int scenario, double weight, double inclusion, double guess, double spread) {}

    /** The share of the variance of so many runs that the proxy explained, each guessed without its own result. */
    @API(status = INTERNAL)
    public record Fit(int runs, double explained) {}
}
