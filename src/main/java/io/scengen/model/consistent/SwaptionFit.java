package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.random.Correlation;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.apiguardian.api.API;

/**
 * Finds the factors whose normal volatilities are nearest the market's in weighted least squares. A point is (a, sigma) for each
 * factor, and then rho. Levenberg-Marquardt stalls on a bound, so a parameter that presses on one is held there while the others move.
 */
@API(status = INTERNAL)
public final class SwaptionFit {
    private static final double[] LEAST = {0, 1e-5, 0, 1e-5, -1};
    private static final double[] MOST = {
        ConsistentParameters.Factor.FASTEST,
        ConsistentParameters.Factor.WILDEST,
        ConsistentParameters.Factor.FASTEST,
        ConsistentParameters.Factor.WILDEST,
        1
    };
    private static final double[] DIFFERENCE = {1e-7, 1e-9, 1e-7, 1e-9, 1e-7};
    private static final List<double[]> ONE_FACTOR_STARTS =
            List.of(new double[] {0.05, 0.01}, new double[] {0.5, 0.01}, new double[] {0.005, 0.005});
    private static final List<double[]> TWO_FACTOR_STARTS = List.of(
            new double[] {0.5, 0.01, 0.05, 0.01, -0.9},
            new double[] {1.5, 0.01, 0.02, 0.007, -0.3},
            new double[] {0.15, 0.015, 0.01, 0.015, -0.7},
            new double[] {0.3, 0.005, 0.01, 0.005, 0.5});
    private static final int ROUNDS = 12;
    private static final int ITERATIONS_A_ROUND = 8;
    private static final double BASIS_POINTS = 1e4;

    private final ZeroCurve curve;
    private final List<SwaptionQuote> quotes;
    private final List<Swaption> swaptions;

    /** They can be pasted into a request. The faster factor comes first. */
    @API(status = INTERNAL)
    public record Parameters(List<ConsistentParameters.Factor> factors, List<List<Double>> correlation) {}

    /** The error is the model's volatility less the market's. */
    @API(status = INTERNAL)
    public record Line(
            Term expiry, Term tenor, double weight, double volatility, double modelVolatility, double error) {}

    /** The root mean square error is weighted. The bounds name each parameter that ended on one. */
    @API(status = INTERNAL)
    public record Result(
            Parameters parameters,
            double rmsError,
            List<Line> swaptions,
            List<String> bounds,
            List<String> warnings,
            List<String> assumptions) {}

    private SwaptionFit(ZeroCurve curve, List<SwaptionQuote> quotes, int frequency) {
        this.curve = curve;
        this.quotes = quotes;
        swaptions = quotes.stream()
                .map(quote -> new Swaption(
                        curve, quote.expiry().months(), quote.tenor().months(), frequency))
                .toList();
    }

    public static Result fit(
            ZeroCurve curve, int factors, List<SwaptionQuote> quotes, int frequency, Findings findings) {
        SwaptionQuote.check(quotes, frequency, findings);
        List<double[]> starts = factors == 1 ? ONE_FACTOR_STARTS : TWO_FACTOR_STARTS;
        if (quotes.stream().filter(quote -> quote.weightOrOne() > 0).count() < starts.get(0).length) {
            throw findings.fatal(
                    "/swaptions",
                    "The model has " + starts.get(0).length
                            + " parameters, so give at least as many swaptions with a weight above 0.");
        }
        SwaptionFit fit = new SwaptionFit(curve, quotes, frequency);
        double[] best = starts.parallelStream()
                .map(fit::descend)
                .min(Comparator.comparingDouble(fit::cost))
                .orElseThrow();
        return fit.result(
                factors == 2 && best[2] > best[0] ? new double[] {best[2], best[3], best[0], best[1], best[4]} : best,
                findings);
    }

    private GaussianRates rates(double[] point) {
        return new GaussianRates(
                curve,
                IntStream.range(0, point.length / 2)
                        .mapToObj(i -> new ConsistentParameters.Factor(point[2 * i], point[2 * i + 1]))
                        .toList(),
                point.length > 2 ? point[4] : 0,
                0);
    }

    /** In basis points, each times the root of its weight. */
    private double[] errors(double[] point) {
        GaussianRates rates = rates(point);
        return IntStream.range(0, quotes.size())
                .mapToDouble(i -> BASIS_POINTS
                        * Math.sqrt(quotes.get(i).weightOrOne())
                        * (swaptions.get(i).normalVolatility(rates)
                                - quotes.get(i).volatility()))
                .toArray();
    }

    private double cost(double[] point) {
        return MathArrays.safeNorm(errors(point));
    }

