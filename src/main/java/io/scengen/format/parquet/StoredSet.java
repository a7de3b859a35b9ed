package io.scengen.format.parquet;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.parquet.format.Util;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A set read from its Parquet parts, one column chunk at a time, each checked against its checksum. */
public final class StoredSet implements ScenarioSet {
    private static final int SCENARIO_COLUMN = 0;
    private static final int WEIGHT_COLUMN = 2;

    private static final int MOST_BLOCKS_AHEAD = 16;

    private final Layout layout;
    private final ReadAhead ahead;
    private final List<StoredPart> parts;
    private final List<StoredBlock> blocks = new ArrayList<>();
    private final Roster roster;
    private volatile @Nullable JoinedFile joined;

    /** Whether the last chunk read had been foreseen, which suggests that whole columns are being read. */
    private volatile boolean scanning;

    /** The numbers of a consecutive set, 1 to its size, need not be read. */
    public StoredSet(Layout layout, Roster.Design design, boolean consecutive, List<StoredPart> parts) {
        this(layout, design, null, consecutive, parts, ReadAhead.NONE);
    }

    @API(status = INTERNAL)
    public StoredSet(
            Layout layout,
            Roster.Design design,
            @Nullable Integer replicates,
            boolean consecutive,
            List<StoredPart> parts,
            ReadAhead ahead) {
        this.ahead = ahead;
        this.layout = layout;
        this.parts = List.copyOf(parts);
        int size = 0;
        for (StoredPart part : parts) {
            for (StoredPart.Group group : part.groups()) {
                StoredBlock block = new StoredBlock(
                        blocks.size(), size, (int) (group.rows() / layout.grid().points()), group.chunks());
                blocks.add(block);
                size += block.size();
            }
        }
        int[] numbers = IntStream.rangeClosed(1, size).toArray();
        double[] weights =
                blocks.get(0).chunks.size() - layout.series().size() > WEIGHT_COLUMN ? new double[size] : null;
        for (StoredBlock block : blocks) {
            if (!consecutive) {
                block.readColumn(
                        SCENARIO_COLUMN,
                        bytes -> dictionary(bytes).asIntBuffer().get(numbers, block.first(), block.size()));
            }
            if (weights != null) {
                block.readColumn(
                        WEIGHT_COLUMN,
                        bytes -> dictionary(bytes).asDoubleBuffer().get(weights, block.first(), block.size()));
            }
        }
        roster = Roster.of(numbers, weights, design).withReplicates(replicates);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Roster roster() {
        return roster;
    }

    @Override
    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** The whole set as one Parquet file. */
    public JoinedFile asOneFile() {
        JoinedFile file = joined;
        if (file == null) {
            file = new JoinedFile(
                    parts,
                    blocks.stream().flatMap(block -> block.chunks.stream()).toList(),
                    ahead);
            joined = file;
        }
        return file;
    }

    /** A generous estimate of the memory that this object holds, with the footer of its one file. */
    public long heapBytes() {
        return 250L * blocks.size() * blocks.get(0).chunks.size()
                + (roster.isConsecutive() && !roster.isWeighted() ? 0 : 12L * roster.size());
    }

    /** Moves past the header of the chunk's first page. */
    private static ByteBuffer dictionary(ByteBuffer chunk) {
        byte[] bytes = new byte[chunk.remaining()];
        chunk.duplicate().get(bytes);
        ByteArrayInputStream stream = new ByteArrayInputStream(bytes);
        try {
            Util.readPageHeader(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return chunk.position(bytes.length - stream.available());
    }

    private final class StoredBlock implements Block {
        private final int index;
        private final int first;
        private final int size;
        private final List<Chunk> chunks;

        StoredBlock(int index, int first, int size, List<Chunk> chunks) {
            this.index = index;
            this.first = first;
            this.size = size;
            this.chunks = chunks;
        }

        @Override
        public int first() {
            return first;
        }

        @Override
        public int size() {
            return size;
        }

        /** Whoever reads a column of one block mostly reads it of the next ones too. */
        void readColumn(int column, Consumer<ByteBuffer> reader) {
            Chunk chunk = chunks.get(column);
            if (ahead.reach() > 0) {
                boolean foreseen = ahead.has(chunk);
                long depth = foreseen || scanning ? Math.min(MOST_BLOCKS_AHEAD, ahead.reach() / chunk.length()) : 1;
                scanning = foreseen;
                ahead.expectColumn(blocks.subList(index + 1, blocks.size()).stream()
                        .limit(depth)
                        .map(next -> next.chunks.get(column))
                        .toList());
            }
            ahead.read(chunk, reader);
        }

        @Override
        public void read(int series, double[] paths) {
            int count = size * layout.grid().points();
            readColumn(chunks.size() - layout.series().size() + series, bytes -> {
                // The chunk is one plain page, so its values are its last bytes.
                bytes.position(bytes.limit() - count * layout.precision().bytes());
                if (layout.precision() == Precision.DOUBLE) {
                    bytes.asDoubleBuffer().get(paths, 0, count);
                } else {
                    for (int i = 0; i < count; i++) {
                        paths[i] = bytes.getFloat();
                    }
                }
            });
        }
    }
}
