package io.scengen.format.imports;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.reading.Proposal;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.ParquetRows;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads the files of an import: each table gets a proposed reading, which is then followed. */
public final class ScenarioReader {
    private final List<Upload> files;
    private final ImportOptions options;
    private final ImportContext context;
    private final Findings findings;
    private final ReadingLog log;
    private final EmbeddedMetadata own;
    private final KnownLayouts forms;
    private final SeriesOverrides naming;
    private final SeriesStores stores;
    private final RosterReader rosters;
    private final List<SeriesGroup> wide = new ArrayList<>();
    private final List<TableReading> taken = new ArrayList<>();
    private @Nullable Step workbookStep;
    private boolean namesTheLoneSeries;
    private Map<String, String> verbatimHeadings = Map.of();

    private record Plan(Table table, TableReading reading, List<String> headings, List<String> scenarioLabels) {
        /** As the workbook writes them: no header, and no column of numbers or names. */
        boolean isBare() {
            return reading.layout() == TableLayout.SCENARIO_ROWS
                    && reading.headerRows().isEmpty()
                    && reading.columns().size() == 1;
        }
    }

    private ScenarioReader(List<Upload> files, EmbeddedMetadata own, ImportOptions options, ImportContext context) {
        this.files = files;
        this.own = own;
        this.options = options;
        this.context = context;
        findings = context.findings();
        log = context.log();
        forms = new KnownLayouts(files);
        naming = new SeriesOverrides(options.table(), options.roles());
        stores = new SeriesStores(options, naming, context);
        rosters = new RosterReader(context);
    }

    /** From unpacked files, and the comments of their archives. The set can be read until the context is closed. */
    public static ImportedSet read(
            List<Upload> files, List<String> comments, ImportOptions options, ImportContext context)
            throws IOException {
        return new ScenarioReader(files, new EmbeddedMetadata(comments, false), options, context)
                .read()
                .orElseThrow();
    }

    /** With what the unpacker learnt of them. Empty only if a preview has seen no scenario from its start. */
    @API(status = INTERNAL)
    public static Optional<ImportedSet> read(
            List<Upload> unpacked, Unpacker unpacker, ImportOptions options, ImportContext context) throws IOException {
        return new ScenarioReader(
                        unpacked, new EmbeddedMetadata(unpacker.comments(), unpacker.foundEdits()), options, context)
                .read();
    }

    private Optional<ImportedSet> read() throws IOException {
        // UST.csv goes last, when it is known which tenors have files of their own.
        Map<Upload, List<Table>> tables = log.choose(files, options.table().sheet()).stream()
                .sorted(Comparator.comparing(table -> forms.holdsAllYields(table.file())))
                .collect(Collectors.groupingBy(Table::file, LinkedHashMap::new, Collectors.toList()));
        long total = files.stream().mapToLong(Upload::size).sum();
        for (Map.Entry<Upload, List<Table>> file : tables.entrySet()) {
            List<Plan> plans = plans(file.getKey(), file.getValue());
            for (Plan plan : plans) {
                context.beginFile((double) file.getKey().size() / (double) total / plans.size());
                follow(plan, plans.size() == 1);
                if (files.size() == 1 && plans.size() == 1 && !context.isCut()) {
                    verbatimHeadings = plan.reading().verbatimHeadingsIn(plan.table());
                }
            }
        }
        findings.throwIfAny();
        if (!context.isCut()) {
            naming.checkAllUsed(findings);
        }
        List<SeriesGroup> groups = new ArrayList<>(wide);
        groups.addAll(stores.finish());
        List<String> wanted = options.series();
        KnownLayouts.checkFunds(stores.offered(), wanted == null ? List.of() : wanted, findings);
        if (wanted != null && !context.isCut() && !namesTheLoneSeries) {
            Series.choose(stores.offered().stream().map(Series::rate).toList(), wanted, "series", findings);
            findings.throwIfAny();
        }
        if (groups.isEmpty() && context.isCut()) {
            return Optional.empty();
        } else if (groups.isEmpty()) {
            throw files.get(0).fault("The upload holds no series.");
        }
        return Optional.of(assemble(groups));
    }

