package io.scengen.analysis;

import io.scengen.scenario.Words;
import io.scengen.selection.adaptive.TailEstimate;
import java.util.List;

/** The report's part on an adaptive batch that has been given its results. */
final class TailSection {
    private TailSection() {}

    static void write(TailEstimate estimate, Html html) {
        html.element("h2", "The parent's tail, from the results of these runs")
                .list("warnings", estimate.warnings())
                .table(
                        "",
                        List.of("Figure", "Estimate"),
                        1,
                        List.of(
                                List.of("CTE(" + Words.number(estimate.level()) + ")", amount(estimate.cte())),
                                List.of(
                                        "Its 95% interval",
                                        amount(estimate.lower()) + " to " + amount(estimate.upper())),
                                List.of("Its standard error", amount(estimate.standardError())),
                                List.of("Value at risk", amount(estimate.valueAtRisk())),
                                List.of("Runs", Words.count(estimate.runs()))),
                        "The losses are the user's own. The interval leaves out the parent's own sampling error.");
    }

    private static String amount(double value) {
        return Figures.plain(value, Math.abs(value) >= 1000 ? 0 : 4);
    }
}
