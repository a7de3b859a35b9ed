package io.scengen.curve;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/**
 * An instrument that is worth 1 today. A frequency of 0 makes it an annual zero rate. Otherwise its coupons count back from its end,
 * so that a tenor that is no whole number of periods has a short first one.
 */
@API(status = INTERNAL)
public record Quote(int months, double rate, int frequency) {
    public double years() {
        return months / 12.0;
    }

    /** The cash flows by month. */
    public NavigableMap<Integer, Double> flows() {
        NavigableMap<Integer, Double> flows = new TreeMap<>();
        for (int month = months; frequency > 0 && month > 0; month -= 12 / frequency) {
            flows.put(month, rate * Math.min(month, 12 / frequency) / 12);
        }
        flows.merge(months, frequency > 0 ? 1 : FastMath.pow(1 + rate, years()), Double::sum);
        return flows;
    }
}
