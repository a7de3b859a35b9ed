package io.scengen.random;

import io.scengen.numeric.Vectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of one block, side by side, and where their random numbers come from.
 *
 * @param firstScenario counted from 1
 * @param seed null for the workbook's own numbers
 */
public record Lanes(int firstScenario, int width, @Nullable Long seed, boolean antithetic) {

    /** The streams of one group of risks. They depend on the seed, the group and the scenario, and on nothing else. */
    public Normals normals(int group) {
        // Both members of a pair run the odd one's stream.
        int[] streams = IntStream.range(firstScenario, firstScenario + width)
                .map(number -> mirrored(number) ? number - 1 : number)
                .toArray();
        Normals plain = seed == null ? new WorkbookNormals(group, streams) : new SeededNormals(seed, group, streams);
        if (!antithetic) {
            return plain;
        }
        double[] signs = IntStream.range(firstScenario, firstScenario + width)
                .mapToDouble(number -> mirrored(number) ? -1 : 1)
                .toArray();
        return into -> {
            plain.next(into);
            Vectors.multiply(signs, into);
        };
    }

    public double[] filled(double value) {
        return Vectors.filled(width, value);
    }

    public double[] row() {
        return new double[width];
    }

    public double[][] rows(int count) {
        return new double[count][width];
    }

    private boolean mirrored(int number) {
        return antithetic && number % 2 == 0;
    }
}
