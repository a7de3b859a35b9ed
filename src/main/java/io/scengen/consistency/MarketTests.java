package io.scengen.consistency;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.Swaption;
import io.scengen.model.consistent.SwaptionQuote;
import io.scengen.numeric.StandardNormal;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Term;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Plans the tests of a set, and runs them in one pass over its blocks. */
@API(status = INTERNAL)
public final class MarketTests {
    static final List<Integer> USUAL_EXPIRIES = List.of(12, 60, 120, 240);
    private static final List<Integer> USUAL_TENORS = List.of(24, 120, 240);
    static final int CORRELATED_TERM = 120;

    private final Subject subject;
    private final ConsistencyOptions options;
    private final Findings findings;
    private final Roster roster;
    private final TimeGrid grid;
    private final Plan plan;
    private final List<Check> checks;
    private final Set<String> skipped;

    private MarketTests(Subject subject, ConsistencyOptions options, Findings findings) {
        this.subject = subject;
        this.options = options;
        this.findings = findings;
        roster = subject.set().roster();
        grid = subject.grid();
        plan = new Plan(subject);
        checks = plan.checks();
        skipped = plan.skipped();
    }

    /** The model, and its scenarios simulated again, are given for a set of market-consistent. The curve is the user's own. */
    public static Consistency run(
            ScenarioSet set,
            @Nullable Market model,
            @Nullable WholeRun again,
            @Nullable ZeroCurve curve,
            ConsistencyOptions options,
            Findings findings) {
        Plan plan = plan(Subject.of(set, model, again, curve, options, findings), again, options, findings);
        if (options.indices() == null) {
            Description description = Description.of(set);
            plan.skipOffMarket();
            plan.skip(
                    description
                            .where(role -> role.role() == Role.PRICE_INDEX && description.inOwnCurrency(role))
                            .stream()
                            .filter(name -> plan.subject().indices().stream()
                                    .noneMatch(index -> index.name().equals(name)))
                            .toList(),
                    "A price index is tested once it is posted among indices, with its dividendYield.");
            plan.skip(
                    description.where(role -> !description.inOwnCurrency(role)
                            || role.role() == Role.PRICE_LEVEL
                            || role.role() == Role.REAL_YIELD
                            || role.role() == Role.SPREAD),
                    "Other currencies, inflation and credit are tested only in a set that was generated here.");
        }
        if (plan.checks().isEmpty()) {
            throw findings.fatal(
                    "id", "The set has no deflator, yields or index that can be tested. Name their series.");
        }
        return Plan.run(List.of(plan), options, findings);
    }

    static Plan plan(Subject subject, @Nullable WholeRun again, ConsistencyOptions options, Findings findings) {
        MarketTests tests = new MarketTests(subject, options, findings);
        tests.planMartingales(again);
        tests.planSwaptions();
        IntStream.range(0, subject.indices().size()).forEach(tests::planOptions);
        Market model = subject.model();
        if (model != null) {
            Stream.of(tests.grid.step().months(), tests.grid.months())
                    .distinct()
                    .forEach(month -> tests.planCorrelations(model, month));
        }
        findings.throwIfAny();
        return tests.plan;
    }

    private boolean reaches(int month) {
        if (month > subject.reach()) {
            skipped.add("Prices beyond " + Maturity.label(subject.reach())
                    + ", where month 0's curve ends. Post discountCurve to test them.");
        }
        return month <= subject.reach();
    }

