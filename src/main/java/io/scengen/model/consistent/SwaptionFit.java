package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.numeric.BoundedLeastSquares;
import io.scengen.random.Correlation;
import io.scengen.scenario.Findings;
import io.scengen.scenario.StopSignal;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;

/**
 * Finds the factors whose normal volatilities are nearest the market's in weighted least squares. A point is (a, sigma) for each factor,
 * and then rho. Exact prices are slow, so each start first descends on frozen volatilities, corrected by their gap to the exact ones.
 * The best of those ends is then improved on exact prices.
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
    private static final int CORRECTIONS = 3;
    private static final double BASIS_POINTS = 1e4;

    private final ZeroCurve curve;
    private final List<SwaptionQuote> quotes;
    private final List<Swaption> swaptions;
    private final int longestTenor;
    private final StopSignal stop = StopSignal.current();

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
        longestTenor =
                quotes.stream().mapToInt(quote -> quote.tenor().months()).max().orElseThrow();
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
        BoundedLeastSquares exact = fit.search(point -> fit.errors(fit.exact(point)));
        double[] best = exact.descend(starts.parallelStream()
                .map(fit::approach)
                .min(Comparator.comparingDouble(exact::cost))
                .orElseThrow());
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

    private double[] exact(double[] point) {
        stop.check();
        GaussianRates rates = rates(point);
        return swaptions.parallelStream()
                .mapToDouble(swaption -> swaption.normalVolatility(rates))
                .toArray();
    }

    private double[] frozen(double[] point) {
        GaussianRates rates = rates(point);
        double[][] loadings = rates.loadings(longestTenor);
        return swaptions.stream()
                .mapToDouble(swaption -> swaption.frozenVolatility(rates, loadings))
                .toArray();
    }

    /** In basis points, each times the root of its weight. */
    private double[] errors(double[] volatilities) {
        return IntStream.range(0, quotes.size())
                .mapToDouble(i -> BASIS_POINTS
                        * Math.sqrt(quotes.get(i).weightOrOne())
                        * (volatilities[i] - quotes.get(i).volatility()))
                .toArray();
    }

    private BoundedLeastSquares search(UnaryOperator<double[]> errorsAt) {
        return new BoundedLeastSquares(errorsAt, quotes.size(), LEAST, MOST, DIFFERENCE, 1e-8);
    }

    private double[] approach(double[] start) {
        double[] point = start;
        for (int round = 0; round <= CORRECTIONS; round++) {
            double[] gap = round == 0 ? new double[quotes.size()] : MathArrays.ebeSubtract(exact(point), frozen(point));
            point = search(trial -> errors(MathArrays.ebeAdd(frozen(trial), gap)))
                    .descend(point);
        }
        return point;
    }

    private Result result(double[] point, Findings findings) {
        GaussianRates rates = rates(point);
        double[] volatilities = exact(point);
        List<Line> lines = IntStream.range(0, quotes.size())
                .mapToObj(i -> {
                    SwaptionQuote quote = quotes.get(i);
                    double model = volatilities[i];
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
        double error = MathArrays.safeNorm(errors(volatilities))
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
