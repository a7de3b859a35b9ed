package io.scengen.report;

import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link EngineBenchmark} for every model, and writes the ratios into docs/performance.md. */
public final class EngineSpeed {
    /** A prescribed set draws no normals, and has no target. */
    private record Case(String label, String request, int normalsPerMonth, double target) {}

    private static final List<Case> CASES = List.of(
            new Case("`academy-airg`, seeded", "{'model':'academy-airg','seed':1}", 3, 2.5),
            new Case("`academy-airg`, the workbook's numbers", "{'model':'academy-airg'}", 3, 4),
            new Case(
                    "`academy-airg`, seeded, with funds",
                    "{'model':'academy-airg','seed':1,'series':['rates','funds']}",
                    14,
                    4),
            new Case("`academy-2008`", "{'model':'academy-2008'}", 3, 4),
            new Case("`academy-c3p1`, whole curve", "{'model':'academy-c3p1'}", 3, 15),
            new Case("`cas-soa`, all 23 series", "{'model':'cas-soa'}", 11, 4),
            new Case("`equity-lognormal`", "{'model':'equity-lognormal'}", 1, 4),
            new Case("`equity-rsln2`", "{'model':'equity-rsln2'}", 2, 4),
            new Case("`equity-slv`", "{'model':'equity-slv'}", 2, 4),
            new Case("`market-gbm`, both passes", "{'model':'market-gbm'}", 2, 4),
            new Case("`new-york-7`", "{'model':'new-york-7'}", 0, 0),
            new Case("`vm20-exclusion`", "{'model':'vm20-exclusion'}", 0, 0));

    private EngineSpeed() {}

    public static void main(String[] args) throws IOException, RunnerException {
        double normals = millis("normals", "", 1);
        StringBuilder table =
                new StringBuilder(Docs.header("Model", "Normals a month", "Time", "Times its normals", "Target"));
        List<Double> times = new ArrayList<>();
        for (Case each : CASES) {
            double time = millis("generate", each.request(), 1);
            double ratio = time / (normals * each.normalsPerMonth());
            times.add(time);
            table.append(Docs.format(
                    "| %s | %d | %.1f ms | %s |%n",
                    each.label(),
                    each.normalsPerMonth(),
                    time,
                    each.normalsPerMonth() == 0
                            ? "| "
                            : Docs.format(
                                    "%.2f | %s%s",
                                    ratio, Words.number(each.target()), ratio > each.target() ? ", **missed**" : "")));
        }
        table.append(Docs.format(
                "%nOne normal for each scenario and month takes %.1f ms. Two threads run the first line %.2f times as fast as one (target: 1.7). %s",
                normals, times.get(0) / millis("generate", CASES.get(0).request(), 2), Docs.platform()));
        Docs.replace("performance.md", "engine", table.toString());
    }

    private static double millis(String benchmark, String request, int threads) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("EngineBenchmark." + benchmark)
                        .param("request", request)
                        .param("threads", Integer.toString(threads))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
