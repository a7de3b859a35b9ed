package io.scengen.random;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Blackman and Vigna's xoroshiro128++, one state per scenario, through Marsaglia and Tsang's ziggurat of 256 layers.
 * Released results depend on every bit of this class.
 */
final class SeededNormals implements Normals {
    private static final int LAYERS = 256;
    /** Where the tail begins, and the area of each layer under exp(-x^2 / 2). */
    private static final double TAIL_START = 3.654152885361009;

    private static final double LAYER_AREA = 0.004928673233974655;
    /** Layer i spans |x| below EDGE[i]; below EDGE[i + 1] it lies wholly under the density. */
    private static final double[] EDGE = edges();

    private static final double[] DENSITY =
            Arrays.stream(EDGE).map(SeededNormals::density).toArray();

    /** Far more than the rounding error of a density. */
    private static final double ROUNDING = 1e-12;

    private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

    private final long[] state0;
    private final long[] state1;
    private final long[] words;
    private final int[] setAside;

    SeededNormals(long seed, int group, int[] scenarios) {
        this(lane -> seed, group, scenarios);
    }

    /** Each lane has a seed of its own. */
    SeededNormals(IntToLongFunction seeds, int group, int[] scenarios) {
        state0 = new long[scenarios.length];
        state1 = new long[scenarios.length];
        words = new long[scenarios.length];
        setAside = new int[scenarios.length];
        // Feistel rounds: no two triples (seed, group, scenario) share a state, and only scenario 0 could give zero.
        for (int lane = 0; lane < scenarios.length; lane++) {
            long key = mix(seeds.applyAsLong(lane));
            long right = mix((((long) group << 32) | scenarios[lane]) ^ key);
            state0[lane] = mix(key + right);
            state1[lane] = mix(right + state0[lane]);
        }
    }

    @Override
    public void next(double[] into) {
        // A loop of its own, which the JIT vectorises.
        for (int lane = 0; lane < words.length; lane++) {
            words[lane] = nextLong(lane);
        }
        int count = drawOrSetAside(into);
        for (int i = 0; i < count; i++) {
            int lane = setAside[i];
            into[lane] = nearEdge(lane, layerOf(words[lane]), into[lane]);
        }
    }

    /** Lists the lanes whose draw is not yet settled, and gives their count. With no call in it, the loop is unrolled. */
    private int drawOrSetAside(double[] into) {
        int count = 0;
        for (int lane = 0; lane < into.length; lane++) {
            long bits = words[lane];
            int layer = layerOf(bits);
            double x = signedUniform(bits) * EDGE[layer];
            into[lane] = x;
            if (Math.abs(x) >= EDGE[layer + 1]) {
                setAside[count++] = lane;
            }
        }
        return count;
    }

    static double edge(int layer) {
        return EDGE[layer];
    }

    long[] state(int lane) {
        return new long[] {state0[lane], state1[lane]};
    }

    long nextLong(int lane) {
        long first = state0[lane];
        long second = state1[lane];
        long mixed = first ^ second;
        state0[lane] = Long.rotateLeft(first, 49) ^ mixed ^ (mixed << 21);
        state1[lane] = Long.rotateLeft(mixed, 28);
        return Long.rotateLeft(first + second, 17) + first;
    }

    /** The 1.5% of draws that fall in a wedge or in the tail. */
    private double nearEdge(int lane, int firstLayer, double firstX) {
        int layer = firstLayer;
        double x = firstX;
        while (Math.abs(x) >= EDGE[layer + 1]) {
            if (layer == 0) {
                return Math.copySign(tail(lane), x);
            }
            if (isUnderDensity(layer, x, DENSITY[layer] + uniform(lane) * (DENSITY[layer + 1] - DENSITY[layer]))) {
                break;
            }
            long bits = nextLong(lane);
            layer = layerOf(bits);
            x = signedUniform(bits) * EDGE[layer];
        }
        return x;
    }

    /**
     * Whether y is below exp(-x^2 / 2), for an x in the layer's wedge. That is the density at the wedge's inner edge times
     * exp(-t), which lies between 1 - t and 1 - t + t^2 / 2; so the exponential itself is seldom needed.
     */
    static boolean isUnderDensity(int layer, double x, double y) {
        double t = 0.5 * (x * x - EDGE[layer + 1] * EDGE[layer + 1]);
        double excess = y - DENSITY[layer + 1] * (1 - t);
        boolean inDoubt = Math.abs(excess) < DENSITY[layer + 1] * (0.5 * t * t) + ROUNDING;
        return inDoubt ? y < FastMath.exp(-0.5 * x * x) : excess < 0;
    }

    private static int layerOf(long bits) {
        return (int) bits & (LAYERS - 1);
    }

    private double tail(int lane) {
        while (true) {
            double excess = -StrictMath.log(uniform(lane)) / TAIL_START;
            if (-2 * StrictMath.log(uniform(lane)) > excess * excess) {
                return TAIL_START + excess;
            }
        }
    }

    /** In (0, 1]. */
    private double uniform(int lane) {
        return (double) ((nextLong(lane) >>> 11) + 1) * 0x1p-53;
    }

    /**
     * In [-1, 1): the top 53 bits, which the layer does not use, as a signed number times 2^-52. It is put together as
     * (1 + fraction) - (1 or 2), since JDK 17's cast from long waits for the register's previous value.
     */
    static double signedUniform(long bits) {
        return Double.longBitsToDouble(BITS_OF_ONE | bits << 1 >>> 12)
                - Double.longBitsToDouble(BITS_OF_ONE + (bits >>> 63 << 52));
    }

    /** Stafford's 13th mixer, the output function of SplitMix64. It is a bijection. */
    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private static double density(double x) {
        return StrictMath.exp(-0.5 * x * x);
    }

    private static double[] edges() {
        double[] edge = new double[LAYERS + 1];
        edge[0] = LAYER_AREA / density(TAIL_START);
        edge[1] = TAIL_START;
        for (int layer = 2; layer < LAYERS; layer++) {
            edge[layer] = Math.sqrt(-2 * StrictMath.log(LAYER_AREA / edge[layer - 1] + density(edge[layer - 1])));
        }
        return edge;
    }
}
