package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.Completing;
import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Discounting;
import io.scengen.model.Drivers;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.model.VolatilityShifting;
import io.scengen.model.academy.AcademyAirg;
import io.scengen.random.Correlation;
import io.scengen.random.CorrelationCheck;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Risk-neutral rates by Hull-White or G2++ on today's curve, with a deflator, and lognormal indices. */
@API(status = INTERNAL)
public final class MarketConsistent
        implements Describing<ConsistentParameters>,
                Pricing<ConsistentParameters>,
                Drivers<ConsistentParameters>,
                VolatilityShifting<ConsistentParameters>,
                Completing<ConsistentParameters>,
                Discounting {
    public static final String NAME = "market-consistent";

    private static final int MOST_INDICES = 20;
    private static final int MOST_TENORS = 200;
    private static final String OWN_NAMES = "(?i)deflator|short_rate|factor_[12]|(rate|spot|zcb|par)_\\d+[my]";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Risk-neutral rates by Hull-White or G2++ on any currency's curve, with a deflator, and indices that meet their implied volatilities.";
    }

    @Override
    public List<Preset<ConsistentParameters>> presets() {
        Preset<?> usual = new AcademyAirg().presets().get(0);
        List<ConsistentParameters.Index> equity = List.of(new ConsistentParameters.Index("equity", 0.2, null));
        List<Term> tenors = Tenor.ALL.stream()
                .map(tenor -> new Term((int) (12 * tenor.years())))
                .toList();
        return List.of(
                new Preset<>(
                        "hull-white",
                        "One factor, with round values of ours. Fit your own to the market",
                        new ConsistentParameters(
                                List.of(new ConsistentParameters.Factor(0.03, 0.007)), equity, null, tenors),
                        usual.valuationDate(),
                        usual.curve()),
                new Preset<>(
                        "g2",
                        "Two factors, rounded from our fit to euro swaptions of 2016",
                        new ConsistentParameters(
                                List.of(
                                        new ConsistentParameters.Factor(0.45, 0.018),
                                        new ConsistentParameters.Factor(0.03, 0.0105)),
                                equity,
                                Correlation.fromLowerTriangle(new double[] {-0.95}),
                                tenors),
                        usual.valuationDate(),
                        usual.curve()));
    }

    /** The preset's correlation is that of its own factors. */
    @Override
    public ConsistentParameters defaults(Preset<ConsistentParameters> preset, Set<String> overridden) {
        ConsistentParameters own = preset.parameters();
        return overridden.contains("factors")
                ? new ConsistentParameters(own.factors(), own.indices(), null, own.tenors())
                : own;
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.REQUIRED;
    }

    @Override
    public boolean parametersNameSeries() {
        return true;
    }

    @Override
    public ConsistentParameters complete(ConsistentParameters parameters, Start start, Findings findings) {
        int earlier = findings.problemCount();
        int factors = parameters.factors().size();
        int drivers = factors + parameters.indices().size();
        if (factors < 1 || factors > 2) {
            throw findings.fatal("/parameters/factors", "Give one factor for Hull-White, or two for G2++.");
        }
        checkIndices(parameters.indices(), findings);
        if (parameters.tenors().size() > MOST_TENORS
                || Set.copyOf(parameters.tenors()).size() < parameters.tenors().size()) {
            findings.problem("/parameters/tenors", "Give up to " + MOST_TENORS + " tenors, each once.");
        }
        List<List<Double>> given = parameters.correlation();
        if (given != null) {
            CorrelationCheck.check(
                    Correlation.toArray(given),
                    given.size() == factors ? factors : drivers,
                    factors,
                    "/parameters/correlation",
                    findings);
        } else if (factors == 2) {
            findings.warn(
                    "No correlation was given, so the two factors are independent. A fit to the market usually makes them strongly negative.");
        }
        if (findings.problemCount() > earlier) {
            throw findings.failure();
        }
        if (drivers > factors && (given == null || given.size() < drivers)) {
            findings.assume("The indices' drivers are uncorrelated with each other and with the rates'.");
        }
        describe(Market.of(parameters, start.prices(), 0, 0), findings);
        return new ConsistentParameters(
                parameters.factors(), parameters.indices(), parameters.correlationOf(drivers), parameters.tenors());
    }

    private static void checkIndices(List<ConsistentParameters.Index> indices, Findings findings) {
        if (indices.size() > MOST_INDICES) {
            throw findings.fatal("/parameters/indices", "Give at most " + MOST_INDICES + " indices.");
        }
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < indices.size(); i++) {
            ConsistentParameters.Index index = indices.get(i);
            String place = "/parameters/indices/" + i;
            Series.faultInName(index.name(), taken)
                    .or(() -> index.name().matches(OWN_NAMES)
                            ? Optional.of("The model has a series of this name, or of its form. Choose another.")
                            : Optional.empty())
                    .ifPresent(fault -> findings.problem(place + "/name", fault));
            Map<String, Double> implied = index.impliedVolatilities();
            if ((index.volatility() == null) == (implied == null) || (implied != null && implied.isEmpty())) {
                findings.problem(
                        place,
                        "Give either volatility, or impliedVolatilities by expiry, as {\"1y\": 0.18, \"10y\": 0.2}.");
            }
        }
    }

    private static void describe(Market market, Findings findings) {
        GaussianRates rates = market.rates();
        rates.warnIfUnheardOf("The short rate's", findings);
        for (int i = 0; i < market.indices().size(); i++) {
            ConsistentParameters.Index index = market.parameters().indices().get(i);
            if (index.volatility() == null) {
                findings.assume(market.indices().get(i).describe(index.name()));
            }
        }
    }

    @Override
    public Simulation simulate(ConsistentParameters parameters, Start start, int months) {
        return new ConsistentSimulation(Market.of(parameters, start.prices(), months, 0), 0);
    }

    @Override
    public Market market(ConsistentParameters parameters, ZeroCurve curve, int months, int longestTerm) {
        return Market.of(parameters, curve, months, longestTerm);
    }

    @Override
    public Description describe(ConsistentParameters parameters) {
        return new Description(ProbabilityMeasure.RISK_NEUTRAL, Offer.roles(ConsistentPaths.offers(parameters)));
    }

    /** Rows that only say that the indices are uncorrelated were filled in. */
    @Override
    public ConsistentParameters asStated(ConsistentParameters completed) {
        int factors = completed.factors().size();
        int drivers = factors + completed.indices().size();
        ConsistentParameters least = new ConsistentParameters(
                completed.factors(),
                completed.indices(),
                factors == 1 ? null : completed.correlationOf(factors),
                completed.tenors());
        return least.correlationOf(drivers).equals(completed.correlationOf(drivers)) ? least : completed;
    }

    @Override
    public Optional<String> otherNumbers(ConsistentParameters before, ConsistentParameters after, boolean sobol) {
        if (before.factors().size() != after.factors().size() || before.slowFirst() * after.slowFirst() < 0) {
            return Optional.of("Another number or order of factors puts the same random numbers to another use.");
        }
        return Drivers.reordered("indices", before.indexNames(), after.indexNames())
                .or(() -> sobol && before.indices().size() != after.indices().size()
                        ? Optional.of(
                                "Sobol's points are shared out among the factors and indices, so another number of them gives other random numbers.")
                        : Optional.empty());
    }

    @Override
    public Map<String, String> misfits(ConsistentParameters before, ConsistentParameters after) {
        boolean ofIndices = asStated(before).equals(before);
        return before.factors().size() == after.factors().size()
                        && (!ofIndices
                                || Drivers.reordered("", before.indexNames(), after.indexNames())
                                        .isEmpty())
                ? Map.of()
                : Map.of(
                        "correlation",
                        "Its rows are those of " + drivers(before) + ". Give the matrix of " + drivers(after)
                                + ", in that order.");
    }

    private static String drivers(ConsistentParameters parameters) {
        return Words.list(Stream.concat(
                        IntStream.range(0, parameters.factors().size()).mapToObj(Offer::factorName),
                        parameters.indexNames().stream())
                .toList());
    }

    @Override
    public boolean hasIndices(ConsistentParameters parameters) {
        return !parameters.indices().isEmpty();
    }

    @Override
    public ConsistentParameters shiftVolatilities(
            ConsistentParameters given, DoubleUnaryOperator ofRates, DoubleUnaryOperator ofIndices) {
        return new ConsistentParameters(
                given.factors().stream()
                        .map(factor -> new ConsistentParameters.Factor(
                                factor.meanReversion(), ofRates.applyAsDouble(factor.volatility())))
                        .toList(),
                given.indices().stream().map(index -> index.shifted(ofIndices)).toList(),
                given.correlation(),
                given.tenors());
    }
}
