package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.Provenance;
import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.SetWriter;
import io.scengen.format.table.ParquetRows;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/** Reads the files of an import, each by its layout, and hands their columns to {@link ImportedSet}. */
public final class ScenarioReader {
    /** A row of more steps than this is not in years. */
    private static final int MOST_YEARS = 100;

    private final ImportOptions options;
    private final ImportContext context;
    private final Findings findings;
    private final List<ImportedColumn> wide = new ArrayList<>();
    private final Map<Long, Double> listedWeights = new LinkedHashMap<>();
    private @Nullable LongTable table;
    private @Nullable Layout described;
    private Roster.Design design = Roster.Design.INDEPENDENT;
    private @Nullable Step workbookStep;

    private ScenarioReader(ImportOptions options, ImportContext context) {
        this.options = options;
        this.context = context;
        this.findings = context.findings();
    }

    /** From unpacked files, and the comments of their archives. The set can be read until the context is closed. */
    public static ImportedSet read(
            List<Upload> files, List<String> comments, ImportOptions options, ImportContext context)
            throws IOException {
        ScenarioReader reader = new ScenarioReader(options, context);
        comments.forEach(comment -> ours(comment, Layout.class).ifPresent(layout -> reader.described = layout));
        long total = 0;
        for (Upload file : files) {
            total += Files.size(file.path());
        }
        // UST.csv goes last, when it is known which tenors have files of their own.
        for (Upload file : files.stream()
                .sorted(Comparator.comparing(ScenarioReader::holdsAllYields))
                .toList()) {
            context.beginFile((double) Files.size(file.path()) / (double) total);
            if (Tables.count(file) > 1) {
                reader.findings.warn("Only the first sheet of " + file.name() + " is read.");
            }
            try (Rows rows = Tables.open(file, 0, options.decimalMark())) {
                reader.readFile(file, rows, files.size() == 1);
            }
        }
        reader.findings.throwIfAny();
        return reader.assemble(files.get(0));
    }

    private static boolean holdsAllYields(Upload file) {
        return file.stem().equalsIgnoreCase(WorkbookZip.ALL_YIELDS);
    }

