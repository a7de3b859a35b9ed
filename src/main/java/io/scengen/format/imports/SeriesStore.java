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
import org.jspecify.annotations.Nullable;

/**
 * The values of some series by scenario and month, which may come in any order. They go to a scratch file as they come,
 * and to a second one in their right places if they did not come sorted. A {@link DirectWrite} takes the scratch file's place.
 */
final class SeriesStore {

    private static final int READ_BYTES = 1 << 20;
    private static final int WINDOW_BYTES = 16 << 20;
    /** The memory for gathering writes while rows are dealt out to their windows. */
    private static final int DEALING_BYTES = 32 << 20;

    private final Table table;
    private final String file;
    private final List<SeriesReading> series;
    private final ImportContext context;
    private final ColumnProfile[] profiles;
    private final ScenarioIndex index;
    private final RowFormat format;
    private final int rowBytes;
    private final @Nullable DirectWrite direct;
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
        format = new RowFormat(series.size());
        rowBytes = format.bytes();
        // A tidy table has a store for each series.
        spool = context.newSpool(series.size() == 1 ? Spool.LARGE_BUFFER / 8 : Spool.LARGE_BUFFER);
        direct = context.direct();
        if (direct != null) {
            direct.begin(series, spool);
        }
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
        return (direct == null ? spool.append(rowBytes) : direct.append(id, month, weight))
                .putInt(arrival)
                .putInt(month);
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
        if (direct != null) {
            direct.flush();
        } else if (!index.isSorted() || context.isCut()) {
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
                                            List.of(first, size), unused -> columnsOf(first, size, times.points()))[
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

    /** The paths of some scenarios, series by series. */
    private double[][] columnsOf(int first, int size, int points) {
        if (direct != null) {
            direct.checkKept(first + size);
        }
        int count = size * points;
        double[][] columns = new double[series.size()][count];
        for (int done = 0; done < count; done += format.batch()) {
            format.transpose(
                    spool.read(
                            ((long) first * points + done) * rowBytes,
                            Math.min(format.batch(), count - done) * rowBytes),
                    columns,
                    done);
        }
        return columns;
    }

    /** Deals the rows out to windows of the sorted file, and then orders each window in memory. */
    private void sort(List<ScenarioIndex.Entry> scenarios, ScenarioIndex.Times times) throws IOException {
        int[] positions = new int[index.size()];
        Arrays.fill(positions, -1);
        IntStream.range(0, scenarios.size())
                .forEach(position -> positions[scenarios.get(position).arrival()] = position);
        int[] points = IntStream.range(0, index.lastMonth() + 1)
                .map(month -> times.has(month) ? times.pointOf(month) : -1)
                .toArray();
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
                long place = placeOf(rows, at, positions, points, times.points());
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
                rows.get(
                        at,
                        ordered,
                        (int) (placeOf(rows, at, positions, points, times.points()) * rowBytes - start),
                        rowBytes);
            }
            sorted.write(start, ByteBuffer.wrap(ordered, 0, rows.limit()));
        }
        spool = sorted;
    }

    /** The row's number in the sorted file, or -1 if a preview leaves it out. The points are by month. */
    private static long placeOf(ByteBuffer rows, int at, int[] positions, int[] points, int pathLength) {
        int position = positions[rows.getInt(at)];
        int point = points[rows.getInt(at + Integer.BYTES)];
        return position < 0 || point < 0 ? -1 : (long) position * pathLength + point;
    }

    private static int drain(ByteBuffer pending, Spool target, long position) throws IOException {
        int bytes = pending.position();
        target.write(position, pending.flip());
        pending.clear();
        return bytes;
    }
}
