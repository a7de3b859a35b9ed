package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.crypto.ParquetCryptoRuntimeException;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A flat Parquet file from any tool. Its first row is the names of its columns, and a "line" is a row's number. */
public final class ParquetRows implements Rows {
    static final String ENCRYPTED =
            "The Parquet file is encrypted, and Scengen has no keys. Write it without encryption.";

    private static final Pattern PARTITION = Pattern.compile("([^/=]+)=([^/]*)/");
    private static final int JULIAN_DAY_OF_EPOCH = 2_440_588;

    private final Upload upload;
    private final ParquetFileReader reader;
    private final MessageType schema;
    private final List<ColumnDescriptor> columns;
    private final double[] numbers;
    private final @Nullable String[] texts;
    private final long total;
    private final List<Optional<LongFunction<String>>> periods;
    private final List<Optional<ZoneId>> zones;
    /** The columns that a partitioned folder holds in its names, as in scenario=1/part-0.parquet. */
    private final Map<String, String> partition = new LinkedHashMap<>();

    private List<ColumnReader> readers = List.of();
    private long leftInGroup;
    private long line = -1;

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
        numbers = Vectors.filled(columns.size() + partition.size(), Double.NaN);
        texts = Stream.concat(names.stream(), partition.keySet().stream()).toArray(String[]::new);
        PandasColumns pandas =
                new PandasColumns(reader.getFileMetaData().getKeyValueMetaData().get("pandas"));
        periods = names.stream().map(pandas::periods).toList();
        zones = names.stream().map(pandas::zone).toList();
        total = reader.getRecordCount();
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
        } else if (line == 1) {
            int column = columns.size();
            for (String value : partition.values()) {
                texts[column] = value;
                numbers[column++] = DecimalMark.POINT.parse(value, false);
            }
        }
        try {
            while (leftInGroup == 0) {
                readers = List.of();
                PageReadStore group = reader.readNextRowGroup();
                if (group == null) {
                    return false;
                }
                ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                        group,
                        new DummyRecordConverter(schema).getRootConverter(),
                        schema,
                        reader.getFileMetaData().getCreatedBy());
                readers = columns.stream().map(store::getColumnReader).toList();
                leftInGroup = group.getRowCount();
            }
            for (int column = 0; column < columns.size(); column++) {
                read(column, readers.get(column));
            }
        } catch (IOException | RuntimeException broken) {
            throw damaged().causedBy(broken);
        }
        leftInGroup--;
        return true;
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

    private void read(int column, ColumnReader values) {
        PrimitiveType type = values.getDescriptor().getPrimitiveType();
        numbers[column] = Double.NaN;
        texts[column] = null;
        if (values.getCurrentDefinitionLevel() < values.getDescriptor().getMaxDefinitionLevel()) {
            texts[column] = "";
        } else if (periods.get(column).isPresent()) {
            texts[column] = periods.get(column).orElseThrow().apply(values.getLong());
        } else if (type.getLogicalTypeAnnotation() instanceof DateLogicalTypeAnnotation) {
            texts[column] = LocalDate.ofEpochDay(values.getInteger()).toString();
        } else if (type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time) {
            Instant instant = Instant.EPOCH.plus(
                    values.getLong(), ChronoUnit.valueOf(time.getUnit().name()));
            texts[column] = zones.get(column)
                    .filter(zone -> time.isAdjustedToUTC())
                    .map(zone -> LocalDate.ofInstant(instant, zone).toString())
                    .orElseGet(() -> spelled(instant, time.isAdjustedToUTC()));
        } else if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
            numbers[column] = new BigDecimal(
                            switch (type.getPrimitiveTypeName()) {
                                case INT32 -> BigInteger.valueOf(values.getInteger());
                                case INT64 -> BigInteger.valueOf(values.getLong());
                                default -> new BigInteger(values.getBinary().getBytes());
                            },
                            decimal.getScale())
                    .doubleValue();
        } else {
            switch (type.getPrimitiveTypeName()) {
                case DOUBLE -> numbers[column] = values.getDouble();
                case FLOAT -> numbers[column] = values.getFloat();
                case INT32 ->
                    numbers[column] = type.getLogicalTypeAnnotation() instanceof IntLogicalTypeAnnotation whole
                                    && !whole.isSigned()
                            ? (double) Integer.toUnsignedLong(values.getInteger())
                            : values.getInteger();
                case INT96 -> {
                    // Spark's time: the nanoseconds of the day, then its Julian number.
                    ByteBuffer time = values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                    long nanos = time.getLong();
                    texts[column] = spelled(
                            Instant.EPOCH
                                    .plus(time.getInt() - (long) JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS)
                                    .plusNanos(nanos),
                            true);
                }
                case INT64 -> {
                    numbers[column] = (double) values.getLong();
                    texts[column] = Math.abs(numbers[column]) < 0x1p53 ? null : Long.toString(values.getLong());
                }
                case BOOLEAN -> texts[column] = Boolean.toString(values.getBoolean());
                default -> {
                    String text = values.getBinary().toStringUsingUTF8();
                    texts[column] = text;
                    numbers[column] = DecimalMark.POINT.parse(text, false);
                }
            }
        }
        values.consume();
    }

    private static String spelled(Instant time, boolean inUtc) {
        return inUtc
                ? time.toString()
                : LocalDate.ofInstant(time, ZoneOffset.UTC).toString();
    }

    private InvalidInputException damaged() {
        return upload.fault("The Parquet file is damaged or was cut short" + (line > 0 ? ", near row " + line : "")
                + ". Send it again, whole.");
    }

    @Override
    public String text(int column) {
        return Objects.requireNonNullElseGet(texts[column], () -> Words.number(numbers[column]))
                .strip();
    }

    @Override
    public double number(int column) {
        return Double.isFinite(numbers[column]) ? numbers[column] : Double.NaN;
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
        return numbers.length;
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
