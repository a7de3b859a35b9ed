package io.scengen.model.cassoa;

import io.scengen.model.Model;
import io.scengen.model.Stepper;
import io.scengen.model.equity.RegimeProcess;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A block of {@link CasSoa} scenarios. Each series is listed once, with the way to write it. */
final class Economy implements Stepper {
    /** No month takes more than 99% of a holding. */
    private static final double LEAST_GROWTH = 0.01;

    private final CasSoaParameters parameters;
    private final TermStructure terms;
    private final Normals normals;
    private final Correlation correlation;
    private final double[][] shocks;
    private final TermStructure.Factors factors;
    private final RegimeProcess largeRegimes;
    private final RegimeProcess smallRegimes;
    private final MeanReverting dividendProcess;
    private final double[] largeStocks;
    private final double[] smallStocks;
    private final double[] logPrices;
    private final double[] dividend;
    private final double[] propertyReturn;
    private final double[] logProperty;
    private final double[] unemployment;
    private final double[] medical;
    private final double[] scratch;
    private final List<Series> series = new ArrayList<>();
    private final List<Consumer<double[]>> writers = new ArrayList<>();
    private int now;

    Economy(CasSoaParameters parameters, TermStructure terms, @Nullable Curve start, Lanes lanes) {
        this.parameters = parameters;
        this.terms = terms;
        normals = lanes.normals(0);
        correlation = new Correlation(parameters.correlations().matrix());
        shocks = lanes.rows(Shock.values().length);
        factors = new TermStructure.Factors(
                lanes.filled(parameters.inflation().start()),
                lanes.filled(parameters.realShort().start()),
                lanes.filled(parameters.realLong().start()));
        largeRegimes = new RegimeProcess(parameters.largeStocks(), lanes);
        smallRegimes = new RegimeProcess(parameters.smallStocks(), lanes);
        MeanReverting given = parameters.dividendYield().process();
        boolean logDividend = parameters.dividendYield().scale() == CasSoaParameters.Scale.LOG;
        dividendProcess = logDividend
                ? new MeanReverting(
                        StrictMath.log(given.start()), StrictMath.log(given.mean()), given.speed(), given.volatility())
                : given;
        largeStocks = lanes.filled(1);
        smallStocks = lanes.filled(1);
        logPrices = lanes.row();
        dividend = lanes.filled(dividendProcess.start());
        propertyReturn = lanes.filled(parameters.realEstate().process().start());
        logProperty = lanes.row();
        unemployment = lanes.filled(parameters.unemployment().process().start());
        medical = lanes.filled(parameters.medicalInflation().start());
        scratch = lanes.row();

        NominalYields nominal = new NominalYields(parameters, terms, start, factors, lanes);
        List<Series> yields = Series.yields(
                parameters.yields() == CasSoaParameters.Yields.PAR
                        ? Series.Basis.BOND_EQUIVALENT
                        : Series.Basis.CONTINUOUS_SPOT);
        Tenor.ALL.forEach(tenor -> offer(yields.get(tenor.ordinal()), out -> nominal.write(now, tenor, out)));
        IntStream.of(1, 12, 120)
                .forEach(months ->
                        offer(zeroRate("inflation", months), out -> terms.inflationYields(months, factors, out)));
        IntStream.of(1, 12, 120)
                .forEach(months -> offer(zeroRate("real_rate", months), out -> terms.realYields(months, factors, out)));
        offer(Series.index("cpi"), out -> PortableMath.exp(logPrices, out));
        offer(Series.index("equity_us"), out -> Vectors.copy(largeStocks, out));
        offer(Series.index("equity_small"), out -> Vectors.copy(smallStocks, out));
        offer(
                Series.rate("dividend_yield"),
                logDividend ? out -> PortableMath.exp(dividend, out) : out -> Vectors.copy(dividend, out));
        offer(Series.index("real_estate"), out -> PortableMath.exp(logProperty, out));
        offer(Series.rate("unemployment"), out -> Vectors.copy(unemployment, out));
        offer(Series.rate("medical_inflation"), out -> Vectors.copy(medical, out));
    }

    List<Series> series() {
        return List.copyOf(series);
    }

    @Override
    public void write(int position, double[] out) {
        writers.get(position).accept(out);
    }

    @Override
    public void advance(int month) {
        now = month;
        normals.next(shocks);
        correlation.apply(shocks);
        // Stocks and prices grow at the rates of the start of the month.
        Vectors.affine(terms.shiftDuring(month), Model.DT, factors.inflation(), Model.DT, factors.realShort(), scratch);
        Vectors.atLeast(0, scratch);
        growStocks(largeRegimes, Shock.LARGE_REGIME, Shock.LARGE_RETURN, largeStocks);
        growStocks(smallRegimes, Shock.SMALL_REGIME, Shock.SMALL_RETURN, smallStocks);
        Vectors.addScaled(Model.DT, factors.inflation(), logPrices);

        Vectors.copy(factors.inflation(), scratch);
        parameters.inflation().step(shock(Shock.INFLATION), factors.inflation());
        double phillips = parameters.unemployment().inflationEffect() * Model.DT;
        Vectors.affine(0, phillips, factors.inflation(), -phillips, scratch, scratch);
        parameters.unemployment().process().step(shock(Shock.UNEMPLOYMENT), unemployment);
        Vectors.addScaled(1, scratch, unemployment);
        Vectors.atLeast(0, unemployment);

        double pull = parameters.realShort().speed() * Model.DT;
        Vectors.affine(0, 1 - pull, factors.realShort(), pull, factors.realLong(), factors.realShort());
        Vectors.addScaled(
                parameters.realShort().volatility() * Math.sqrt(Model.DT),
                shock(Shock.REAL_SHORT),
                factors.realShort());
        parameters.realLong().step(shock(Shock.REAL_LONG), factors.realLong());

        dividendProcess.step(shock(Shock.DIVIDEND_YIELD), dividend);
        parameters.medicalInflation().step(shock(Shock.MEDICAL_INFLATION), medical);
        parameters.realEstate().process().step(shock(Shock.REAL_ESTATE), propertyReturn);
        double[] floored = shock(Shock.REAL_ESTATE);
        Vectors.copy(propertyReturn, floored);
        Vectors.atLeast(LEAST_GROWTH - 1, floored);
        PortableMath.log1p(floored, scratch);
        Vectors.addScaled(1.0 / parameters.realEstate().periodMonths(), scratch, logProperty);
    }

    /** The month's risk-free return is in the scratch row. */
    private void growStocks(RegimeProcess regimes, Shock regime, Shock excess, double[] wealth) {
        double[] growth = shock(excess);
        regimes.advance(now, shock(regime), growth);
        Vectors.affine(1, 1, growth, 1, scratch, growth);
        Vectors.atLeast(LEAST_GROWTH, growth);
        Vectors.multiply(growth, wealth);
    }

    private double[] shock(Shock shock) {
        return shocks[shock.ordinal()];
    }

    private void offer(Series offered, Consumer<double[]> writer) {
        series.add(offered);
        writers.add(writer);
    }

    private static Series zeroRate(String stem, int months) {
        return new Series(
                stem + "_" + (months < 12 ? months + "m" : months / 12 + "y"),
                Series.Kind.RATE,
                Series.Basis.CONTINUOUS_SPOT);
    }
}