    private void planMartingales(@Nullable WholeRun again) {
        int[] years = plan.years().toArray();
        StoredCurves stored = subject.stored();
        if (subject.deflator() != null || stored != null) {
            Arrays.stream(years)
                    .filter(this::reaches)
                    .forEach(month -> plan.martingale(
                            Consistency.Test.DEFLATOR,
                            subject.named(Role.DEFLATOR.label()),
                            month,
                            null,
                            subject.curve().price(month / 12.0),
                            block -> block.deflator(month)));
        }
        Map<Integer, String> bonds = new TreeMap<>(stored != null ? stored.series : Map.of());
        if (stored == null && again != null) {
            bonds.putAll(again.description().curve(null));
        }
        bonds.forEach((term, series) -> Statistics.defaultMonths(grid).stream()
                .filter(month -> reaches(month + term))
                .forEach(month -> plan.martingale(
                        Consistency.Test.BOND,
                        series,
                        month,
                        new Term(term),
                        subject.curve().price((month + term) / 12.0),
                        block -> MathArrays.ebeMultiply(
                                block.deflator(month),
                                stored != null ? block.storedBond(month, term) : block.bond(month, term)))));
        subject.indices()
                .forEach(index -> Arrays.stream(years)
                        .forEach(month -> plan.martingale(
                                Consistency.Test.INDEX,
                                index.name(),
                                month,
                                null,
                                1,
                                block -> block.martingale(index, month))));
    }

    /** A model's options are struck on its own curve. */
    private ZeroCurve strikeCurve() {
        Market model = subject.model();
        return model != null ? model.rates().curve() : subject.curve();
    }

    private void planSwaptions() {
        List<SwaptionQuote> quotes = options.swaptions();
        StoredCurves stored = subject.stored();
        int frequency = Objects.requireNonNullElse(options.frequency(), 1);
        SwaptionQuote.check(Objects.requireNonNullElse(quotes, List.of()), frequency, findings);
        if (quotes == null) {
            if (subject.model() == null) {
                skipped.add("Swaptions, since no quotes were posted.");
                return;
            }
            USUAL_EXPIRIES.stream()
                    .filter(grid::has)
                    .forEach(expiry -> USUAL_TENORS.forEach(tenor -> swaption(expiry, tenor, frequency, null)));
            return;
        }
        if (quotes.stream().anyMatch(quote -> quote.weight() != null)) {
            findings.warn("The swaptions' weights are for a fit. Here each counts alike.");
        }
        for (SwaptionQuote quote : quotes) {
            int expiry = quote.expiry().months();
            int tenor = quote.tenor().months();
            if (!grid.has(expiry) || (subject.model() == null && (stored == null || tenor > stored.series.lastKey()))) {
                skipped.add("The swaption " + quote.expiry().label() + " x "
                        + quote.tenor().label() + ", since the set lacks its "
                        + (grid.has(expiry) ? "yields." : "expiry."));
            } else if (reaches(expiry + tenor)) {
                swaption(expiry, tenor, frequency, quote.volatility());
            }
        }
    }

    /** The mean of D(T) max(1 - sum of c_k P(T, T + n_k), 0), as a normal volatility. */
    private void swaption(int expiry, int tenor, int frequency, @Nullable Double quoted) {
        Swaption swaption = new Swaption(strikeCurve(), expiry, tenor, frequency);
        int[] terms = swaption.terms();
        double[] flows = swaption.flows(swaption.forwardRate());
        Estimator estimator = new Estimator.Mean(
                roster,
                block -> {
                    double[] payoff = Vectors.filled(block.slice.size(), 1);
                    IntStream.range(0, terms.length)
                            .forEach(k -> Vectors.addScaled(-flows[k], block.bond(expiry, terms[k]), payoff));
                    Vectors.atLeast(0, payoff);
                    return MathArrays.ebeMultiply(payoff, block.deflator(expiry));
                },
                price -> price / swaption.pricePerVolatility(),
                false);
        Market model = subject.model();
        option(
                Consistency.Test.SWAPTION,
                subject.named("swaption"),
                expiry,
                new Term(tenor),
                model == null ? null : swaption.normalVolatility(model.rates()),
                quoted,
                estimator);
    }

    private void option(
            Consistency.Test test,
            String series,
            int expiry,
            @Nullable Term tenor,
            @Nullable Double ofModel,
            @Nullable Double quoted,
            Estimator estimator) {
        if (ofModel != null) {
            checks.add(new Check(test, series, expiry, tenor, Consistency.Against.MODEL, ofModel, estimator));
        }
        if (quoted != null) {
            checks.add(new Check(test, series, expiry, tenor, Consistency.Against.MARKET, quoted, estimator));
        }
    }

