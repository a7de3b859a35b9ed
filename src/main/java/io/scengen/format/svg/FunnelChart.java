package io.scengen.format.svg;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Measure;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The funnel of doubt: shaded bands between percentiles, paired from the outside in, and the median.
 *
 * @param paths sample scenarios, with a value for each month of the funnel
 * @param other a second set, drawn in lines
 * @param logarithmic null to decide by the values: true for positive wealth that spans a wide range
 */
public record FunnelChart(
        Caption caption,
        Funnel funnel,
        List<double[]> paths,
        @Nullable Funnel other,
        String otherName,
        @Nullable Boolean logarithmic) {
    /** Over a narrower range, a log scale looks linear and has too few round ticks. */
    private static final double LEAST_LOG_RATIO = 5;

    private static final String MEDIAN = "50";
    private static final Canvas.Pen MEDIAN_PEN = new Canvas.Pen(Canvas.INK, 2, 1, "none");
    private static final Canvas.Pen LONE_PEN = new Canvas.Pen(Canvas.BLUE, 1.2, 1, "2 3");
    private static final Canvas.Pen OTHER_MEDIAN_PEN = new Canvas.Pen(Canvas.ORANGE, 2.2, 1, "none");
    private static final Canvas.Pen OTHER_PEN = new Canvas.Pen(Canvas.ORANGE, 1.3, 1, "6 4");

    public byte[] svg() {
        List<Funnel> funnels = other == null ? List.of(funnel) : List.of(funnel, other);
        DoubleSummaryStatistics range = Stream.concat(
                        paths.stream().map(path -> shown(funnel, path)),
                        funnels.stream()
                                .flatMap(each ->
                                        each.percentiles().keySet().stream().map(level -> line(each, level))))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0 || Math.max(range.getMax(), -range.getMin()) > 1e300) {
            throw new InvalidInputException(
                    "measure",
                    "This measure has no value that can be drawn within the set's horizon. Take a shorter period, or the level.");
        }
        boolean positive = range.getMin() >= 1e-300;
        boolean log = logarithmic != null ? logarithmic : positive && range.getMax() > LEAST_LOG_RATIO * range.getMin();
        if (log && !positive) {
            throw new InvalidInputException("scale", "A log scale cannot show values of 0 or less. Use scale=linear.");
        }
        int horizon = funnels.stream()
                .mapToInt(each -> each.months().get(each.months().size() - 1))
                .max()
                .orElseThrow();
        Canvas canvas = new Canvas(
                caption,
                Axis.time(horizon),
                Axis.inYears(horizon) ? "Years" : "Months",
                log
                        ? Axis.logarithmic(range.getMin(), range.getMax(), caption.percent())
                        : Axis.linear(range.getMin(), range.getMax(), caption.percent()),
                caption.valueLabel() + (log ? ", log scale" : "") + (firstMonth() > 0 ? ", from year 1" : ""));
        canvas.legend("Median", MEDIAN_PEN);
        drawBands(canvas);
        Canvas.Pen pathPen = paths.size() > 20
                ? new Canvas.Pen(Canvas.INK, 0.7, 0.35, "none")
                : new Canvas.Pen(Canvas.INK, 0.9, 0.6, "none");
        paths.forEach(path -> canvas.line(months(funnel), shown(funnel, path), pathPen));
        if (!paths.isEmpty()) {
            canvas.legend(paths.size() == 1 ? "1 scenario" : paths.size() + " scenarios", pathPen);
        }
        canvas.line(months(funnel), line(funnel, MEDIAN), MEDIAN_PEN);
        if (other != null) {
            for (String level : other.percentiles().keySet()) {
                canvas.line(months(other), line(other, level), level.equals(MEDIAN) ? OTHER_MEDIAN_PEN : OTHER_PEN);
            }
            canvas.legend(otherName + ": median", OTHER_MEDIAN_PEN);
            canvas.legend("and the same percentiles", OTHER_PEN);
        }
        return canvas.bytes();
    }

    private void drawBands(Canvas canvas) {
        Deque<String> levels = funnel.percentiles().keySet().stream()
                .filter(level -> !level.equals(MEDIAN))
                .sorted(Comparator.comparingDouble(Double::parseDouble))
                .collect(Collectors.toCollection(ArrayDeque::new));
        double opacity = Math.min(0.24, 1.1 / levels.size());
        double showing = 1;
        while (levels.size() > 1) {
            String low = levels.removeFirst();
            String high = levels.removeLast();
            canvas.area(months(funnel), line(funnel, low), line(funnel, high), Canvas.BLUE, opacity);
            // The bands lie over one another, so the legend shows their sum.
            showing *= 1 - opacity;
            canvas.legend(Words.ordinal(low) + " to " + Words.ordinal(high) + " percentile", Canvas.BLUE, 1 - showing);
        }
        for (String level : levels) {
            canvas.line(months(funnel), line(funnel, level), LONE_PEN);
            canvas.legend(Words.ordinal(level) + " percentile", LONE_PEN);
        }
    }

    private static double[] months(Funnel of) {
        return of.months().stream().mapToDouble(month -> month).toArray();
    }

    private double[] line(Funnel of, String level) {
        return shown(
                of,
                requireNonNull(of.percentiles().get(level)).stream()
                        .mapToDouble(value -> value == null ? Double.NaN : value)
                        .toArray());
    }

    /** A few months' return, annualised, is so wide that it would flatten all the years after. */
    private int firstMonth() {
        return funnel.measure() == Measure.ANNUALIZED_RETURN && Axis.inYears(Collections.max(funnel.months())) ? 12 : 0;
    }

    private double[] shown(Funnel of, double[] values) {
        int first = firstMonth();
        return IntStream.range(0, values.length)
                .mapToDouble(point -> of.months().get(point) < first ? Double.NaN : values[point])
                .toArray();
    }
}
