package io.scengen.format.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.schema.PrimitiveType;

/** A column chunk of plain doubles without nulls, copied from its pages in bulk. The library's reader makes several calls for each value. */
final class PlainDoublePages {
    private final PageReader pages;
    private final boolean hasLevels;
    private DoubleBuffer values = DoubleBuffer.allocate(0);

    PlainDoublePages(PageReader pages, ColumnDescriptor column) {
        this.pages = pages;
        hasLevels = column.getMaxDefinitionLevel() > 0;
    }

    static boolean reads(ColumnChunkMetaData chunk, ColumnDescriptor column) {
        Statistics<?> statistics = chunk.getStatistics();
        return column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.DOUBLE
                && !chunk.hasDictionaryPage()
                && chunk.getEncodings().stream()
                        .allMatch(encoding -> encoding.name().matches("PLAIN|RLE|BIT_PACKED"))
                && (column.getMaxDefinitionLevel() == 0
                        || (statistics.isNumNullsSet() && statistics.getNumNulls() == 0));
    }

    /** Copies at least one, and at most so many. It says how many. */
    int read(double[] into, int from, int most) throws IOException {
        while (!values.hasRemaining()) {
            values = valuesOf(requireNonNull(pages.readPage(), "The chunk is short"));
        }
        int count = Math.min(most, values.remaining());
        values.get(into, from, count);
        return count;
    }

    private DoubleBuffer valuesOf(DataPage page) throws IOException {
        ByteBufferInputStream content =
                (page instanceof DataPageV1 first ? first.getBytes() : ((DataPageV2) page).getData()).toInputStream();
        // The first version puts the levels in front, with their length if they are runs, and else as a bit each.
        if (hasLevels && page instanceof DataPageV1 first) {
            content.skipFully(
                    first.getDlEncoding() == Encoding.RLE
                            ? BytesUtils.readIntLittleEndian(content)
                            : (page.getValueCount() + 7) / 8);
        }
        return content.slice(Math.multiplyExact(Double.BYTES, page.getValueCount()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
    }
}
