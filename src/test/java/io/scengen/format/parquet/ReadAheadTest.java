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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    /** Whatever the budget, the order of reading and the fetches that fail, the bytes are those of plain reads. */
    @ParameterizedTest
    @ValueSource(longs = {1000, 2_000_000, 64_000_000})
    void readingAheadChangesNoByte(long budget) throws IOException {
        MemorySet set = Sets.generate(
                Sets.resolve(Sets.json("{'model':'academy-airg','scenarios':2000,'years':10}")), Sets.ENGINE);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        SetWriter writer = new SetWriter(file, set.layout(), set.roster());
        set.blocks().forEach(block -> writer.accept(block).run());
        PartFile part = writer.finish(
                "part", new Provenance(1, "", set.layout(), set.roster().design(), Sets.json("{}")));
        byte[] bytes = file.toByteArray();
        SplittableRandom random = new SplittableRandom(budget);
        AtomicInteger fetchedAhead = new AtomicInteger();
        boolean[] ahead = {false};
        ByteSource source = (position, into, length) -> {
            if (ahead[0] && fetchedAhead.incrementAndGet() % 4 == 0) {
                throw new IllegalStateException("down");
            }
            System.arraycopy(bytes, (int) position, into, 0, length);
        };
        List<StoredPart> parts = List.of(new StoredPart(part, source));
        StoredSet plain = new StoredSet(set.layout(), set.roster().design(), true, parts);
        StoredSet eager = new StoredSet(
                set.layout(),
                set.roster().design(),
                null,
                false,
                parts,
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
}
