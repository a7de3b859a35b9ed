package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** One currency's rates and lognormal indices, settled: what both the simulation and its tests read. Its series' names begin with the prefix. */
@API(status = INTERNAL)
public record Market(
        ConsistentParameters parameters, GaussianRates rates, List<IndexVolatility> indices, String prefix) {
    /** Bonds can be had from any month up to the horizon, with terms up to the longest given, the longest tenor or 30 years. */
    public static Market of(ConsistentParameters parameters, ZeroCurve curve, int months, int longestTerm) {
        IntStream expiries = parameters.indices().stream()
                .flatMap(index -> Stream.ofNullable(index.impliedVolatilities()))
                .flatMap(quotes -> quotes.keySet().stream())
                .mapToInt(label -> Maturity.months(label).orElse(0));
        int longest = IntStream.concat(
                        IntStream.of(360, longestTerm),
                        parameters.tenors().stream().mapToInt(Term::months))
                .max()
                .orElseThrow();
        GaussianRates rates = new GaussianRates(
                curve,
                parameters.factors(),
                parameters.rho(0, 1),
                Math.max(months + longest, expiries.max().orElse(0)));
        return new Market(
                parameters,
                rates,
                IntStream.range(0, parameters.indices().size())
                        .mapToObj(index -> IndexVolatility.of(parameters, index, rates))
                        .toList(),
                "");
    }

    /** The series of the model's simulation that holds a factor. */
    public String factorSeries(int factor) {
        return prefix + Offer.factorName(factor);
    }

    /** Writes ln P(t, t + term) of some scenarios, given their values of a series at that month. */
    public void logBond(int month, int term, Function<String, double[]> series, double[] out) {
        Arrays.fill(out, rates.logBond(month, term));
        IntStream.range(0, rates.count())
                .forEach(i -> Vectors.addScaled(-rates.loading(i, term / 12.0), series.apply(factorSeries(i)), out));
    }

    /** Of the changes in ln(D S) of two indices, from one month to a later one. */
    public double indexCorrelation(int first, int second, int from, int to) {
        return parameters.rho(rates.count() + first, rates.count() + second)
                * product(first, second, from, to)
                / Math.sqrt(product(first, first, from, to) * product(second, second, from, to));
    }

    /** Of the change in an index's ln(D S) and that in the continuous spot rate of a term. It is not the correlation of their drivers. */
    public double rateCorrelation(int index, int term, int from, int to) {
        double step = (to - from) / 12.0;
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < rates.count(); i++) {
            double loading = rates.loading(i, term / 12.0);
            for (int month = from; month < to; month++) {
                covariance += loading
                        * rates.factor(i).volatility()
                        * parameters.rho(i, rates.count() + index)
                        * indices.get(index).in(month + 1)
                        * (rates.loading(i, (to - month) / 12.0) - rates.loading(i, (to - month - 1) / 12.0));
            }
            for (int j = 0; j < rates.count(); j++) {
                variance += loading
                        * rates.loading(j, term / 12.0)
                        * (rates.covariance(i, j, step)
                                + reverted(i, step) * reverted(j, step) * rates.covariance(i, j, from / 12.0));
            }
        }
        return covariance / Math.sqrt(variance * product(index, index, from, to));
    }

    private double reverted(int factor, double years) {
        return rates.factor(factor).meanReversion() * rates.loading(factor, years);
    }

    private double product(int first, int second, int from, int to) {
        return IntStream.rangeClosed(from + 1, to)
                .mapToDouble(month ->
                        indices.get(first).in(month) * indices.get(second).in(month) * Model.DT)
                .sum();
    }
}
