package io.scengen.selection.payoff;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Block;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The generic payoffs of version 2 of {@code tail}, and of {@code adaptive}. Each is the present value of a stream of payments, or
 * its greatest present value, with terms drawn once from a fixed seed.
 */
@API(status = INTERNAL)
public final class WidePayoffs {
    public static final int COUNT = 560;
    private static final long TERMS_SEED = 2;
    private static final int SAMPLED = 1000;
    /** So many blocks are valued side by side. */
    private static final int ABREAST = 8;

    /** The discount is the position of a rate among the levels, or -1. */
    private record Valued(PaymentStream flows, double[] weights, int discount, boolean greatest) {}

    @FunctionalInterface
    @API(status = INTERNAL)
    public interface Visitor {
        /** The values are by payoff, then by scenario from position {@code first} on. */
        void visit(int first, float[][] values);
    }

    private final KeyPaths paths;
    private final double @Nullable [] scores;
    private final List<Valued> payoffs = new ArrayList<>();

    /** The user's scores are one more payoff, the last. */
    public WidePayoffs(KeyPaths yearly, double @Nullable [] scores) {
        paths = yearly.finer();
        this.scores = scores;
        List<Variable> levels = paths.variables().stream()
                .filter(variable -> variable.series().kind() != Series.Kind.INDEX)
                .toList();
        int indices = paths.variables().size() - levels.size();
        int[] rates = IntStream.range(0, levels.size())
                .filter(level -> levels.get(level).series().kind() == Series.Kind.RATE
                        && !levels.get(level).series().name().equals(Series.SPREAD))
                .toArray();
        PaymentStream.Draw draw = new PaymentStream.Draw(
                RandomSource.XO_RO_SHI_RO_128_PP.create(TERMS_SEED),
                paths.periods(),
                paths.dt(),
                indices,
                levels.stream().map(this::percentiles).toArray(double[][]::new));
        // Beside indices, a lone rate is most often there to discount.
        int ofAccounts =
                indices == 0 ? 0 : levels.isEmpty() ? COUNT : levels.size() == 1 ? COUNT * 9 / 10 : COUNT * 7 / 10;
        for (int i = 0; i < COUNT; i++) {
            PaymentStream flows = i < ofAccounts ? AccountPayments.draw(draw, i) : LevelPayments.draw(draw, i);
            double decay = draw.between(0, 0.13);
            int end = draw.chance(0.6) ? paths.periods() : draw.date(0.3, 0.9);
            int discount =
                    rates.length > 0 && draw.chance(0.8) ? rates[draw.random().nextInt(rates.length)] : -1;
            double force = decay + (discount < 0 ? 0.02 : 0);
            payoffs.add(new Valued(
                    flows,
                    IntStream.rangeClosed(0, end)
                            .mapToDouble(t -> StrictMath.exp(-force * t * paths.dt()))
                            .toArray(),
                    discount,
                    draw.chance(0.3)));
        }
    }

    private double[] percentiles(Variable variable) {
        int stride = variable.grid().pointOf((int) Math.round(12 * paths.dt()));
        double[] sorted = variable.firstPaths(SAMPLED).stream()
                .flatMapToDouble(
                        path -> IntStream.rangeClosed(1, paths.periods()).mapToDouble(t -> path[t * stride]))
                .sorted()
                .toArray();
        return IntStream.rangeClosed(0, 100)
                .mapToDouble(level -> sorted[level * (sorted.length - 1) / 100])
                .toArray();
    }

    int count() {
        return COUNT + (scores == null ? 0 : 1);
    }

    Roster roster() {
        return paths.roster();
    }

    /** Visits the blocks in order. */
    void scan(Visitor visitor, DoubleConsumer progress) {
        List<Block> blocks = paths.blocks();
        for (int from = 0; from < blocks.size(); from += ABREAST) {
            List<Block> some = blocks.subList(from, Math.min(blocks.size(), from + ABREAST));
            List<float[][]> values = some.parallelStream().map(this::value).toList();
            IntStream.range(0, some.size())
                    .forEach(i -> visitor.visit(some.get(i).first(), values.get(i)));
            progress.accept((double) from / blocks.size());
        }
    }

    private float[][] value(Block block) {
        PeriodPaths period = new PeriodPaths(paths, block);
        List<double[][]> discounts = period.levels.stream().map(this::discounts).toList();
        double[][] flows = new double[paths.periods() + 1][block.size()];
        float[][] values = new float[count()][block.size()];
        for (int p = 0; p < COUNT; p++) {
            Valued payoff = payoffs.get(p);
            payoff.flows().pay(period, flows);
            double[] sum = new double[block.size()];
            double[] greatest = new double[block.size()];
            for (int t = 1; t < payoff.weights().length; t++) {
                if (payoff.discount() >= 0) {
                    Vectors.multiply(discounts.get(payoff.discount())[t], flows[t]);
                }
                Vectors.addScaled(payoff.weights()[t], flows[t], sum);
                for (int s = 0; payoff.greatest() && s < sum.length; s++) {
                    greatest[s] = Math.max(greatest[s], sum[s]);
                }
            }
            for (int s = 0; s < sum.length; s++) {
                values[p][s] = narrow(payoff.greatest() ? greatest[s] : sum[s]);
            }
        }
        for (int s = 0; scores != null && s < block.size(); s++) {
            values[COUNT][s] = narrow(scores[block.first() + s]);
        }
        return values;
    }

    /** With room for the squares that are summed later. */
    private static float narrow(double value) {
        return Double.isNaN(value) ? 0 : (float) Math.max(-1e30, Math.min(1e30, value));
    }

    private double[][] discounts(PeriodPaths.Levels rate) {
        double[][] factors = new double[paths.periods() + 1][];
        factors[0] = Vectors.filled(rate.mean()[0].length, 1);
        for (int t = 1; t < factors.length; t++) {
            factors[t] = factors[t - 1].clone();
            for (int s = 0; s < factors[t].length; s++) {
                factors[t][s] /= 1 + rate.mean()[t][s] * paths.dt();
            }
        }
        return factors;
    }
}
