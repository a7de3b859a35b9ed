package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** Any tenor of whole months up to 150 years, spelled as 3m or 10y. */
@API(status = INTERNAL)
public final class Maturity {
    public static final int LONGEST = 1800;

    private Maturity() {}

    public static OptionalInt months(String label) {
        int months = label.matches("[1-9]\\d{0,3}[my]")
                ? Integer.parseInt(label.substring(0, label.length() - 1)) * (label.endsWith("y") ? 12 : 1)
                : 0;
        return months > 0 && months <= LONGEST ? OptionalInt.of(months) : OptionalInt.empty();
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
}
