package io.scengen.format.imports;

import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header of a table with a row for each scenario and month. The series are given by the positions of their cells. */
record LongHeader(List<String> headings, int scenario, int time, int weight, Map<Integer, String> series) {
    private static final Pattern SCENARIO =
            Pattern.compile("(scenario|scen|trial|sim|simulation|path)( ?(id|no|nr|num|number))?");
    private static final Pattern TIME = Pattern.compile("(projection )?(months?|time|time ?step|step|period|t|years?)");

    private static final Pattern NO_SERIES =
            Pattern.compile("index level 0|date|(remark|note|comment|label|description)s?");

    /** Empty unless the present row is such a header. */
    static Optional<LongHeader> of(Rows rows, Findings findings) {
        List<String> headings = rows.texts().subList(0, rows.usedWidth());
        List<String> words = headings.stream().map(Cells::words).toList();
        int scenario = find(words, "scenario", SCENARIO);
        int time = find(words, "month", TIME);
        if (scenario < 0 || time < 0) {
            return Optional.empty();
        }
        int weight = find(words, "weight", Pattern.compile("weights|probability"));
        List<Optional<YieldHeading>> yields = YieldHeading.ofAll(headings);
        Map<Integer, String> series = new LinkedHashMap<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int cell = 0; cell < headings.size(); cell++) {
            String heading = headings.get(cell);
            String name = yields.get(cell)
                    .flatMap(YieldHeading::tenor)
                    .map(Tenor::seriesName)
                    .orElseGet(() -> SeriesNames.standard(Cells.name(heading)));
            if (name.isEmpty()
                    || name.equalsIgnoreCase(Series.SPREAD)
                    || NO_SERIES.matcher(words.get(cell)).matches()) {
                findings.warn(
                        rows.file() + ": column " + (cell + 1) + ", headed " + Words.quote(heading) + ", is left out: "
                                + (name.equalsIgnoreCase(Series.SPREAD)
                                        ? "a spread is always worked out from rate_1y and rate_20y."
                                        : "it is no series."));
            } else if (cell != scenario && cell != time && cell != weight) {
                Series.faultInName(name, taken).ifPresent(fault -> findings.problem(rows.problem(heading, fault)));
                series.put(cell, name);
            }
        }
        if (series.isEmpty()) {
            findings.problem(rows.problem(null, "The header names no series beside the scenario and the month."));
        }
        findings.throwIfAny();
        return Optional.of(new LongHeader(headings, scenario, time, weight, series));
    }

    private static int find(List<String> words, String usual, Pattern others) {
        return words.contains(usual)
                ? words.indexOf(usual)
                : IntStream.range(0, words.size())
                        .filter(i -> others.matcher(words.get(i)).matches())
                        .findFirst()
                        .orElse(-1);
    }

    /** The months that one unit of the time column stands for. One that is named neither month nor year may count steps. */
    int monthsPerUnit(@Nullable Step step) {
        String words = Cells.words(headings.get(time));
        return words.contains("year") ? 12 : words.contains("month") || step == null ? 1 : step.months();
    }

    /** A warning, where nothing says what the time column counts. GOES's TIME counts months. */
    Optional<String> doubt(@Nullable Step step) {
        String words = Cells.words(headings.get(time));
        boolean known = step != null
                || words.contains("year")
                || words.contains("month")
                || headings.get(scenario).equals("Scen");
        return known
                ? Optional.empty()
                : Optional.of("Column " + Words.quote(headings.get(time))
                        + " is taken to count months. If it counts years, import again with step=year.");
    }
}
