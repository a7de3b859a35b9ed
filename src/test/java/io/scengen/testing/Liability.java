package io.scengen.testing;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.model.consistent.ManyCurves;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.OwnCurves;
import io.scengen.numeric.StandardNormal;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;

/** Liabilities that pay 100 times something at month 120, with their exact values at a node. The inner model is Gaussian, with one index. */
public enum Liability {
    /** max(1 - S, 0). */
    GUARANTEE,
    /** S max(0.08 A - 1, 0), where A is a 20-year annuity. Its exact value is for one factor. */
    ANNUITY_OPTION,
    /** The guarantee, with a static hedge at the node. */
    HEDGED,
    /** The guarantee, struck at the highest anniversary through month 60, and valued then. */
    RATCHET,
    /** S - 1 from 0 up to 0.6, less max(0.8 - S, 0). It and those below played no part in developing the method. */
    BUFFER,
    /** 1 if S is below 1. */
    DIGITAL,
    /** max(0.6 - P, 0), where P is the price of a 10-year zero-coupon bond. Its exact value is for one factor. */
    SURRENDER_OPTION;

    public static final String INDEX = "equity_us";

    private static final int END = 120;
    private static final int ANNUITY = 20;

    /**
     * What the exact values need of an outer set.
     *
     * @param curves each scenario's at the node, by its position
     */
    public record Setting(ScenarioSet outer, Market market, IntFunction<ZeroCurve> curves) {
        public static Setting ofYields(ScenarioSet outer, int month, ConsistentParameters parameters) {
            List<double[]> yields = Tenor.ALL.stream()
                    .map(tenor -> Sets.at(outer, tenor.seriesName(), month))
                    .toList();
            OwnCurves all = new OwnCurves(yields.toArray(double[][]::new));
            return new Setting(outer, Market.of(parameters, ManyCurves.ZERO, END, 0), all::of);
        }
    }

    public int nodeMonth() {
        return this == RATCHET ? 60 : 12;
    }

    /** The series that its losses need. */
    public List<String> series() {
        return Stream.concat(
                        Stream.of(INDEX, "deflator"),
                        (this == SURRENDER_OPTION
                                        ? IntStream.of(10)
                                        : IntStream.rangeClosed(1, this == ANNUITY_OPTION ? ANNUITY : 0))
                                .mapToObj(year -> "zcb_" + year + "y"))
                .toList();
    }

    public double[] strikes(ScenarioSet set) {
        double[] strikes = Vectors.filled(set.roster().size(), 1);
        IntStream.rangeClosed(1, this == RATCHET ? 5 : 0)
                .mapToObj(year -> Sets.at(set, INDEX, 12 * year))
                .forEach(level -> Arrays.setAll(strikes, i -> Math.max(strikes[i], level[i])));
        return strikes;
    }

    /** By outer position. */
    public double[] hedges(Setting setting) {
        double[] level = Sets.at(setting.outer(), INDEX, 12);
        return IntStream.range(0, level.length)
                .mapToDouble(i -> this != HEDGED
                        ? 0
                        : 100
                                * (0.16710725 * level[i]
                                        - 0.38077307 * setting.curves().apply(i).price(9)))
                .toArray();
    }

    /** By scenario number, given the hedge of each nested scenario's position. */
    public Map<String, Double> losses(ScenarioSet nested, IntToDoubleFunction hedges) {
        double[] level = Sets.at(nested, INDEX, END);
        double[] deflator = Sets.at(nested, "deflator", END);
        double[] strikes = strikes(nested);
        double[] annuity = new double[level.length];
        series().stream().skip(2).forEach(bond -> Vectors.addScaled(1, Sets.at(nested, bond, END), annuity));
        return IntStream.range(0, level.length)
                .boxed()
                .collect(Collectors.toMap(
                        i -> Integer.toString(i + 1),
                        i -> hedges.applyAsDouble(i) + 100 * deflator[i] * payoff(level[i], strikes[i], annuity[i])));
    }

