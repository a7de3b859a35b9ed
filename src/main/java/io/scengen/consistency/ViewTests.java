package io.scengen.consistency;

import static java.util.Objects.requireNonNull;

import io.scengen.model.consistent.Market;
import io.scengen.model.economy.CurrencyZone;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.PriceLevel;
import io.scengen.model.economy.Views;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Term;
import io.scengen.statistics.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Sets each view of a real-world economy beside what its scenarios achieve, year by year. */
final class ViewTests {
    /** With more assets than this, their pairs are tested only at the usual horizons. */
    private static final int MOST_PAIRED_EACH_YEAR = 6;

    private final Economy economy;
    private final CurrencyZone zone;
    private final Plan plan;
    private final Roster roster;
    private final int[] years;

    private ViewTests(Economy economy, CurrencyZone zone, Subject whole) {
        this.economy = economy;
        this.zone = zone;
        plan = new Plan(whole.in(zone, economy.market(zone), List.of()));
        roster = whole.set().roster();
        years = plan.years().filter(month -> month % 12 == 0).toArray();
    }

    static Consistency run(Economy economy, Subject whole, Findings findings) {
        List<RiskyAsset> assets = RiskyAsset.of(economy, whole.set().layout());
        List<Plan> plans = economy.zones().stream()
                .map(zone -> new ViewTests(economy, zone, whole).planAll(assets))
                .toList();
        if (plans.stream().allMatch(plan -> plan.checks().isEmpty())) {
            throw findings.fatal(
                    "id",
                    "There is nothing to test: the set is shorter than a year, or stores no series that has a view.");
        } else if (assets.stream().anyMatch(RiskyAsset::skewed)) {
            findings.warn("Skew adds to a year's volatility and dilutes correlations, so those lines have no verdict.");
        }
        findings.assume(
                "The set is real-world, so it is tested against its views, and not against the market's prices.");
        return Plan.run(plans, ConsistencyOptions.NONE, findings);
    }

    private Plan planAll(List<RiskyAsset> assets) {
        for (int i = 0; i < assets.size(); i++) {
            RiskyAsset asset = assets.get(i);
            if (asset.zone().equals(zone)) {
                planReturns(asset);
                List<Integer> paired = Arrays.stream(years)
                        .boxed()
                        .filter(month -> assets.size() <= MOST_PAIRED_EACH_YEAR
                                || Statistics.defaultMonths(plan.subject().grid())
                                        .contains(month))
                        .toList();
                assets.subList(i + 1, assets.size())
                        .forEach(other -> paired.stream()
                                .filter(month -> economy.movesSteadily(asset.driver(), month - 12, month)
                                        && economy.movesSteadily(other.driver(), month - 12, month))
                                .forEach(month -> plan.checks()
                                        .add(asset.correlation(other, economy, roster, month - 12, month))));
            }
        }
        planRates();
        return plan;
    }

    private void add(
            String series,
            @Nullable Term tenor,
            Consistency.Statistic statistic,
            boolean judged,
            IntToDoubleFunction target,
            IntFunction<Estimator> estimator) {
        Arrays.stream(years)
                .forEach(month -> plan.checks()
                        .add(new Check(
                                Consistency.Test.VIEW,
                                series,
                                month,
                                tenor,
                                Consistency.Against.MODEL,
                                target.applyAsDouble(month),
                                estimator.apply(month),
                                new Check.Detail(null, statistic, 0, judged))));
    }

    private void mean(
            String series,
            @Nullable Term tenor,
            IntToDoubleFunction target,
            BiFunction<Valuation, Integer, double[]> values) {
        add(
                series,
                tenor,
                Consistency.Statistic.MEAN,
                true,
                target,
                month -> new Estimator.Mean(roster, block -> values.apply(block, month), mean -> mean, false));
    }

    /** The year's mean log growth, as a rate. */
    private void growth(String series, IntToDoubleFunction target) {
        add(
                series,
                null,
                Consistency.Statistic.MEAN,
                true,
                target,
                month -> new Estimator.Mean(
                        roster, block -> block.slice.logGrowth(series, month - 12, month), FastMath::expm1, false));
    }

    private static double[] returns(double[] logarithms, double scale) {
        return Arrays.stream(logarithms)
                .map(logarithm -> FastMath.expm1(scale * logarithm))
                .toArray();
    }

