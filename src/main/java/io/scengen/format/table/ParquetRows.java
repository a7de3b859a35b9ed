package io.scengen.format.table;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.crypto.ParquetCryptoRuntimeException;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ColumnPath;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A flat Parquet file from any tool. Its first row is the names of its columns, and a "line" is a row's number. */
public final class ParquetRows implements Rows {
    static final String ENCRYPTED =
            "The Parquet file is encrypted, and Scengen has no keys. Write it without encryption.";

    private static final Pattern PARTITION = Pattern.compile("([^/=]+)=([^/]*)/");
    private static final int CELLS_OF_A_BATCH = 1 << 16;

    private final Upload upload;
    private final ParquetFileReader reader;
    private final MessageType schema;
    private final List<ColumnDescriptor> columns;
    private final List<ParquetColumn> decoders;
    private final long total;
    private final List<String> headings;
    /** The columns that a partitioned folder holds in its names, as in scenario=1/part-0.parquet. */
    private final Map<String, String> partition = new LinkedHashMap<>();

    private int groups;
    private long leftInGroup;
    private long line = -1;
    private Batch batch;
    private @Nullable Lookahead<Batch> ahead;
    private int row;

    /** Some rows, column by column. A fault lies in the row after them, and a batch without rows or a fault is the end. */
    private final class Batch {
        private final double[][] numbers;
        private final @Nullable String[][] texts;
        private int rows;
        private @Nullable Exception fault;

        Batch() {
            int most = Math.max(1, CELLS_OF_A_BATCH / Math.max(1, columns.size()));
            numbers = new double[columns.size() + partition.size()][most];
            texts = new String[numbers.length][most];
            int column = columns.size();
            for (String value : partition.values()) {
                Arrays.fill(texts[column], value);
                Arrays.fill(numbers[column++], DecimalMark.POINT.parse(value, false));
            }
        }

        Batch read() {
            rows = 0;
            try {
                rows = (int) Math.min(leftInGroup > 0 ? leftInGroup : openGroup(), numbers[0].length);
            } catch (IOException | RuntimeException broken) {
                fault = broken;
            }
            for (int column = 0; column < columns.size() && rows > 0; column++) {
                rows = decoders.get(column).read(rows, numbers[column], texts[column], broken -> fault = broken);
            }
            leftInGroup -= rows;
            return this;
        }
    }

    ParquetRows(Upload upload) {
        this.upload = upload;
        try {
            reader = ParquetFileReader.open(
                    new LocalInputFile(upload.path()),
                    ParquetReadOptions.builder(new PlainParquetConfiguration())
                            .withCodecFactory(new ParquetCodecs())
                            .usePageChecksumVerification()
                            .build());
        } catch (IOException | RuntimeException broken) {
            throw (ExceptionUtils.indexOfType(broken, ParquetCryptoRuntimeException.class) >= 0
                            ? upload.fault(ENCRYPTED)
                            : damaged())
                    .causedBy(broken);
        }
        schema = reader.getFileMetaData().getSchema();
        columns = schema.getColumns();
        List<String> names = columns.stream().map(column -> column.getPath()[0]).toList();
        PARTITION
                .matcher(upload.name())
                .results()
                .filter(folder -> !names.contains(folder.group(1)))
                .forEach(folder -> partition.put(
                        folder.group(1), folder.group(2).replace("%3A", ":").replace("%20", " ")));
        PandasColumns pandas =
                new PandasColumns(reader.getFileMetaData().getKeyValueMetaData().get("pandas"));
        decoders = columns.stream()
                .map(column -> new ParquetColumn(column, pandas))
                .toList();
        total = reader.getRecordCount();
        headings = Stream.concat(names.stream(), partition.keySet().stream()).toList();
        batch = new Batch();
    }

    public Optional<String> metadata(String key) {
        return Optional.ofNullable(
                reader.getFileMetaData().getKeyValueMetaData().get(key));
    }

    /** The program that wrote the file. */
    @API(status = INTERNAL)
    public String createdBy() {
        return Objects.toString(reader.getFileMetaData().getCreatedBy(), "");
    }