    private ImportedSet assemble(List<SeriesGroup> groups) {
        Optional<TableReading.Time> dated = taken.stream()
                .map(TableReading::time)
                .filter(time -> time.unit() == TableReading.Unit.DATE)
                .findFirst();
        if (taken.stream()
                .map(TableReading::time)
                .anyMatch(time -> time.unit() == TableReading.Unit.DATE
                        && !Objects.equals(time.origin(), dated.orElseThrow().origin()))) {
            throw findings.fatal(
                    "valuationDate", "The tables begin on different dates. Give the day of month 0 as valuationDate.");
        } else if (options.dateOrder() != null
                && dated.map(TableReading.Time::dateOrder).isEmpty()) {
            throw findings.fatal(
                    "dateOrder", "The files have no date that can be read in two ways. Leave dateOrder out.");
        } else if (options.startsAtFirst()
                && taken.stream().allMatch(table -> table.time().unit() == TableReading.Unit.POSITION)) {
            findings.warn("start=first had nothing to settle: the first value of each scenario is month 0 already.");
        }
        SetAssembler assembler = new SetAssembler(
                options, own, naming, new RoleProposer(options, own, naming, taken, findings), context);
        ImportedSet set = assembler.of(
                groups,
                workbookStep,
                rosters,
                dated.map(TableReading.Time::origin)
                        .filter(origin -> origin.contains("-"))
                        .map(LocalDate::parse)
                        .orElse(null));
        log.describe(set.description());
        Map<String, String> names = stores.ids().names(set.roster());
        for (TableReading table : taken) {
            List<SeriesReading> series = table.series().stream()
                    .flatMap(each -> assembler.settled(each).stream())
                    .toList();
            if (series.isEmpty()) {
                log.drop(table);
            } else {
                log.settle(
                        table,
                        table.settled(
                                        series,
                                        table.time().with(set.layout().grid().step()),
                                        options.table().missingCodes(),
                                        table.equals(taken.get(0)) ? names : null)
                                .changed(
                                        Stream.concat(assembler.changesOfTime().stream(), rosters.change().stream())
                                                .toList(),
                                        verbatimHeadings));
            }
        }
        return set;
    }

    /** A file is refused only if none of its tables holds scenarios. */
    private List<Plan> plans(Upload file, List<Table> tables) throws IOException {
        if (files.size() > 1
                && KnownLayouts.isSideFile(file)
                && own.nameOfFile(file.stem()).isEmpty()) {
            log.passOver(tables.get(0), null, "It holds the workbook's random numbers or rankings, not scenarios.");
            return List.of();
        } else if (files.size() > 1 && forms.stem(file).equalsIgnoreCase(WorkbookZip.WEIGHTS)) {
            try (Rows rows = tables.get(0).open(options.decimalMark(), List.of())) {
                rosters.readWeights(rows);
            }
            log.note(tables.get(0), null, "It gives the scenarios' numbers and weights.");
            return List.of();
        }
        List<Plan> plans = new ArrayList<>();
        Map<Table, InputProblem> left = new LinkedHashMap<>();
        own.lookAt(tables);
        for (Table table : tables) {
            try {
                ScenarioProposer proposer = proposer(table, tables.size() > 1);
                Proposal proposal = proposer.propose();
                if (proposal instanceof Proposal.Take take) {
                    take.readings()
                            .forEach(reading -> plans.add(new Plan(
                                    table, reading, proposer.headings(reading), proposer.scenarioLabels(reading))));
                } else if (proposal instanceof Proposal.Leave leave) {
                    left.put(table, leave.reason());
                }
            } catch (InvalidInputException refused) {
                if (tables.size() == 1 || findings.problemCount() > 0 || refused.getCause() != null) {
                    throw refused;
                }
                left.put(table, refused.problems().get(0));
            }
        }
        if (plans.isEmpty()) {
            left.values().forEach(findings::problem);
            throw findings.failure();
        }
        EmbeddedMetadata.sideSheets(left.keySet()).forEach(table -> {
            left.remove(table);
            log.note(table, null, "Scengen's own workbooks have it for reference. Weights are read beside the values.");
        });
        left.forEach((table, reason) -> log.passOver(
                table,
                null,
                reason.detail().startsWith("No scenarios") ? "It holds no table of scenarios." : reason.detail()));
        return plans.stream().filter(plan -> fitsBeside(plan, plans)).toList();
    }

    /** Of a workbook's sheets, loose numbers give way to a table with a header, and a second run of the same scenarios to the first. */
    private boolean fitsBeside(Plan plan, List<Plan> plans) {
        Function<Plan, List<Object>> content = each -> List.of(
                each.reading().series().stream().map(SeriesReading::name).toList(),
                each.scenarioLabels().stream().limit(1).toList());
        boolean loose = plan.reading().headerRows().isEmpty()
                && plans.stream()
                        .anyMatch(other -> !other.reading().headerRows().isEmpty());
        boolean repeats = !plan.reading().series().isEmpty()
                && plans.stream()
                        .takeWhile(other -> !other.equals(plan))
                        .anyMatch(other -> content.apply(other).equals(content.apply(plan)));
        if (loose || repeats) {
            log.passOver(
                    plan.table(),
                    null,
                    (loose
                                    ? "It has no header, unlike another sheet."
                                    : "It has the same series and scenarios as a sheet before it.")
                            + " To read it instead, add sheet=" + plan.table().sheet() + ".");
        }
        return !loose && !repeats;
    }

