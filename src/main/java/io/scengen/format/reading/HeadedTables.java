package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.table.DecimalMark;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads tables that have a row for each item below a header, such as results and criteria, and reports how. */
@API(status = INTERNAL)
public final class HeadedTables {
    private final Options options;
    private final Form form;
    private final Findings findings;
    private final ReadingLog log;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Options(
            @Meaning(
                    "For a table: the one sheet to read, by name or by number from 1. Default: every visible sheet that holds one")
            @Nullable
            String sheet,

            @Meaning(value = "For a table: the row of the headings, counted from 1, or 0 if there is none", min = 0)
            @Nullable
            Integer headerRow,

            @Meaning("For a table: the decimal mark, where the file leaves doubt") @Nullable
            DecimalMark decimalMark) {
        public static final Options NONE = new Options(null, null, null);
    }

    /** What one kind of table holds. */
    @API(status = INTERNAL)
    public interface Form {
        boolean isHeader(TableSample.Line line);

        /** Whether the table may begin at this line, where no sheet of its file has a header that is known. */
        boolean isFirstRow(TableSample.Line line);

        /** Takes the header, which has no cells if there is none, and says what part each column plays. */
        List<TableReading.Column> begin(TableSample.Line header, TableSample.Line first, String file);

        /** False for a row that holds no item, such as a total or a note. */
        boolean read(Rows rows);

        /** What a table must have. */
        String needs();
    }

    /** By position among the sample's lines. The header is -1 if there is none. */
    private record Found(Table table, TableSample head, int header, int first) {}

    private HeadedTables(Options options, Form form, Findings findings) {
        this.options = options;
        this.form = form;
        this.findings = findings;
        log = new ReadingLog(findings);
    }

    /** The query is the record that holds the options, and perhaps more. */
    public static Reading read(List<Upload> files, Options options, Record query, Form form, Findings findings)
            throws IOException {
        HeadedTables reader = new HeadedTables(options, form, findings);
        for (List<Table> ofFile : reader.log.choose(files, options.sheet()).stream()
                .collect(Collectors.groupingBy(Table::file, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            reader.readFile(ofFile);
        }
        findings.throwIfAny();
        return reader.log.reading(files.stream().map(Reading.File::of).toList(), query);
    }

    private void readFile(List<Table> tables) throws IOException {
        Map<Table, TableSample> heads = new LinkedHashMap<>();
        for (Table table : tables) {
            try (Rows rows = table.open(options.decimalMark(), List.of())) {
                heads.put(table, TableSample.of(rows, options.headerRow()));
            }
        }
        List<Found> headed = heads.entrySet().stream()
                .flatMap(each -> headed(each.getKey(), each.getValue()).stream())
                .toList();
        List<Found> found = !headed.isEmpty()
                ? headed
                : heads.entrySet().stream()
                        .flatMap(each -> bare(each.getKey(), each.getValue()).stream())
                        .toList();
        if (found.isEmpty()) {
            throw tables.get(0)
                    .file()
                    .fault("No table was found. "
                            + heads.values().iterator().next().beginning() + " " + form.needs());
        }
        heads.forEach((table, head) -> {
            if (!head.lines().isEmpty()
                    && found.stream().noneMatch(each -> each.table().equals(table))) {
                log.passOver(table, null, "It has no such table.");
            }
        });
        for (Found each : found) {
            follow(each);
        }
    }

    private Optional<Found> headed(Table table, TableSample head) {
        Integer stated = options.headerRow();
        return IntStream.range(
                        0,
                        Math.min(head.lines().size() - 1, stated == null ? Tables.MOST_TITLE_ROWS : Integer.MAX_VALUE))
                .filter(i -> stated == null
                        ? form.isHeader(head.lines().get(i))
                        : head.lines().get(i).number() == stated)
                .mapToObj(i -> new Found(table, head, i, i + 1))
                .findFirst();
    }

    /** A line of as many words above the first row is its header, whatever they are. */
    private Optional<Found> bare(Table table, TableSample head) {
        List<TableSample.Line> lines = head.lines();
        Integer stated = options.headerRow();
        return IntStream.range(0, stated != null && stated > 0 ? 0 : Math.min(lines.size(), Tables.MOST_TITLE_ROWS))
                .filter(i -> form.isFirstRow(lines.get(i)))
                .mapToObj(i -> new Found(
                        table,
                        head,
                        stated == null
                                        && i > 0
                                        && lines.get(i - 1).numberCount() == 0
                                        && lines.get(i - 1).usedWidth()
                                                == lines.get(i).usedWidth()
                                ? i - 1
                                : -1,
                        i))
                .findFirst();
    }

    private void follow(Found found) throws IOException {
        TableSample.Line header = found.header() < 0
                ? new TableSample.Line(0, List.of(), new double[0])
                : found.head().lines().get(found.header());
        TableSample.Line first = found.head().lines().get(found.first());
        List<TableReading.Column> columns =
                form.begin(header, first, found.head().file());
        findings.throwIfAny();
        log.take(new TableReading(
                found.table().file().name(),
                found.table().sheet(),
                null,
                TableLayout.LONG,
                found.header() < 0 ? List.of() : List.of(header.number()),
                first.number(),
                null,
                columns.size(),
                columns,
                List.of(),
                new TableReading.Time(TableReading.Unit.POSITION, null, null, null),
                List.of(),
                null));
        try (Rows rows = found.table().open(options.decimalMark(), List.of())) {
            // Such a table has no neighbouring columns by which a wrong mark would show.
            rows.doubtfulMark().ifPresent(doubt -> {
                throw findings.fatal(doubt);
            });
            rows.beginValues();
            while (rows.next()) {
                if (rows.line() >= first.number() && !form.read(rows)) {
                    findings.warnOfEach(
                            rows.file() + ", line " + rows.line(), ", is passed over as a total or a note.");
                }
            }
            rows.checkEnding(findings);
        }
    }
}
