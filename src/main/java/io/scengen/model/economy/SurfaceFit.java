package io.scengen.model.economy;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.numeric.BoundedLeastSquares;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Series;
import io.scengen.scenario.StopSignal;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Heston parameters, and perhaps the jumps, whose volatilities are nearest the market's in weighted least squares. A point is
 * (v0, theta, kappa, xi, rho), and then the jumps' intensity, mean and volatility.
 */
@API(status = INTERNAL)
public final class SurfaceFit {
    private static final List<String> NAMES = List.of(
            "initialVariance",
            "longRunVariance",
            "meanReversion",
            "volatilityOfVariance",
            "correlation",
            "the jumps' intensity",
            "the jumps' mean",
            "the jumps' volatility");
    private static final double[] LEAST = {0.0001, 0.0001, 0.05, 0.02, -1, 0, -0.7, 0.01};
    private static final double[] MOST = {1, 1, 6, 2, 0, 2, 0.2, 0.6};

    /** Of kappa and xi. With jumps, one start alone may stall. */
    private static final double[][] STARTS = {{1, 0.5}, {0.3, 0.3}, {3, 1}};

    /** Of the forward. The formula's integral is not much more accurate. */
    private static final double LEAST_PRICE = 1e-11;

    private static final int HESTONS = 5;
    private static final int MOST_QUOTES = 400;
    private static final int HORIZON = 360;
    private static final double POINTS = 100;
    private static final String INDEX = "index";

    private final List<OptionQuote> quotes;
    private final Skew skew;

    /** As shares of the forward. */
    private final double[] strikes;

    private final Map<Integer, List<Integer>> byExpiry;
    private final StopSignal stop = StopSignal.current();

    @API(status = INTERNAL)
    public record OptionQuote(
            @Meaning("When the option expires, as 6m or 5y") Term expiry,

            @Meaning(value = "Black's volatility", unit = "decimal a year", positive = true, max = 1.5)
            double volatility,

            @Meaning(value = "Its weight in the fit. Default: 1", min = 0, max = 1e6) @Nullable
            Double weight,

            @Meaning(
                    value = "As a share of today's price. Default: the forward",
                    unit = "share of the price",
                    min = 0.05,
                    max = 20)
            @Nullable
            Double strike) {
        double weightOrOne() {
            return Objects.requireNonNullElse(weight, 1.0);
        }
    }

    /** The rates beside which an index is fitted. Its correlation is that with the driver rates. */
    @API(status = INTERNAL)
    public record Setting(
            ZeroCurve curve,
            List<ConsistentParameters.Factor> factors,
            @Nullable Double factorCorrelation,
            double rateCorrelation,
            double dividendYield) {}

    /** They can be pasted into an index. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Parameters(IndexParameters.Heston heston, IndexParameters.@Nullable Jumps jumps) {}

    /** The strike is a share of today's price, and the error is the model's volatility less the market's. */
    @API(status = INTERNAL)
    public record Line(
            Term expiry, double strike, double weight, double volatility, double modelVolatility, double error) {}

    /** The root mean square error is weighted. The bounds name each parameter that ended on one. The long volatility is that of 30 years, at the money forward. */
    @API(status = INTERNAL)
    public record Result(
            Parameters parameters,
            double rmsError,
            List<Line> options,
            List<String> bounds,
            double longVolatility,
            List<String> warnings,
            List<String> assumptions) {}

    private SurfaceFit(Setting setting, List<OptionQuote> quotes) {
        this.quotes = quotes;
        byExpiry = IntStream.range(0, quotes.size())
                .boxed()
                .collect(
                        Collectors.groupingBy(i -> quotes.get(i).expiry().months(), TreeMap::new, Collectors.toList()));
        strikes = quotes.stream()
                .mapToDouble(quote -> quote.strike() == null ? 1 : quote.strike() / forward(setting, quote.expiry()))
                .toArray();
        BrownianDrivers drivers = new BrownianDrivers(
                new EconomyParameters(
                        EconomyParameters.Measure.RISK_NEUTRAL,
                        List.of(new CurrencyParameters(
                                "XXX", null, setting.factors(), setting.factorCorrelation(), null, null, null)),
                        List.of(new IndexParameters(INDEX, null, null, null, null, null, null)),
                        List.of(),
                        List.of(Series.RATES, INDEX),
                        Correlation.fromLowerTriangle(new double[] {setting.rateCorrelation()}),
                        null,
                        List.of()),
                "");
        skew = new Skew(
                INDEX,
                drivers,
                new FactorSum(
                        drivers,
                        drivers.factors(0),
                        setting.factors(),
                        Math.max(HORIZON, Collections.max(byExpiry.keySet()))),
                "/rateCorrelation");
    }

    private static double forward(Setting setting, Term expiry) {
        return FastMath.exp(
                -setting.dividendYield() * expiry.years() - setting.curve().logPrice(expiry.years()));
    }