    private void planReturns(RiskyAsset asset) {
        String series = asset.series();
        Views.OfIndex view = economy.views().ofIndex(series).orElse(null);
        Views.OfExchangeRate exchange = economy.zones().stream()
                .filter(other -> other.cashSeries().equals(asset.foreignCash()))
                .findFirst()
                .map(other -> other.views().exchangeRateOrNone())
                .orElse(null);
        if (view != null) {
            switch (view.basisOrUsual()) {
                case ARITHMETIC ->
                    mean(
                            series,
                            null,
                            month -> view.expectedReturn(),
                            (block, month) -> returns(block.slice.logGrowth(series, month - 12, month), 1));
                case OVER_CASH ->
                    mean(
                            series,
                            null,
                            month -> view.expectedReturn(),
                            (block, month) -> returns(asset.excess(block, month - 12, month), 1));
                case GEOMETRIC -> growth(series, month -> view.expectedReturn());
            }
        }
        Optional.ofNullable(exchange)
                .map(Views.OfExchangeRate::drift)
                .ifPresent(drift -> growth(series, month -> drift));
        Optional.ofNullable(view)
                .map(Views.OfIndex::volatility)
                .or(() -> Optional.ofNullable(exchange).map(Views.OfExchangeRate::volatility))
                .ifPresent(volatility -> add(
                        series,
                        null,
                        Consistency.Statistic.VOLATILITY,
                        !asset.skewed(),
                        month -> volatility,
                        month -> new Estimator.Deviation(roster, block -> asset.excess(block, month - 12, month))));
        Market market = requireNonNull(plan.subject().model());
        int own = plan.subject().modelIndex(series);
        int term = MarketTests.CORRELATED_TERM;
        if (own >= 0 && Double.isFinite(market.rateCorrelation(own, term, 0, 12))) {
            add(
                    series + ", " + zone.spotSeries(new Term(term)),
                    new Term(term),
                    Consistency.Statistic.CORRELATION,
                    true,
                    month -> market.rateCorrelation(own, term, month - 12, month),
                    month -> new Estimator.Pearson(
                            roster,
                            block -> asset.excess(block, month - 12, month),
                            block -> logarithms(
                                    MathArrays.ebeDivide(block.bond(month - 12, term), block.bond(month, term)))));
        }
    }

    private static double[] logarithms(double[] values) {
        return Arrays.stream(values).map(FastMath::log).toArray();
    }

    private void planRates() {
        Views.OfCurrency views = zone.views();
        for (Views.YieldPath path : views.yieldPaths()) {
            int term = path.tenor().months();
            mean(
                    zone.spotSeries(path.tenor()),
                    path.tenor(),
                    path.from(zone.rates().logBond(0, term)),
                    (block, month) -> returns(logarithms(block.bond(month, term)), -12.0 / term));
        }
        Views.YieldPath real = views.realYield();
        if (real != null) {
            PriceLevel prices = zone.prices().orElseThrow();
            int term = real.tenor().months();
            mean(
                    zone.realSeries(real.tenor()),
                    real.tenor(),
                    real.from(prices.logRealBond(0, term)),
                    (block, month) -> {
                        double[] logs = logarithms(block.bond(month, term));
                        Vectors.affine(
                                prices.logRealBond(month, term) - zone.rates().logBond(month, term),
                                1,
                                logs,
                                prices.loading(term),
                                block.slice.at(zone.inflationFactorSeries(), month),
                                logs);
                        return returns(logs, -12.0 / term);
                    });
        }
        if (views.inflation() != null) {
            IntToDoubleFunction rates = views.inflationByMonth();
            growth(
                    zone.priceSeries(),
                    month -> FastMath.expm1(IntStream.range(0, 12)
                            .mapToDouble(back -> FastMath.log1p(rates.applyAsDouble(month - back)))
                            .average()
                            .orElseThrow()));
        }
        zone.clockSpeed()
                .ifPresent(speed -> mean(
                        zone.creditFactorSeries() + " squared",
                        null,
                        speed,
                        (block, month) -> Arrays.stream(block.slice.at(zone.creditFactorSeries(), month))
                                .map(u -> u * u)
                                .toArray()));
    }
}
