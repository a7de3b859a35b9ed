package io.scengen.format.history;

import static java.util.Objects.requireNonNull;

import io.scengen.curve.PublishedCurve;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;

/** Reads EIOPA's monthly workbooks as downloaded: the two base sheets of Term_Structures, and the Smith-Wilson vectors of Qb_SW. */
final class EiopaWorkbooks {
    private static final Pattern SPOT_SHEET = Pattern.compile("(?i)RFR_spot_(no|with)_VA");
    private static final Pattern VECTOR_SHEET = Pattern.compile("(?i)SW_Qb_(no|with)_VA");
    private static final Pattern ID = Pattern.compile("([A-Z]{2,3})_(\\d{1,2})_(\\d{1,2})_(\\d{4})_.*");
    private static final int LAST_HEAD_ROW = 10;
    private static final int YEARS = 150;
    private static final int MOST_ROWS = 1000;
    private static final int MOST_COLUMNS = 600;
    private static final int MOST_CURVES = 5000;

    private final ReadingLog log;
    private final Findings findings;
    private final List<PublishedCurve> curves = new ArrayList<>();
    private final List<Vector> vectors = new ArrayList<>();

    private record Vector(boolean adjusted, double[] nodes, double[] qb) {}

    /** A sheet's cells by row, from 1, and column, from 0. */
    private record Sheet(Table table, Map<Long, List<String>> texts, Map<Long, double[]> numbers) {
        static Sheet of(Table table) throws IOException {
            Sheet sheet = new Sheet(table, new HashMap<>(), new HashMap<>());
            try (Rows rows = table.open(null, List.of())) {
                while (rows.next() && rows.line() <= MOST_ROWS) {
                    int width = Math.min(rows.width(), MOST_COLUMNS);
                    sheet.texts.put(
                            rows.line(),
                            rows.line() > LAST_HEAD_ROW
                                    ? List.of()
                                    : IntStream.range(0, width)
                                            .mapToObj(rows::text)
                                            .toList());
                    sheet.numbers.put(
                            rows.line(),
                            IntStream.range(0, width).mapToDouble(rows::number).toArray());
                }
            }
            return sheet;
        }

        List<String> row(long line) {
            return texts.getOrDefault(line, List.of());
        }

        double number(long line, int column) {
            double[] row = numbers.getOrDefault(line, new double[0]);
            return column < row.length ? row[column] : Double.NaN;
        }

        double required(long line, int column, double least, double most) {
            if (!(number(line, column) >= least && number(line, column) <= most)) {
                throw new InvalidInputException(InputProblem.inFile(
                        table.label(),
                        line,
                        Integer.toString(column + 1),
                        "EIOPA's workbook has a number from " + Words.number(least) + " to " + Words.number(most)
                                + " here. Upload it as it was downloaded."));
            }
            return number(line, column);
        }

        boolean adjusted() {
            return requireNonNull(table.sheet()).toLowerCase(Locale.ROOT).contains("with");
        }
    }

    private EiopaWorkbooks(ReadingLog log, Findings findings) {
        this.log = log;
        this.findings = findings;
    }

    static boolean areAmong(List<Table> tables) {
        return tables.stream().anyMatch(table -> is(SPOT_SHEET, table) || is(VECTOR_SHEET, table));
    }

    private static boolean is(Pattern name, Table table) {
        return table.sheet() != null && name.matcher(table.sheet().strip()).matches();
    }

    static History read(List<Table> tables, ReadingLog log, Findings findings) throws IOException {
        EiopaWorkbooks reader = new EiopaWorkbooks(log, findings);
        for (Table table : tables) {
            if (is(SPOT_SHEET, table)) {
                reader.readSpots(Sheet.of(table));
            } else if (is(VECTOR_SHEET, table)) {
                reader.readVectors(Sheet.of(table));
            } else {
                log.note(
                        table,
                        null,
                        "Of EIOPA's workbooks, only the base curves and their Smith-Wilson vectors are read.");
            }
        }
        tables.stream()
                .collect(Collectors.groupingBy(Table::file, LinkedHashMap::new, Collectors.toList()))
                .forEach((file, own) -> {
                    if (!areAmong(own)) {
                        findings.warn(Words.quote(file.name())
                                + " is passed over, since it came with EIOPA's curves. Upload history on its own.");
                    }
                });
        if (reader.curves.isEmpty()) {
            throw tables.get(0)
                    .file()
                    .fault(
                            "No curve of EIOPA's was found. Upload the Term_Structures workbook of the month, and its Qb_SW with it.");
        }
        return new History(List.of(), reader.joined());
    }