    /** The bonds are the sum of the prices in its series. */
    private double payoff(double level, double strike, double bonds) {
        return switch (this) {
            case GUARANTEE, HEDGED, RATCHET -> Math.max(strike - level, 0);
            case ANNUITY_OPTION -> level * Math.max(0.08 * bonds - 1, 0);
            case BUFFER -> Math.min(Math.max(level - 1, 0), 0.6) - Math.max(0.8 - level, 0);
            case DIGITAL -> level < 1 ? 1 : 0;
            case SURRENDER_OPTION -> Math.max(0.6 - bonds, 0);
        };
    }

    /** By outer position. */
    public double[] exact(Setting setting) {
        double[] level = Sets.at(setting.outer(), INDEX, nodeMonth());
        double[] strikes = strikes(setting.outer());
        int term = END - nodeMonth();
        double deviation = setting.market().indices().get(0).implied(term) * Math.sqrt(term / 12.0);
        GaussianRates rates = setting.market().rates();
        return MathArrays.ebeAdd(
                hedges(setting),
                IntStream.range(0, level.length)
                        .mapToDouble(i -> {
                            ZeroCurve curve = setting.curves().apply(i);
                            double bond = curve.price(term / 12.0);
                            DoubleUnaryOperator put = strike -> put(level[i], strike * bond, deviation);
                            return 100
                                    * switch (this) {
                                        case GUARANTEE, HEDGED, RATCHET -> put.applyAsDouble(strikes[i]);
                                        case ANNUITY_OPTION -> level[i] * annuityOption(setting.market(), curve);
                                        case BUFFER ->
                                            0.6 * bond
                                                    + put.applyAsDouble(1)
                                                    - put.applyAsDouble(1.6)
                                                    - put.applyAsDouble(0.8);
                                        case DIGITAL ->
                                            bond
                                                    * StandardNormal.cumulative(
                                                            deviation / 2 - Math.log(level[i] / bond) / deviation);
                                        case SURRENDER_OPTION ->
                                            put(
                                                    curve.price(19),
                                                    0.6 * bond,
                                                    rates.loading(0, 10) * Math.sqrt(rates.covariance(0, 0, 9)));
                                    };
                        })
                        .toArray());
    }

    /** Black's formula, from today's values of the asset and of the strike. */
    private static double put(double asset, double strike, double deviation) {
        double d = Math.log(asset / strike) / deviation + deviation / 2;
        return strike * StandardNormal.cumulative(deviation - d) - asset * StandardNormal.cumulative(-d);
    }

    /** With the index as numeraire, the factor at year 9 is normal with the mean rho s sigma B(9). Jamshidian's split then gives a sum of calls. */
    private static double annuityOption(Market market, ZeroCurve curve) {
        GaussianRates rates = market.rates();
        double mean = market.parameters().rho(0, 1)
                * market.indices().get(0).in(1)
                * rates.factor(0).volatility()
                * rates.loading(0, 9);
        double deviation = Math.sqrt(rates.covariance(0, 0, 9));
        double[] loadings = IntStream.rangeClosed(1, ANNUITY)
                .mapToDouble(year -> rates.loading(0, year))
                .toArray();
        double[] flows = IntStream.rangeClosed(1, ANNUITY)
                .mapToDouble(year ->
                        0.08 * Math.exp(curve.logPrice(9 + year) - curve.logPrice(9) + rates.logBond(108, 12 * year)))
                .toArray();
        double edge = (new BrentSolver(1e-13)
                                .solve(
                                        200,
                                        x -> IntStream.range(0, ANNUITY)
                                                        .mapToDouble(k -> flows[k] * Math.exp(-loadings[k] * x))
                                                        .sum()
                                                - 1,
                                        -1,
                                        1)
                        - mean)
                / deviation;
        return IntStream.range(0, ANNUITY)
                        .mapToDouble(k -> flows[k]
                                * Math.exp(-loadings[k] * mean + Math.pow(loadings[k] * deviation, 2) / 2)
                                * StandardNormal.cumulative(edge + loadings[k] * deviation))
                        .sum()
                - StandardNormal.cumulative(edge);
    }
}
