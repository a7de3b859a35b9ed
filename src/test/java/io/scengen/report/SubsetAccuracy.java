package io.scengen.report;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.calibration.RateBenchmark;
import io.scengen.history.MeanReversionFormula;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Words;
import io.scengen.selection.InsurerModels;
import io.scengen.selection.Judged;
import io.scengen.selection.Method;
import io.scengen.selection.Picks;
import io.scengen.selection.Selection;
import io.scengen.selection.adaptive.AdaptiveTrials;
import io.scengen.selection.adaptive.TailEstimate;
import io.scengen.statistics.Sample;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the selections on the insurers' models that played no part in development, and writes docs/selection.md. */
public final class SubsetAccuracy {
    private static final int FIRST_SEED = 2001;
    private static final int SEEDS = 10;
    private static final List<Double> LEVELS = List.of(70.0, 90.0, 98.0);
    private static final List<String> COLUMNS = List.of(
            "Random, 50",
            "`tail` 1, 50",
            "`tail` 2, 50",
            "`tail` 2, 50, default series",
            "Calibrating, 200 equal",
            "`adaptive`, 200");

    private final Map<List<String>, DoubleSummaryStatistics> figures = new HashMap<>();

    private SubsetAccuracy() {}

    public static void main(String[] args) throws IOException {
        SubsetAccuracy report = new SubsetAccuracy();
        IntStream.range(FIRST_SEED, FIRST_SEED + SEEDS).forEach(report::measure);
        Docs.replace(
                "selection.md",
                "held-out",
                Docs.header(Stream.concat(Stream.of("Model"), COLUMNS.stream()).toArray(String[]::new))
                        + Stream.concat(
                                        InsurerModels.HELD_OUT.stream().map(InsurerModels.Insurer::name),
                                        Stream.of("**All**"))
                                .map(row -> "| " + row
                                        + COLUMNS.stream()
                                                .map(column -> report.of(row, column))
                                                .map(found -> Docs.format(
                                                        " | %.1f / %.1f", found.getAverage(), found.getMax()))
                                                .collect(Collectors.joining())
                                        + " |\n")
                                .collect(Collectors.joining()));
        Docs.replace(
                "selection.md",
                "intervals",
                Docs.header(
                                "Loss",
                                "Level",
                                "Trials",
                                "Mean error, %",
                                "Mean half-width, %",
                                "Intervals that held the truth, %")
                        + report.figures.keySet().stream()
                                .filter(key -> key.get(1).equals("held"))
                                .map(key -> key.get(0))
                                .sorted()
                                .map(row -> Docs.format(
                                        "| %s | %d | %.2f | %.1f | %.1f |\n",
                                        row,
                                        report.of(row, "held").getCount(),
                                        report.of(row, "error").getAverage(),
                                        report.of(row, "width").getAverage(),
                                        report.of(row, "held").getAverage()))
                                .collect(Collectors.joining()));
    }

    private DoubleSummaryStatistics of(String row, String column) {
        return figures.computeIfAbsent(List.of(row, column), key -> new DoubleSummaryStatistics());
    }

    private void measure(int seed) {
        MemorySet set = InsurerModels.scenarios(seed, 10_000);
        Findings findings = new Findings();
        RateBenchmark benchmark = RateBenchmark.generated(
                set,
                new RateBenchmark.PointSources(0.0375, null, MeanReversionFormula.NAIC, null),
                Sets.ENGINE,
                findings);
        List<Judge> judges = Stream.of(
                        Calibration.Criteria.ACADEMY_RATES_2008, Calibration.Criteria.ACADEMY_EQUITY_2005)
                .map(criteria -> Judge.of(criteria, set, null, () -> benchmark, findings))
                .toList();
        Picks usual = new Selection(Method.TAIL, 50, Selection.wideSeries(set), seed, null, null)
                .pickWide(set, List.of(), false, findings, share -> {});
        for (InsurerModels.Insurer model : InsurerModels.HELD_OUT) {
            double[] losses = model.losses(set);
            Sample all = Sample.of(losses);
            IntFunction<Selection> tail = size -> new Selection(Method.TAIL, size, model.series(), seed, null, null);
            List<Picks> picked = List.of(
                    new Picks(
                            new SplittableRandom(seed)
                                    .ints(0, losses.length)
                                    .distinct()
                                    .limit(50)
                                    .toArray(),
                            Vectors.filled(50, 1)),
                    tail.apply(50).pick(set, share -> {}),
                    tail.apply(50).pickWide(set, List.of(), false, findings, share -> {}),
                    usual,
                    tail.apply(200)
                            .pickWide(
                                    set,
                                    judges.stream()
                                            .map(judge -> new Judged(judge, set))
                                            .toList(),
                                    true,
                                    findings,
                                    share -> {}));
            for (int column = 0; column < picked.size(); column++) {
                record(
                        model.name(),
                        column,
                        Sample.of(
                                        Arrays.stream(picked.get(column).positions())
                                                .mapToDouble(position -> losses[position])
                                                .toArray(),
                                        picked.get(column).weights())
                                .upperTailMean(90),
                        all);
            }
            AdaptiveTrials trials = new AdaptiveTrials(set, model.series());
            for (double level : LEVELS) {
                for (int repeat = 0; repeat < 4; repeat++) {
                    TailEstimate estimate = interval("The five models", trials, losses, level, 100L * seed + repeat);
                    if (level == 90) {
                        record(model.name(), picked.size(), estimate.cte(), all);
                    }
                }
            }
            if (model == InsurerModels.HELD_OUT.get(0)) {
                AdaptiveTrials.blindLosses(losses, seed)
                        .forEach((name, blind) -> LEVELS.forEach(level -> IntStream.range(0, 7)
                                .forEach(repeat -> interval(
                                        "Noise, or a step",
                                        trials,
                                        blind,
                                        level,
                                        1000L * seed + 10 * name.length() + repeat))));
            }
        }
    }

    private void record(String model, int column, double cte, Sample all) {
        Stream.of(model, "**All**")
                .forEach(row -> of(row, COLUMNS.get(column))
                        .accept(100 * Math.abs(cte - all.upperTailMean(90)) / InsurerModels.scale(all, 90)));
    }

    private TailEstimate interval(String kind, AdaptiveTrials trials, double[] losses, double level, long seed) {
        TailEstimate estimate = trials.estimate(losses, level, seed);
        Sample all = Sample.of(losses);
        double truth = all.upperTailMean(level);
        double percent = InsurerModels.scale(all, level) / 100;
        String row = kind + " | " + Words.number(level);
        of(row, "error").accept(Math.abs(estimate.cte() - truth) / percent);
        of(row, "width").accept((estimate.upper() - estimate.lower()) / 2 / percent);
        of(row, "held").accept(estimate.lower() <= truth + 1e-9 && truth <= estimate.upper() + 1e-9 ? 100 : 0);
        return estimate;
    }
}
