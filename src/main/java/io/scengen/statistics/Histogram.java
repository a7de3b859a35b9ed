package io.scengen.statistics;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares in bins of equal width, whose edges are multiples of it. A bin holds its lower edge. */
public record Histogram(double width, List<Bin> bins) {
    private static final int USUAL_BINS = 40;
    private static final int MOST_BINS = 10_000;

    public record Bin(
            double from, double to, double share, @Nullable Double historyShare) {}

    public static Histogram of(Sample sample, @Nullable Sample history, @Nullable Double givenWidth) {
        double min = history == null ? sample.min() : Math.min(sample.min(), history.min());
        double max = history == null ? sample.max() : Math.max(sample.max(), history.max());
        double width = givenWidth != null
                ? givenWidth
                : roundStep(Math.max(max - min, Math.max(Math.abs(max) * 1e-6, 1e-6)) / USUAL_BINS);
        double first = bin(min, width);
        double count = bin(max, width) - first + 1;
        if (!(count <= MOST_BINS && Math.abs(first) < 1e12)) {
            throw new InvalidInputException(
                    "width",
                    "The values run from " + Words.number(min) + " to " + Words.number(max) + ", which takes more than "
                            + Words.count(MOST_BINS) + " bins of this width. Take a wider one.");
        }
        double[] shares = shares(sample, width, first, (int) count);
        double[] historyShares = history == null ? null : shares(history, width, first, (int) count);
        return new Histogram(
                width,
                IntStream.range(0, shares.length)
                        .mapToObj(i -> new Bin(
                                edge(first + i, width),
                                edge(first + i + 1, width),
                                shares[i],
                                historyShares == null ? null : historyShares[i]))
                        .toList());
    }

    /** The least of 1, 2, 5, 10, 20 and so on, times a power of ten, that is no smaller than the step. */
    public static double roundStep(double step) {
        int exponent = (int) Math.floor(StrictMath.log10(step));
        return IntStream.of(1, 2, 5, 10)
                .mapToDouble(digit -> BigDecimal.valueOf(digit, -exponent).doubleValue())
                .filter(round -> round >= step * (1 - 1e-9))
                .findFirst()
                .orElse(step);
    }

    private static double[] shares(Sample sample, double width, double first, int count) {
        double[] shares = new double[count];
        for (int i = 0; i < sample.values().length; i++) {
            shares[(int) (bin(sample.values()[i], width) - first)] += sample.weights()[i];
        }
        return shares;
    }

    /** A quoted 3.5% lies on its edge, though 0.035 / 0.005 may come out a hair below 7. */
    private static double bin(double value, double width) {
        return Math.floor(value / width + 1e-9);
    }

    private static double edge(double bin, double width) {
        return Double.parseDouble(Words.number(bin * width));
    }
}
