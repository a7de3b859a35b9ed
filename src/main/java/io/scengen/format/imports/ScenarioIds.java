package io.scengen.format.imports;

import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of an import's scenarios. Names that end in a number give that, and other names are counted as they appear. */
final class ScenarioIds {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d{1,9})");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}(\\.0+)?");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)mean|average|avg|median|min(imum)?|max(imum)?|total|sum|count|st(an)?d(ard)?\\.? ?(dev(iation)?)?|sd|[pq]\\d\\d?\\.\\d+|\\d\\d?(\\.\\d+)?(%|(st|nd|rd|th)?( ?(percentile|pct(l|ile)?|%ile)))");
    /** P95 is a percentile beside Sim 1 and Sim 2, and a path beside P94. */
    private static final Pattern PERCENTILE_OR_PATH = Pattern.compile("(?i)[pq]\\d\\d?");

    private static final int MOST_NAMES_KEPT = 10_000;

    private final Map<String, Long> byName = new HashMap<>();
    private final Map<Long, String> names = new TreeMap<>();
    private boolean decided;
    private boolean named;
    private boolean passesOverPercentiles;
    private @Nullable String prefix;

    /** Decides from the first labels of the first table whether scenarios go by number or by name. */
    void propose(List<String> labels) {
        if (!decided) {
            List<String> others = labels.stream()
                    .filter(label -> !label.isEmpty()
                            && !isSummary(label)
                            && !PERCENTILE_OR_PATH.matcher(label).matches())
                    .distinct()
                    .toList();
            passesOverPercentiles = others.size() > 1
                    && others.stream()
                            .allMatch(label -> NUMBERED.matcher(label).matches() && !label.matches("(?i)[pq]\\d+"));
        }
        List<String> given = labels.stream()
                .filter(label -> !label.isEmpty() && !isStatistic(label))
                .distinct()
                .toList();
        if (!decided && !given.isEmpty()) {
            decided = true;
            named = given.stream()
                    .anyMatch(label -> label.matches("(?s).*\\p{L}.*") && !label.matches("[\\d.]+[eE]\\+?\\d+"));
            List<String> prefixes = given.stream()
                    .map(label -> NUMBERED.matcher(label).matches() ? label.replaceFirst("\\d+$", "") : "")
                    .distinct()
                    .toList();
            prefix = prefixes.size() == 1 && !prefixes.get(0).isEmpty() ? prefixes.get(0) : null;
        }
    }

    /** Empty after reporting a label that gives no number. */
    OptionalLong of(Rows rows, int cell, String heading, Findings findings) {
        double number = named ? Double.NaN : rows.number(cell);
        if (number == Math.rint(number) && Math.abs(number) < 0x1p53) {
            return OptionalLong.of((long) number);
        }
        OptionalLong id = of(rows.text(cell));
        if (id.isEmpty()) {
            findings.problem(rows.problem(
                    heading,
                    Words.quote(rows.text(cell)) + " is no scenario number. It must be "
                            + (named ? "a name like those before it." : "a whole number.")));
        }
        return id;
    }

    OptionalLong of(String label) {
        if (!named || label.isEmpty()) {
            return WHOLE.matcher(label).matches()
                    ? OptionalLong.of(new BigDecimal(label).longValue())
                    : OptionalLong.empty();
        }
        Long known = byName.get(label);
        if (known != null) {
            return OptionalLong.of(known);
        }
        Matcher numbered = NUMBERED.matcher(label);
        if (label.length() > Limits.LONGEST_NAME
                || (prefix != null && !(numbered.matches() && numbered.group(1).equals(prefix)))) {
            return OptionalLong.empty();
        }
        long id = prefix != null ? Long.parseLong(numbered.group(2)) : byName.size() + 1;
        if (names.putIfAbsent(id, label) != null) {
            return OptionalLong.empty();
        }
        byName.put(label, id);
        return OptionalLong.of(id);
    }

    /** The subject of a message. */
    String subject(long id) {
        return "Scenario " + (names.containsKey(id) ? Words.quote(names.get(id)) : id);
    }

    /** The first 10,000 names by their numbers in the set, or null if the file has numbers. */
    @Nullable
    Map<String, String> names(Roster roster) {
        Map<String, String> byNumber = new LinkedHashMap<>();
        names.values().stream()
                .limit(Math.min(roster.size(), MOST_NAMES_KEPT))
                .forEach(name -> byNumber.put(Integer.toString(roster.number(byNumber.size())), name));
        return named ? byNumber : null;
    }

    /** Whether a row or a column with this label holds a statistic of the scenarios. */
    static boolean isSummary(String label) {
        return SUMMARY.matcher(label).matches();
    }

    /** As {@link #isSummary}, given what the scenarios are called. */
    boolean isStatistic(String label) {
        return !byName.containsKey(label)
                && (isSummary(label)
                        || (passesOverPercentiles
                                && PERCENTILE_OR_PATH.matcher(label).matches()));
    }
}
