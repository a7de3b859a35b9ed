package io.scengen.format.imports;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.reading.TableReading.Column;
import io.scengen.format.reading.TableReading.Role;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Table;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes the reading of a table with a row for each scenario and time: long, or tidy. */
final class RowsProposer {
    private static final Pattern SCENARIO = Pattern.compile(
            "(scenarios?|scen|scn|trial|sim|simulation|path|iteration|run|draw|replicate) ?(id|no|nr|num|number|name|index)?");
    private static final Pattern NO_SERIES =
            Pattern.compile("|index level \\d|unnamed \\d+|date|(remark|note|comment|label|description)s?");
    private static final Pattern VARIABLE = Pattern.compile(
            "variables?|series|name|parameter|key|factor|risk factor|measure|metric|asset|item|field|term|tenor|maturity");
    static final Pattern MATURITY = Pattern.compile("(term|tenor|maturity)( (in )?(years?|months?))?");

    private final Table table;
    private final TableSample head;
    private final TableSample.Line header;
    private final List<TableSample.Line> body;
    private final List<String> headings;
    private final List<String> words;
    private final Findings findings;
    private final int scenario;
    private final int time;

    RowsProposer(Table table, TableSample head, int index, Findings findings) {
        this.table = table;
        this.head = head;
        this.findings = findings;
        header = head.lines().get(index);
        List<TableSample.Line> below = head.below(index);
        body = below.size() > 1
                        && below.get(0).numberCount() == 0
                        && below.get(1).numberCount() > 0
                ? below.subList(1, below.size())
                : below;
        headings = header.texts().subList(0, header.usedWidth());
        words = headings.stream().map(Cells::words).toList();
        scenario = find("scenario", RowsProposer::isScenarioHeading);
        int counted = find("month", TimeProposer::isTimeHeading);
        time = counted >= 0 ? counted : find("date", TimeProposer::isDateHeading);
    }

    static boolean isScenarioHeading(String heading) {
        return SCENARIO.matcher(Cells.camelWords(heading)).matches();
    }

    /** The option rename also names the columns of the scenario, the weight, and the time if no other is. */
    static List<String> withKeys(List<String> headings, SeriesOverrides naming) {
        Predicate<String> isTime = TimeProposer::isTimeOrDateHeading;
        return headings.stream()
                .map(heading -> naming.asKey(
                        heading,
                        name -> name.matches("(?i)scenario|weight|month")
                                || (isTime.test(name) && headings.stream().noneMatch(isTime))))
                .toList();
    }

    private int find(String usual, Predicate<String> others) {
        return words.contains(usual)
                ? words.indexOf(usual)
                : IntStream.range(0, headings.size())
                        .filter(cell -> others.test(headings.get(cell)))
                        .findFirst()
                        .orElse(-1);
    }

    boolean hasScenario() {
        return scenario >= 0;
    }

    boolean hasTime() {
        return time >= 0;
    }

    TableReading propose(@Nullable TableLayout given, TimeProposer times) {
        if (!body.isEmpty()
                && !body.get(0).equals(head.below(head.lines().indexOf(header)).get(0))) {
            findings.warn(head.file() + ": line "
                    + head.below(head.lines().indexOf(header)).get(0).number()
                    + " has no numbers, and is passed over as a row of units.");
        }
        int weight = find("weight", heading -> Cells.words(heading).matches("weights|probability"));
        List<Integer> rest = IntStream.range(0, headings.size())
                .filter(cell -> cell != scenario
                        && cell != time
                        && cell != weight
                        && (!NO_SERIES.matcher(words.get(cell)).matches()
                                || (cell > Math.max(scenario, time)
                                        && words.get(cell).isEmpty()
                                        && holdsText(cell))))
                .boxed()
                .toList();
        boolean repeats = repeatsTimes();
        List<Integer> texts = rest.stream().filter(this::holdsText).toList();
        List<Integer> variables = rest.stream()
                .filter(cell -> (texts.contains(cell) || repeats || given == TableLayout.TIDY)
                        && (VARIABLE.matcher(words.get(cell)).matches()
                                || MATURITY.matcher(words.get(cell)).matches()))
                .toList();
        List<Integer> naming = variables.isEmpty() ? texts : variables;
        List<Integer> numbers = rest.stream()
                .filter(cell -> !texts.contains(cell) && !naming.contains(cell))
                .toList();
        boolean tidy = given != null
                ? given == TableLayout.TIDY
                : !naming.isEmpty()
                        && numbers.size() == 1
                        && (repeats
                                || (!variables.isEmpty()
                                        && words.get(numbers.get(0)).equals("value")));
        if (tidy && (naming.isEmpty() || numbers.size() != 1)) {
            throw new InvalidInputException(new InputProblem(
                    null,
                    "layout",
                    head.file(),
                    header.number(),
                    null,
                    "A tidy table has a column that names the series, and one of values. This one has "
                            + Words.list(headings) + ". Try layout=long."));
        }
        List<Integer> values = tidy
                ? numbers
                : rest.stream()
                        .filter(cell -> (!texts.contains(cell) || texts.size() == rest.size())
                                && !words.get(cell).equals(Series.SPREAD))
                        .toList();
        List<Column> columns = columns(weight, values, tidy ? naming : List.of(), texts);
        String knownAs = KnownLayouts.of(headings);
        return new TableReading(
                table.file().name(),
                table.sheet(),
                knownAs,
                tidy ? TableLayout.TIDY : TableLayout.LONG,
                List.of(header.number()),
                body.isEmpty() ? header.number() + 1 : body.get(0).number(),
                null,
                headings.size(),
                columns,
                tidy ? List.of() : series(values, knownAs),
                times.propose(
                        headings.get(time),
                        body.stream().map(line -> line.text(time)).toList(),
                        KnownLayouts.GOES.equals(knownAs)),
                List.of(),
                null);
    }

