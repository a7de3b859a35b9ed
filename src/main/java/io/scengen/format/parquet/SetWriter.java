package io.scengen.format.parquet;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.Provenance;
import io.scengen.format.json.Json;
import io.scengen.scenario.Block;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.PlausibilityCheck;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.ColumnOrder;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Writes blocks as Parquet: a row group per block, and in it one page per column. Series are plain and uncompressed,
 * since random doubles do not shrink. The scenario, month and weight columns are dictionaries.
 */
public final class SetWriter implements BlockSink {
    public static final String PROVENANCE_KEY = "scengen";
    static final String CHECKSUMS_KEY = "scengen.checksums";

    private final Layout layout;
    private final Roster roster;
    private final @Nullable PlausibilityCheck plausibility;
    private final ChecksumOutput output;
    private final ParquetFileWriter file;
    private final List<ColumnDescriptor> columns;
    private final Queue<ValuePages> spare = new ConcurrentLinkedQueue<>();
    private final Map<Integer, IndexPages> indexPages = new ConcurrentHashMap<>();
    private final ByteArrayOutputStream checksums = new ByteArrayOutputStream();

    /** No block may be larger than the layout's block size. The stream is left open. */
    public SetWriter(OutputStream target, Layout layout, Roster roster) throws IOException {
        this(target, layout, roster, null);
    }

    /** Also shows each block to a plausibility check, while its values are at hand. */
    @API(status = INTERNAL)
    public SetWriter(OutputStream target, Layout layout, Roster roster, @Nullable PlausibilityCheck plausibility)
            throws IOException {
        this.plausibility = plausibility;
        this.layout = layout;
        this.roster = roster;
        MessageType schema = schema(layout, roster.isWeighted());
        columns = schema.getColumns();
        output = new ChecksumOutput(target);
        file = new ParquetFileWriter(
                output,
                schema,
                ParquetFileWriter.Mode.CREATE,
                0,
                0,
                null,
                ParquetProperties.builder().withPageWriteChecksumEnabled(true).build());
        file.start();
        output.mark();
    }

    private static MessageType schema(Layout layout, boolean weighted) {
        Types.MessageTypeBuilder message = Types.buildMessage();
        message.required(PrimitiveTypeName.INT32).named("scenario");
        message.required(PrimitiveTypeName.INT32).named("month");
        if (weighted) {
            message.addField(numbers(PrimitiveTypeName.DOUBLE, "weight"));
        }
        PrimitiveTypeName type =
                layout.precision() == Precision.DOUBLE ? PrimitiveTypeName.DOUBLE : PrimitiveTypeName.FLOAT;
        layout.series().forEach(series -> message.addField(numbers(type, series.name())));
        return message.named("scenarios");
    }

    /** The library's default order, IEEE 754's, is so new that older readers drop the statistics or refuse the file. */
    private static Type numbers(PrimitiveTypeName type, String name) {
        return Types.required(type).columnOrder(ColumnOrder.typeDefined()).named(name);
    }

    @Override
    public Runnable accept(Block block) {
        ValuePages pages = Objects.requireNonNullElseGet(spare.poll(), () -> new ValuePages(layout, roster.size()));
        pages.encode(block, plausibility);
        int first = block.first();
        int size = block.size();
        return () -> {
            try {
                writeRowGroup(first, size, pages);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            spare.add(pages);
        };
    }

    /** Writes the footer. The key is only passed on. */
    public PartFile finish(String key, Provenance provenance) throws IOException {
        long dataEnd = output.getPos();
        file.end(new TreeMap<>(Map.of(
                PROVENANCE_KEY,
                Json.MAPPER.writeValueAsString(provenance),
                CHECKSUMS_KEY,
                Base64.getEncoder().encodeToString(checksums.toByteArray()))));
        return new PartFile(key, output.getPos(), dataEnd, output.mark());
    }

    private void writeRowGroup(int first, int size, ValuePages pages) throws IOException {
        TimeGrid grid = layout.grid();
        int rows = size * grid.points();
        IndexPages indexes = indexPages.computeIfAbsent(size, unused -> IndexPages.of(size, grid.points()));
        file.startBlock(rows);
        writeDictionaryColumn(
                0,
                rows,
                IntStream.range(first, first + size).mapToDouble(roster::number).toArray(),
                indexes.scenarios());
        writeDictionaryColumn(
                1,
                rows,
                IntStream.range(0, grid.points()).mapToDouble(grid::monthAt).toArray(),
                indexes.months());
        if (roster.isWeighted()) {
            writeDictionaryColumn(
                    2,
                    rows,
                    IntStream.range(first, first + size)
                            .mapToDouble(roster::weight)
                            .toArray(),
                    indexes.scenarios());
        }
        int count = layout.series().size();
        for (int series = 0; series < count; series++) {
            ColumnDescriptor column = columns.get(columns.size() - count + series);
            file.startColumn(column, rows, CompressionCodecName.UNCOMPRESSED);
            writePage(
                    rows,
                    BytesInput.from(
                            pages.page(series), 0, rows * layout.precision().bytes()),
                    statistics(column, pages.least(series), pages.greatest(series)),
                    Encoding.PLAIN);
        }
        file.endBlock();
    }

    private void writeDictionaryColumn(int index, int rows, double[] entries, byte[] indexes) throws IOException {
        ColumnDescriptor column = columns.get(index);
        boolean whole = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.INT32;
        ByteBuffer dictionary =
                ByteBuffer.allocate(entries.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double entry : entries) {
            if (whole) {
                dictionary.putInt((int) entry);
            } else {
                dictionary.putDouble(entry);
            }
        }
        file.startColumn(column, rows, CompressionCodecName.UNCOMPRESSED);
        file.writeDictionaryPage(
                new DictionaryPage(BytesInput.from(dictionary.flip()), entries.length, Encoding.PLAIN));
        DoubleSummaryStatistics range = Arrays.stream(entries).summaryStatistics();
        writePage(
                rows,
                BytesInput.from(indexes),
                statistics(column, range.getMin(), range.getMax()),
                Encoding.RLE_DICTIONARY);
    }

    private void writePage(int rows, BytesInput page, Statistics<?> statistics, Encoding encoding) throws IOException {
        file.writeDataPage(rows, (int) page.size(), page, statistics, rows, Encoding.RLE, Encoding.RLE, encoding);
        file.endColumn();
        checksums.write(ByteBuffer.allocate(Integer.BYTES).putInt(output.mark()).array());
    }

    private static Statistics<?> statistics(ColumnDescriptor column, double least, double greatest) {
        Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
        for (double extreme : new double[] {least, greatest}) {
            switch (column.getPrimitiveType().getPrimitiveTypeName()) {
                case INT32 -> statistics.updateStats((int) extreme);
                case FLOAT -> statistics.updateStats((float) extreme);
                default -> statistics.updateStats(extreme);
            }
        }
        return statistics;
    }
}
