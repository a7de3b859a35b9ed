package io.scengen.selection.adaptive;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The CTE of the parent's scenarios, from the runs of some. The interval is meant to hold it 95 times in 100.
 *
 * @param results all runs so far, to post for the next batch
 * @param equivalentRandomRuns how many scenarios drawn at random would give the same standard error
 */
@API(status = INTERNAL)
public record TailEstimate(
        double level,
        double cte,
        double standardError,
        double lower,
        double upper,
        double valueAtRisk,
        int runs,
        @Nullable Long equivalentRandomRuns,
        BatchDesign.Fit proxy,
        Map<String, Double> results,
        List<String> warnings) {
    /** The results are losses by scenario number, at {@code place} in a request. They must have the batch, and may have the earlier runs. */
    public static TailEstimate of(BatchDesign design, Map<String, Double> results, String place) {
        return of(design, results, place, new Findings());
    }

    /** As above, with what was found while the results were read. */
    public static TailEstimate of(BatchDesign design, Map<String, Double> results, String place, Findings findings) {
        Set<String> known = Stream.concat(
                        design.earlier().stream().map(BatchDesign.Run::scenario),
                        design.drawn().stream().map(BatchDesign.Drawn::scenario))
                .map(String::valueOf)
                .collect(Collectors.toSet());
        List<String> unknown = results.keySet().stream()
                .filter(key -> !known.contains(key))
                .map(Words::quote)
                .toList();
        List<Integer> lacking = design.drawn().stream()
                .map(BatchDesign.Drawn::scenario)
                .filter(number -> !results.containsKey(number.toString()))
                .sorted()
                .toList();
        if (!unknown.isEmpty()) {
            findings.problem(
                    place,
                    "These are no scenarios of this batch, or of the results that it was drawn from: "
                            + Words.list(unknown) + ". Post the results to the last batch that was run.");
        }
        if (!lacking.isEmpty()) {
            findings.problem(
                    place,
                    "Every scenario of the batch needs its loss, and these have none: " + Words.list(lacking)
                            + ". Leaving one out would bias the estimate.");
        }
        checkSizes(results, place, findings);
        findings.throwIfAny();
        List<BatchDesign.Run> earlier = design.earlier().stream()
                .map(run -> new BatchDesign.Run(
                        run.scenario(),
                        run.weight(),
                        results.getOrDefault(Integer.toString(run.scenario()), run.loss())))
                .toList();
        if (!earlier.equals(design.earlier())) {
            findings.warn(
                    "Some earlier results differ from those that the batch was drawn from. The new ones are used.");
        }
        long surprises = design.drawn().stream()
                .filter(drawn -> drawn.spread() > 0
                        && Math.abs(requireNonNull(results.get(Integer.toString(drawn.scenario()))) - drawn.guess())
                                > 3 * drawn.spread())
                .count();
        if (surprises > Math.max(4, design.drawn().size() / 4)) {
            findings.warn(
                    surprises + " of this batch's " + design.drawn().size()
                            + " losses lie far from what the earlier runs predict. Check that they have the same sign, units and model, and the right scenario numbers. If not, the estimate is wrong.");
        }
        return new TailEstimator(
                        design,
                        earlier,
                        design.drawn().stream()
                                .mapToDouble(drawn -> requireNonNull(results.get(Integer.toString(drawn.scenario()))))
                                .toArray())
                .estimate(findings);
    }

    /** Their squares must be finite too. */
    public static void checkSizes(Map<String, Double> results, String place, Findings findings) {
        results.forEach((scenario, loss) -> {
            if (!(Math.abs(loss) < 1e100)) {
                findings.problem(
                        place,
                        "The loss of scenario " + Words.quote(scenario) + " is not finite, or too large to work with.");
            }
        });
    }
}
