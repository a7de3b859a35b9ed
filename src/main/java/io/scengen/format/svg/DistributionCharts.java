package io.scengen.format.svg;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Fit;
import io.scengen.projection.ParetoTail;
import io.scengen.statistics.Histogram;
import io.scengen.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A set's distribution at one date, with history beside it. */
public final class DistributionCharts {
    private static final Canvas.Pen SET_PEN = new Canvas.Pen(Canvas.BLUE, 2.2, 1, "none");
    private static final Canvas.Pen HISTORY_PEN = new Canvas.Pen(Canvas.ORANGE, 2, 1, "none");
    private static final Canvas.Pen GAP_PEN = new Canvas.Pen(Canvas.INK, 2, 1, "4 3");
    /** A distribution function is drawn at this many values: more than the chart has pixels across. */
    private static final int STEPS = 1000;

    private DistributionCharts() {}

    public static byte[] histogram(Caption caption, Histogram histogram, String historyName) {
        List<Histogram.Bin> bins = histogram.bins();
        boolean withHistory = bins.get(0).historyShare() != null;
        double tallest = bins.stream()
                .mapToDouble(bin -> Math.max(bin.share(), Objects.requireNonNullElse(bin.historyShare(), 0.0)))
                .max()
                .orElseThrow();
        Canvas canvas = new Canvas(
                caption,
                Axis.linear(bins.get(0).from(), bins.get(bins.size() - 1).to(), caption.percent()),
                caption.valueLabel(),
                Axis.linear(0, tallest, true),
                "Share in each bin of " + Axis.spell(histogram.width(), caption.percent()));
        double margin = histogram.width() * 0.06;
        for (Histogram.Bin bin : bins) {
            double middle = withHistory ? (bin.from() + bin.to()) / 2 : bin.to() - margin;
            bar(canvas, bin.from() + margin, middle, bin.share(), Canvas.BLUE);
            bar(canvas, middle, bin.to() - margin, Objects.requireNonNullElse(bin.historyShare(), 0.0), Canvas.ORANGE);
        }
        canvas.legend("Scenarios", Canvas.BLUE, 1);
        if (withHistory) {
            canvas.legend("History: " + Canvas.shorten(historyName, 60), Canvas.ORANGE, 1);
        }
        return canvas.bytes();
    }

    /** Both distribution functions, with the Kolmogorov-Smirnov distance marked where it is. */
    public static byte[] fit(Caption caption, Sample set, Sample history, String historyName, Fit.Distance distance) {
        Axis values =
                Axis.linear(Math.min(set.min(), history.min()), Math.max(set.max(), history.max()), caption.percent());
        Canvas canvas = new Canvas(caption, values, caption.valueLabel(), Axis.linear(0, 1, true), "Share at or below");
        double[] xs = DoubleStream.concat(
                        DoubleStream.of(Math.nextDown(distance.at()), distance.at()),
                        IntStream.rangeClosed(0, STEPS)
                                .mapToDouble(step -> values.min() + (values.max() - values.min()) * step / STEPS))
                .sorted()
                .toArray();
        canvas.line(xs, cumulative(set, xs), SET_PEN);
        canvas.line(xs, cumulative(history, xs), HISTORY_PEN);
        double[] at = {distance.at(), distance.at()};
        double[] ends = {cumulative(set, at)[0], cumulative(history, at)[0]};
        canvas.line(at, ends, GAP_PEN);
        canvas.note(
                distance.at(),
                Math.min(ends[0], ends[1]),
                Math.max(ends[0], ends[1]),
                String.format(Locale.ROOT, "D = %.3f", distance.d()));
        canvas.legend("Scenarios", SET_PEN);
        canvas.legend("History: " + Canvas.shorten(historyName, 50), HISTORY_PEN);
        canvas.legend("Kolmogorov-Smirnov distance", GAP_PEN);
        return canvas.bytes();
    }

    /** The distribution function of a loss: all of it, or its worst fifth. */
    @API(status = INTERNAL)
    public static byte[] losses(
            Caption caption, Sample set, @Nullable Sample parent, @Nullable ParetoTail fit, boolean tailOnly) {
        double from = tailOnly ? 0.8 : 0;
        Sample other = Objects.requireNonNullElse(parent, set);
        // The parent's very worst scenario would squeeze all the rest.
        Axis values = Axis.linear(
                Math.min(set.quantile(from), other.quantile(Math.max(from, 0.001))),
                Math.max(set.max(), other.quantile(0.999)),
                false);
        Canvas canvas =
                new Canvas(caption, values, caption.valueLabel(), Axis.linear(from, 1, true), "Share at or below");
        double[] xs = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> values.min() + (values.max() - values.min()) * step / STEPS)
                .toArray();
        UnaryOperator<double[]> shown = shares -> Arrays.stream(shares)
                .map(share -> share < from ? Double.NaN : share)
                .toArray();
        if (parent != null) {
            canvas.line(xs, shown.apply(cumulative(parent, xs)), HISTORY_PEN);
            canvas.legend("Parent", HISTORY_PEN);
        }
        canvas.line(xs, shown.apply(cumulative(set, xs)), SET_PEN);
        canvas.legend(parent == null ? "Scenarios" : "Selection", SET_PEN);
        if (fit != null) {
            canvas.line(xs, shown.apply(Arrays.stream(xs).map(fit::shareUpTo).toArray()), GAP_PEN);
            canvas.legend("Generalised Pareto fit", GAP_PEN);
        }
        return canvas.bytes();
    }

    private static void bar(Canvas canvas, double from, double to, double height, String colour) {
        if (height > 0) {
            canvas.area(new double[] {from, to}, new double[2], new double[] {height, height}, colour, 1);
        }
    }

    private static double[] cumulative(Sample sample, double[] ascending) {
        double[] shares = new double[ascending.length];
        double share = 0;
        int next = 0;
        for (int i = 0; i < shares.length; i++) {
            for (; next < sample.values().length && sample.values()[next] <= ascending[i]; next++) {
                share += sample.weights()[next];
            }
            shares[i] = share;
        }
        return shares;
    }
}
