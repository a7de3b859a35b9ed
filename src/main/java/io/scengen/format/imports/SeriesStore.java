package io.scengen.format.imports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The values of some series by scenario and month, which may come in any order. They go to a scratch file as they come, and to a
 * second one in their right places if they did not come sorted.
 */
final class SeriesStore {
    /** A spooled row is its scenario's arrival and its month, then its values. */
    private static final int KEY_BYTES = 2 * Integer.BYTES;

    private static final int READ_BYTES = 1 << 20;
    private static final int TURNED_BYTES = 1 << 17;
    private static final int WINDOW_BYTES = 16 << 20;
    /** The memory for gathering writes while rows are dealt out to their windows. */
    private static final int DEALING_BYTES = 32 << 20;

    private final Table table;
    private final String file;
    private final List<SeriesReading> series;
    private final ImportContext context;
    private final ColumnProfile[] profiles;
    private final ScenarioIndex index;
    private final int rowBytes;
    private Spool spool;
    private long rowCount;

    SeriesStore(Table table, String file, List<SeriesReading> series, ScenarioIndex index, ImportContext context)
            throws IOException {
        this.table = table;
        this.file = file;
        this.series = series;
        this.index = index;
        this.context = context;
        profiles = series.stream().map(each -> new ColumnProfile()).toArray(ColumnProfile[]::new);
        rowBytes = KEY_BYTES + Double.BYTES * series.size();
        // A tidy table has a store for each series.
        spool = context.newSpool(series.size() == 1 ? Spool.LARGE_BUFFER / 8 : Spool.LARGE_BUFFER);
    }

    List<SeriesReading> series() {
        return series;
    }

    Table table() {
        return table;
    }

    ColumnProfile profile(int column) {
        return profiles[column];
    }

    int scenarios() {
        return index.size();
    }

    /** Begins a row. The caller puts a value for each series into the buffer, and into its profile. */
    ByteBuffer add(long id, int month, double weight, Rows rows) throws IOException {
        int arrival = index.add(id, month, weight, rows).arrival();
        context.count(rows, index.size(), profiles.length);
        rowCount++;
        return spool.append(rowBytes).putInt(arrival).putInt(month);
    }

    /** Empty if a preview has seen no scenario from its start. */
    Optional<SeriesGroup> finish() throws IOException {
        context.findings().throwIfAny();
        spool.flush();
        Optional<ScenarioIndex.Times> found = context.isCut() ? index.timesSoFar() : Optional.of(index.times(file));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        ScenarioIndex.Times times = found.get();
        List<ScenarioIndex.Entry> scenarios = context.isCut() ? index.having(times) : index.byId();
        if (!index.isSorted() || context.isCut()) {
            sort(scenarios, times);
        }
        // A block's series are read one after another, so its rows are kept until the next garbage collection.
        Cache<List<Integer>, double[][]> blocks =
                Caffeine.newBuilder().weakValues().build();
        List<ImportedColumn> columns = IntStream.range(0, series.size())
                .mapToObj(column -> new ImportedColumn(
                        series.get(column),
                        file,
                        false,
                        times.firstMonth() > 0,
                        times.points(),
                        profiles[column],
                        (first, size, paths) -> {
                            double[] values = blocks.get(
                                            List.of(first, size),
                                            unused -> columnsOf((long) first * times.points(), size * times.points()))[
                                    column];
                            System.arraycopy(values, 0, paths, 0, values.length);
                        }))
                .toList();
        return Optional.of(new SeriesGroup(
                table,
                columns,
                scenarios.size(),
                scenarios.stream().mapToLong(ScenarioIndex.Entry::id).toArray(),
                scenarios.stream().mapToDouble(ScenarioIndex.Entry::weight).toArray(),
                times.step()));
    }

    /** Some rows, series by series. They are turned a few at a time, so that they stay in the processor's cache. */
    private double[][] columnsOf(long firstRow, int count) {
        double[][] columns = new double[series.size()][count];
        int batch = Math.max(1, TURNED_BYTES / rowBytes);
        for (int done = 0; done < count; done += batch) {
            int size = Math.min(batch, count - done);
            ByteBuffer rows = spool.read((firstRow + done) * rowBytes, size * rowBytes);
            for (int column = 0; column < columns.length; column++) {
                gather(rows, KEY_BYTES + column * Double.BYTES, columns[column], done, size);
            }
        }
        return columns;
    }

    private void gather(ByteBuffer rows, int offset, double[] into, int from, int count) {
        for (int row = 0; row < count; row++) {
            into[from + row] = rows.getDouble(row * rowBytes + offset);
        }
    }

    /** Deals the rows out to windows of the sorted file, and then orders each window in memory. */
    private void sort(List<ScenarioIndex.Entry> scenarios, ScenarioIndex.Times times) throws IOException {
        int[] positions = new int[index.size()];
        Arrays.fill(positions, -1);
        IntStream.range(0, scenarios.size())
                .forEach(position -> positions[scenarios.get(position).arrival()] = position);
        long total = (long) scenarios.size() * times.points();
        int windowRows = (int) Math.min(total, WINDOW_BYTES / rowBytes);
        int windows = (int) ((total + windowRows - 1) / windowRows);
        int gathered = Math.max(1, Math.min(READ_BYTES, DEALING_BYTES / windows) / rowBytes) * rowBytes;
        ByteBuffer[] pending = Stream.generate(() -> ByteBuffer.allocate(gathered))
                .limit(windows)
                .toArray(ByteBuffer[]::new);
        long[] ends = LongStream.range(0, windows)
                .map(window -> window * windowRows * rowBytes)
                .toArray();
        Spool sorted = context.newSpool(0);
        int batch = Math.max(1, READ_BYTES / rowBytes);
        for (long done = 0; done < rowCount; done += batch) {
            ByteBuffer rows = spool.read(done * rowBytes, (int) Math.min(batch, rowCount - done) * rowBytes);
            for (int at = 0; at < rows.limit(); at += rowBytes) {
                long place = placeOf(rows, at, positions, times);
                int window = (int) (place / windowRows);
                if (place >= 0
                        && !pending[window]
                                .put(rows.array(), rows.arrayOffset() + at, rowBytes)
                                .hasRemaining()) {
                    ends[window] += drain(pending[window], sorted, ends[window]);
                }
            }
        }
        spool.close();
        byte[] ordered = new byte[windowRows * rowBytes];
        for (int window = 0; window < windows; window++) {
            long start = (long) window * windowRows * rowBytes;
            ByteBuffer rows =
                    sorted.read(start, (int) (ends[window] + drain(pending[window], sorted, ends[window]) - start));
            for (int at = 0; at < rows.limit(); at += rowBytes) {
                rows.get(at, ordered, (int) (placeOf(rows, at, positions, times) % windowRows) * rowBytes, rowBytes);
            }
            sorted.write(start, ByteBuffer.wrap(ordered, 0, rows.limit()));
        }
        spool = sorted;
    }

    /** The row's number in the sorted file, or -1 if a preview leaves it out. */
    private static long placeOf(ByteBuffer rows, int at, int[] positions, ScenarioIndex.Times times) {
        int position = positions[rows.getInt(at)];
        int month = rows.getInt(at + Integer.BYTES);
        return position < 0 || !times.has(month) ? -1 : (long) position * times.points() + times.pointOf(month);
    }

    private static int drain(ByteBuffer pending, Spool target, long position) throws IOException {
        int bytes = pending.position();
        target.write(position, pending.flip());
        pending.clear();
        return bytes;
    }
}
