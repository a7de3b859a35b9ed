package io.scengen.format.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.ByteSource;
import io.scengen.format.Provenance;
import io.scengen.scenario.MemorySet;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    /** Whatever the budget, the order of reading and the fetches that fail, the bytes are those of plain reads. */
    @ParameterizedTest
    @ValueSource(longs = {1000, 2_000_000, 64_000_000})
    void readingAheadChangesNoByte(long budget) throws IOException {
        SplittableRandom random = new SplittableRandom(budget);
        AtomicInteger fetchedAhead = new AtomicInteger();
        boolean[] ahead = {false};
        Runnable failing = () -> {
            if (ahead[0] && fetchedAhead.incrementAndGet() % 4 == 0) {
                throw new IllegalStateException("down");
            }
        };
        StoredSet plain = stored(failing, ReadAhead.NONE);
        StoredSet eager = stored(
                failing,
                new ReadAhead(
                        fetch -> {
                            ahead[0] = true;
                            fetch.run();
                            ahead[0] = false;
                        },
                        budget));
        for (int trial = 0; trial < Trials.of(30); trial++) {
            long from = random.nextLong(plain.asOneFile().length());
            long to = random.nextLong(from, plain.asOneFile().length() + 1);
            assertThat(Arrays.mismatch(range(eager, from, to), range(plain, from, to)))
                    .isEqualTo(-1);
            int block = random.nextInt(plain.blocks().size());
            int series = random.nextInt(10);
            double[][] paths = {plain.newBuffer(), plain.newBuffer()};
            plain.blocks().get(block).read(series, paths[0]);
            eager.blocks().get(block).read(series, paths[1]);
            assertThat(Arrays.mismatch(paths[0], paths[1])).isEqualTo(-1);
        }
        assertThat(fetchedAhead.get() > 4).isEqualTo(budget > 1000);
    }

    private static byte[] range(StoredSet set, long from, long to) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        set.asOneFile().write(from, to, bytes);
        return bytes.toByteArray();
    }

    @Test
    void aChunkThatANeighbourHasJustReadIsNotFetchedAgain() throws IOException {
        AtomicInteger fetches = new AtomicInteger();
        StoredSet set = stored(fetches::incrementAndGet, new ReadAhead(Runnable::run, 1 << 26));
        int ofFooter = fetches.get();
        IntStream.of(1, 0, 3, 2).forEach(block -> set.blocks().get(block).read(0, set.newBuffer()));

        assertThat(fetches.get() - ofFooter).isEqualTo(set.blocks().size()).isEqualTo(4);
    }

    private static StoredSet stored(Runnable onFetch, ReadAhead ahead) throws IOException {
        MemorySet set = Sets.generate(
                Sets.resolve(Sets.json("{'model':'academy-airg','scenarios':2000,'years':10}")), Sets.ENGINE);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        SetWriter writer = new SetWriter(file, set.layout(), set.roster());
        set.blocks().forEach(block -> writer.accept(block).run());
        PartFile part = writer.finish(
                "part", new Provenance(1, "", set.layout(), set.roster().design(), Sets.json("{}")));
        byte[] bytes = file.toByteArray();
        ByteSource source = (position, into, length) -> {
            onFetch.run();
            System.arraycopy(bytes, (int) position, into, 0, length);
        };
        return new StoredSet(
                set.layout(), set.roster().design(), null, false, List.of(new StoredPart(part, source)), ahead);
    }
}
