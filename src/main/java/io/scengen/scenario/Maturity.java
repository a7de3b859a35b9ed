package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Any tenor of whole months up to 150 years, spelled as 3m or 10y. */
@API(status = INTERNAL)
public final class Maturity {
    public static final int LONGEST = 1800;

    private static final Pattern SPELLED =
            Pattern.compile("(?i)([1-9]\\d{0,3}) ?(?:(m|mos?|mths?|months?)|y|yrs?|years?)");

    private Maturity() {}

    /** In any letter case, and also as 6 Mo or 5Yr. */
    public static OptionalInt months(String label) {
        Matcher spelled = SPELLED.matcher(label);
        int months = spelled.matches() ? Integer.parseInt(spelled.group(1)) * (spelled.group(2) == null ? 12 : 1) : 0;
        return months > 0 && months <= LONGEST ? OptionalInt.of(months) : OptionalInt.empty();
    }

    /** Our spelling of a tenor. Any other text stays as it is. */
    public static String standard(String label) {
        return months(label).stream().mapToObj(Maturity::label).findFirst().orElse(label);
    }

    /** The months of a tenor that a user gave at {@code place}. */
    public static int months(String label, String place) {
        return months(label)
                .orElseThrow(() -> new InvalidInputException(
                        place,
                        Words.quote(label) + " is no tenor. Write whole months or years up to 150y, as 3m or 10y."));
    }

    public static String label(int months) {
        return months % 12 == 0 ? months / 12 + "y" : months + "m";
    }

    /** Values by tenor, as values by months. */
    public static NavigableMap<Integer, Double> byMonths(Map<String, Double> byLabel, String place) {
        NavigableMap<Integer, Double> byMonths = new TreeMap<>();
        byLabel.forEach((label, value) -> {
            if (byMonths.put(months(label, place), value) != null) {
                throw new InvalidInputException(place + "/" + label, "This tenor comes twice. Keep one.");
            }
        });
        return byMonths;
    }

    /** Linear between the tenors, and flat beyond them. */
    public static double interpolate(NavigableMap<Integer, Double> byMonths, double months) {
        Map.Entry<Integer, Double> below =
                Objects.requireNonNullElse(byMonths.floorEntry((int) Math.floor(months)), byMonths.firstEntry());
        Map.Entry<Integer, Double> above =
                Objects.requireNonNullElse(byMonths.ceilingEntry((int) Math.ceil(months)), byMonths.lastEntry());
        return below.equals(above)
                ? below.getValue()
                : below.getValue()
                        + (above.getValue() - below.getValue())
                                * (months - below.getKey())
                                / (above.getKey() - below.getKey());
    }
}