    private List<Column> columns(int weight, List<Integer> values, List<Integer> naming, List<Integer> texts) {
        List<Column> columns = new ArrayList<>();
        for (int cell = 0; cell < headings.size(); cell++) {
            Role role = cell == scenario
                    ? Role.SCENARIO
                    : cell == time
                            ? Role.TIME
                            : cell == weight
                                    ? Role.WEIGHT
                                    : values.contains(cell)
                                            ? Role.VALUE
                                            : naming.contains(cell) ? Role.VARIABLE : Role.IGNORED;
            columns.add(Column.at(cell, headings.get(cell), role));
            if (role == Role.IGNORED) {
                findings.warn(head.file() + ": column " + (cell + 1) + ", headed " + Words.quote(headings.get(cell))
                        + ", is left out: "
                        + (words.get(cell).equals(Series.SPREAD)
                                ? "a spread is always worked out from rate_1y and rate_20y."
                                : texts.contains(cell) ? "it holds text." : "it is no series."));
            }
        }
        return columns;
    }

    private List<SeriesReading> series(List<Integer> cells, @Nullable String knownAs) {
        List<Optional<YieldHeading>> yields = YieldHeading.ofAll(headings, KnownLayouts.WORKBOOK.equals(knownAs));
        boolean ofSpreads = Cells.camelWords(table.file().stem()).matches(".*\\bspreads?\\b.*")
                && KnownLayouts.WORKBOOK.equals(knownAs);
        List<SeriesReading> series = new ArrayList<>();
        for (int cell : cells) {
            String heading = headings.get(cell);
            String name = yields.get(cell)
                    .filter(maturity -> !ofSpreads && (maturity.tenor().isPresent() || header.isNumber(cell)))
                    .map(YieldHeading::seriesName)
                    .orElseGet(() -> SeriesNames.standard(Cells.name(heading)));
            String said = Cells.camelWords(heading);
            boolean spread = (ofSpreads || said.matches(".*\\bspreads?\\b.*"))
                    && !SeriesNames.NO_RATE.matcher(said).matches()
                    && body.stream().allMatch(line -> !(line.value(cell) > 25));
            series.add(new SeriesReading(
                    heading,
                    List.of(cell + 1),
                    name,
                    null,
                    spread ? Series.Kind.RATE : null,
                    said.matches(".*((?<!\\d)%|\\bpercent\\b|\\bpct\\b).*") ? DatedSeries.Units.PERCENT : null,
                    null));
        }
        if (KnownLayouts.GOES.equals(knownAs)) {
            series.addAll(KnownLayouts.goesFunds(headings));
        }
        return series;
    }

    /** Words in every row so far that has anything. Error codes and signs such as ? are faults in a column of numbers. */
    private boolean holdsText(int cell) {
        return body.stream().noneMatch(line -> line.isNumber(cell))
                && body.stream()
                        .anyMatch(line -> line.text(cell).matches("(?s)[^#]*[\\p{L}\\d].*")
                                && !Cells.isMissing(line.text(cell))
                                && !line.text(cell).startsWith("#"));
    }

    /** Whether a scenario has one time in several rows. */
    private boolean repeatsTimes() {
        Set<List<String>> seen = new HashSet<>();
        String label = "";
        for (TableSample.Line line : body) {
            label = scenario < 0 || line.text(scenario).isEmpty() ? label : line.text(scenario);
            if (line.numberCount() > 0 && (line.text(time).isEmpty() || !seen.add(List.of(label, line.text(time))))) {
                return true;
            }
        }
        return false;
    }
}