    /** Puts at the money forward, whose payoffs are bounded. Such a put costs 2 N(sigma sqrt(T) / 2) - 1. */
    private void planOptions(int position) {
        ConsistencyOptions.Index index = subject.indices().get(position);
        Market model = subject.model();
        int own = subject.modelIndex(index.name());
        Map<Integer, Double> quotes = Maturity.byMonths(
                Objects.requireNonNullElse(index.impliedVolatilities(), Map.of()),
                "/indices/" + position + "/impliedVolatilities");
        Set<Integer> expiries = new TreeSet<>(quotes.keySet());
        if (model != null && own >= 0) {
            Map<String, Double> fitted = model.parameters().indices().get(own).impliedVolatilities();
            (fitted == null ? USUAL_EXPIRIES : Maturity.byMonths(fitted, "").keySet())
                    .stream().filter(grid::has).forEach(expiries::add);
        } else if (quotes.isEmpty() && model == null) {
            skipped.add("Options on " + Words.quote(index.name()) + ", since no quotes were posted.");
        }
        for (int expiry : expiries) {
            if (!grid.has(expiry)) {
                skipped.add("The " + Maturity.label(expiry) + " option on " + Words.quote(index.name())
                        + ", since the set lacks its expiry.");
            } else if (reaches(expiry)) {
                double strike = 1 / strikeCurve().price(expiry / 12.0);
                option(
                        Consistency.Test.INDEX_OPTION,
                        index.name(),
                        expiry,
                        null,
                        model == null || own < 0
                                ? null
                                : model.indices().get(own).implied(expiry),
                        quotes.get(expiry),
                        new Estimator.Mean(
                                roster,
                                block -> {
                                    double[] payoff = block.martingale(index, expiry);
                                    Vectors.affine(0, strike, block.deflator(expiry), -1, payoff, payoff);
                                    Vectors.atLeast(0, payoff);
                                    return payoff;
                                },
                                price -> 2
                                        * StandardNormal.inverse((1 + Math.max(0, Math.min(price, 1 - 1e-12))) / 2)
                                        / Math.sqrt(expiry / 12.0),
                                false));
            }
        }
    }

    /** Over the stored step that ends at a month. A pair of which one does not move has no correlation. */
    private void planCorrelations(Market model, int month) {
        int from = month - grid.step().months();
        List<ConsistencyOptions.Index> indices = subject.indices().stream()
                .filter(index -> subject.modelIndex(index.name()) >= 0)
                .toList();
        Function<Function<Integer, Function<Valuation, double[]>>, Function<Valuation, double[]>> change =
                level -> block -> Arrays.stream(MathArrays.ebeDivide(
                                level.apply(month).apply(block),
                                level.apply(from).apply(block)))
                        .map(FastMath::log)
                        .toArray();
        Function<Valuation, double[]> rate = change.apply(at ->
                block -> MathArrays.ebeDivide(Vectors.filled(block.slice.size(), 1), block.bond(at, CORRELATED_TERM)));
        for (int i = 0; i < indices.size(); i++) {
            ConsistencyOptions.Index index = indices.get(i);
            int own = subject.modelIndex(index.name());
            Function<Valuation, double[]> moves = change.apply(at -> block -> block.overCash(index, at));
            correlation(
                    Consistency.Test.RATE_CORRELATION,
                    index.name(),
                    month,
                    new Term(CORRELATED_TERM),
                    model.rateCorrelation(own, CORRELATED_TERM, from, month),
                    new Estimator.Pearson(roster, moves, rate));
            for (ConsistencyOptions.Index other : indices.subList(i + 1, indices.size())) {
                correlation(
                        Consistency.Test.INDEX_CORRELATION,
                        index.name() + ", " + other.name(),
                        month,
                        null,
                        model.indexCorrelation(own, subject.modelIndex(other.name()), from, month),
                        new Estimator.Pearson(roster, moves, change.apply(at -> block -> block.overCash(other, at))));
            }
        }
    }

    private void correlation(
            Consistency.Test test, String series, int month, @Nullable Term tenor, double target, Estimator estimator) {
        if (Double.isFinite(target)) {
            checks.add(new Check(test, series, month, tenor, Consistency.Against.MODEL, target, estimator));
        }
    }
}
