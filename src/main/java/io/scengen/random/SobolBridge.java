package io.scengen.random;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apiguardian.api.API;

/**
 * The monthly normals of one Brownian driver, from digitally shifted Sobol points. The points fill in the year ends by a Brownian
 * bridge, 32 years at a time and in a fixed order, so that a scenario does not depend on the horizon. The months within a year come
 * from the scenario's own stream.
 */
@API(status = INTERNAL)
public final class SobolBridge implements Normals {
    public static final int MOST_REPLICATES = 1024;

    private static final int DIMENSIONS = 1000;
    private static final int YEARS = 32;
    /** A driver's coordinates past the last dimension come from a group of streams this much higher than its own. */
    private static final int OVERFLOW_GROUPS = 1000;
    /** By bit of the point's Gray code, and dimension. */
    private static final int[][] DIRECTIONS = directions();

    private final Lanes lanes;
    private final int replicates;
    private final int driver;
    private final int drivers;
    private final Normals own;
    private final Normals overflow;
    private final double[][] yearEnds;
    private final double[][] months;
    private final double[] scratch;
    private int month;

    /** The driver is one of so many, counted from 0, and has its own group of streams. */
    public SobolBridge(Lanes lanes, int replicates, int driver, int drivers, int group) {
        this.lanes = lanes;
        this.replicates = replicates;
        this.driver = driver;
        this.drivers = drivers;
        own = lanes.normals(group);
        overflow = lanes.normals(OVERFLOW_GROUPS + group);
        yearEnds = lanes.rows(YEARS + 1);
        months = lanes.rows(12);
        scratch = lanes.row();
    }

    @Override
    public void next(double[] into) {
        int year = month / 12;
        if (month % (12 * YEARS) == 0) {
            bridge(year);
        }
        if (month % 12 == 0) {
            // A month's normal is the year's over sqrt(12), plus Z less the mean of the year's twelve Z.
            own.next(months);
            Vectors.affine(
                    0,
                    1 / Math.sqrt(12),
                    yearEnds[year % YEARS + 1],
                    -1 / Math.sqrt(12),
                    yearEnds[year % YEARS],
                    scratch);
            Arrays.stream(months).forEach(row -> Vectors.addScaled(-1.0 / 12, row, scratch));
        }
        Vectors.affine(0, 1, months[month % 12], 1, scratch, into);
        month++;
    }

    /** Year 32, then 16, 8, 24, 4, 12 and so on. Midway between two ends 2g apart, the variance is g / 2. */
    private void bridge(int firstRank) {
        int rank = firstRank;
        draw(rank++, yearEnds[YEARS]);
        Vectors.affine(0, Math.sqrt(YEARS), yearEnds[YEARS], yearEnds[YEARS]);
        for (int gap = YEARS / 2; gap >= 1; gap /= 2) {
            for (int year = gap; year < YEARS; year += 2 * gap) {
                draw(rank++, yearEnds[year]);
                Vectors.affine(0, Math.sqrt(gap / 2.0), yearEnds[year], 0.5, yearEnds[year - gap], yearEnds[year]);
                Vectors.addScaled(0.5, yearEnds[year + gap], yearEnds[year]);
            }
        }
    }

    private void draw(int rank, double[] into) {
        int dimension = rank * drivers + driver;
        if (dimension >= DIMENSIONS) {
            overflow.next(into);
            return;
        }
        long key = SeededNormals.mix(SeededNormals.mix(requireNonNull(lanes.seed())) + dimension);
        for (int lane = 0; lane < into.length; lane++) {
            int index = lanes.number(lane) - 1;
            int shift = (int) (SeededNormals.mix(key + index % replicates) >>> 32);
            scratch[lane] = ((double) Integer.toUnsignedLong(coordinate(index / replicates, dimension) ^ shift) + 0.5)
                    * 0x1p-32;
        }
        AcklamInverse.apply(scratch, into, new int[into.length]);
    }

    /** The first 32 bits of a coordinate of Sobol's point, counted from 0. */
    static int coordinate(int point, int dimension) {
        int bits = 0;
        for (int gray = point ^ (point >>> 1); gray != 0; gray &= gray - 1) {
            bits ^= DIRECTIONS[Integer.numberOfTrailingZeros(gray)][dimension];
        }
        return bits;
    }

    /** Point 2^(j + 1) - 1 has only bit j in its Gray code, and so is direction number j. They are Joe and Kuo's. */
    private static int[][] directions() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(DIMENSIONS);
        return IntStream.range(0, Integer.SIZE - 1)
                .mapToObj(bit -> Arrays.stream(sobol.skipTo((int) ((2L << bit) - 1)))
                        .mapToInt(value -> (int) (long) (value * 0x1p32))
                        .toArray())
                .toArray(int[][]::new);
    }
}
