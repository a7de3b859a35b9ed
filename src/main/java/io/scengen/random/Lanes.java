package io.scengen.random;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of one block, side by side, and where their random numbers come from.
 *
 * @param firstScenario counted from 1
 * @param seed null for the workbook's own numbers
 * @param numbers each lane's scenario, or null if they are consecutive
 */
public record Lanes(int firstScenario, int width, @Nullable Long seed, boolean antithetic, int @Nullable [] numbers) {
    public Lanes(int firstScenario, int width, @Nullable Long seed, boolean antithetic) {
        this(firstScenario, width, seed, antithetic, null);
    }

    /** The number of the scenario in a lane. */
    public int number(int lane) {
        return numbers == null ? firstScenario + lane : numbers[lane];
    }

    /** The streams of one group of risks. They depend on the seed, the group and the scenario, and on nothing else. */
    public Normals normals(int group) {
        return mirroring(streams ->
                seed == null ? new WorkbookNormals(group, streams) : new SeededNormals(seed, group, streams));
    }

    /** The same where each lane's scenario is numbered within a family, such as a node's. They depend on that family's key too. */
    @API(status = INTERNAL)
    public Normals normals(int group, long[] families) {
        long key = SeededNormals.mix(requireNonNull(seed));
        return mirroring(streams -> new SeededNormals(lane -> key ^ SeededNormals.mix(families[lane]), group, streams));
    }

    private Normals mirroring(Function<int[], Normals> ofStreams) {
        // Both members of a pair run the odd one's stream.
        int[] streams = IntStream.range(0, width)
                .map(this::number)
                .map(number -> mirrored(number) ? number - 1 : number)
                .toArray();
        Normals plain = ofStreams.apply(streams);
        if (!antithetic) {
            return plain;
        }
        double[] signs = IntStream.range(0, width)
                .map(this::number)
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
