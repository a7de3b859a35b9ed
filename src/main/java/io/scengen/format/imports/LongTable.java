package io.scengen.format.imports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tables with a row for each scenario and month, in any order. Rows go to a scratch file as they come, and to a second
 * one in their right places if they did not come sorted.
 */
final class LongTable {
    /** A spooled row is its scenario's arrival and its month, then its values. */
    private static final int KEY_BYTES = 2 * Integer.BYTES;

    private static final int READ_BYTES = 1 << 20;

    private final ImportContext context;
    private final List<String> names;
    private final ColumnProfile[] profiles;
    private final ScenarioLedger ledger = new ScenarioLedger();
    private final int rowBytes;
    private final String file;
    private Spool spool;
    private long rowCount;

    /** The table once it is whole: its columns, its grid, and each scenario's id and weight. */
    record Result(List<ImportedColumn> columns, TimeGrid grid, long[] ids, double[] weights) {}

    LongTable(String file, List<String> names, ImportContext context) throws IOException {
        this.file = file;
        this.names = names;
        this.context = context;
        profiles = names.stream().map(name -> new ColumnProfile()).toArray(ColumnProfile[]::new);
        rowBytes = KEY_BYTES + Double.BYTES * names.size();
        spool = context.newSpool();
    }

    List<String> names() {
        return names;
    }

    /** Reads the rows below a header. Further files may add scenarios. */
    void read(Rows rows, LongHeader header, @Nullable Step step) throws IOException {
        Findings findings = context.findings();
        Map<String, Integer> cellOf = new HashMap<>();
        header.series().forEach((cell, name) -> cellOf.put(name, cell));
        int[] cells =
                names.stream().mapToInt(name -> cellOf.getOrDefault(name, -1)).toArray();
        if (Arrays.stream(cells).anyMatch(cell -> cell < 0)) {
            throw findings.fatal(rows.problem(
                    null,
                    "The file lacks some of the series of " + Words.quote(file)
                            + ". Files with a header must have the same series, and hold different scenarios."));
        }
        int monthsPerUnit = header.monthsPerUnit(step);
        while (rows.next()) {
            if (!rows.checkWidth(header.headings().size(), findings)) {
                continue;
            }
            double id = rows.number(header.scenario());
            if (rowCount == 0
                    && Double.isNaN(id)
                    && IntStream.range(0, rows.width()).allMatch(cell -> Double.isNaN(rows.number(cell)))) {
                findings.warn(rows.file() + ": line " + rows.line()
                        + " has no numbers, and is passed over as a row of units.");
                continue;
            }
            double month = rows.number(header.time()) * monthsPerUnit;
            double weight = header.weight() < 0 ? 1 : rows.number(header.weight());
            if (id != Math.rint(id)
                    || (Math.abs(id) >= 0x1p53 && !rows.text(header.scenario()).matches("-?\\d{1,19}"))) {
                findings.problem(rows.problem(
                        header.headings().get(header.scenario()),
                        Words.quote(rows.text(header.scenario()))
                                + " is no scenario number. It must be a whole number."));
            } else if (!(Math.abs(month - Math.rint(month)) < 0.01
                    && month >= 0
                    && month <= context.limits().months())) {
                findings.problem(rows.problem(
                        header.headings().get(header.time()),
                        Words.quote(rows.text(header.time())) + " is no time from the start in whole months, from 0 to "
                                + context.limits().months() + " of them. Count from 0, and not by the calendar."));
            } else if (!(weight > 0)) {
                findings.problem(rows.problem(
                        "weight",
                        Words.quote(rows.text(header.weight())) + " is no weight. It must be a number above 0."));
            } else {
                long exactId =
                        Math.abs(id) < 0x1p53 ? (long) id : new BigInteger(rows.text(header.scenario())).longValue();
                readValues(
                        rows, header, cells, ledger.add(exactId, (int) Math.rint(month), weight, rows, findings), (int)
                                Math.rint(month));
            }
        }
        rows.checkEnding(findings);
    }

    private void readValues(Rows rows, LongHeader header, int[] cells, ScenarioLedger.Entry scenario, int month)
            throws IOException {
        context.count(rows, ledger.size(), cells.length);
        ByteBuffer row = spool.append(rowBytes).putInt(scenario.arrival()).putInt(month);
        for (int column = 0; column < cells.length; column++) {
            double value = rows.number(cells[column]);
            if (Double.isNaN(value)) {
                context.findings()
                        .problem(
                                rows.notANumber(cells[column], header.headings().get(cells[column])));
            }
            row.putDouble(value);
            profiles[column].add(value, month == 0, rows.wasPercent());
        }
        rowCount++;
    }

    Result finish() throws IOException {
        context.findings().throwIfAny();
        spool.flush();
        TimeGrid grid = ledger.grid(file, context.findings());
        List<ScenarioLedger.Entry> scenarios = ledger.byId();
        if (!ledger.isSorted()) {
            sort(scenarios, grid);
        }
        // A block's series are read one after another, so its rows are kept until the next garbage collection.
        Cache<Integer, ByteBuffer> blocks = Caffeine.newBuilder().weakValues().build();
        List<ImportedColumn> columns = IntStream.range(0, names.size())
                .mapToObj(column -> new ImportedColumn(
                        names.get(column),
                        file,
                        false,
                        scenarios.size(),
                        grid.points(),
                        profiles[column],
                        (first, size, paths) -> {
                            int count = size * grid.points();
                            ByteBuffer rows = blocks.get(
                                    first,
                                    unused -> spool.read((long) first * grid.points() * rowBytes, count * rowBytes));
                            for (int row = 0; row < count; row++) {
                                paths[row] = rows.getDouble(row * rowBytes + KEY_BYTES + column * Double.BYTES);
                            }
                        }))
                .toList();
        return new Result(
                columns,
                grid,
                scenarios.stream().mapToLong(ScenarioLedger.Entry::id).toArray(),
                scenarios.stream().mapToDouble(ScenarioLedger.Entry::weight).toArray());
    }

    private void sort(List<ScenarioLedger.Entry> scenarios, TimeGrid grid) throws IOException {
        int[] positions = new int[scenarios.size()];
        IntStream.range(0, positions.length)
                .forEach(position -> positions[scenarios.get(position).arrival()] = position);
        Spool sorted = context.newSpool();
        int batch = READ_BYTES / rowBytes;
        for (long done = 0; done < rowCount; done += batch) {
            ByteBuffer rows = spool.read(done * rowBytes, (int) Math.min(batch, rowCount - done) * rowBytes);
            for (int at = 0; at < rows.limit(); at += rowBytes) {
                long row = (long) positions[rows.getInt(at)] * grid.points()
                        + grid.pointOf(rows.getInt(at + Integer.BYTES));
                sorted.at(row * rowBytes, rowBytes).put(rows.slice(at, rowBytes));
            }
        }
        sorted.flush();
        spool.close();
        spool = sorted;
    }
}