    public static Result fit(Setting setting, List<OptionQuote> quotes, boolean jumps, Findings findings) {
        int size = jumps ? LEAST.length : HESTONS;
        if (quotes.size() > MOST_QUOTES
                || quotes.stream().filter(quote -> quote.weightOrOne() > 0).count() < size) {
            throw findings.fatal(
                    "/options",
                    "The model has " + size
                            + " parameters, so give at least as many options with a weight above 0, and at most "
                            + MOST_QUOTES + ".");
        }
        SurfaceFit fit = new SurfaceFit(setting, quotes);
        for (int i = 0; i < quotes.size(); i++) {
            OptionQuote quote = quotes.get(i);
            if (quote.weightOrOne() > 0
                    && Black.price(
                                    fit.strikes[i],
                                    quote.volatility()
                                            * Math.sqrt(quote.expiry().years()))
                            < LEAST_PRICE) {
                findings.problem(
                        "/options/" + i + "/strike",
                        "The option is so far out of the money that it is worth next to nothing, and no volatility can be told from its price. Leave it out. A strike is a share of today's price, such as 0.9.");
            }
        }
        findings.throwIfAny();
        double level = Math.min(
                MOST[0],
                Math.max(
                        LEAST[0],
                        FastMath.pow(
                                quotes.stream()
                                        .mapToDouble(OptionQuote::volatility)
                                        .average()
                                        .orElseThrow(),
                                2)));
        Function<SkewPrices.Grid, BoundedLeastSquares> on = grid -> new BoundedLeastSquares(
                point -> fit.errors(point, grid), quotes.size(), LEAST, MOST, Vectors.filled(size, 1e-6), 1e-8);
        BoundedLeastSquares search = on.apply(SkewPrices.Grid.COARSE);
        double[] best = Stream.of(STARTS)
                .parallel()
                .map(start -> search.descend(
                        Arrays.copyOf(new double[] {level, level, start[0], start[1], -0.7, 0.1, -0.15, 0.1}, size)))
                .min(Comparator.comparingDouble(search::cost))
                .orElseThrow();
        return fit.result(on.apply(SkewPrices.Grid.FINE).descend(best), setting, findings);
    }

    private static Parameters parameters(double[] point) {
        return new Parameters(
                new IndexParameters.Heston(point[0], point[1], point[2], point[3], point[4]),
                point.length > HESTONS ? new IndexParameters.Jumps(point[5], point[6], point[7]) : null);
    }

    private double[] volatilities(Parameters trial, SkewPrices.Grid grid) {
        stop.check();
        double[] volatilities = new double[quotes.size()];
        byExpiry.entrySet().parallelStream().forEach(expiry -> {
            SkewPrices prices = skew.prices(trial.heston(), trial.jumps(), expiry.getKey(), grid);
            expiry.getValue().forEach(i -> volatilities[i] = prices.volatility(strikes[i]));
        });
        return volatilities;
    }

    /** In points of volatility, each times the root of its weight. */
    private double[] errors(double[] point, SkewPrices.Grid grid) {
        double[] volatilities = volatilities(parameters(point), grid);
        return IntStream.range(0, quotes.size())
                .mapToDouble(i -> POINTS
                        * Math.sqrt(quotes.get(i).weightOrOne())
                        * (volatilities[i] - quotes.get(i).volatility()))
                .toArray();
    }

    private Result result(double[] point, Setting setting, Findings findings) {
        Parameters found = parameters(point);
        double[] volatilities = volatilities(found, SkewPrices.Grid.FINE);
        List<Line> lines = IntStream.range(0, quotes.size())
                .mapToObj(i -> {
                    OptionQuote quote = quotes.get(i);
                    return new Line(
                            quote.expiry(),
                            Objects.requireNonNullElse(quote.strike(), forward(setting, quote.expiry())),
                            quote.weightOrOne(),
                            quote.volatility(),
                            volatilities[i],
                            volatilities[i] - quote.volatility());
                })
                .toList();
        List<String> bounds = IntStream.range(0, point.length)
                .filter(i -> point[i] == LEAST[i] || point[i] == MOST[i])
                .mapToObj(i -> NAMES.get(i) + " = " + Words.number(point[i]))
                .toList();
        double error = MathArrays.safeNorm(errors(point, SkewPrices.Grid.FINE))
                / POINTS
                / Math.sqrt(
                        quotes.stream().mapToDouble(OptionQuote::weightOrOne).sum());
        double longVolatility = skew.prices(found.heston(), found.jumps(), HORIZON, SkewPrices.Grid.FINE)
                .volatility(1);
        if (!bounds.isEmpty()) {
            findings.warn("The fit ends on a bound: " + Words.list(bounds)
                    + ". The quotes ask for a shape that the model cannot quite take.");
        }
        if (error > 0.01) {
            findings.warn("The model misses the quotes by " + Words.roughly(POINTS * error) + " points of volatility. "
                    + (found.jumps() == null ? "Try jumps, or weigh" : "Weigh") + " the options that matter to you.");
        }
        int last = quotes.stream()
                .filter(quote -> quote.weightOrOne() > 0)
                .mapToInt(quote -> quote.expiry().months())
                .max()
                .orElseThrow();
        if (2 * last < HORIZON) {
            findings.warn("The last quote expires at " + Maturity.label(last)
                    + ", so the quotes say little of a horizon beyond " + Maturity.label(2 * last)
                    + ". At 30 years the model gives " + Words.roughly(POINTS * longVolatility)
                    + "%. To settle that, add a long quote of your own.");
        }
        if (IntStream.range(0, strikes.length).allMatch(i -> Math.abs(strikes[i] - 1) < 0.02)) {
            findings.warn(
                    "All quotes are at the money, so they do not settle the skew. Add other strikes, or give the index impliedVolatilities instead.");
        }
        return new Result(found, error, lines, bounds, longVolatility, findings.warnings(), findings.assumptions());
    }
}
