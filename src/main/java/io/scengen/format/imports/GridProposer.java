package io.scengen.format.imports;

import io.scengen.format.reading.Proposal;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.reading.TableReading.Column;
import io.scengen.format.reading.TableReading.Role;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Table;
import io.scengen.format.table.TableSample;
import io.scengen.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes the reading of a table whose times or scenarios go across, with a header or without. */
final class GridProposer {
    private static final Pattern ENDS_IN_DIGIT = Pattern.compile(".*\\d");
    private static final Pattern LAST_NUMBER = Pattern.compile("[ _.#-]*\\d+$");

    private final Table table;
    private final TableSample head;
    private final ImportOptions options;
    private final TimeProposer times;
    private final @Nullable TableLayout given;
    private final TableSample.@Nullable Line header;
    private final List<TableSample.Line> body;
    private final int width;
    /** How many cells at the left of a row label it. */
    private final int labels;

    /** The index is that of the header, or of the first row of numbers if there is none. */
    GridProposer(Table table, TableSample head, int index, boolean headed, ImportOptions options, TimeProposer times) {
        this.table = table;
        this.head = head;
        this.options = options;
        this.times = times;
        given = options.table().layout();
        header = headed ? head.lines().get(index) : null;
        body = head.below(headed ? index : index - 1);
        width = (header != null ? header : body.get(0)).usedWidth();
        labels = header != null
                ? labelsOf(header)
                : !body.get(0).isNumber(0) && body.stream().noneMatch(line -> line.isNumber(0))
                        ? 1
                        : (given != null && counts(0))
                                        || (given != TableLayout.SCENARIO_ROWS
                                                && width > 2
                                                && isClock()
                                                && (given != null || startsAcross(1)))
                                ? 1
                                : 0;
    }

    /** Whether a row's cells, after its labels, are times or numbered scenarios. */
    static boolean isHeader(TableSample.Line line) {
        int first = labelsOf(line);
        int width = line.usedWidth();
        if (width - first < 2) {
            return false;
        }
        if (first > 0 && TimeProposer.isTimeOrDateHeading(line.text(0))) {
            // Beside a column of times, 1y and 20y, or 1, 5 and 10, are maturities and no scenarios.
            return ENDS_IN_DIGIT.matcher(line.text(first)).matches()
                    && (!line.isNumber(first)
                            || IntStream.range(first, width)
                                    .allMatch(cell -> line.value(cell) == line.value(first) + cell - first));
        } else if (first > 0 && (line.text(0).isEmpty() || RowsProposer.isScenarioHeading(line.text(0)))) {
            return true;
        }
        if (IntStream.range(first, width).noneMatch(line::isNumber)) {
            return true;
        }
        // Bare numbers head a table only if they count from 0 or 1, or in years.
        double step = line.value(first + 1) - line.value(first);
        double start = line.value(first);
        return width - first > 2
                && step > 0
                && IntStream.range(first, width)
                        .allMatch(cell -> Math.abs(line.value(cell) - start - (cell - first) * step)
                                < 1e-3 * (cell - first + 1) * Math.min(1, 10 * step))
                && (start == 0
                        ? Step.ofMonths((int) step)
                                        .filter(each -> each.months() == step)
                                        .isPresent()
                                || (width > 3
                                        && Math.abs(12 * step - Math.rint(12 * step)) < 0.01
                                        && step < 1
                                        && step > 0.08)
                        : step == 1 && width > 3 && (start == 1 || (start > 1900 && start < 2200 && first > 0)));
    }

    /** The cells before the run of times or numbered scenarios that ends the row. */
    private static int labelsOf(TableSample.Line line) {
        int last = line.usedWidth() - 1;
        while (last > 0 && ScenarioIds.isSummary(line.text(last))) {
            last--;
        }
        String stem = stem(line.text(last));
        Predicate<String> inRun = TimeProposer.isTime(line.text(last))
                ? TimeProposer::isTime
                : ENDS_IN_DIGIT.matcher(line.text(last)).matches()
                                && RowsProposer.isScenarioHeading(stem.equalsIgnoreCase("s") ? "scenario" : stem)
                        ? ENDS_IN_DIGIT
                                .asMatchPredicate()
                                .and(text -> stem(text).equals(stem))
                        : text -> false;
        int first = last + 1;
        while (first > 0 && !line.text(first - 1).isEmpty() && inRun.test(line.text(first - 1))) {
            first--;
        }
        return first > last ? line.usedWidth() : first;
    }

    private static String stem(String heading) {
        return LAST_NUMBER.matcher(heading).replaceFirst("");
    }

