package io.scengen.consistency;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.Market;
import io.scengen.model.economy.Black;
import io.scengen.model.economy.CurrencyZone;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.EconomyIndex;
import io.scengen.model.economy.PriceLevel;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import io.scengen.statistics.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs the tests of one currency in each of an economy's, and adds those of its exchange rates, inflation, credit and skew. */
@API(status = INTERNAL)
public final class EconomyTests {
    private static final List<Double> STRIKES = List.of(0.7, 1.0, 1.3);

    /** Andersen's step is not exact. In volatility. */
    private static final double SKEW_SLACK = 0.001;

    /** With fewer scenarios in the money, an option's band cannot be trusted. */
    private static final int LEAST_EXERCISED = 100;

    private final Economy economy;
    private final CurrencyZone zone;
    private final Plan plan;
    private final Layout layout;
    private final Roster roster;

    private EconomyTests(Economy economy, CurrencyZone zone, Plan plan) {
        this.economy = economy;
        this.zone = zone;
        this.plan = plan;
        layout = plan.subject().set().layout();
        roster = plan.subject().set().roster();
    }

    /** A curve, yields and swaptions of the user's are those of the base currency. */
    public static Consistency run(
            ScenarioSet set,
            Economy economy,
            WholeRun again,
            @Nullable ZeroCurve curve,
            ConsistencyOptions options,
            Findings findings) {
        Market base = economy.market(economy.zones().get(0));
        if (economy.realWorld()) {
            if (!options.equals(ConsistencyOptions.NONE)) {
                throw findings.fatal(
                        "id",
                        "A real-world set is tested against its views, and takes no quotes. For prices, make a variant with the measure risk-neutral.");
            }
            return ViewTests.run(economy, Subject.of(set, base, again, null, options, new Findings()), findings);
        }
        Subject whole = Subject.of(set, base, again, curve, options, findings);
        Description description = Description.of(set);
        List<Plan> plans = new ArrayList<>();
        for (CurrencyZone zone : economy.zones()) {
            List<String> stored = description.where(role -> zone.code().equals(role.currency()));
            List<ConsistencyOptions.Index> indices = options.indices() != null
                    ? options.indices().stream()
                            .filter(index -> stored.contains(index.name()))
                            .toList()
                    : economy.indices(zone).stream()
                            .map(EconomyIndex::name)
                            .filter(stored::contains)
                            .map(name -> new ConsistencyOptions.Index(name, null, null))
                            .toList();
            if (plans.isEmpty() || !stored.isEmpty()) {
                Plan plan = MarketTests.plan(
                        whole.in(zone, economy.market(zone), indices),
                        null,
                        plans.isEmpty() ? options : ConsistencyOptions.NONE,
                        findings);
                new EconomyTests(economy, zone, plan).planAll(again.description());
                plans.add(plan);
            }
        }
        planCorrelations(economy, plans.get(0), findings);
        plans.get(0).skipOffMarket();
        return Plan.run(plans, options, findings);
    }

    /** The description is of the model's own series. Any other investment was derived. */
    private void planAll(Description offered) {
        ZeroCurve curve = plan.subject().curve();
        zone.exchange().ifPresent(exchange -> {
            discounted(Consistency.Test.CURRENCY, zone.cashSeries(), month -> 1);
            options(
                    Consistency.Test.FX_OPTION,
                    exchange.series(),
                    STRIKES,
                    0,
                    (expiry, strike) -> exchange.volatility().implied(expiry),
                    (block, expiry, strike) -> {
                        // In the base currency, the foreign bond is the asset and the own bond pays the strike.
                        double[] asset = MathArrays.scale(1 / curve.price(expiry / 12.0), block.deflator(expiry));
                        double[] bond = MathArrays.ebeDivide(
                                block.deflator(expiry), block.slice.grown(exchange.series(), expiry));
                        return payoff(
                                asset,
                                MathArrays.scale(
                                        1
                                                / economy.zones()
                                                        .get(0)
                                                        .rates()
                                                        .curve()
                                                        .price(expiry / 12.0),
                                        bond),
                                strike);
                    });
        });
        zone.prices().ifPresent(prices -> planInflation(prices, curve));
        economy.bondFunds(zone).forEach(fund -> discounted(Consistency.Test.BOND_FUND, fund, month -> 1));
        Description.of(plan.subject().set())
                .where(role -> role.role() == Role.TOTAL_RETURN
                        && zone.code().equals(role.currency())
                        && !role.has(SeriesRole.Trait.OFF_MARKET))
                .stream()
                .filter(name -> !offered.roles().containsKey(name)
                        && plan.subject().indices().stream()
                                .noneMatch(index -> index.name().equals(name)))
                .forEach(derived -> discounted(Consistency.Test.INDEX, derived, month -> 1));
        zone.quotedSpreads().stream()
                .filter(quoted -> layout.has(quoted.series()))
                .forEach(quoted -> plan.checks()
                        .add(new Check(
                                Consistency.Test.SPREAD,
                                quoted.series(),
                                0,
                                quoted.tenor(),
                                Consistency.Against.MARKET,
                                quoted.spread(),
                                new Estimator.Mean(
                                        roster, block -> block.slice.at(quoted.series(), 0), mean -> mean, false))));
        for (EconomyIndex index : economy.indices(zone)) {
            if (plan.subject().indices().stream()
                    .anyMatch(tested -> tested.name().equals(index.name()))) {
                // A lognormal index has its option at the money already.
                options(
                        Consistency.Test.INDEX_OPTION,
                        index.name(),
                        STRIKES.stream()
                                .filter(strike -> index.hasSkew() || strike != 1)
                                .toList(),
                        index.hasSkew() ? SKEW_SLACK : 0,
                        index::impliedVolatility,
                        (block, expiry, strike) -> payoff(
                                MathArrays.ebeMultiply(block.deflator(expiry), block.slice.grown(index.name(), expiry)),
                                MathArrays.scale(1 / zone.rates().curve().price(expiry / 12.0), block.deflator(expiry)),
                                strike));
            }
        }
    }

