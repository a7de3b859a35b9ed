package io.scengen.format.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.format.reading.Proposal;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableOptions;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.DecimalMark;
import io.scengen.format.table.RateUnits;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads uploads into one history: each table gets a proposed reading, which is then followed. */
public final class HistoryReader {
    private final Options options;
    private final ReadingLog log;
    private final Findings findings;
    private final SeriesOverrides naming;
    private final JoinedSeries series;
    private long cells;
    private boolean usedUnits;
    private boolean usedOrder;

    /** What settles a doubt that a file leaves. */
    public record Options(
            @Meaning(
                    "How the rates are written. In a table with no named rate, percent applies to every column that is not plainly a level")
            @Nullable
            RateUnits units,

            @Meaning("Whether 01/02/2024 has the month or the day first, where the file leaves doubt") @Nullable
            DateOrder dateOrder,

            @Meaning("The decimal mark, where the file leaves doubt") @Nullable
            DecimalMark decimalMark,

            @JsonUnwrapped TableOptions table) {
        public static final Options NONE = new Options(null, null, null);

        public Options(@Nullable RateUnits units, @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark) {
            this(units, dateOrder, decimalMark, TableOptions.NONE);
        }
    }

    private HistoryReader(Options options, ReadingLog log, Findings findings) {
        this.options = options;
        this.log = log;
        this.findings = findings;
        naming = new SeriesOverrides(options.table());
        series = new JoinedSeries(findings);
    }

    /** From files that have been unpacked. */
    public static History read(List<Upload> files, Options options, Findings findings) throws IOException {
        return read(files, options, new ReadingLog(findings), findings);
    }

    /** As {@link #read(List, Options, Findings)}, with each decision put in the log. */
    @API(status = INTERNAL)
    public static History read(List<Upload> files, Options options, ReadingLog log, Findings findings)
            throws IOException {
        List<Table> all = new ArrayList<>();
        for (Upload file : files) {
            all.addAll(Tables.of(file));
        }
        if (EiopaWorkbooks.areAmong(all)) {
            if (!options.equals(Options.NONE)) {
                throw files.get(0)
                        .fault(
                                "EIOPA's workbooks have a fixed layout, so no option of the reading applies. Leave them out.");
            }
            return EiopaWorkbooks.read(all, log, findings);
        }
        HistoryReader reader = new HistoryReader(options, log, findings);
        Map<Upload, List<Table>> tables = log.choose(files, options.table().sheet()).stream()
                .collect(Collectors.groupingBy(Table::file, LinkedHashMap::new, Collectors.toList()));
        for (List<Table> ofFile : tables.values()) {
            reader.readFile(ofFile);
        }
        reader.naming.checkAllUsed(findings);
        if (options.units() == RateUnits.PERCENT && !reader.usedUnits) {
            throw findings.fatal(
                    "units",
                    "Every column is plainly a level, so none is read in percent. Leave units out, or name the percentages with kinds, as in kinds=Mkt:return.");
        } else if (options.dateOrder() != null && !reader.usedOrder) {
            findings.warn("dateOrder had nothing to settle: no date can be read in two ways.");
        }
        return reader.series.history();
    }

    /** A file is refused only if none of its tables holds history. */
    private void readFile(List<Table> tables) throws IOException {
        Map<Table, InputProblem> left = new LinkedHashMap<>();
        for (Table table : tables) {
            HistoryProposer proposer = new HistoryProposer(table, options, log, findings);
            Proposal proposal;
            try {
                proposal = proposer.propose();
            } catch (InvalidInputException refused) {
                if (tables.size() == 1
                        || !"headerRow".equals(refused.problems().get(0).parameter())) {
                    throw refused;
                }
                proposal = new Proposal.Leave(refused.problems().get(0));
            }
            if (proposal instanceof Proposal.Leave leave) {
                left.put(table, leave.reason());
            } else if (proposal instanceof Proposal.Take take
                    && !follow(table, take.readings(), proposer.describer())) {
                left.put(
                        table,
                        InputProblem.inFile(
                                table.label(), "No history was found: the table has dates and no numbers."));
            }
        }
        if (left.size() == tables.size()) {
            left.values().forEach(findings::problem);
            throw findings.failure();
        }
        left.forEach((table, reason) -> log.passOver(
                table, null, reason.detail().startsWith("No history") ? "It has no dated numbers." : reason.detail()));
    }

