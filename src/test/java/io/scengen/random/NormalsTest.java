package io.scengen.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Json;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;

class NormalsTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private static double[] draws(Lanes lanes, int group, int rounds) {
        double[][] rows = lanes.rows(rounds);
        lanes.normals(group).next(rows);
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    @Property(seed = "1")
    void theGeneratorIsCommonsRngsXoroshiro(@ForAll long seed, @ForAll @IntRange(min = 1) int scenario) {
        SeededNormals ours = new SeededNormals(seed, 0, new int[] {scenario});
        UniformRandomProvider reference = new XoRoShiRo128PlusPlus(ours.state(0));
        for (int i = 0; i < 20; i++) {
            assertThat(ours.nextLong(0)).isEqualTo(reference.nextLong());
        }
    }

    @Property(seed = "1")
    void theUniformIsItsTop53BitsAsASignedFraction(@ForAll long bits) {
        assertThat(SeededNormals.signedUniform(bits)).isEqualTo((double) (bits >> 11) * 0x1p-52);
    }

    /** Heights are drawn ever nearer to the density, where a bound that was wrong would show. */
    @Test
    void theWedgesBoundsDecideAsTheDensityDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 500_000; draw++) {
            int layer = random.nextInt(1, 256);
            double x = random.nextDouble(SeededNormals.edge(layer + 1), SeededNormals.edge(layer));
            double density = FastMath.exp(-0.5 * x * x);
            double y = density * (1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(55)));
            assertThat(SeededNormals.isUnderDensity(layer, x, y)).isEqualTo(y < density);
        }
    }

    @Test
    void theZigguratIsNormalInTheBodyAndInTheTails() {
        double[] draws = draws(new Lanes(1, 1000, 7L, false), 0, 10_000);
        Sets.assertDistributed(Arrays.copyOf(draws, 1_000_000), NORMAL::cumulativeProbability);
        Sets.assertMean(Arrays.stream(draws).map(x -> x * x).toArray(), 1);
        for (double edge : new double[] {-4.2, -3.6541, -3, -0.1, 0.1, 3, 3.6541, 4.2}) {
            double expected = draws.length * NORMAL.cumulativeProbability(-Math.abs(edge));
            assertThat((double) Arrays.stream(draws).filter(x -> x / edge > 1).count())
                    .isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    @Test
    void neighbouringSeedsAndGroupsShareNothing() {
        double[] all = LongStream.of(-1, 0, 1, Long.MAX_VALUE, Long.MIN_VALUE)
                .boxed()
                .flatMapToDouble(seed -> IntStream.of(0, 1)
                        .boxed()
                        .flatMapToDouble(group -> Arrays.stream(draws(new Lanes(1, 5000, seed, false), group, 1))))
                .toArray();
        assertThat(Arrays.stream(all).distinct().count()).isEqualTo(all.length);
        Sets.assertMean(
                IntStream.range(0, 40_000)
                        .mapToDouble(i -> all[i] * all[i + 10_000])
                        .toArray(),
                0);
        Sets.assertMean(
                IntStream.range(0, 40_000).mapToDouble(i -> all[i] * all[i + 1]).toArray(), 0);
    }

    @Test
    void anAntitheticPairSplitAcrossBlocksIsStillOpposite() {
        assertThat(draws(new Lanes(6, 1, 3L, true), 0, 50))
                .containsExactly(Arrays.stream(draws(new Lanes(5, 1, 3L, false), 0, 50))
                        .map(x -> -x)
                        .toArray());
    }

    /** Two of the workbook's uniforms pass 1 by rounding. */
    @Test
    void theWorkbooksDrawsAreFiniteOverTheLongestHorizon() {
        double[] row = new double[WorkbookNormals.SCENARIOS];
        double[] sum = new double[row.length];
        for (int group = 0; group < 2; group++) {
            Normals normals = new Lanes(1, row.length, null, false).normals(group);
            for (int draw = 0; draw < 1200 * (group == 0 ? 3 : 11); draw++) {
                normals.next(row);
                Vectors.addScaled(1, row, sum);
            }
        }
        assertThat(Arrays.stream(sum).filter(value -> !Double.isFinite(value)).count())
                .isZero();
    }

    @Property(seed = "2")
    void theFactorReproducesAnyValidMatrixSingularOrNot(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 8) int size,
            @ForAll @IntRange(min = 1, max = 8) int rank) {
        SplittableRandom random = new SplittableRandom(seed);
        RealMatrix loadings = MatrixUtils.createRealMatrix(size, rank);
        IntStream.range(0, size)
                .forEach(row -> loadings.setRowVector(
                        row, new ArrayRealVector(random.doubles(rank, -1, 1).toArray()).unitVector()));
        RealMatrix matrix = loadings.multiply(loadings.transpose());
        double[][] shocks = MatrixUtils.createRealIdentityMatrix(size).getData();
        new Correlation(matrix.getData()).apply(shocks);
        RealMatrix factor = MatrixUtils.createRealMatrix(shocks);
        assertThat(factor.multiply(factor.transpose()).subtract(matrix).getNorm())
                .isLessThan(1e-6);
    }

    @Test
    void anImpossibleMatrixGetsItsNearestValidOne() {
        // Higham (2002), section 4: the nearest correlation matrix to this one has .7607 and .1573. 1 - sqrt 2 =
        // -.4142.
        Findings findings = new Findings();
        CorrelationCheck.check(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}}, 3, "/m", findings);
        String message = catchThrowableOfType(InvalidInputException.class, findings::throwIfAny)
                .getMessage();
        double[][] nearest = Json.MAPPER.readValue(message.substring(message.indexOf("[[")), double[][].class);
        assertThat(message).contains("-0.4142");
        assertThat(nearest[0]).containsExactly(new double[] {1, 0.7607, 0.1573}, within(5e-5));
        Findings again = new Findings();
        CorrelationCheck.check(nearest, 3, "/m", again);
        assertThat(again.problemCount()).isZero();
    }
}
