package io.scengen.statistics;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import io.scengen.scenario.StopSignal;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One figure of two sets, side by side.
 *
 * @param statistic mean, stdDev, or p and a percentile's level
 * @param difference the value less the other's
 * @param beyondSamplingError whether the difference lies outside its 95% band; null where there is none
 */
@API(status = INTERNAL)
public record Contrast(
        String series,
        int month,
        String statistic,
        @Nullable Double value,
        @Nullable Double other,
        @Nullable Double difference,
        @Nullable Double standardError,
        @Nullable Boolean beyondSamplingError) {
    public static final int CELLS = 8;

    private static final double CRITICAL = 1.96;

    /** Of both sets together: 32 MB. More months than fit take further passes. */
    private static final int VALUES_AT_ONCE = 1 << 22;

    /** A figure, with each scenario's influence on it: the figure's error is that of the influences' mean. */
    private record Figure(double value, Supplier<double[]> influence) {}

    /** The mean, the deviation, and each percentile once. */
    public static int figureCount(List<Double> levels) {
        return 2 + (int) levels.stream().map(Words::number).distinct().count();
    }

    /** Paired sets have the same random numbers in each position. */
    public static List<Contrast> of(
            Variable first, Variable second, List<Integer> months, List<Double> levels, boolean paired) {
        int together = Math.max(
                1, VALUES_AT_ONCE / (first.roster().size() + second.roster().size()));
        List<Contrast> lines = new ArrayList<>();
        for (int from = 0; from < months.size(); from += together) {
            lines.addAll(inOnePass(
                    first, second, months.subList(from, Math.min(months.size(), from + together)), levels, paired));
        }
        return lines;
    }

    private static List<Contrast> inOnePass(
            Variable first, Variable second, List<Integer> months, List<Double> levels, boolean paired) {
        StopSignal stop = StopSignal.current();
        List<Contrast> lines = new ArrayList<>();
        // An error that comes from a few replicates is itself uncertain.
        double critical = Stream.of(first.roster(), second.roster())
                .filter(roster -> roster.design() == Roster.Design.SOBOL)
                .mapToDouble(roster -> StandardErrors.critical(roster, 0.05))
                .max()
                .orElse(CRITICAL);
        List<double[]> ours = first.at(months);
        List<double[]> theirs = second.at(months);
        for (int m = 0; m < months.size(); m++) {
            int month = months.get(m);
            Map<String, Figure> others = figures(theirs.get(m), second.roster(), levels);
            figures(ours.get(m), first.roster(), levels).forEach((name, own) -> {
                stop.check();
                Figure other = requireNonNull(others.get(name));
                double difference = own.value() - other.value();
                double error = paired
                        ? StandardErrors.ofMean(
                                MathArrays.ebeSubtract(
                                        own.influence().get(), other.influence().get()),
                                first.roster())
                        : StrictMath.hypot(
                                StandardErrors.ofMean(own.influence().get(), first.roster()),
                                StandardErrors.ofMean(other.influence().get(), second.roster()));
                lines.add(new Contrast(
                        first.series().name(),
                        month,
                        name,
                        Summary.figure(own.value()),
                        Summary.figure(other.value()),
                        Summary.figure(difference),
                        Summary.figure(error),
                        Double.isFinite(error + difference)
                                ? Math.abs(difference) > critical * error + 1e-12 * Math.abs(own.value())
                                : null));
            });
        }
        return lines;
    }

    private static Map<String, Figure> figures(double[] values, Roster roster, List<Double> levels) {
        Function<Double, double[]> around = level -> {
            double reach = 2 * Math.sqrt(level * (100 - level) / roster.effectiveSize());
            return new double[] {Math.max(0, level - reach), level, Math.min(100, level + reach)};
        };
        Distribution all = Distribution.of(
                values,
                roster,
                levels.stream().map(around).flatMapToDouble(Arrays::stream).toArray());
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("mean", new Figure(all.mean(), () -> values));
        figures.put(
                "stdDev",
                new Figure(
                        all.stdDev(),
                        () -> Arrays.stream(values)
                                .map(value -> all.stdDev() > 0
                                        ? (value - all.mean()) * (value - all.mean()) / (2 * all.stdDev())
                                        : 0)
                                .toArray()));
        for (double level : levels) {
            double[] window = around.apply(level);
            double low = all.percentile(window[0]);
            double high = all.percentile(window[2]);
            double share = (window[2] - window[0]) / 100;
            double middle = all.percentile(level);
            // The share at or below the percentile, times the slope of the quantile function there.
            figures.put(
                    "p" + Words.number(level),
                    new Figure(
                            middle,
                            () -> Arrays.stream(values)
                                    .map(value -> value <= middle ? (low - high) / share : 0)
                                    .toArray()));
        }
        return figures;
    }
}