    /** What one of our own downloads says of itself. Another program's comment says nothing. */
    private static <T> Optional<T> ours(String json, Class<T> type) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(json, type));
        } catch (JacksonException foreign) {
            LoggerFactory.getLogger(ScenarioReader.class).debug("A file's description is not Scengen's", foreign);
            return Optional.empty();
        }
    }

    private void readFile(Upload file, Rows rows, boolean alone) throws IOException {
        if (rows instanceof ParquetRows parquet) {
            parquet.metadata(SetWriter.PROVENANCE_KEY)
                    .flatMap(json -> ours(json, Provenance.class))
                    .ifPresent(provenance -> {
                        described = provenance.layout();
                        design = Objects.requireNonNullElse(provenance.design(), design);
                    });
        }
        for (int title = 0; title < Tables.MOST_TITLE_ROWS && rows.next(); title++) {
            if (file.stem().equalsIgnoreCase(WorkbookZip.WEIGHTS) && !alone) {
                readWeights(rows);
                return;
            }
            Optional<LongHeader> header = LongHeader.of(rows, findings);
            if (header.isPresent()) {
                readLong(file, rows, header.get());
                return;
            }
            long numbers = IntStream.range(0, rows.width())
                    .filter(cell -> !Double.isNaN(rows.number(cell)))
                    .count();
            if (rows.usedWidth() > 1 && numbers > 0 && (!Double.isNaN(rows.number(0)) || numbers > 1)) {
                readWide(file, rows, alone);
                return;
            } else if (rows.usedWidth() > 2) {
                break;
            }
        }
        throw findings.fatal(
                rows.problem(
                        null,
                        "No scenarios were found. Give a header with the columns scenario, month and one for each series; or, as the workbook does, no header and a row of numbers for each scenario."));
    }

    private void readWide(Upload file, Rows rows, boolean alone) throws IOException {
        List<String> given = options.series();
        String name = SeriesNames.ofFile(file.stem());
        if (described != null && WorkbookZip.fileNames(described.series()).contains(file.stem())) {
            name = described
                    .series()
                    .get(WorkbookZip.fileNames(described.series()).indexOf(file.stem()))
                    .name();
        }
        if (alone && given != null && given.size() == 1) {
            name = SeriesNames.ofFile(given.get(0));
        } else if (file.name().equals(Upload.UNNAMED)) {
            throw findings.fatal(
                    "series",
                    "The file has no header and no name, so say which one series it holds, as in series=equity_us.");
        }
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        wide.forEach(column -> taken.add(column.name()));
        Series.faultInName(name, taken).ifPresent(fault -> findings.problem(InputProblem.inFile(file.name(), fault)));
        wide.add(WideFile.read(name, rows, context));
    }

    private void readLong(Upload file, Rows rows, LongHeader header) throws IOException {
        List<String> names = header.series().values().stream()
                .filter(name -> wide.stream().noneMatch(column -> column.name().equals(name)))
                .toList();
        if (holdsAllYields(file) && names.isEmpty()) {
            // The files of the tenors win, but only this one says how long a step is.
            boolean hasMonthZero = rows.next();
            workbookStep = hasMonthZero && rows.next()
                    ? Step.ofMonths((int) rows.number(header.time())).orElse(null)
                    : null;
            return;
        }
        if (table == null) {
            boolean filtered = options.series() != null && !holdsAllYields(file) && wide.isEmpty();
            List<Series> offered = names.stream().map(Series::rate).toList();
            List<String> kept = filtered
                    ? Series.names(Series.choose(offered, requireNonNull(options.series()), "series", findings))
                    : names;
            findings.throwIfAny();
            table = new LongTable(rows.file(), kept, context);
        }
        if (options.series() == null && !table.names().containsAll(names)) {
            throw findings.fatal(
                    rows.problem(
                            null,
                            "The file has series that the one before it lacks. Files with a header must have the same series, and hold different scenarios."));
        }
        header.doubt(options.step()).ifPresent(findings::warn);
        table.read(rows, header, options.step());
    }

    private void readWeights(Rows rows) {
        boolean more = !Double.isNaN(rows.number(0)) || rows.next();
        for (; more; more = rows.next()) {
            double number = rows.number(0);
            double weight = rows.number(1);
            context.count(rows, listedWeights.size(), 0);
            if (number != Math.rint(number)
                    || !(weight > 0)
                    || listedWeights.putIfAbsent((long) number, weight) != null) {
                findings.problem(
                        rows.problem(null, "Each row needs a scenario's number, once, and its weight, above 0."));
            }
        }
    }

    private ImportedSet assemble(Upload first) throws IOException {
        LongTable.Result rows = table == null ? null : table.finish();
        List<ImportedColumn> columns = new ArrayList<>(wide);
        if (rows != null) {
            rows.columns().stream()
                    .filter(column ->
                            wide.stream().noneMatch(other -> other.name().equals(column.name())))
                    .forEach(columns::add);
        }
        if (columns.isEmpty()) {
            throw first.fault("The upload holds no series.");
        }
        ImportedColumn model = columns.get(0);
        columns.stream()
                .filter(column -> column.scenarios() != model.scenarios() || column.points() != model.points())
                .forEach(column -> findings.problem(InputProblem.inFile(
                        column.file(),
                        "It has " + column.scenarios() + " scenarios of " + column.points() + " values, but "
                                + Words.quote(model.file()) + " has " + model.scenarios() + " of " + model.points()
                                + ". All files must agree; one may have been cut short.")));
        if (!listedWeights.isEmpty() && listedWeights.size() != model.scenarios()) {
            findings.problem(InputProblem.inFile(
                    "weights.csv",
                    "It lists " + listedWeights.size() + " scenarios, but the other files have " + model.scenarios()
                            + "."));
        }
        Step stated = rows != null
                ? rows.grid().step()
                : described != null ? described.grid().step() : workbookStep;
        if (stated != null && options.step() != null && stated != options.step()) {
            findings.problem("step", "The files say that their step is a " + stated.label() + ". Leave step out.");
        }
        Step step = stated != null ? stated : Objects.requireNonNullElse(options.step(), Step.MONTH);
        TimeGrid grid = new TimeGrid((model.points() - 1) * step.months(), step);
        if (stated == null && options.step() == null && grid.months() <= MOST_YEARS) {
            findings.warn("The files do not say their step, so the horizon is taken as " + grid.months()
                    + " months. If it is years, import again with step=year.");
        }
        if (grid.months() > context.limits().months()) {
            findings.problem(
                    "step",
                    "With this step the horizon is " + grid.months() + " months, and the limit is "
                            + context.limits().months() + ".");
        }
        findings.throwIfAny();
        long[] listed = listedWeights.keySet().stream().mapToLong(id -> id).toArray();
        if (rows != null
                && listed.length > 0
                && !Arrays.equals(
                        wide.isEmpty() ? Arrays.stream(listed).sorted().toArray() : listed, rows.ids())) {
            throw findings.fatal(InputProblem.inFile(
                    "weights.csv",
                    "It must list the scenarios of the table; beside files without a header, in their order."));
        }
        long[] ids = rows != null ? rows.ids() : listed;
        Roster roster = listed.length > 0
                ? roster(
                        ids,
                        Arrays.stream(ids)
                                .mapToDouble(id -> requireNonNull(listedWeights.get(id)))
                                .toArray())
                : rows != null ? roster(ids, rows.weights()) : Roster.consecutive(model.scenarios(), design);
        return new ImportedSet(columns, grid, roster, described, options, findings);
    }

    private Roster roster(long[] ids, double[] weights) {
        int shift = ids[0] == 0 ? 1 : 0;
        boolean usable = ids[0] >= 0
                && ids[ids.length - 1] <= Integer.MAX_VALUE - shift
                && IntStream.range(1, ids.length).allMatch(i -> ids[i] > ids[i - 1]);
        if (!usable || shift == 1) {
            findings.warn(
                    usable
                            ? "The scenarios were numbered from 0. Each number is now 1 higher."
                            : "The scenario numbers do not ascend within 1 to 2,147,483,647. They are now 1, 2, 3 and so on, in the same order.");
        }
        double sum = Arrays.stream(weights).sum();
        boolean rescaled = Math.abs(sum - 1) > 1e-9;
        Roster roster = Roster.of(
                IntStream.range(0, ids.length)
                        .map(i -> usable ? (int) ids[i] + shift : i + 1)
                        .toArray(),
                rescaled ? Arrays.stream(weights).map(weight -> weight / sum).toArray() : weights,
                design);
        if (rescaled && roster.isWeighted()) {
            findings.warn("The weights summed to " + Words.number(sum) + ", and were scaled to sum to 1.");
        }
        return roster;
    }
}
