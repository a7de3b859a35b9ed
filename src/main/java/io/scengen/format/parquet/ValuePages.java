package io.scengen.format.parquet;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NonFiniteValueException;
import io.scengen.scenario.Precision;
import io.scengen.statistics.PlausibilityCheck;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A block's series as plain little-endian pages, with the extremes of each. It is reused from block to block. */
final class ValuePages {
    private final Layout layout;
    private final double[] paths;
    private final byte[][] pages;
    private final double[] least;
    private final double[] greatest;

    ValuePages(Layout layout, int scenarios) {
        this.layout = layout;
        int series = layout.series().size();
        paths = new double
                [Math.min(scenarios, layout.blockSize()) * layout.grid().points()];
        pages = new byte[series][paths.length * layout.precision().bytes()];
        least = new double[series];
        greatest = new double[series];
    }

    void encode(Block block, @Nullable PlausibilityCheck plausibility) {
        int count = block.size() * layout.grid().points();
        for (int series = 0; series < pages.length; series++) {
            block.read(series, paths);
            findExtremes(series, count);
            if (plausibility != null) {
                plausibility.accept(series, paths, block, least[series], greatest[series]);
            }
            ByteBuffer page = ByteBuffer.wrap(pages[series]).order(ByteOrder.LITTLE_ENDIAN);
            if (layout.precision() == Precision.DOUBLE) {
                page.asDoubleBuffer().put(paths, 0, count);
            } else {
                for (int i = 0; i < count; i++) {
                    page.putFloat(i * Float.BYTES, (float) paths[i]);
                }
            }
        }
    }

    byte[] page(int series) {
        return pages[series];
    }

    double least(int series) {
        return least[series];
    }

    double greatest(int series) {
        return greatest[series];
    }

    /** Also refuses what cannot be stored: a NaN fails both comparisons, and an overflow is a new extreme. */
    private void findExtremes(int series, int count) {
        double limit = layout.precision() == Precision.DOUBLE ? Double.MAX_VALUE : Float.MAX_VALUE;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double value = paths[i];
            if (!(value >= low && value <= high)) {
                if (!(Math.abs(value) <= limit)) {
                    throw new NonFiniteValueException(
                            layout.series().get(series).name(),
                            layout.grid().monthAt(i % layout.grid().points()));
                }
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        least[series] = low;
        greatest[series] = high;
    }
}
