package io.scengen.scenario;

import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Treasury-style par yields at the ten tenors: semi-annual bond-equivalent, as decimals. */
public final class Curve {
    /** No yield is 50%, so such a number is in percent. */
    public static final double LEAST_PERCENT = 0.5;

    private static final double LEAST_YIELD = -0.1;
    /** No Treasury yield has reached this. */
    private static final double UNHEARD_OF = 0.2;

    private static final double SPIKE_GAP = 0.03;
    private static final double SPIKE_RATIO = 8;

    private final double[] yields;

    private Curve(double[] yields) {
        this.yields = yields;
    }

    /** From ten yields, shortest first. */
    public static Curve of(double... yields) {
        if (yields.length != Tenor.COUNT) {
            throw new IllegalArgumentException("A curve has ten yields, not " + yields.length);
        }
        return new Curve(yields.clone());
    }

    /** From at least one tenor: linear in maturity between those given, flat beyond them. */
    public static Curve interpolated(Map<Tenor, Double> given) {
        NavigableMap<Tenor, Double> known = new TreeMap<>(given);
        double[] yields = new double[Tenor.COUNT];
        for (Tenor tenor : Tenor.ALL) {
            Map.Entry<Tenor, Double> below = Objects.requireNonNullElse(known.floorEntry(tenor), known.firstEntry());
            Map.Entry<Tenor, Double> above = Objects.requireNonNullElse(known.ceilingEntry(tenor), known.lastEntry());
            double span = above.getKey().years() - below.getKey().years();
            double share = span == 0 ? 0 : (tenor.years() - below.getKey().years()) / span;
            yields[tenor.ordinal()] = below.getValue() + share * (above.getValue() - below.getValue());
        }
        return new Curve(yields);
    }

    /** Reports each yield that looks like a percentage: too large for a decimal, or far above the tenors beside it or a longer one. */
    public static void checkDecimals(Map<Tenor, Double> given, String place, Findings findings) {
        given.forEach((tenor, value) -> {
            if (value >= LEAST_PERCENT || value < LEAST_YIELD || isSpike(tenor, value, given)) {
                findings.problem(InputProblem.at(
                                place + "/" + tenor.label(),
                                "The " + tenor.label() + " yield of " + Words.number(value)
                                        + " looks like a percentage. Rates are decimals: write "
                                        + Words.number(value / 100) + " for " + Words.number(value) + "%.")
                        .coded(InputProblem.Code.IMPLAUSIBLE_RATE, value));
            } else if (value > UNHEARD_OF) {
                findings.warn("The " + tenor.label() + " yield is taken as " + Words.number(100 * value)
                        + "%. Rates are decimals: check it.");
            }
        });
    }

    private static boolean isSpike(Tenor tenor, double value, Map<Tenor, Double> given) {
        OptionalDouble beside = given.entrySet().stream()
                .filter(other -> Math.abs(other.getKey().ordinal() - tenor.ordinal()) == 1)
                .mapToDouble(Map.Entry::getValue)
                .max();
        // A steep curve has long yields many times its short ones, but no curve is inverted twice as far as a spike.
        return beside.stream().anyMatch(other -> towersOver(value, other, 1))
                || given.entrySet().stream()
                        .anyMatch(other -> other.getKey().years() > tenor.years()
                                && other.getValue() > 0
                                && towersOver(value, other.getValue(), 2));
    }

    private static boolean towersOver(double value, double other, int times) {
        return value > other + times * SPIKE_GAP && value > times * SPIKE_RATIO * other;
    }

    public double at(Tenor tenor) {
        return yields[tenor.ordinal()];
    }

    public Map<Tenor, Double> asMap() {
        Map<Tenor, Double> map = new EnumMap<>(Tenor.class);
        Tenor.ALL.forEach(tenor -> map.put(tenor, at(tenor)));
        return map;
    }
}
