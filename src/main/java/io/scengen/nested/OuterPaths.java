package io.scengen.nested;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.consistency.WholeRun;
import io.scengen.scenario.Block;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Spares;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The outer set's paths, up to the last node. */
@API(status = INTERNAL)
public final class OuterPaths {
    private static final long VALUES_KEPT = 2 << 20;

    private final DescribedSet set;
    private final @Nullable WholeRun again;
    private final List<Block> blocks;
    private final int[] firsts;
    private final int points;

    /** Many blocks of inner scenarios may share one of outer ones. */
    private final Cache<Piece, double[]> recent = Caffeine.newBuilder()
            .maximumWeight(VALUES_KEPT)
            .executor(Runnable::run)
            .<Piece, double[]>weigher((piece, paths) -> paths.length)
            .build();

    private record Piece(int block, String series) {}

    /** What the set does not store may be simulated again, at its step and at least to the last month. */
    public OuterPaths(DescribedSet set, @Nullable WholeRun again, int lastMonth) {
        this.set = set;
        this.again = again;
        blocks = set.blocks();
        firsts = blocks.stream().mapToInt(Block::first).toArray();
        points = set.layout().grid().pointOf(lastMonth) + 1;
    }

    public DescribedSet set() {
        return set;
    }

    boolean has(String series) {
        return set.layout().has(series)
                || (again != null && again.scenarios().layout().has(series));
    }

    /** A row for each of the set's points up to a month, with the values of the scenarios at these positions, which ascend. */
    public double[][] rows(String series, int month, int[] positions) {
        double[][] rows = new double[set.layout().grid().pointOf(month) + 1][positions.length];
        int lane = 0;
        while (lane < positions.length) {
            int found = Arrays.binarySearch(firsts, positions[lane]);
            int index = found >= 0 ? found : -found - 2;
            Block block = blocks.get(index);
            double[] paths = recent.get(new Piece(index, series), piece -> read(block, series));
            for (; lane < positions.length && positions[lane] < block.first() + block.size(); lane++) {
                for (int point = 0; point < rows.length; point++) {
                    rows[point][lane] = paths[(positions[lane] - block.first()) * points + point];
                }
            }
        }
        return rows;
    }

    private double[] read(Block block, String series) {
        boolean stored = set.layout().has(series);
        int all = (stored ? set : requireNonNull(again).scenarios())
                .layout()
                .grid()
                .points();
        double[] kept = new double[block.size() * points];
        Spares.DOUBLES.lend(block.size() * all, paths -> {
            if (stored) {
                set.read(block, series, paths);
            } else {
                requireNonNull(again).read(block, series, paths);
            }
            IntStream.range(0, block.size()).forEach(s -> System.arraycopy(paths, s * all, kept, s * points, points));
        });
        return kept;
    }
}
