package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.curve.ZeroCurve;
import io.scengen.model.Stepper;
import io.scengen.model.consistent.Market;
import io.scengen.model.economy.Continuation;
import io.scengen.model.economy.CurrencyZone;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.EconomyModel;
import io.scengen.model.economy.EconomyParameters;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Description;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The outer set's own economy in the risk-neutral measure, continued from each node's state. */
@API(status = INTERNAL)
public final class EconomyInner extends InnerModel {
    private final IntFunction<Continuation> byNodeMonth;
    private final Continuation plain;
    private final boolean shifted;
    private final DoubleUnaryOperator volatilityShift;
    private final List<Series> series;
    private final Description description;

    /**
     * The parameters are completed, risk-neutral ones.
     *
     * @param shift is added to the continuous spot rates of a node's base curve, by their months; null for none
     * @param volatilityShift gives an index's volatility after its shift
     */
    public EconomyInner(
            EconomyParameters parameters,
            ZeroCurve curve,
            int months,
            OuterPaths outer,
            @Nullable DoubleUnaryOperator shift,
            DoubleUnaryOperator volatilityShift) {
        this.volatilityShift = volatilityShift;
        plain = new Continuation(parameters, curve, months);
        shifted = shift != null;
        byNodeMonth =
                shift == null
                        ? month -> plain
                        : Caffeine.newBuilder()
                                        .maximumSize(4)
                                        .<Integer, Continuation>build(month -> new Continuation(
                                                parameters, new Shifted(curve, month / 12.0, shift), months))::get;
        series = plain.series().stream().filter(each -> outer.has(each.name())).toList();
        Description own = new EconomyModel().describe(parameters).restrictedTo(series);
        description = new Description(ProbabilityMeasure.MIXED, own.currency(), own.roles(), List.of());
    }

    /** Today's curve, so changed that every curve of a later date moves by the shift. */
    private record Shifted(ZeroCurve curve, double from, DoubleUnaryOperator shift) implements ZeroCurve {
        private static final double STEP = 1e-7;

        private double fall(double years) {
            return years <= from ? 0 : (years - from) * shift.applyAsDouble(12 * (years - from));
        }

        @Override
        public double logPrice(double years) {
            return curve.logPrice(years) - fall(years);
        }

        @Override
        public double forward(double years) {
            return curve.forward(years) + (fall(years + STEP) - fall(years)) / STEP;
        }
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public List<String> defaultSeries() {
        return Stream.concat(
                        description.where(role -> role.keyTenor().isPresent()).stream(),
                        series.stream()
                                .filter(each -> each.kind() == Series.Kind.INDEX)
                                .map(Series::name)
                                .filter(plain.usualSeries()::contains))
                .toList();
    }

    @Override
    String outerIndex(String index) {
        return index;
    }

    @Override
    String shiftedWith(String index) {
        return plain.totalReturnOf(index);
    }

    @Override
    Stepper start(NodeLanes nodes, BitSet wanted) {
        int[] inModel = series.stream().mapToInt(plain.series()::indexOf).toArray();
        BitSet needed = new BitSet();
        wanted.stream().forEach(position -> needed.set(inModel[position]));
        Stepper inner = byNodeMonth
                .apply(nodes.month)
                .start(nodes.month, nodes::atNode, volatilityShift, nodes.lanes, needed, nodes::normals);
        return new Stepper() {
            private int month;

            @Override
            public void advance(int now) {
                month = now;
                if (now > nodes.month) {
                    inner.advance(now);
                }
            }

            @Override
            public void write(int position, double[] out) {
                if (month > nodes.month
                        || (month == nodes.month && shifted)
                        || series.get(position).kind() == Series.Kind.INDEX) {
                    inner.write(inModel[position], out);
                } else {
                    Vectors.copy(nodes.outer(series.get(position).name(), month), out);
                }
            }
        };
    }

    @Override
    NodePrices prices(NodeLanes nodes) {
        Economy economy = byNodeMonth.apply(nodes.month).economy();
        Map<CurrencyZone, Market> markets = new HashMap<>();
        return (currency, real, term) -> {
            CurrencyZone zone = economy.zones().stream()
                    .filter(each -> currency == null || each.code().equals(currency))
                    .findFirst()
                    .orElseThrow();
            double[] logs = nodes.lanes.row();
            markets.computeIfAbsent(zone, economy::market)
                    .logBond(nodes.month, term, factor -> nodes.outer(factor, nodes.month), logs);
            zone.prices()
                    .filter(level -> real)
                    .ifPresent(level -> Vectors.affine(
                            level.logRealOverNominal(nodes.month, term),
                            1,
                            logs,
                            level.loading(term),
                            nodes.outer(zone.inflationFactorSeries(), nodes.month),
                            logs));
            return logs;
        };
    }

    @Override
    double logVariance(String name, int nodeMonth, int term) {
        return description.role(name).role() == Role.DEFLATOR
                ? plain.economy().zones().get(0).rates().integralVariance(term)
                : plain.logVariance(name, nodeMonth, nodeMonth + term);
    }
}
