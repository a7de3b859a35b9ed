package io.scengen.derivation;

import static java.util.Objects.requireNonNull;

import io.scengen.model.ParBootstrap;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Description;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The curve that a set stores. Par yields are interpolated linearly to each coupon date and bootstrapped, as those of a start curve are.
 * Forward rates are constant between the prices that result, and beyond the last.
 */
final class StoredYields implements TermStructure {
    private final NavigableMap<Integer, String> series;
    private final @Nullable YieldBasis basis;

    /** The months between coupons, or 0 if these are no par yields. */
    private final int period;

    /** The terms whose prices are worked out, from 0. */
    private final int[] nodes;

    /** The series are by months, and hold prices if there is no basis. No term beyond the longest will be asked for. */
    StoredYields(NavigableMap<Integer, String> series, @Nullable YieldBasis basis, int longestTerm) {
        this.series = series;
        this.basis = basis;
        period = basis == YieldBasis.BOND_EQUIVALENT ? 6 : basis == YieldBasis.ANNUAL_PAR ? 12 : 0;
        int reach = Math.min(longestTerm, Math.max(6 * ParBootstrap.HALF_YEARS, series.lastKey()));
        nodes = Stream.of(
                        Stream.of(0),
                        series.keySet().stream().filter(term -> period == 0 || term < period),
                        Stream.iterate(
                                period,
                                term -> period > 0 && (term == period || term - period < reach),
                                term -> term + period))
                .flatMap(terms -> terms)
                .mapToInt(term -> term)
                .toArray();
    }

    /** Of the roles that pass a test, the curve with the most tenors. Spot rates go before prices, and those before par yields. */
    static Optional<StoredYields> of(Description description, Predicate<SeriesRole> wanted, int longestTerm) {
        List<StoredYields> found = new ArrayList<>();
        for (YieldBasis basis : Arrays.asList(
                YieldBasis.ANNUAL_SPOT,
                YieldBasis.CONTINUOUS_SPOT,
                null,
                YieldBasis.BOND_EQUIVALENT,
                YieldBasis.ANNUAL_PAR)) {
            NavigableMap<Integer, String> series = new TreeMap<>();
            description.roles().forEach((name, role) -> {
                YieldBasis own =
                        role.basis() != null || role.role() == Role.BOND_PRICE ? role.basis() : YieldBasis.ANNUAL_SPOT;
                Term term = role.term();
                if (wanted.test(role) && own == basis && term != null && term.months() > 0) {
                    series.putIfAbsent(term.months(), name);
                }
            });
            if (!series.isEmpty()) {
                found.add(new StoredYields(series, basis, longestTerm));
            }
        }
        return found.stream().reduce((best, next) -> next.series.size() > best.series.size() ? next : best);
    }

    /** The series and what they hold, in words. */
    String described() {
        return Words.list(series.values()) + ", as " + (basis == null ? "prices" : basis.label() + " yields");
    }

    @Override
    public int gap(int term) {
        return series.keySet().stream()
                .mapToInt(tenor -> Math.abs(tenor - term))
                .min()
                .orElseThrow();
    }

    @Override
    public Prices in(Cursor cursor) {
        return period == 0 ? ofSpots(cursor) : new OfParYields(cursor);
    }

    /** The first node that is no shorter than a term, else the last. */
    private int above(int term) {
        int found = Arrays.binarySearch(nodes, term);
        return found >= 0 ? found : Math.min(-found - 1, nodes.length - 1);
    }

    private double share(int term, int above) {
        return (double) (term - nodes[above - 1]) / (nodes[above] - nodes[above - 1]);
    }

    private Prices ofSpots(Cursor cursor) {
        double[][] logs = Stream.generate(cursor::newRow).limit(nodes.length).toArray(double[][]::new);
        int[] dates = IntStream.generate(() -> -1).limit(nodes.length).toArray();
        double[] exponent = cursor.newRow();
        return (term, out) -> {
            int above = above(term);
            for (int node = Math.max(1, above - 1); node <= above; node++) {
                if (dates[node] != cursor.month()) {
                    logPrices(cursor.row(requireNonNull(series.get(nodes[node]))), nodes[node] / 12.0, logs[node]);
                    dates[node] = cursor.month();
                }
            }
            Vectors.affine(0, 1 - share(term, above), logs[above - 1], share(term, above), logs[above], exponent);
            PortableMath.exp(exponent, out);
        };
    }

    private void logPrices(double[] values, double years, double[] out) {
        if (basis == null) {
            Arrays.setAll(out, i -> FastMath.log(values[i]));
        } else if (basis == YieldBasis.ANNUAL_SPOT) {
            PortableMath.log1p(values, out);
            Vectors.affine(0, -years, out, out);
        } else {
            Vectors.affine(0, -years, values, out);
        }
    }

    private final class OfParYields implements Prices {
        private final Cursor cursor;
        private final double[][] prices;
        private final double[] scratch;
        private final double[] terms;
        private int date = -1;

        OfParYields(Cursor cursor) {
            this.cursor = cursor;
            prices = Stream.generate(cursor::newRow).limit(nodes.length).toArray(double[][]::new);
            Arrays.fill(prices[0], 1);
            scratch = cursor.newRow();
            terms = cursor.newRow();
        }

        @Override
        public void write(int term, double[] out) {
            if (date != cursor.month()) {
                bootstrap();
            }
            int above = above(term);
            if (nodes[above] == term) {
                Vectors.copy(prices[above], out);
                return;
            }
            double[] near = prices[above - 1];
            rise(near, prices[above], out);
            PortableMath.log1p(out, scratch);
            Vectors.affine(0, share(term, above), scratch, scratch);
            if (term < nodes[above]) {
                Vectors.copy(near, out);
                PortableMath.multiplyByExpOfSmall(scratch, out, terms);
            } else {
                PortableMath.exp(scratch, out);
                Vectors.multiply(near, out);
            }
        }

        /** Within one period, a bond-equivalent yield compounds, and an annual one earns simple interest. */
        private void bootstrap() {
            date = cursor.month();
            int first = above(period);
            for (int node = 1; node < first; node++) {
                double[] yields = cursor.row(requireNonNull(series.get(nodes[node])));
                double years = nodes[node] / 12.0;
                if (basis == YieldBasis.ANNUAL_PAR) {
                    Arrays.setAll(prices[node], i -> 1 / (1 + years * yields[i]));
                } else {
                    Vectors.affine(0, 0.5, yields, prices[node]);
                    PortableMath.log1p(prices[node], scratch);
                    Vectors.affine(0, -2 * years, scratch, scratch);
                    PortableMath.exp(scratch, prices[node]);
                }
            }
            ParBootstrap.discountFactors(
                    series.keySet().stream()
                            .mapToDouble(months -> months / 12.0)
                            .toArray(),
                    series.values().stream().map(cursor::row).toArray(double[][]::new),
                    12 / period,
                    Arrays.copyOfRange(prices, first, prices.length));
        }
    }

    /** A loop of its own, so that the JIT vectorises it. */
    private static void rise(double[] from, double[] to, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (to[i] - from[i]) / from[i];
        }
    }
}
