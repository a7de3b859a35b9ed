package io.scengen.format.imports;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.reading.HeadedTables;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.TableSample;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The results of a user's model: a row for each scenario, with its number and its loss. Several tables are those of several batches. */
@API(status = INTERNAL)
public final class ResultsTable implements HeadedTables.Form {
    private static final int MOST_ROWS = 1_000_000;

    private final @Nullable String column;
    private final Findings findings;
    private final Map<String, Double> results = new LinkedHashMap<>();
    private int scenario;
    private int loss;
    private int width;

    /** The column is the heading of the losses, if the user gave it. */
    public ResultsTable(@Nullable String column, Findings findings) {
        this.column = column;
        this.findings = findings;
    }

    public Map<String, Double> results() {
        return results;
    }

    @Override
    public boolean isHeader(TableSample.Line line) {
        return line.numberCount() == 0
                && line.usedWidth() > 1
                && line.texts().stream().anyMatch(RowsProposer::isScenarioHeading);
    }

    @Override
    public boolean isFirstRow(TableSample.Line line) {
        return line.usedWidth() > 1 && line.isNumber(0);
    }

    @Override
    public String needs() {
        return "Results need two columns, the scenario's number and its loss. If there are more, head those two scenario and loss.";
    }

    @Override
    public List<TableReading.Column> begin(TableSample.Line header, TableSample.Line first, String file) {
        width = (header.texts().isEmpty() ? first : header).usedWidth();
        List<Integer> scenarios = candidates(
                header,
                heading -> Cells.words(heading).matches("scenario( (id|no|number))?"),
                RowsProposer::isScenarioHeading);
        if (scenarios.size() > 1) {
            throw findings.fatal(InputProblem.inFile(
                    file,
                    header.number(),
                    null,
                    "Either of " + headings(header, scenarios)
                            + " may hold the scenarios' numbers. Head the right one scenario."));
        }
        scenario = scenarios.isEmpty() ? 0 : scenarios.get(0);
        List<Integer> others = IntStream.range(0, width)
                .filter(cell -> cell != scenario)
                .boxed()
                .toList();
        List<Integer> named = column != null
                ? candidates(header, heading -> heading.equalsIgnoreCase(column), heading -> false)
                : candidates(
                        header,
                        heading -> Cells.words(heading).matches("loss(es)?"),
                        heading -> Cells.words(heading).matches("results?|value|.*\\bloss(es)?\\b.*"));
        List<Integer> losses = named.isEmpty() && column == null ? others : named;
        if (losses.size() > 1
                && losses.stream()
                                .map(cell -> Cells.words(header.text(cell)))
                                .distinct()
                                .count()
                        == 1
                && !header.texts().isEmpty()) {
            throw findings.fatal(InputProblem.inFile(
                    file,
                    header.number(),
                    null,
                    "Several columns are headed " + Words.quote(header.text(losses.get(0)))
                            + ". Give each a heading of its own."));
        } else if (losses.size() != 1 || losses.get(0) == scenario) {
            boolean headed = !header.texts().isEmpty() && !others.isEmpty();
            throw findings.fatal(new InputProblem(
                    null,
                    headed || column != null ? "column" : null,
                    file,
                    Math.max(1, header.number()),
                    null,
                    !headed
                            ? needs()
                            : "Say which of " + headings(header, others) + " holds the loss, as in column="
                                    + header.text(
                                            losses.size() > 1
                                                    ? losses.get(losses.size() - 1)
                                                    : others.get(others.size() - 1))
                                    + "."));
        }
        loss = losses.get(0);
        return IntStream.range(0, width)
                .mapToObj(cell -> TableReading.Column.at(
                        cell,
                        header.text(cell),
                        cell == scenario
                                ? TableReading.Role.SCENARIO
                                : cell == loss ? TableReading.Role.VALUE : TableReading.Role.IGNORED))
                .toList();
    }

    /** The exact heading wins over those that may mean the same. */
    private static List<Integer> candidates(TableSample.Line header, Predicate<String> exact, Predicate<String> alike) {
        return Stream.of(exact, alike)
                .map(test -> header.filled()
                        .filter(cell -> test.test(header.text(cell)))
                        .boxed()
                        .toList())
                .filter(cells -> !cells.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static String headings(TableSample.Line header, List<Integer> cells) {
        return Words.list(
                cells.stream().map(cell -> Words.quote(header.text(cell))).toList());
    }

    /** A scenario that is passed over by mistake is missed by the estimate, which needs every loss. */
    @Override
    public boolean read(Rows rows) {
        double number = rows.number(scenario);
        double value = rows.number(loss);
        if (Double.isNaN(number) && (Double.isNaN(value) || !rows.text(scenario).matches("\\p{L}*[ _]?\\d.*"))) {
            return false;
        } else if (!rows.checkWidth(width, findings)) {
            return true;
        }
        if (rows.text(loss).matches("\\p{Sc}? *[-\\u2013\\u2014] *\\p{Sc}?")) {
            findings.warnOfEach(
                    "Scenario " + Words.number(number),
                    " has a dash for its loss, which is taken as 0, as accounts write it.");
            value = 0;
        }
        if (number != Math.rint(number)) {
            findings.problem(rows.problem("scenario", Words.quote(rows.text(scenario)) + " is no scenario's number."));
        } else if (Double.isNaN(value)) {
            findings.problem(rows.problem(
                    "loss",
                    "The loss of scenario " + Words.number(number) + ", " + Words.quote(rows.text(loss))
                            + ", is no finite number. Run it again."));
        } else if (Objects.requireNonNullElse(results.put(Words.number(number), value), value) != value) {
            findings.problem(
                    rows.problem("loss", "Scenario " + Words.number(number) + " has another loss earlier. Keep one."));
        }
        if (results.size() > MOST_ROWS) {
            throw findings.fatal(rows.problem(null, "Give at most " + Words.count(MOST_ROWS) + " results."));
        }
        return true;
    }
}