    /** By a difference that stays within the bounds. */
    private double[] slopes(double[] point, double[] errors, int parameter) {
        double[] moved = point.clone();
        double step = point[parameter] + DIFFERENCE[parameter] > MOST[parameter]
                ? -DIFFERENCE[parameter]
                : DIFFERENCE[parameter];
        moved[parameter] += step;
        return MathArrays.scale(1 / step, MathArrays.ebeSubtract(errors(moved), errors));
    }

    private double[] descend(double[] start) {
        double[] point = start;
        for (int round = 0; round < ROUNDS; round++) {
            double[] from = point;
            double[] errors = errors(from);
            int[] free = IntStream.range(0, from.length)
                    .filter(i -> (from[i] > LEAST[i] && from[i] < MOST[i])
                            || (MathArrays.linearCombination(slopes(from, errors, i), errors) < 0)
                                    == (from[i] == LEAST[i]))
                    .toArray();
            point = free.length == 0 ? from : improve(from, free);
            if (!(cost(point) < (1 - 1e-7) * MathArrays.safeNorm(errors) - 1e-6)) {
                break;
            }
        }
        return point;
    }

    private double[] improve(double[] from, int[] free) {
        Function<RealVector, double[]> whole = some -> {
            double[] point = from.clone();
            IntStream.range(0, free.length)
                    .forEach(i -> point[free[i]] = Math.min(MOST[free[i]], Math.max(LEAST[free[i]], some.getEntry(i))));
            return point;
        };
        Function<double[], RealVector> part = point -> MatrixUtils.createRealVector(
                Arrays.stream(free).mapToDouble(i -> point[i]).toArray());
        double[] found = whole.apply(new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .withCostRelativeTolerance(1e-8)
                .optimize(new LeastSquaresBuilder()
                        .start(part.apply(from))
                        .target(new double[quotes.size()])
                        .model(some -> {
                            double[] point = whole.apply(some);
                            double[] errors = errors(point);
                            RealMatrix slopes = MatrixUtils.createRealMatrix(Arrays.stream(free)
                                    .mapToObj(i -> slopes(point, errors, i))
                                    .toArray(double[][]::new));
                            return new Pair<>(MatrixUtils.createRealVector(errors), slopes.transpose());
                        })
                        .parameterValidator(some -> part.apply(whole.apply(some)))
                        .checker((iteration, previous, current) -> iteration >= ITERATIONS_A_ROUND)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint());
        return cost(found) <= cost(from) ? found : from;
    }

    private Result result(double[] point, Findings findings) {
        GaussianRates rates = rates(point);
        List<Line> lines = IntStream.range(0, quotes.size())
                .mapToObj(i -> {
                    SwaptionQuote quote = quotes.get(i);
                    double model = swaptions.get(i).normalVolatility(rates);
                    return new Line(
                            quote.expiry(),
                            quote.tenor(),
                            quote.weightOrOne(),
                            quote.volatility(),
                            model,
                            model - quote.volatility());
                })
                .toList();
        List<String> bounds = IntStream.range(0, point.length)
                .filter(i -> point[i] == LEAST[i] || point[i] == MOST[i])
                .mapToObj(i -> (i == 4
                                ? "correlation"
                                : "factor " + (i / 2 + 1) + "'s " + (i % 2 == 0 ? "meanReversion" : "volatility"))
                        + " = " + Words.number(point[i]))
                .toList();
        if (!bounds.isEmpty()) {
            findings.warn("The fit ends on a bound: " + Words.list(bounds)
                    + ". The quotes ask for a shape that the model cannot quite take.");
        }
        double error = cost(point)
                / BASIS_POINTS
                / Math.sqrt(
                        quotes.stream().mapToDouble(SwaptionQuote::weightOrOne).sum());
        if (error
                > 0.15
                        * quotes.stream()
                                .mapToDouble(SwaptionQuote::volatility)
                                .average()
                                .orElseThrow()) {
            findings.warn("The model misses the quotes by " + Words.roughly(BASIS_POINTS * error) + " bp. "
                    + (rates.count() == 1 ? "Try two factors, or weigh" : "Weigh")
                    + " the expiries and tenors that matter to you.");
        }
        return new Result(
                new Parameters(
                        IntStream.range(0, rates.count())
                                .mapToObj(rates::factor)
                                .toList(),
                        rates.count() == 1
                                ? List.of(List.of(1.0))
                                : Correlation.fromLowerTriangle(new double[] {point[4]})),
                error,
                lines,
                bounds,
                findings.warnings(),
                findings.assumptions());
    }
}
