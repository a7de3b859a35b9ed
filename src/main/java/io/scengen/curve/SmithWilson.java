package io.scengen.curve;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/**
 * P(t) = exp(-w t) (1 + sum over j of H(t, u_j) Qb_j), with w = ln(1 + UFR) and
 * H(t, u) = alpha min(t, u) - (exp(-alpha |t - u|) - exp(-alpha (t + u))) / 2.
 *
 * @param nodes the dates u, in years
 */
@API(status = INTERNAL)
public record SmithWilson(double ufr, double alpha, double[] nodes, double[] qb) implements ZeroCurve {
    /** How near the forward rate must come to w. */
    static final double TOLERANCE = 1e-4;

    /** Alpha is searched for in millionths. */
    private static final double MILLION = 1e6;

    private static final int LEAST_ALPHA = 50_000;
    private static final int ALPHA_STEP = 10_000;

    /** Solves (Q' H Q) b = 1 - Q' 1, where Q holds the quotes' cash flows times exp(-w u). */
    static SmithWilson fit(List<Quote> quotes, double ufr, double alpha) {
        int[] months = quotes.stream()
                .flatMap(quote -> quote.flows().keySet().stream())
                .mapToInt(month -> month)
                .distinct()
                .sorted()
                .toArray();
        double[] nodes =
                Arrays.stream(months).mapToDouble(month -> month / 12.0).toArray();
        RealMatrix q = MatrixUtils.createRealMatrix(nodes.length, quotes.size());
        for (int column = 0; column < quotes.size(); column++) {
            for (Map.Entry<Integer, Double> flow : quotes.get(column).flows().entrySet()) {
                q.setEntry(
                        Arrays.binarySearch(months, flow.getKey()),
                        column,
                        flow.getValue() * FastMath.pow(1 + ufr, -flow.getKey() / 12.0));
            }
        }
        RealMatrix h = MatrixUtils.createRealMatrix(Arrays.stream(nodes)
                .mapToObj(t -> Arrays.stream(nodes).map(u -> heart(alpha, t, u)).toArray())
                .toArray(double[][]::new));
        RealVector gaps = q.preMultiply(MatrixUtils.createRealVector(Vectors.filled(nodes.length, 1)))
                .mapMultiply(-1)
                .mapAdd(1);
        return new SmithWilson(
                ufr,
                alpha,
                nodes,
                q.operate(new LUDecomposition(q.transpose().multiply(h).multiply(q), 0)
                                .getSolver()
                                .solve(gaps))
                        .toArray());
    }

    /** With the least alpha, from 0.05 in millionths, that brings the forward rate near enough at a point. Empty if none up to 1 does. */
    static Optional<SmithWilson> converging(List<Quote> quotes, double ufr, double point) {
        IntPredicate converges = alpha -> fit(quotes, ufr, alpha / MILLION).convergesAt(point);
        OptionalInt enough = IntStream.iterate(LEAST_ALPHA, alpha -> alpha <= MILLION, alpha -> alpha + ALPHA_STEP)
                .filter(converges)
                .findFirst();
        if (enough.isEmpty()) {
            return Optional.empty();
        }
        int high = enough.getAsInt();
        for (int low = Math.max(LEAST_ALPHA, high - ALPHA_STEP); high - low > 1; ) {
            int middle = (low + high) / 2;
            boolean does = converges.test(middle);
            high = does ? middle : high;
            low = does ? low : middle;
        }
        return Optional.of(fit(quotes, ufr, high / MILLION));
    }

    boolean convergesAt(double point) {
        return bracket(point) > 0 && Math.abs(forward(point) - StrictMath.log1p(ufr)) <= TOLERANCE;
    }

    /** NaN where the price is not positive. */
    @Override
    public double logPrice(double years) {
        return FastMath.log(bracket(years)) - FastMath.log1p(ufr) * years;
    }

    @Override
    public double forward(double years) {
        double slope = 0;
        for (int j = 0; j < nodes.length; j++) {
            double near = FastMath.exp(-alpha * Math.abs(years - nodes[j]));
            slope += qb[j]
                    * alpha
                    * ((years < nodes[j] ? 1 - near / 2 : near / 2) - FastMath.exp(-alpha * (years + nodes[j])) / 2);
        }
        return FastMath.log1p(ufr) - slope / bracket(years);
    }

    private double bracket(double years) {
        double sum = 1;
        for (int j = 0; j < nodes.length; j++) {
            sum += heart(alpha, years, nodes[j]) * qb[j];
        }
        return sum;
    }

    private static double heart(double alpha, double t, double u) {
        return alpha * Math.min(t, u) - (FastMath.exp(-alpha * Math.abs(t - u)) - FastMath.exp(-alpha * (t + u))) / 2;
    }
}
