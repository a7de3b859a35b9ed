package io.scengen.format.svg;

import io.scengen.scenario.Words;
import io.scengen.statistics.Histogram;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A range that ends on round ticks, with the spelling of each. */
record Axis(List<Double> ticks, double min, double max, boolean logarithmic, DoubleFunction<String> label) {
    private static final int USUAL_TICKS = 8;

    static Axis linear(double least, double greatest, boolean percent) {
        // A flat line is given some room around it.
        double room = greatest - least > 1e-9 * Math.abs(greatest) ? 0 : Math.max(Math.abs(greatest) / 10, 0.001);
        double step = Histogram.roundStep((greatest / USUAL_TICKS - least / USUAL_TICKS) + room / 4);
        long first = (long) Math.floor((least - room) / step + 1e-9);
        long last = (long) Math.ceil((greatest + room) / step - 1e-9);
        return new Axis(
                LongStream.rangeClosed(first, last)
                        .mapToObj(tick -> (double) tick * step)
                        .toList(),
                (double) first * step,
                (double) last * step,
                false,
                value -> spell(value, percent));
    }

    /** Ticks at 1, 2 and 5 times each power of ten, or at the powers alone where those would crowd. */
    static Axis logarithmic(double least, double greatest, boolean percent) {
        int low = (int) Math.floor(Math.log10(least));
        int high = (int) Math.ceil(Math.log10(greatest));
        int stride = 1 + (high - low) / USUAL_TICKS;
        List<Double> all = IntStream.iterate(low, power -> power <= high + stride, power -> power + stride)
                .boxed()
                .flatMap(power -> (high - low > 4 ? Stream.of(1) : Stream.of(1, 2, 5))
                        .map(digit -> BigDecimal.valueOf(digit, -power).doubleValue()))
                .toList();
        double min = all.stream()
                .filter(tick -> tick <= least)
                .reduce((earlier, later) -> later)
                .orElse(least);
        double max = all.stream()
                .filter(tick -> tick >= greatest && tick > min)
                .findFirst()
                .orElse(greatest);
        return new Axis(
                all.stream().filter(tick -> tick >= min && tick <= max).toList(),
                min,
                max,
                true,
                value -> spell(value, percent));
    }

    /** In months, labelled in years unless the horizon is under three. */
    static Axis time(int months) {
        boolean inYears = inYears(months);
        int step = inYears ? 12 * (int) Math.max(1, Histogram.roundStep(months / 12.0 / 10)) : months <= 12 ? 1 : 3;
        return new Axis(
                IntStream.rangeClosed(0, months / step)
                        .mapToObj(tick -> (double) tick * step)
                        .toList(),
                0,
                months,
                false,
                month -> Words.number(inYears ? month / 12 : month));
    }

    static boolean inYears(int months) {
        return months >= 36;
    }

    /** Where a value lies, from 0 at the least to 1 at the greatest. */
    double share(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    static String spell(double value, boolean percent) {
        double shown = percent ? 100 * value : value;
        String digits = Math.abs(shown) >= 1e7 || (shown != 0 && Math.abs(shown) < 1e-5)
                ? String.format(Locale.ROOT, "%.1e", shown)
                : Words.number(new BigDecimal(shown, new MathContext(8)).doubleValue());
        return digits.replace('-', '\u2212') + (percent ? "%" : "");
    }
}
