package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Checks a set's values as they are stored, for those beyond history or outside their series' natural range. */
@API(status = INTERNAL)
public final class PlausibilityCheck {
    /** The Treasury's highest yield was 17% in 1981, and Europe's lowest about -1%. */
    private static final Range HISTORY = new Range(-0.02, 0.2);

    /** Most models take a few scenarios beyond history, and mean to. */
    private static final double NOTABLE_SHARE = 0.02;

    private static final double ABSURD_YIELD = 0.5;
    private static final String RUNS_OUT = " runs out in ";

    private final Layout layout;
    private final Description description;
    private final Roster roster;
    private final boolean picked;
    private final Map<String, Tally> tallies = new ConcurrentHashMap<>();

    private record Range(double low, double high) {}

    /** How many scenarios leave a series' range, and the extremes that they reach. Their weight is kept for a series that can run out. */
    @API(status = INTERNAL)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Tally(
            int scenarios,
            double least,
            double greatest,
            @Nullable Double weight) {
        Tally plus(Tally other) {
            return new Tally(
                    scenarios + other.scenarios,
                    Math.min(least, other.least),
                    Math.max(greatest, other.greatest),
                    weight == null || other.weight == null ? null : weight + other.weight);
        }
    }

    /** Picks are meant to hold more than their share of extremes, so they are checked only for what runs out. */
    public PlausibilityCheck(Layout layout, Description description, Roster roster, boolean picked) {
        this.roster = roster;
        this.picked = picked;
        this.description = description;
        this.layout = layout;
    }

    /** Takes a block's paths of one series, on any thread. Their extremes mostly show that they need not be read. */
    public void accept(int position, double[] paths, Block block, double least, double greatest) {
        Series series = layout.series().get(position);
        Range range = range(series, description);
        boolean exhaustible = description.role(series.name()).has(SeriesRole.Trait.EXHAUSTIBLE);
        if ((least >= range.low && greatest <= range.high) || (picked && !exhaustible)) {
            return;
        }
        int points = layout.grid().points();
        int[] lanes = IntStream.range(0, block.size())
                .filter(s -> leaves(range, paths, s * points, (s + 1) * points))
                .toArray();
        Double weight = exhaustible
                ? Arrays.stream(lanes)
                        .mapToDouble(s -> roster.weight(block.first() + s))
                        .sum()
                : null;
        tallies.merge(series.name(), new Tally(lanes.length, least, greatest, weight), Tally::plus);
    }

    public Map<String, Tally> tallies() {
        return new TreeMap<>(tallies);
    }

    /** The tallies of two parts of one set. */
    public static Map<String, Tally> joined(Map<String, Tally> first, Map<String, Tally> second) {
        Map<String, Tally> both = new TreeMap<>(first);
        second.forEach((series, tally) -> both.merge(series, tally, Tally::plus));
        return both;
    }

    public static List<String> warnings(
            Map<String, Tally> tallies, Layout layout, Description description, int scenarios) {
        List<String> warnings = new ArrayList<>();
        List<String> yields = new ArrayList<>();
        Tally worst = new Tally(0, 0, 0, null);
        for (Series series : layout.series()) {
            Tally tally = tallies.get(series.name());
            if (tally != null && tally.weight != null) {
                warnings.add(Words.quote(series.name()) + RUNS_OUT + Words.roughly(100 * tally.weight)
                        + "% of the scenarios, and stays at 0 from then on.");
            } else if (tally != null && !range(series, description).equals(HISTORY)) {
                warnings.add(Words.quote(series.name()) + " leaves its natural range in " + share(tally, scenarios)
                        + " of the scenarios: it reaches "
                        + Words.roughly(tally.least < range(series, description).low ? tally.least : tally.greatest)
                        + ".");
            } else if (tally != null
                    && (tally.scenarios >= NOTABLE_SHARE * scenarios
                            || Math.max(tally.greatest, -tally.least) > ABSURD_YIELD)) {
                yields.add(series.name());
                worst = new Tally(
                        Math.max(worst.scenarios, tally.scenarios),
                        Math.min(worst.least, tally.least),
                        Math.max(worst.greatest, tally.greatest),
                        null);
            }
        }
        // Risk-neutral yields meet prices, and are not meant to resemble history.
        if (!yields.isEmpty()
                && description.measure() != ProbabilityMeasure.RISK_NEUTRAL
                && description.measure() != ProbabilityMeasure.MIXED) {
            warnings.add("Yields go beyond anything in history, which lies between -2% and 20%, in up to "
                    + share(worst, scenarios) + " of the scenarios. They reach "
                    + Words.list(DoubleStream.of(worst.least, worst.greatest)
                            .filter(value -> value < HISTORY.low || value > HISTORY.high)
                            .mapToObj(value -> Words.roughly(100 * value) + "%")
                            .toList())
                    + ". See " + Words.list(yields) + ".");
        }
        return warnings;
    }

    /** Whether a warning gives the share of scenarios that run out, which holds of one set alone. */
    public static boolean isOfRunningOut(String warning) {
        return warning.contains("'" + RUNS_OUT);
    }

    private static String share(Tally tally, int scenarios) {
        return Words.roughly(100.0 * tally.scenarios / scenarios) + "%";
    }

    private static boolean leaves(Range range, double[] paths, int from, int to) {
        for (int i = from; i < to; i++) {
            if (paths[i] < range.low || paths[i] > range.high) {
                return true;
            }
        }
        return false;
    }

    private static Range range(Series series, Description description) {
        SeriesRole role = description.role(series.name());
        return switch (role.has(SeriesRole.Trait.EXHAUSTIBLE) ? Series.Kind.INDEX : series.kind()) {
            case INDEX -> new Range(Double.MIN_VALUE, Double.POSITIVE_INFINITY);
            case RETURN -> new Range(-1, Double.POSITIVE_INFINITY);
            case RATE, OTHER ->
                role.has(SeriesRole.Trait.PROPORTION)
                        ? new Range(0, 1)
                        : role.role() == Role.YIELD && series.basis() != null
                                ? HISTORY
                                : new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        };
    }
}
