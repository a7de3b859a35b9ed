package io.scengen.projection;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Sample;
import io.scengen.statistics.StandardErrors;
import io.scengen.statistics.Summary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distribution of a loss. CTE(p) is the weighted mean of its worst 100 - p percent. */
public record Result(double mean, @Nullable Double stdDev, Map<String, Double> cte, Errors standardErrors) {

    /** Null unless the scenarios are an equally weighted random sample. */
    public record Errors(@Nullable Double mean, Map<String, @Nullable Double> cte) {}

    public static Result of(double[] losses, Roster roster, List<Double> levels) {
        for (int position = 0; position < losses.length; position++) {
            if (!(Math.abs(losses[position]) < 1e150)) {
                throw new InvalidInputException(
                        "/parameters",
                        "The loss overflows in scenario " + roster.number(position)
                                + ". Check the amounts, and that no index falls to 0.");
            }
        }
        Sample sample = Sample.of(losses, roster.weights());
        Map<String, Double> cte = new LinkedHashMap<>();
        Map<String, @Nullable Double> errors = new LinkedHashMap<>();
        for (double level : levels) {
            cte.put(Words.number(level), sample.upperTailMean(level));
            // The variance of (X - VaR)+ over (1 - a)^2 is Manistre and Hancock's (tail variance + a (CTE - VaR)^2) /
            // (1 - a).
            double valueAtRisk = sample.quantile(level / 100);
            errors.put(
                    Words.number(level),
                    error(
                            Arrays.stream(losses)
                                    .map(loss -> Math.max(0, loss - valueAtRisk) / (1 - level / 100))
                                    .toArray(),
                            roster));
        }
        Distribution distribution = Distribution.of(losses, roster);
        return new Result(
                distribution.mean(),
                Summary.figure(distribution.stdDev()),
                cte,
                new Errors(error(losses, roster), errors));
    }

    private static @Nullable Double error(double[] values, Roster roster) {
        return roster.isWeighted() ? null : Summary.figure(StandardErrors.ofMean(values, roster));
    }
}
