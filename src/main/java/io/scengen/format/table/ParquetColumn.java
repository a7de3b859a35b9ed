package io.scengen.format.table;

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
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Turns the values of one column of a Parquet file into cells: each a number, a text, or both. */
final class ParquetColumn {
    private static final int JULIAN_DAY_OF_EPOCH = 2_440_588;

    private final PrimitiveType type;
    private final int defined;
    private final Optional<LongFunction<String>> period;
    private final Optional<ZoneId> zone;
    private final ColumnDescriptor column;
    private @Nullable ColumnReader reader;
    private @Nullable PlainDoublePages plain;

    ParquetColumn(ColumnDescriptor column, PandasColumns pandas) {
        type = column.getPrimitiveType();
        defined = column.getMaxDefinitionLevel();
        period = pandas.periods(column.getPath()[0]);
        zone = pandas.zone(column.getPath()[0]);
        this.column = column;
    }

    /** Turns to its chunk of the next row group. */
    void open(ColumnChunkMetaData chunk, PageReadStore group, ColumnReadStore store) {
        plain = period.isEmpty() && PlainDoublePages.reads(chunk, column)
                ? new PlainDoublePages(group.getPageReader(column), column)
                : null;
        reader = plain == null ? store.getColumnReader(column) : null;
    }

    /** Lets go of its chunk, so that the next has the memory. */
    void close() {
        plain = null;
        reader = null;
    }

    /** Reads so many rows, and says how many it read before any fault. */
    int read(int rows, double[] numbers, @Nullable String[] texts, Consumer<Exception> fault) {
        Arrays.fill(texts, null);
        int row = 0;
        try {
            while (plain != null && row < rows) {
                row += plain.read(numbers, row, rows - row);
            }
            for (ColumnReader values = reader; values != null && row < rows; row++) {
                numbers[row] = Double.NaN;
                if (values.getCurrentDefinitionLevel() < defined) {
                    texts[row] = "";
                } else {
                    readCell(values, row, numbers, texts);
                }
                values.consume();
            }
        } catch (IOException | RuntimeException broken) {
            fault.accept(broken);
        }
        return row;
    }

    private void readCell(ColumnReader values, int row, double[] numbers, @Nullable String[] texts) {
        if (period.isPresent()) {
            texts[row] = period.orElseThrow().apply(values.getLong());
        } else if (type.getLogicalTypeAnnotation() instanceof DateLogicalTypeAnnotation) {
            texts[row] = LocalDate.ofEpochDay(values.getInteger()).toString();
        } else if (type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time) {
            Instant instant = Instant.EPOCH.plus(
                    values.getLong(), ChronoUnit.valueOf(time.getUnit().name()));
            texts[row] = zone.filter(own -> time.isAdjustedToUTC())
                    .map(own -> LocalDate.ofInstant(instant, own).toString())
                    .orElseGet(() -> spelled(instant, time.isAdjustedToUTC()));
        } else if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
            numbers[row] = new BigDecimal(
                            switch (type.getPrimitiveTypeName()) {
                                case INT32 -> BigInteger.valueOf(values.getInteger());
                                case INT64 -> BigInteger.valueOf(values.getLong());
                                default -> new BigInteger(values.getBinary().getBytes());
                            },
                            decimal.getScale())
                    .doubleValue();
        } else {
            switch (type.getPrimitiveTypeName()) {
                case DOUBLE -> numbers[row] = values.getDouble();
                case FLOAT -> numbers[row] = values.getFloat();
                case INT32 ->
                    numbers[row] = type.getLogicalTypeAnnotation() instanceof IntLogicalTypeAnnotation whole
                                    && !whole.isSigned()
                            ? (double) Integer.toUnsignedLong(values.getInteger())
                            : values.getInteger();
                case INT96 -> {
                    // Spark's time: the nanoseconds of the day, then its Julian number.
                    ByteBuffer time = values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                    long nanos = time.getLong();
                    texts[row] = spelled(
                            Instant.EPOCH
                                    .plus(time.getInt() - (long) JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS)
                                    .plusNanos(nanos),
                            true);
                }
                case INT64 -> {
                    numbers[row] = (double) values.getLong();
                    texts[row] = Math.abs(numbers[row]) < 0x1p53 ? null : Long.toString(values.getLong());
                }
                case BOOLEAN -> texts[row] = Boolean.toString(values.getBoolean());
                default -> {
                    String text = values.getBinary().toStringUsingUTF8();
                    texts[row] = text;
                    numbers[row] = DecimalMark.POINT.parse(text, false);
                }
            }
        }
    }

    private static String spelled(Instant time, boolean inUtc) {
        return inUtc
                ? time.toString()
                : LocalDate.ofInstant(time, ZoneOffset.UTC).toString();
    }
}
