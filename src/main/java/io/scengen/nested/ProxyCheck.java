package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.statistics.Sample;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/**
 * Checks a proxy g against many fresh runs at 100 nodes, ten from each of ten strata of its ranks. Each node then takes ten values,
 * g + m + L (r - m), from its stratum's residuals r and their mean m. L = 0 errs low, and L = 1 high. The method is ours.
 */
@API(status = INTERNAL)
public final class ProxyCheck {
    public static final int NODES = 100;

    /** The error of a proxy that passes, as a share of its own deviation. */
    public static final double LARGEST_ERROR = 1.0 / 3;

    private static final int STRATA = 10;
    private static final int TAIL_STRATA = 7;
    private static final int EACH = NODES / STRATA;
    private static final int LEAST_INNER = 200;

    /** Student's, for nine degrees of freedom. */
    private static final double CRITICAL = 2.262;

    private final double[] proxy;
    private final Tail tail;
    private final int[] ranked;

    /** The first rank of each stratum, and last the count of nodes. */
    private final int[] edges = new int[STRATA + 1];

    /** There are at least 100 nodes. The worst max(2k, 70) make seven equal strata, and the rest three with geometric edges. */
    public ProxyCheck(double[] proxy, Tail tail) {
        this.proxy = proxy;
        this.tail = tail;
        ranked = Tail.worstFirst(proxy);
        int count = proxy.length;
        int beyond = 0;
        for (double weight = 0; weight < 1 - tail.level() / 100 - 1e-12; beyond++) {
            weight += tail.outer().weight(ranked[beyond]);
        }
        int worst = Math.min(Math.max(2 * beyond, TAIL_STRATA * EACH), count - (STRATA - TAIL_STRATA) * EACH);
        for (int s = 1; s <= STRATA; s++) {
            double edge = s <= TAIL_STRATA
                    ? (double) worst * s / TAIL_STRATA
                    : worst * FastMath.pow((double) count / worst, (double) (s - TAIL_STRATA) / (STRATA - TAIL_STRATA));
            edges[s] = Math.min(Math.max((int) Math.round(edge), edges[s - 1] + EACH), count - (STRATA - s) * EACH);
        }
    }

    /** They are evenly spaced in their stratum. */
    private int node(int stratum, int place) {
        return ranked[edges[stratum] + (int) ((place + 0.5) * (edges[stratum + 1] - edges[stratum]) / EACH)];
    }

    /** The numbers of the outer scenarios to check, ascending. */
    public List<Integer> scenarios() {
        return IntStream.range(0, NODES)
                .map(i -> tail.outer().number(node(i / EACH, i % EACH)))
                .sorted()
                .boxed()
                .toList();
    }

    /** Together as many runs as the fit had, in whole pairs. */
    public static int inner(Nodes fitted) {
        return Math.max(LEAST_INNER, fitted.perMonth() / NODES / 2 * 2);
    }

    /** The losses are those of just these scenarios, with two units or more each. */
    public Outcome against(NodeLosses check) {
        double[] means = check.means();
        double[] errors = check.standardErrors();
        double[][] residuals = new double[STRATA][EACH];
        double[] noise = new double[STRATA];
        for (int i = 0; i < NODES; i++) {
            int node = node(i / EACH, i % EACH);
            int checked = check.nodes.outer().positionOf(tail.outer().number(node));
            residuals[i / EACH][i % EACH] = means[checked] - proxy[node];
            noise[i / EACH] += errors[checked] * errors[checked] / EACH;
        }
        return new Outcome(residuals, noise);
    }

    /** What the check found. */
    @API(status = INTERNAL)
    public final class Outcome {
        private final double[][] residuals;

        /** s^2: by stratum, the mean squared standard error of a residual. */
        private final double[] noise;

        private Outcome(double[][] residuals, double[] noise) {
            this.residuals = residuals;
            this.noise = noise;
        }

        /** The root mean square of the residuals beyond their noise, over the proxy's deviation. */
        public double proxyError() {
            double square = IntStream.range(0, STRATA)
                    .mapToDouble(s -> (StatUtils.sumSq(residuals[s]) / EACH - noise[s])
                            * (edges[s + 1] - edges[s])
                            / proxy.length)
                    .sum();
            // What rounding leaves of an exact fit is no error, even where the proxy is constant.
            return square <= 1e-24 * StatUtils.sumSq(proxy) / proxy.length
                    ? 0
                    : Math.sqrt(square / StatUtils.populationVariance(proxy));
        }

        /** The estimate takes L^2 = max(0, 1 - s^2 / the variance of r). Its error is the jackknife's of the high figure. */
        public Map<Tail.Figure, TailFigure> figures(boolean withInterval) {
            Map<Tail.Figure, TailFigure> figures = new EnumMap<>(Tail.Figure.class);
            double[][] best = measured(values(
                    s -> noise[s] < StatUtils.variance(residuals[s])
                            ? Math.sqrt(1 - noise[s] / StatUtils.variance(residuals[s]))
                            : 0,
                    -1));
            List<double[][]> spanned = withInterval
                    ? List.of(best, measured(values(s -> 0, -1)), measured(values(s -> 1, -1)))
                    : List.of();
            List<double[][]> dropped = IntStream.range(0, withInterval ? EACH : 0)
                    .mapToObj(place -> measured(values(s -> 1, place)))
                    .toList();
            for (Tail.Figure figure : Tail.Figure.values()) {
                int f = figure.ordinal();
                double error = Math.sqrt((EACH - 1)
                        * StatUtils.populationVariance(
                                dropped.stream().mapToDouble(each -> each[f][1]).toArray()));
                figures.put(
                        figure,
                        !withInterval
                                ? TailFigure.alone(best[f][1])
                                : new TailFigure(
                                        best[f][1],
                                        error,
                                        spanned.stream()
                                                        .mapToDouble(each -> each[f][0])
                                                        .min()
                                                        .orElseThrow()
                                                - CRITICAL * error,
                                        spanned.stream()
                                                        .mapToDouble(each -> each[f][2])
                                                        .max()
                                                        .orElseThrow()
                                                + CRITICAL * error,
                                        null));
            }
            return figures;
        }

        /** By figure: moved down, as it is, and moved up. */
        private double[][] measured(Sample sample) {
            return Arrays.stream(Tail.Figure.values())
                    .map(figure -> IntStream.rangeClosed(-1, 1)
                            .mapToDouble(direction -> tail.moved(figure, sample, direction))
                            .toArray())
                    .toArray(double[][]::new);
        }

        /** With L by stratum, and without the checked node of one place in each, if that is not -1. */
        private Sample values(IntToDoubleFunction share, int without) {
            int each = without < 0 ? EACH : EACH - 1;
            double[] values = new double[proxy.length * each];
            double[] weights = new double[values.length];
            for (int s = 0; s < STRATA; s++) {
                double[] kept = without < 0 ? residuals[s] : ArrayUtils.remove(residuals[s], without);
                double mean = StatUtils.mean(kept);
                double spread = share.applyAsDouble(s);
                for (int i = edges[s] * each; i < edges[s + 1] * each; i++) {
                    values[i] = proxy[ranked[i / each]] + mean + spread * (kept[i % each] - mean);
                    weights[i] = tail.outer().weight(ranked[i / each]);
                }
            }
            return Sample.of(values, weights);
        }
    }
}
