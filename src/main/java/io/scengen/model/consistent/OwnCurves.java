package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.FlatForwards;
import io.scengen.curve.ZeroCurve;
import io.scengen.model.ParBootstrap;
import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** A start curve for each scenario of a block, built from ten par yields as {@link Start#prices} builds one. */
@API(status = INTERNAL)
public final class OwnCurves {
    /** No market has shown a forward rate of this size. */
    private static final double WILD_FORWARD = 0.5;

    private final double[][] yields;
    private final double[][] prices;

    /** ln P at 0, at three months, and at each half-year. */
    private final double[][] logs;

    private double[][] byMonth = new double[0][];
    private final boolean regular;
    private final double steepest;

    /** There is a row for each tenor. */
    public OwnCurves(double[][] yields) {
        this.yields = yields;
        int width = yields[0].length;
        prices = new double[ParBootstrap.HALF_YEARS][width];
        regular = ParBootstrap.discountFactors(yields, prices);
        logs = new double[prices.length + 2][width];
        Arrays.setAll(logs[1], i -> -FastMath.log1p(yields[0][i] / 2) / 2);
        IntStream.range(0, prices.length)
                .forEach(half -> Arrays.setAll(logs[half + 2], i -> FastMath.log(prices[half][i])));
        steepest = IntStream.range(0, width).mapToDouble(this::steepest).max().orElseThrow();
    }

    private static int monthOf(int node) {
        return node < 2 ? 3 * node : 6 * (node - 1);
    }

    /** ln P of a term. Forward rates are constant between the nodes, and beyond the last. The array is shared. */
    public double[] logPrices(int term) {
        byMonth = term < byMonth.length ? byMonth : Arrays.copyOf(byMonth, 2 * term + 1);
        if (byMonth[term] == null) {
            int above = Math.min(term <= 3 ? 1 : (term + 5) / 6 + 1, logs.length - 1);
            double share = (double) (term - monthOf(above - 1)) / (monthOf(above) - monthOf(above - 1));
            byMonth[term] = new double[logs[0].length];
            Vectors.affine(0, 1 - share, logs[above - 1], share, logs[above], byMonth[term]);
        }
        return byMonth[term];
    }

    /** The greatest size of any scenario's forward rate. */
    double steepest() {
        return steepest;
    }

    private double steepest(int lane) {
        double most = 0;
        for (int node = 1; node < logs.length; node++) {
            most = Math.max(
                    most, Math.abs(logs[node][lane] - logs[node - 1][lane]) * 12 / (monthOf(node) - monthOf(node - 1)));
        }
        return most;
    }

    /** Whether a scenario's yields leave some bond no positive price, or imply a forward rate above 50%. */
    public boolean isIrregular(int lane) {
        return (steepest > WILD_FORWARD && steepest(lane) > WILD_FORWARD)
                || (!regular
                        && !ParBootstrap.discountFactors(
                                Arrays.stream(yields)
                                        .map(row -> new double[] {row[lane]})
                                        .toArray(double[][]::new),
                                new double[prices.length][1]));
    }

    public ZeroCurve of(int lane) {
        return FlatForwards.ofHalfYears(
                yields[0][lane],
                Arrays.stream(prices).mapToDouble(row -> row[lane]).toArray());
    }
}
