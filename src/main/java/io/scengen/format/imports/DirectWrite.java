package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.table.FileKind;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Block;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.NonFiniteValueException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.SeriesRole;
import io.scengen.statistics.FirstStep;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Passes a long table's rows to the set's writer as they are read, so that they need no scratch file.
 *
 * <p>Units, kinds and the horizon are settled only by the whole table. So this relies on a forecast from the table's start, and
 * {@link #confirm} checks it at the end. A wrong forecast costs a second reading, and never changes a value.
 */
@API(status = INTERNAL)
public final class DirectWrite implements Closeable {
    private static final long SAMPLED_VALUES = 1 << 18;

    /** A wider table has scenarios or times across. */
    private static final int MOST_COLUMNS = 2000;

    private final ImportedSet forecast;
    private final BlockSink sink;
    private final Findings findings;
    private final int points;
    private final int firstMonth;
    private final int stepMonths;
    private final RowFormat format;
    private final double[][] columns;
    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("import-writer-"));
    private CompletableFuture<@Nullable Void> writing = CompletableFuture.completedFuture(null);
    private ByteBuffer filling;
    private ByteBuffer spare;
    private List<UnitConversion> conversions = List.of();
    private @Nullable Spool head;
    private long firstId;
    private double firstWeight;
    private int position;
    private int point;
    private int sent;

    /** The table departs from its forecast. What was written must be dropped, and the table read again without one. */
    public static final class WrongForecast extends RuntimeException {
        private static final long serialVersionUID = 1;

        WrongForecast(String reason) {
            super(reason);
        }
    }

    /** The sink must not depend on the number of scenarios, which is not yet known. */
    public DirectWrite(ImportedSet forecast, BlockSink sink, Findings findings) {
        this.forecast = forecast;
        this.sink = sink;
        this.findings = findings;
        ImportedColumn column = forecast.conversions().get(0).column();
        points = column.points();
        stepMonths = forecast.layout().grid().step().months();
        firstMonth = column.lacksStart() ? stepMonths : 0;
        format = new RowFormat(forecast.conversions().size());
        columns = new double[format.series()][forecast.layout().blockSize() * points];
        filling = ByteBuffer.allocate(columns[0].length * format.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        spare = ByteBuffer.allocate(filling.capacity()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The set that the start of one long CSV or Parquet table gives. Empty for any other upload. */
    public static Optional<ImportedSet> forecast(
            List<Upload> unpacked, Unpacker unpacker, ImportOptions options, Path scratch, Limits limits)
            throws IOException {
        if (unpacked.size() > 1 || !mayBeLong(unpacked.get(0), options)) {
            return Optional.empty();
        }
        try (ImportContext context = new ImportContext(scratch, limits, new Findings(), share -> {})) {
            context.sample(SAMPLED_VALUES, false);
            // The share of scenarios that run out is summed as they are written, and needs their number.
            return ScenarioReader.read(unpacked, unpacker, options, context)
                    .filter(set -> set.description()
                            .where(role -> role.has(SeriesRole.Trait.EXHAUSTIBLE))
                            .isEmpty())
                    .filter(set -> context.log().reading(List.of(), options).tables().stream()
                            .allMatch(table -> table.layout() == TableLayout.LONG));
        }
    }

    /** By its first row, which is quicker than a sample. */
    private static boolean mayBeLong(Upload file, ImportOptions options) throws IOException {
        if (!Set.of(FileKind.TEXT, FileKind.PARQUET).contains(FileKind.of(file))) {
            return false;
        }
        try (Rows rows = Tables.of(file).get(0).open(options.decimalMark(), List.of())) {
            List<String> header = rows.next() && rows.width() <= MOST_COLUMNS ? rows.texts() : List.of();
            return header.stream().anyMatch(RowsProposer::isScenarioHeading)
                    && header.stream().anyMatch(TimeProposer::isTimeOrDateHeading);
        }
    }

    /** Takes the rows of these series. The spool gets only the first scenarios, which the checks of an import read again. */
    void begin(List<SeriesReading> series, Spool firstScenarios) {
        List<String> names = series.stream().map(SeriesReading::name).toList();
        expect(head == null && names.size() == format.series(), "It has other series");
        head = firstScenarios;
        conversions = forecast.conversions().stream()
                .map(conversion -> {
                    int column = names.indexOf(conversion.column().name());
                    expect(column >= 0, "It has other series");
                    return conversion.from(
                            (first, size, paths) -> System.arraycopy(columns[column], 0, paths, 0, size * points));
                })
                .toList();
    }

    /** The buffer to put the next row into. */
    ByteBuffer append(long id, int month, double weight) {
        if (position == 0 && point == 0) {
            firstId = id;
            firstWeight = weight;
            expect(id == 0 || id == 1, "Its scenarios are not numbered from 0 or 1");
        }
        expect(id == firstId + position && month == firstMonth + point * stepMonths, "Its rows are not in order");
        expect(weight == firstWeight, "It has weights");
        if (!filling.hasRemaining()) {
            send();
        }
        if (++point == points) {
            point = 0;
            position++;
        }
        return filling;
    }

    /** After the last row. */
    void flush() {
        expect(point == 0, "Its last scenario is short");
        send();
        awaitWriter();
    }

    /** Throws unless the spool has the scenarios before this position. */
    void checkKept(int end) {
        int blockSize = forecast.layout().blockSize();
        if (end > (FirstStep.SCENARIOS + blockSize - 1) / blockSize * blockSize) {
            throw new WrongForecast("A check reads beyond its first scenarios");
        }
    }

    /** Throws unless what was written is the set that the whole table gave. */
    public void confirm(ImportedSet read) {
        Roster roster = read.roster();
        expect(roster.size() == sent && roster.isConsecutive() && !roster.isWeighted(), "It has other scenarios");
        expect(
                read.layout().equals(forecast.layout()) && read.description().equals(forecast.description()),
                "Its series mean something else");
        expect(
                IntStream.range(0, conversions.size())
                        .allMatch(i ->
                                conversions.get(i).actsLike(read.conversions().get(i))),
                "It has other units");
    }

    /** A table with a fault is refused in the end, so it is only read on for its other faults. */
    private void expect(boolean holds, String otherwise) {
        if (!holds && findings.problemCount() == 0) {
            throw new WrongForecast(otherwise);
        }
    }

    private void send() {
        awaitWriter();
        ByteBuffer full = filling.flip();
        filling = spare.clear();
        spare = full;
        int first = sent;
        sent = position;
        if (findings.problemCount() == 0) {
            writing = CompletableFuture.runAsync(() -> write(full, first), writer);
        }
    }

    private void write(ByteBuffer rows, int first) {
        format.transpose(rows, columns, 0);
        int size = rows.limit() / format.bytes() / points;
        if (first < FirstStep.SCENARIOS) {
            Failable.run(() -> requireNonNull(head).write((long) first * points * format.bytes(), rows));
        }
        sink.accept(Block.of(
                        first,
                        size,
                        (from, count, series, paths) -> conversions
                                .get(series)
                                .read(from, count, forecast.layout().grid().points(), paths)))
                .run();
    }

    private void awaitWriter() {
        try {
            writing.join();
        } catch (CompletionException failed) {
            if (!(failed.getCause() instanceof NonFiniteValueException)) {
                throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(failed.getCause(), failed));
            }
            expect(false, "Its values overflow");
        }
    }

    /** Returns once the sink is no longer used. */
    @Override
    public void close() {
        writing.exceptionally(reportedOrMoot -> null).join();
        writer.shutdown();
    }
}
