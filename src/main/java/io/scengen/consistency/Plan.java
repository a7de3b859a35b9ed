package io.scengen.consistency;

import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checks that are valued in one currency, and the tests that cannot be run. */
record Plan(Subject subject, List<Check> checks, Set<String> skipped) {
    Plan(Subject subject) {
        this(subject, new ArrayList<>(), new LinkedHashSet<>());
    }

    /** A discounted mean that should be today's price. */
    void martingale(
            Consistency.Test test,
            String series,
            int month,
            @Nullable Term tenor,
            double target,
            Function<Valuation, double[]> values) {
        checks.add(new Check(
                test,
                series,
                month,
                tenor,
                Consistency.Against.MARKET,
                target,
                new Estimator.Mean(subject.set().roster(), values, mean -> mean, true)));
    }

    void skipOffMarket() {
        skip(
                Description.of(subject.set()).where(role -> role.has(SeriesRole.Trait.OFF_MARKET)),
                "What earns a spread or pays a fee is no martingale.");
    }

    void skip(List<String> series, String reason) {
        if (!series.isEmpty()) {
            skipped.add(Words.list(series) + ". " + reason);
        }
    }

    /** Each year's end, and the last month. */
    IntStream years() {
        return IntStream.rangeClosed(1, subject.grid().months())
                .filter(month -> month % 12 == 0 || month == subject.grid().months());
    }

    /** Runs the plans of one set in one pass over its blocks. */
    static Consistency run(List<Plan> plans, ConsistencyOptions options, Findings findings) {
        Subject first = plans.get(0).subject();
        for (Block block : first.set().blocks()) {
            Slice slice = new Slice(first.source(), block, first.grid());
            for (Plan plan : plans) {
                Valuation valuation = new Valuation(plan.subject(), slice);
                plan.checks().stream().map(Check::estimator).distinct().forEach(estimator -> estimator.add(valuation));
            }
        }
        return new Verdict(first, options, plans, findings).judge();
    }
}