    /** The layout is known for a file that Scengen wrote, whose scenarios need not start from one value. */
    Proposal propose(String name, @Nullable TableLayout known) {
        if (body.isEmpty()) {
            return Proposal.leave(
                    head.file(), "layout", "No scenarios were found below the header. " + head.beginning());
        }
        Optional<TableLayout> layout =
                Optional.ofNullable(given != null ? given : known).or(this::layout);
        if (layout.isEmpty()) {
            return Proposal.leave(
                    head.file(),
                    "layout",
                    "The scenarios may be the rows or the columns, since neither start from one value. Add layout=scenario-rows or layout=scenario-columns.");
        }
        // A header of names over columns of scenarios has no run of numbers, and only its first cell is a label.
        int left = labels == width ? (counts(0) || TimeProposer.isTimeOrDateHeading(heading(0)) ? 1 : 0) : labels;
        boolean down = layout.get() == TableLayout.SCENARIO_COLUMNS;
        int scenario = IntStream.range(0, left)
                .filter(cell -> RowsProposer.isScenarioHeading(heading(cell)))
                .findFirst()
                .orElse(left > 0 && (layout.get() != TableLayout.SERIES_ROWS || left > 1) ? 0 : -1);
        List<Column> columns = new ArrayList<>();
        for (int cell = 0; cell < left; cell++) {
            boolean weight = Cells.words(heading(cell)).matches("weights?|probability");
            columns.add(Column.at(
                    cell,
                    heading(cell),
                    down
                            ? (cell == left - 1 ? Role.TIME : Role.IGNORED)
                            : cell == scenario
                                    ? Role.SCENARIO
                                    : weight
                                            ? Role.WEIGHT
                                            : layout.get() == TableLayout.SERIES_ROWS
                                                            && (!heading(cell).isEmpty()
                                                                    || !body.get(0)
                                                                            .isNumber(cell))
                                                    ? Role.VARIABLE
                                                    : Role.IGNORED));
        }
        columns.add(new Column(left + 1, width, heading(left), Role.VALUE));
        if (layout.get() == TableLayout.SERIES_ROWS
                && columns.stream().noneMatch(column -> column.role() == Role.VARIABLE)) {
            return Proposal.leave(
                    head.file(),
                    "layout",
                    "With series-rows, a column must name each row's series. " + head.beginning());
        }
        return new Proposal.Take(List.of(new TableReading(
                table.file().name(),
                table.sheet(),
                null,
                layout.get(),
                header == null ? List.of() : List.of(header.number()),
                body.get(0).number(),
                null,
                width,
                columns,
                layout.get() == TableLayout.SERIES_ROWS
                        ? List.of()
                        : List.of(SeriesReading.of(table.ownName().orElse(""), List.of(), name, null)),
                down ? timeDown(left) : timeAcross(left),
                List.of(),
                null)));
    }

    private TableReading.Time timeAcross(int left) {
        if (header == null || !TimeProposer.isTime(header.text(left))) {
            return times.positions(0);
        }
        // R counts its columns from 1, and calls them X1 or only 1, under a corner that is empty.
        return isCountedByR(header.text(left), left == 0 || heading(0).isEmpty(), startsDown(left))
                ? times.positions(1)
                : times.propose("", header.texts().subList(left, width), false);
    }

    private TableReading.Time timeDown(int left) {
        if (left == 0) {
            return times.positions(0);
        }
        String heading = TimeProposer.isTimeOrDateHeading(heading(left - 1)) ? heading(left - 1) : "";
        return isCountedByR(body.get(0).text(left - 1), heading.isEmpty(), startsAcross(left))
                ? times.positions(1)
                : times.propose(
                        heading, body.stream().map(line -> line.text(left - 1)).toList(), false);
    }

    private boolean isCountedByR(String first, boolean unnamed, boolean sharedStart) {
        return first.matches("X?1") && unnamed && sharedStart && options.start() == null;
    }

    private Optional<TableLayout> layout() {
        if (header != null && labels > 0) {
            boolean namesSeries = IntStream.range(0, labels)
                    .anyMatch(cell -> !RowsProposer.isScenarioHeading(heading(cell))
                            && (cell > 0 || !heading(cell).isEmpty())
                            && !TimeProposer.isTimeOrDateHeading(heading(cell))
                            && !body.get(0).isNumber(cell)
                            && (labels > 1 || Cells.words(heading(cell)).matches("series|variable|parameter")));
            if (namesSeries) {
                return Optional.of(TableLayout.SERIES_ROWS);
            } else if (IntStream.range(0, labels).anyMatch(cell -> RowsProposer.isScenarioHeading(heading(cell)))) {
                return Optional.of(TableLayout.SCENARIO_ROWS);
            }
        }
        if (header != null) {
            String first = header.text(labels);
            if (!TimeProposer.isTime(first)
                    || (labels > 0
                            && (TimeProposer.isTimeOrDateHeading(heading(labels - 1))
                                    || (!body.get(0).isNumber(labels - 1)
                                            && TimeProposer.isTime(body.get(0).text(labels - 1)))))) {
                return Optional.of(TableLayout.SCENARIO_COLUMNS);
            } else if (!first.matches("[XxVv]?[01]")) {
                return Optional.of(TableLayout.SCENARIO_ROWS);
            }
        }
        boolean rows = startsDown(labels);
        boolean columns = startsAcross(labels);
        return columns && !rows
                ? Optional.of(TableLayout.SCENARIO_COLUMNS)
                : header == null || (rows && !columns) || body.size() == 1
                        ? Optional.of(TableLayout.SCENARIO_ROWS)
                        : Optional.empty();
    }

    /** Whether the first value of every row is the same, as that of scenarios in rows is. */
    private boolean startsDown(int left) {
        return body.stream().allMatch(line -> line.value(left) == body.get(0).value(left));
    }

    private boolean startsAcross(int left) {
        return IntStream.range(left, width)
                .allMatch(cell -> body.get(0).value(cell) == body.get(0).value(left));
    }

    /** Whether the first column rises evenly from 0, as times do. */
    private boolean isClock() {
        double step = body.size() > 2 ? body.get(1).value(0) : 0;
        return step > 0
                && IntStream.range(0, body.size())
                        .allMatch(row -> Math.abs(body.get(row).value(0) - row * step) <= 0.05 * step * row);
    }

    /** Whether a column counts its rows from 0 or 1. */
    private boolean counts(int cell) {
        double first = body.get(0).value(cell);
        return body.size() > 1
                && (first == 0 || first == 1)
                && IntStream.range(0, body.size()).allMatch(row -> body.get(row).value(cell) == first + row);
    }

    private String heading(int cell) {
        return header == null ? "" : header.text(cell);
    }
}
