package io.scengen.estimation;

import io.scengen.scenario.InvalidInputException;
import io.scengen.statistics.Distribution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * Parameters by their paths in a request, with dots between the levels. One that was held fixed, or that the data do
 * not pin down, has no standard error.
 */
public record Estimate(
        Map<String, Double> parameters,
        Map<String, Double> standardErrors,
        double logLikelihood,
        int observations,
        List<String> warnings) {

    /** The same estimate with a parameter that was not estimated. */
    Estimate withFixed(String name, double value) {
        Map<String, Double> all = new LinkedHashMap<>(parameters);
        all.put(name, value);
        return new Estimate(all, standardErrors, logLikelihood, observations, warnings);
    }

    /** Refuses a sample that is too short, or that does not vary. */
    static void checkSample(double[] sample, int least) {
        if (sample.length < least) {
            throw new InvalidInputException(
                    "/column",
                    "This model needs at least " + least + " observations, and the window has " + sample.length
                            + ". Give a longer history.");
        }
        if (!(Distribution.of(sample).stdDev() > 1e-10)) {
            throw new InvalidInputException(
                    "/column",
                    "The series is constant, or grows at a constant rate, so no volatility can be estimated from it.");
        }
    }

    static double logNormalDensity(double standardised, double deviation) {
        return -0.5 * (standardised * standardised + StrictMath.log(2 * Math.PI)) - FastMath.log(deviation);
    }
}