    private ScenarioProposer proposer(Table table, boolean amongSheets) throws IOException {
        String stem = (amongSheets || table.file().name().equals(Upload.UNNAMED)) && table.sheet() != null
                ? table.ownName().orElse("")
                : table.file().name().equals(Upload.UNNAMED) ? "" : forms.stem(table.file());
        try (Rows rows = table.open(options.decimalMark(), List.of())) {
            own.lookAt(rows);
            return new ScenarioProposer(
                    table,
                    TableSample.of(rows, options.table().headerRow())
                            .withHeadings(headings -> RowsProposer.withKeys(headings, naming)),
                    own.nameOfFile(stem).orElseGet(() -> SeriesNames.ofFile(stem)),
                    own.isTrusted()
                                    && own.nameOfFile(stem).isPresent()
                                    && table.sheet() == null
                                    && !(rows instanceof ParquetRows)
                            ? TableLayout.SCENARIO_ROWS
                            : null,
                    options,
                    findings);
        }
    }

    private void follow(Plan plan, boolean alone) throws IOException {
        TableReading proposed = plan.reading();
        List<SeriesReading> series = kept(plan, alone);
        try (Rows rows =
                plan.table().open(options.decimalMark(), options.table().missingCodes())) {
            if (series.isEmpty() && !proposed.series().isEmpty()) {
                boolean yields = forms.holdsAllYields(plan.table().file());
                log.note(
                        plan.table(),
                        null,
                        yields
                                ? "The files of the single tenors win over it, and it gives only their step."
                                : "The option series keeps nothing of it.");
                workbookStep = yields ? stepOf(proposed, rows) : workbookStep;
                return;
            }
            TableReading reading = proposed.with(series);
            log.take(reading);
            Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            series.forEach(each -> Series.faultInName(each.name(), names)
                    .ifPresent(fault -> findings.problem(InputProblem.inFile(
                            rows.file(),
                            Math.max(1, reading.firstRow() - 1),
                            each.heading(),
                            fault + " The option rename gives it one."))));
            if (!advance(rows, reading) || (reading.layout() == TableLayout.LONG && series.isEmpty())) {
                findings.problem(InputProblem.inFile(
                        rows.file(),
                        series.isEmpty()
                                ? "The header names no series beside the scenario and the month."
                                : "The table has a header and no rows."));
            }
            findings.throwIfAny();
            rows.beginValues();
            stores.begin(plan.table(), rows.file());
            stores.ids().propose(plan.scenarioLabels());
            if (plan.isBare()) {
                wide.add(WideFile.read(plan.table(), reading, rows, context));
            } else {
                new TableReader(rows, reading, plan.headings(), stores, context).read();
            }
            TableReading read = series.isEmpty() ? reading.with(stores.labelledSeries()) : reading;
            log.settle(reading, read);
            taken.add(read);
            if (read.time().unit() == TableReading.Unit.POSITION && read.time().step() == null && !plan.isBare()) {
                findings.warn(
                        rows.file()
                                + " gives no times, so its step is taken as a month. If it is a year, import again with step=year.");
            }
        }
    }

    /** The table's series under the names that the options give, without those that are not wanted. */
    private List<SeriesReading> kept(Plan plan, boolean alone) {
        List<SeriesReading> series = plan.reading().series();
        List<String> wanted = options.series();
        boolean nameless = series.size() == 1 && series.get(0).positions().isEmpty();
        if (nameless
                && alone
                && files.size() == 1
                && wanted != null
                && wanted.size() == 1
                && options.table().rename() == null) {
            namesTheLoneSeries = true;
            return List.of(naming.apply(series.get(0).named(SeriesNames.ofFile(wanted.get(0)), null, null)));
        } else if (nameless && series.get(0).name().isEmpty()) {
            log.take(plan.reading());
            throw findings.fatal(
                    "series",
                    "The table holds one series and does not name it. Say which it is, as in series=equity_us.");
        }
        Set<String> ownFiles =
                wide.stream().map(group -> group.columns().get(0).name()).collect(Collectors.toSet());
        return series.stream()
                .map(each -> forms.holdsAllYields(plan.table().file())
                        ? own.underOwnName(each)
                        : own.keepingName(each, series))
                .flatMap(each -> stores.keep(each).stream())
                .filter(each -> nameless || !ownFiles.contains(each.name()))
                .toList();
    }

    private static boolean advance(Rows rows, TableReading reading) {
        boolean more = rows.next();
        while (more && rows.line() < reading.firstRow()) {
            more = rows.next();
        }
        return more;
    }

    private @Nullable Step stepOf(TableReading reading, Rows rows) {
        int cell = reading.cellOf(TableReading.Role.TIME);
        return cell >= 0 && advance(rows, reading) && rows.next()
                ? Step.ofMonths(new TimeAxis(reading.time(), context).month(rows, cell, "time"))
                        .orElse(null)
                : null;
    }
}