    private void readSpots(Sheet sheet) {
        List<SeriesReading> series = new ArrayList<>();
        for (int cell = 2; cell < sheet.row(3).size(); cell++) {
            int column = cell;
            Matcher id = ID.matcher(sheet.row(3).get(column));
            if (id.matches()) {
                int last = (int) sheet.required(5, column, 1, 100);
                PublishedCurve curve = new PublishedCurve(
                        PublishedCurve.standardCode(id.group(1)),
                        column < sheet.row(2).size() ? sheet.row(2).get(column) : id.group(1),
                        date(id, sheet),
                        sheet.adjusted(),
                        last,
                        last + (int) sheet.required(6, column, 1, YEARS - last),
                        BigDecimal.valueOf(sheet.required(7, column, -5, 20))
                                .movePointLeft(2)
                                .doubleValue(),
                        Precision.round(sheet.required(8, column, 0.01, 1), 12),
                        IntStream.rangeClosed(1, YEARS)
                                .mapToDouble(year -> sheet.required(LAST_HEAD_ROW + year, column, -0.1, 0.99))
                                .toArray(),
                        null);
                if (curves.size() == MOST_CURVES
                        || curves.stream().anyMatch(other -> other.entry().equals(curve.entry()))) {
                    throw sheet.table()
                            .file()
                            .fault("The upload has the curve " + Words.quote(id.group()) + " twice, or over "
                                    + Words.count(MOST_CURVES) + " curves. Send each month once, and fewer at a time.");
                }
                curves.add(curve);
                series.add(new SeriesReading(
                        id.group(),
                        List.of(column + 1),
                        curve.code(),
                        null,
                        Series.Kind.RATE,
                        DatedSeries.Units.DECIMAL,
                        null));
            } else if (!sheet.row(3).get(column).isEmpty()) {
                findings.warn(sheet.table().label() + ": column " + (column + 1)
                        + " is passed over, since row 3 has no id of a curve.");
            }
        }
        take(sheet, List.of(2L, 3L), series);
    }

    private static LocalDate date(Matcher id, Sheet sheet) {
        try {
            return LocalDate.of(
                    Integer.parseInt(id.group(4)), Integer.parseInt(id.group(3)), Integer.parseInt(id.group(2)));
        } catch (DateTimeException noDate) {
            throw sheet.table()
                    .file()
                    .fault("The id " + Words.quote(id.group())
                            + " holds no date. Upload the workbook as it was downloaded.")
                    .causedBy(noDate);
        }
    }

    private void readVectors(Sheet sheet) {
        for (int cell = 1; cell < sheet.row(LAST_HEAD_ROW).size(); cell++) {
            int column = cell;
            if (sheet.row(LAST_HEAD_ROW).get(column).matches("[A-Z]{2,3}")) {
                int[] lines = IntStream.rangeClosed(LAST_HEAD_ROW + 1, MOST_ROWS)
                        .takeWhile(
                                line -> sheet.number(line, column - 1) > 0 && !Double.isNaN(sheet.number(line, column)))
                        .toArray();
                vectors.add(new Vector(
                        sheet.adjusted(),
                        Arrays.stream(lines)
                                .mapToDouble(line -> sheet.number(line, column - 1))
                                .toArray(),
                        Arrays.stream(lines)
                                .mapToDouble(line -> sheet.number(line, column))
                                .toArray()));
            }
        }
        take(sheet, List.of((long) LAST_HEAD_ROW), List.of());
    }

    private void take(Sheet sheet, List<Long> headerRows, List<SeriesReading> series) {
        log.take(new TableReading(
                sheet.table().file().name(),
                sheet.table().sheet(),
                "eiopa",
                TableLayout.LONG,
                headerRows,
                LAST_HEAD_ROW + 1,
                null,
                sheet.row(headerRows.get(0)).size(),
                List.of(),
                series,
                new TableReading.Time(TableReading.Unit.YEAR, null, null, null),
                List.of(),
                null));
    }

    /** The vectors carry no date, and their codes have changed. So a vector belongs to the curve whose 150 rates it gives. */
    private List<PublishedCurve> joined() {
        List<PublishedCurve> joined = curves.stream()
                .map(curve -> vectors.stream()
                        .filter(vector -> vector.adjusted() == curve.adjusted())
                        .flatMap(vector -> curve.with(vector.nodes(), vector.qb()).stream())
                        .findFirst()
                        .orElse(curve))
                .toList();
        List<String> rounded = joined.stream()
                .filter(curve -> curve.exact() == null)
                .map(curve -> curve.code() + (curve.adjusted() ? " with VA" : ""))
                .distinct()
                .toList();
        if (vectors.isEmpty()) {
            findings.warn(
                    "Only EIOPA's rounded spot rates were uploaded. Add the month's Qb_SW workbook for the exact curves.");
        } else if (!rounded.isEmpty()) {
            findings.warn("No Smith-Wilson vector gives the published rates of " + Words.list(rounded)
                    + ", so their rounded rates are used. Check that the workbooks are of the same month.");
        }
        return joined;
    }
}