    private void discounted(Consistency.Test test, String series, IntToDoubleFunction target) {
        plan.years()
                .filter(month -> layout.has(series))
                .forEach(month -> plan.martingale(
                        test,
                        series,
                        month,
                        null,
                        target.applyAsDouble(month),
                        block -> MathArrays.ebeMultiply(block.deflator(month), block.slice.grown(series, month))));
    }

    private void planInflation(PriceLevel prices, ZeroCurve curve) {
        IntToDoubleFunction worth = month -> curve.price(month / 12.0) * prices.forward(month);
        discounted(Consistency.Test.INFLATION, zone.priceSeries(), worth);
        for (Term tenor : economy.market(zone).parameters().tenors()) {
            String series = zone.realSeries(tenor);
            Statistics.defaultMonths(layout.grid()).stream()
                    .filter(month -> layout.has(series))
                    .forEach(month -> plan.martingale(
                            Consistency.Test.REAL_BOND,
                            series,
                            month,
                            tenor,
                            worth.applyAsDouble(month + tenor.months()),
                            block -> MathArrays.ebeMultiply(
                                    MathArrays.ebeMultiply(
                                            block.deflator(month), block.slice.at(zone.priceSeries(), month)),
                                    Arrays.stream(block.slice.at(series, month))
                                            .map(rate -> FastMath.pow(1 + rate, -tenor.years()))
                                            .toArray())));
        }
    }

    @FunctionalInterface
    private interface Payoff {
        /** Discounted, for an asset whose discounted mean is 1. */
        double[] of(Valuation block, int expiry, double strike);
    }

    /** Out of the money, as {@link Black} has it. The asset and the bond are discounted, and each has a mean of 1. */
    private static double[] payoff(double[] asset, double[] bond, double strike) {
        double sign = strike > 1 ? 1 : -1;
        Vectors.affine(0, sign, asset, -sign * strike, bond, asset);
        Vectors.atLeast(0, asset);
        return asset;
    }

    private void options(
            Consistency.Test test,
            String series,
            List<Double> strikes,
            double slack,
            ToDoubleBiFunction<Integer, Double> volatility,
            Payoff payoff) {
        for (int expiry : MarketTests.USUAL_EXPIRIES.stream()
                .filter(month -> layout.grid().has(month) && layout.has(series))
                .toList()) {
            for (double strike : strikes) {
                double target = volatility.applyAsDouble(expiry, strike);
                double years = expiry / 12.0;
                if (roster.effectiveSize() * Black.chanceOfExercise(strike, target * Math.sqrt(years))
                        >= LEAST_EXERCISED) {
                    plan.checks()
                            .add(new Check(
                                    test,
                                    series,
                                    expiry,
                                    null,
                                    Consistency.Against.MODEL,
                                    target,
                                    new Estimator.Mean(
                                            roster,
                                            block -> payoff.of(block, expiry, strike),
                                            price -> Black.volatility(price, strike, years),
                                            false),
                                    new Check.Detail(strike, null, slack, true)));
                } else {
                    plan.skipped()
                            .add("Options on " + Words.quote(series) + " that fewer than " + LEAST_EXERCISED
                                    + " scenarios would exercise.");
                }
            }
        }
    }

    /** Over the last stored step, of the pairs that no currency's own tests have. */
    private static void planCorrelations(Economy economy, Plan plan, Findings findings) {
        ScenarioSet set = plan.subject().set();
        int last = set.layout().grid().months();
        int from = last - set.layout().grid().step().months();
        List<RiskyAsset> assets = RiskyAsset.of(economy, set.layout()).stream()
                .filter(asset -> economy.movesSteadily(asset.driver(), from, last))
                .toList();
        for (int i = 0; i < assets.size(); i++) {
            RiskyAsset asset = assets.get(i);
            assets.subList(i + 1, assets.size()).stream()
                    .filter(other -> asset.skewed()
                            || other.skewed()
                            || asset.foreignCash() != null
                            || other.foreignCash() != null
                            || !asset.zone().equals(other.zone()))
                    .forEach(other -> plan.checks().add(asset.correlation(other, economy, set.roster(), from, last)));
        }
        if (plan.checks().stream().anyMatch(check -> !check.detail().judged())) {
            findings.warn("Skew dilutes an index's correlations, so those lines have no verdict.");
        }
    }
}
