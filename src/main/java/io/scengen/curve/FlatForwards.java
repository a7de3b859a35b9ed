package io.scengen.curve;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** A curve whose forward rate is constant between its nodes. The last one continues. */
@API(status = INTERNAL)
public final class FlatForwards implements ZeroCurve {
    private static final int NEWTON_STEPS = 60;

    private final double[] years;
    private final double[] logs;

    /** The nodes ascend from year 0, whose logarithm is 0. */
    public FlatForwards(double[] years, double[] logs) {
        this.years = years;
        this.logs = logs;
    }

    /** The curve that reprices each quote, shortest first. A quote that no positive price can meet is refused at {@code place}. */
    public static FlatForwards bootstrap(List<Quote> quotes, String place) {
        FlatForwards curve = new FlatForwards(new double[] {0}, new double[] {0});
        for (Quote quote : quotes) {
            double log = curve.solve(quote);
            if (Double.isNaN(log)) {
                throw new InvalidInputException(
                        place + "/" + Maturity.label(quote.months()),
                        "No positive price meets the " + Maturity.label(quote.months()) + " rate of "
                                + Words.percent(quote.rate())
                                + ": its coupons up to the tenor before it are already worth more than 1. Check it, and that rates are decimals.");
            }
            curve = new FlatForwards(ArrayUtils.add(curve.years, quote.years()), ArrayUtils.add(curve.logs, log));
        }
        return curve;
    }

    /** From Treasury-style par yields, interpolated linearly to each half-year, and (1 + y / 2)^-0.5 at three months. */
    public static FlatForwards ofHalfYears(double threeMonthYield, double[] halfYearPrices) {
        return new FlatForwards(
                DoubleStream.concat(
                                DoubleStream.of(0, 0.25),
                                IntStream.rangeClosed(1, halfYearPrices.length).mapToDouble(n -> n / 2.0))
                        .toArray(),
                DoubleStream.concat(
                                DoubleStream.of(0, -StrictMath.log1p(threeMonthYield / 2) / 2),
                                Arrays.stream(halfYearPrices).map(StrictMath::log))
                        .toArray());
    }

    /** The logarithm of the price at the quote's end, by Newton's method on the logarithm of its later flows' value. NaN if there is none. */
    private double solve(Quote quote) {
        double from = years[years.length - 1];
        double start = logs[logs.length - 1];
        NavigableMap<Integer, Double> flows = quote.flows();
        int settled = (int) Math.round(12 * from);
        double left = 1
                - flows.headMap(settled, true).entrySet().stream()
                        .mapToDouble(flow -> flow.getValue() * price(flow.getKey() / 12.0))
                        .sum();
        // From a forward rate below the answer, the last flow outweighs any negative coupons.
        double forward = Math.min(0, 2 * quote.rate());
        for (int step = 0; step < NEWTON_STEPS && left > 0; step++) {
            double value = 0;
            double slope = 0;
            for (Map.Entry<Integer, Double> flow : flows.tailMap(settled, false).entrySet()) {
                double span = flow.getKey() / 12.0 - from;
                double worth = flow.getValue() * FastMath.exp(start - forward * span);
                value += worth;
                slope += worth * span;
            }
            double miss = FastMath.log(value / left);
            forward += miss * value / slope;
            if (Math.abs(miss) < 1e-12) {
                return start - forward * (quote.years() - from);
            }
        }
        return Double.NaN;
    }

    @Override
    public double logPrice(double time) {
        int node = segment(time);
        return time == years[node] ? logs[node] : logs[node] - slope(node) * (time - years[node]);
    }

    @Override
    public double forward(double time) {
        return slope(segment(time));
    }

    private double slope(int node) {
        int from = Math.min(node, years.length - 2);
        return (logs[from] - logs[from + 1]) / (years[from + 1] - years[from]);
    }

    /** The last node at or before a time. */
    private int segment(double time) {
        int found = Arrays.binarySearch(years, time);
        return found >= 0 ? found : -found - 2;
    }
}
