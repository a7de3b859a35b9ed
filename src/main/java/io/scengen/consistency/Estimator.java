package io.scengen.consistency;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Roster;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.RunningMean;
import io.scengen.statistics.StandardErrors;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A figure of a set, gathered block by block. */
interface Estimator {
    void add(Valuation block);

    /** The estimate moved by so many standard errors. NaN if there are none. */
    double moved(double errors);

    double estimate();

    double standardError();

    /** The mean of a value, mapped by a rising function, such as from a price to a volatility. */
    final class Mean implements Estimator {
        private final Function<Valuation, double[]> values;
        private final DoubleUnaryOperator mapping;
        private final RunningMean mean;
        private final @Nullable RunningMean logs;

        Mean(Roster roster, Function<Valuation, double[]> values, DoubleUnaryOperator mapping, boolean withLogs) {
            this.values = values;
            this.mapping = mapping;
            mean = new RunningMean(roster);
            logs = withLogs ? new RunningMean(roster) : null;
        }

        @Override
        public void add(Valuation block) {
            double[] found = values.apply(block);
            mean.add(found, block.slice.first());
            if (logs != null) {
                logs.add(Arrays.stream(found).map(FastMath::log).toArray(), block.slice.first());
            }
        }

        @Override
        public double moved(double errors) {
            return mapping.applyAsDouble(mean.mean() + errors * mean.standardError());
        }

        @Override
        public double estimate() {
            return mapping.applyAsDouble(mean.mean());
        }

        @Override
        public double standardError() {
            return (moved(1) - moved(-1)) / 2;
        }

        double logVariance() {
            return logs == null ? 0 : logs.variance();
        }
    }

    /** A standard deviation. Squares are taken about the first block's mean, which is near enough to the whole set's to leave their error as it is. */
    final class Deviation implements Estimator {
        private final Function<Valuation, double[]> values;
        private final RunningMean gaps;
        private final RunningMean squares;
        private double centre = Double.NaN;

        Deviation(Roster roster, Function<Valuation, double[]> values) {
            this.values = values;
            gaps = new RunningMean(roster);
            squares = new RunningMean(roster);
        }

        @Override
        public void add(Valuation block) {
            double[] found = values.apply(block).clone();
            centre = Double.isNaN(centre) ? Arrays.stream(found).average().orElseThrow() : centre;
            Vectors.affine(-centre, 1, found, found);
            gaps.add(found, block.slice.first());
            squares.add(MathArrays.ebeMultiply(found, found), block.slice.first());
        }

        @Override
        public double moved(double errors) {
            return root(squares.mean() + errors * squares.standardError());
        }

        @Override
        public double estimate() {
            return root(squares.mean());
        }

        @Override
        public double standardError() {
            return (moved(1) - moved(-1)) / 2;
        }

        private double root(double meanSquare) {
            return Math.sqrt(Math.max(0, meanSquare - gaps.mean() * gaps.mean()));
        }
    }

    /** Pearson's correlation. Its band is Fisher's, on atanh of it; with Sobol's points, that of the replicates' own correlations. */
    final class Pearson implements Estimator {
        private final Roster roster;
        private final Function<Valuation, double[]> first;
        private final Function<Valuation, double[]> second;
        /** The weight, and the sums of x, y, x^2, y^2 and xy: of each replicate, and last of all scenarios. */
        private final double[][] sums;

        Pearson(Roster roster, Function<Valuation, double[]> first, Function<Valuation, double[]> second) {
            this.roster = roster;
            this.first = first;
            this.second = second;
            sums = new double[Objects.requireNonNullElse(roster.replicates(), 0) + 1][6];
        }

        @Override
        public void add(Valuation block) {
            double[] x = first.apply(block);
            double[] y = second.apply(block);
            for (int s = 0; s < x.length; s++) {
                int position = block.slice.first() + s;
                double[] terms = {1, x[s], y[s], x[s] * x[s], y[s] * y[s], x[s] * y[s]};
                Vectors.addScaled(roster.weight(position), terms, sums[sums.length - 1]);
                if (sums.length > 1) {
                    Vectors.addScaled(1, terms, sums[(roster.number(position) - 1) % (sums.length - 1)]);
                }
            }
        }

        private static double correlation(double[] sum) {
            return (sum[0] * sum[5] - sum[1] * sum[2])
                    / Math.sqrt((sum[0] * sum[3] - sum[1] * sum[1]) * (sum[0] * sum[4] - sum[2] * sum[2]));
        }

        private static double fisher(double correlation) {
            return FastMath.atanh(Math.max(-1 + 1e-15, Math.min(1 - 1e-15, correlation)));
        }

        private double fisherError() {
            if (roster.design() != Roster.Design.SOBOL) {
                return 1 / Math.sqrt(StandardErrors.units(roster) - 3);
            }
            return sums.length < 3 || roster.size() < 4 * (sums.length - 1)
                    ? Double.NaN
                    : Distribution.of(Arrays.stream(sums, 0, sums.length - 1)
                                            .mapToDouble(sum -> fisher(correlation(sum)))
                                            .toArray())
                                    .stdDev()
                            / Math.sqrt(sums.length - 1);
        }

        @Override
        public double moved(double errors) {
            return FastMath.tanh(fisher(estimate()) + errors * fisherError());
        }

        @Override
        public double estimate() {
            return correlation(sums[sums.length - 1]);
        }

        @Override
        public double standardError() {
            return (1 - estimate() * estimate()) * fisherError();
        }
    }
}