    /** False if the table has no numbers. */
    private boolean follow(Table table, List<TableReading> proposed, Function<String, SeriesReading> describer)
            throws IOException {
        Map<Integer, List<TableReading>> blocks = proposed.stream()
                .map(reading -> reading.with(
                        reading.series().stream().map(naming::apply).toList()))
                .collect(Collectors.groupingBy(
                        reading -> reading.cellOf(TableReading.Role.TIME), LinkedHashMap::new, Collectors.toList()));
        boolean any = false;
        for (List<TableReading> readings : blocks.values()) {
            for (TableReading reading : readings) {
                log.take(reading);
                if (reading.series().stream()
                                .map(each -> each.name().toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        < reading.series().size()) {
                    throw findings.fatal(
                            "rename",
                            "Two series of " + table.label() + " would have the same name. Give each its own.");
                }
                List<Integer> unnamed = reading.columns().stream()
                        .filter(column -> column.role() == TableReading.Role.IGNORED
                                && column.heading().isEmpty())
                        .map(TableReading.Column::position)
                        .toList();
                if (!unnamed.isEmpty()) {
                    findings.warnOfEach(
                            table.label(),
                            ": numbers without a heading are left out, in column " + Words.list(unnamed) + ".");
                }
            }
            try (Rows rows = table.open(options.decimalMark(), options.table().missingCodes())) {
                HistoryTable read = new HistoryTable(rows, describer.andThen(naming::apply), findings);
                read.read(readings);
                if (read.columns().isEmpty()) {
                    readings.forEach(log::drop);
                } else {
                    settle(table, rows.file(), read, readings);
                    any = true;
                }
            }
        }
        return any;
    }

    private void settle(Table table, String file, HistoryTable read, List<TableReading> readings) {
        cells += (long) read.dates().size() * read.columns().size();
        if (cells > HistoryTable.MOST_CELLS) {
            throw findings.fatal(InputProblem.inFile(
                    file,
                    "With this file the dataset passes " + Words.count(HistoryTable.MOST_CELLS)
                            + " cells. Send only what is needed."));
        }
        String knownAs = readings.get(0).knownAs();
        int[] days = read.dates().days(options.dateOrder(), HistoryUnits.TREASURY.equals(knownAs), findings);
        HistoryUnits proposer = new HistoryUnits(file, read, knownAs, options.units(), naming, findings);
        Map<RawColumn, DatedSeries.Units> units = new LinkedHashMap<>();
        FillerZeros filler = new FillerZeros();
        for (RawColumn column : read.columns()) {
            DatedSeries.Units own = proposer.of(column);
            units.put(column, own);
            filler.note(column, byDay(file, column, own, days, read.dates(), findings));
        }
        proposer.check(units);

        List<SeriesReading> settled = new ArrayList<>();
        units.forEach((column, own) -> {
            // It is sorted again, since the maps of all columns together would fill a small heap.
            NavigableMap<Integer, Double> byDay = byDay(file, column, own, days, read.dates(), new Findings());
            usedUnits |= own == DatedSeries.Units.PERCENT;
            int zeros = filler.remove(column, own, byDay);
            if (zeros > 0) {
                findings.warn(file + ": " + zeros + " zeros in " + Words.quote(column.name())
                        + " are taken as missing, since it cannot have fallen to 0.");
            }
            if (!byDay.isEmpty()) {
                String name = series.add(
                        table,
                        JoinedSeries.dated(
                                column.name(),
                                column.tenor().orElse(null),
                                own,
                                JoinedSeries.frequency(byDay, read.dates().spelledFrequency()),
                                column.published()
                                        .filter(YieldHeading::averages)
                                        .isPresent(),
                                byDay));
                Series.Kind kind = column.isRate()
                        ? Series.Kind.RATE
                        : column.isReturn()
                                ? Series.Kind.RETURN
                                : column.series().kind();
                settled.add(column.series()
                        .named(name, column.series().tenor(), kind)
                        .settled(kind, own, null));
            }
        });
        List<String> met = read.columns().stream()
                .flatMap(column -> column.codesMet().stream())
                .distinct()
                .toList();
        if (!met.isEmpty()) {
            findings.warn(file + ": " + Words.list(met) + " is taken to mark a missing value.");
        }
        DateOrder order = read.dates().order();
        usedOrder |= order != null;
        readings.forEach(reading -> log.settle(
                reading,
                reading.settled(
                        reading.series().isEmpty() ? settled : placedAs(reading, settled),
                        new TableReading.Time(TableReading.Unit.DATE, null, null, order == null ? null : order.label()),
                        Stream.concat(options.table().missingCodes().stream(), met.stream())
                                .toList(),
                        null)));
    }

    /** The settled series that one of several pasted tables has, in its own columns. */
    private static List<SeriesReading> placedAs(TableReading reading, List<SeriesReading> settled) {
        return reading.series().stream()
                .flatMap(own -> settled.stream()
                        .filter(each -> each.heading().equalsIgnoreCase(own.heading()))
                        .limit(1)
                        .map(each -> own.named(each.name(), each.tenor(), each.kind())
                                .settled(each.kind(), each.units(), null)))
                .toList();
    }

    private static NavigableMap<Integer, Double> byDay(
            String file, RawColumn column, DatedSeries.Units units, int[] days, DateColumn dates, Findings findings) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int row = 0; row < days.length; row++) {
            if (column.has(row) && !JoinedSeries.put(values, days[row], column.value(row, units))) {
                findings.problem(InputProblem.inFile(
                        file,
                        dates.line(row),
                        column.name(),
                        LocalDate.ofEpochDay(days[row]) + " appears earlier with another value. Keep one."));
            }
        }
        return values;
    }
}