    @Override
    public boolean next() {
        if (++line == 0) {
            checkReadable();
            return true;
        } else if (++row >= batch.rows && batch.fault == null) {
            Batch used = ahead == null ? new Batch() : batch;
            batch = ahead == null ? batch.read() : ahead.get();
            ahead = batch.fault == null && batch.rows > 0 ? new Lookahead<>(used::read) : null;
            row = 0;
        }
        Exception fault = batch.fault;
        if (row >= batch.rows && fault != null) {
            throw damaged().causedBy(fault);
        }
        return row < batch.rows;
    }

    /** The rows of the next group that has any, or 0 at the end. */
    private long openGroup() throws IOException {
        while (leftInGroup == 0) {
            decoders.forEach(ParquetColumn::close);
            if (groups == reader.getRowGroups().size()) {
                break;
            }
            BlockMetaData block = reader.getRowGroups().get(groups++);
            if (block.getRowCount() == 0) {
                continue;
            }
            PageReadStore group = reader.readRowGroup(groups - 1);
            ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                    group,
                    new DummyRecordConverter(schema).getRootConverter(),
                    schema,
                    reader.getFileMetaData().getCreatedBy());
            Map<ColumnPath, ColumnChunkMetaData> chunks =
                    block.getColumns().stream().collect(Collectors.toMap(ColumnChunkMetaData::getPath, chunk -> chunk));
            for (int column = 0; column < columns.size(); column++) {
                decoders.get(column)
                        .open(
                                requireNonNull(chunks.get(
                                        ColumnPath.get(columns.get(column).getPath()))),
                                group,
                                store);
            }
            leftInGroup = group.getRowCount();
        }
        return leftInGroup;
    }

    private void checkReadable() {
        if (reader.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .anyMatch(ColumnChunkMetaData::isEncrypted)) {
            throw upload.fault(ENCRYPTED);
        }
        if (columns.stream().anyMatch(column -> column.getPath().length > 1 || column.getMaxRepetitionLevel() > 0)) {
            throw upload.fault(
                    "The file has lists or nested columns. Write it with a row for each scenario and month.");
        }
        if (columns.stream()
                .anyMatch(column ->
                        column.getPrimitiveType().getLogicalTypeAnnotation() instanceof Float16LogicalTypeAnnotation)) {
            throw upload.fault(
                    "The file has 16-bit floats, which hold only three digits. Write it with 32 or 64 bits.");
        }
        for (BlockMetaData group : reader.getRowGroups()) {
            if (!group.getColumns().stream().allMatch(column -> ParquetCodecs.reads(column.getCodec()))) {
                throw upload.fault(
                        "The file's compression is not read here. Write it with snappy, gzip, zstd, lz4 or none.");
            }
            if (group.getCompressedSize() > Runtime.getRuntime().maxMemory() / 3) {
                throw upload.fault(
                        "A row group is too large for this service's memory. Write the file with smaller ones, such as 100,000 rows.");
            }
        }
    }

    private InvalidInputException damaged() {
        return upload.fault("The Parquet file is damaged or was cut short" + (line > 0 ? ", near row " + line : "")
                + ". Send it again, whole.");
    }

    @Override
    public String text(int column) {
        return (line < 1
                        ? headings.get(column)
                        : Objects.requireNonNullElseGet(
                                batch.texts[column][row], () -> Words.number(batch.numbers[column][row])))
                .strip();
    }

    @Override
    public double number(int column) {
        double number = line < 1 ? Double.NaN : batch.numbers[column][row];
        return Double.isFinite(number) ? number : Double.NaN;
    }

    @Override
    public boolean plainNumbers(int[] cells, double[] into) {
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            into[i] = batch.numbers[cells[i]][row];
            sum += into[i];
        }
        return line > 0 && Double.isFinite(sum);
    }

    @Override
    public boolean wasPercent() {
        return false;
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public String file() {
        return upload.name();
    }

    @Override
    public long line() {
        return Math.max(0, line);
    }

    @Override
    public int width() {
        return headings.size();
    }

    @Override
    public double shareRead() {
        return (double) line / (double) Math.max(1, total);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(reader);
    }
}
