package io.scengen.model.academy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.random.Lanes;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

class ForwardCompletionTest {
    private static final double[][] FORWARDS = {
        {1, .86814, .19985, -.00316},
        {2, .62614, .48208, -.00649},
        {3, .55221, .51409, -.00415},
        {5, .40933, .62311, -.00003},
        {7, .32122, .68682, .00320},
        {10, .30691, .60731, .01102},
        {30, 0, 1, 0}
    };

    /** Half-year by half-year, as the method is worded. */
    private static double par(double years, double threeMonth, double forward20) {
        double discount =
                1 / Math.sqrt((1 + threeMonth / 2) * (1 + (.99276 * threeMonth + .11358 * forward20 - .00436) / 2));
        double annuity = discount;
        for (int half = 2; half <= 2 * years; half++) {
            double end = half / 2.0;
            double[] row = Arrays.stream(FORWARDS)
                    .filter(each -> each[0] >= end)
                    .findFirst()
                    .orElseThrow();
            discount /= 1 + (row[1] * threeMonth + row[2] * forward20 + row[3]) / 2;
            annuity += discount;
        }
        return 2 * (1 - discount) / annuity;
    }

    @Property(seed = "1", tries = 1000)
    void theCurveIsTheOneThatAPlainRootSearchFinds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double longRate = 0.002 * Math.pow(500, random.nextDouble());
        double shortRate = Math.max(longRate / 4, longRate + random.nextDouble(-0.08, 0.06));
        double threeMonth = 1.1785 * shortRate - 0.2616 * longRate + 0.0045;
        double forward20 =
                new BrentSolver(1e-15).solve(200, forward -> par(20, threeMonth, forward) - longRate, -0.5, 10);
        ForwardCompletion completion = new ForwardCompletion(new Lanes(1, 1, 0L, false));
        completion.advance(1, new double[] {shortRate}, new double[] {longRate});
        double[] out = new double[1];
        for (Tenor tenor : Tenor.ALL.subList(1, Tenor.COUNT)) {
            completion.solvedParYields(tenor, out);
            assertThat(out[0]).isCloseTo(par(tenor.years(), threeMonth, forward20), within(1e-10));
        }
    }
}
