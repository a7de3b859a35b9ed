package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Reads a table with a row for each scenario: its number, and its loss. A header is optional, unless there are more columns. */
@API(status = INTERNAL)
public final class ResultsTable {
    private static final int MOST_ROWS = 1_000_000;

    private ResultsTable() {}

    /** Several files are the results of several batches. */
    public static Map<String, Double> read(List<Upload> files) throws IOException {
        Findings findings = new Findings();
        Map<String, Double> results = new LinkedHashMap<>();
        for (Table sheet : Tables.filled(files)) {
            try (Rows rows = sheet.open(null, List.of())) {
                read(rows, results, findings);
            }
        }
        findings.throwIfAny();
        return results;
    }

    private static void read(Rows rows, Map<String, Double> results, Findings findings) {
        boolean more = rows.next();
        List<String> headings =
                more && IntStream.range(0, rows.width()).allMatch(cell -> Double.isNaN(rows.number(cell)))
                        ? rows.texts().stream().map(Cells::words).toList()
                        : List.of();
        int width = rows.usedWidth();
        int scenario = find(headings, "(scenario|scen|trial|path)( ?(id|no|number))?", 0);
        int loss = find(headings, "loss(es)?|results?|value", width == 2 ? 1 - scenario : -1);
        if (loss < 0 || width < 2) {
            throw findings.fatal(
                    rows.problem(
                            null,
                            "The table needs two columns, the scenario's number and its loss. If it has more, head those two scenario and loss. If this sheet holds no results, hide it."));
        }
        rows.beginValues();
        for (more = headings.isEmpty() || rows.next(); more; more = rows.next()) {
            double number = rows.number(scenario);
            double value = rows.number(loss);
            if (!rows.checkWidth(width, findings)) {
                continue;
            }
            if (number != Math.rint(number)) {
                findings.problem(
                        rows.problem("scenario", Words.quote(rows.text(scenario)) + " is no scenario's number."));
            } else if (Double.isNaN(value)) {
                findings.problem(rows.problem(
                        "loss",
                        "The loss of scenario " + Words.number(number) + ", " + Words.quote(rows.text(loss))
                                + ", is no finite number. Run it again."));
            } else if (Objects.requireNonNullElse(results.put(Words.number(number), value), value) != value) {
                findings.problem(rows.problem(
                        "loss", "Scenario " + Words.number(number) + " has another loss earlier. Keep one."));
            }
            if (results.size() > MOST_ROWS) {
                throw findings.fatal(rows.problem(null, "Give at most " + Words.count(MOST_ROWS) + " results."));
            }
        }
        rows.checkEnding(findings);
    }

    private static int find(List<String> headings, String pattern, int otherwise) {
        return IntStream.range(0, headings.size())
                .filter(cell -> headings.get(cell).matches(pattern))
                .findFirst()
                .orElse(otherwise);
    }
}
