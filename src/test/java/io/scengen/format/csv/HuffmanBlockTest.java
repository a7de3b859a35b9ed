package io.scengen.format.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HuffmanBlockTest {
    /** Steep odds give codes that must be shortened. The reader is zlib's, and two blocks must join. */
    @Property(seed = "1", tries = 200)
    void zlibReadsBackWhatWasPacked(@ForAll long seed) throws DataFormatException {
        Random random = new Random(seed);
        byte[] text = new byte[2 + random.nextInt(1 << random.nextInt(19))];
        double spread = new double[] {0, 1.4, 4, 1000}[random.nextInt(4)];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) (int) (spread * random.nextExponential());
        }
        int cut = random.nextInt(1, text.length);
        Inflater inflater = new Inflater(true);
        ByteBuffer read = ByteBuffer.allocate(text.length + 1);
        for (HuffmanBlock block : List.of(new HuffmanBlock(text, 0, cut), new HuffmanBlock(text, cut, text.length))) {
            inflater.setInput(block.bytes(), 0, block.length());
            inflater.inflate(read);
            assertThat(inflater.getRemaining()).isZero();
        }
        inflater.end();
        assertThat(read.flip()).isEqualTo(ByteBuffer.wrap(text));
    }
}
