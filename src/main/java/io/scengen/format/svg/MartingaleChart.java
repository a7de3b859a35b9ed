package io.scengen.format.svg;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.Consistency;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How far a discounted mean lies from today's price, date by date, within its 95% band. */
@API(status = INTERNAL)
public final class MartingaleChart {
    private MartingaleChart() {}

    /** The lines are of one series, in the order of their months. */
    public static byte[] svg(String setName, List<Consistency.Line> lines) {
        double[] months = DoubleStream.concat(DoubleStream.of(0), lines.stream().mapToDouble(Consistency.Line::month))
                .toArray();
        double[] gaps = gaps(lines, Consistency.Line::estimate);
        double[] lower = gaps(lines, Consistency.Line::lower);
        double[] upper = gaps(lines, Consistency.Line::upper);
        double widest = Stream.of(gaps, lower, upper)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1e-4, Math::max);
        int last = (int) months[months.length - 1];
        Consistency.Line first = lines.get(0);
        String subject = first.test() == Consistency.Test.DEFLATOR
                ? "the " + first.series()
                : first.tenor() != null
                        ? "the " + first.tenor().label()
                                + (first.test() == Consistency.Test.REAL_BOND ? " real bond" : " bond")
                                + (first.currency() == null ? "" : " in " + first.currency())
                        : first.series();
        Canvas canvas = new Canvas(
                new Caption("Martingale test of " + subject, Canvas.shorten(setName, 70), "", true),
                Axis.time(last),
                Axis.inYears(last) ? "Year" : "Month",
                Axis.linear(-widest, widest, true),
                "Discounted mean over today's price, less 1");
        Canvas.Pen pen = new Canvas.Pen(Canvas.BLUE, 2, 1, "none");
        Canvas.Pen target = new Canvas.Pen(Canvas.ORANGE, 1.5, 1, "6 4");
        canvas.area(months, lower, upper, Canvas.BLUE, 0.18);
        canvas.line(months, new double[months.length], target);
        canvas.line(months, gaps, pen);
        canvas.legend("Estimate", pen);
        if (first.lower() != null) {
            canvas.legend("95% band", Canvas.BLUE, 0.18);
        }
        canvas.legend("Today's price", target);
        return canvas.bytes();
    }

    private static double[] gaps(List<Consistency.Line> lines, Function<Consistency.Line, @Nullable Double> figure) {
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        lines.stream()
                                .mapToDouble(line ->
                                        Objects.requireNonNullElse(figure.apply(line), Double.NaN) / line.target() - 1))
                .toArray();
    }
}
