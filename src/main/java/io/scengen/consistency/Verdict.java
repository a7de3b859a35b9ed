package io.scengen.consistency;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import io.scengen.statistics.StandardErrors;
import io.scengen.statistics.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Sets each estimate beside its target, and decides by Bonferroni's rule. */
record Verdict(Subject subject, ConsistencyOptions options, List<Plan> plans, Findings findings) {
    private static final double CHANCE = 0.05;
    /** Beyond this variance of a logarithm, a mean's band is too narrow: at 1,000 scenarios it misses 10% of the time. */
    private static final double WILD = 3;

    Consistency judge() {
        List<Check> checks =
                plans.stream().flatMap(plan -> plan.checks().stream()).toList();
        List<String> skipped = plans.stream()
                .flatMap(plan -> plan.skipped().stream())
                .distinct()
                .toList();
        Roster roster = subject.set().roster();
        double band = StandardErrors.critical(roster, CHANCE);
        double critical = StandardErrors.critical(roster, CHANCE / checks.size());
        List<Consistency.Line> lines = plans.stream()
                .flatMap(plan -> plan.checks().stream()
                        .map(check ->
                                line(check, Description.of(plan.subject().set()).currency(), band, critical)))
                .toList();
        if (Double.isNaN(critical)) {
            findings.warn(
                    "The scenarios are no random sample of two or more independent units, so there are no bands and no verdict. For a selection, test its parent.");
        }
        // The mean of a pair is skewed, since its shocks cancel to the first order.
        if (roster.design() == Roster.Design.ANTITHETIC
                ? roster.size() < 1000
                : roster.design() == Roster.Design.INDEPENDENT && roster.effectiveSize() < 200) {
            findings.warn(
                    "With so few scenarios the bands are too narrow, and a correct set fails more often than one time in twenty. Take 1,000 or more.");
        }
        List<String> wild = checks.stream()
                .filter(check -> check.estimator() instanceof Estimator.Mean mean && mean.logVariance() > WILD)
                .collect(Collectors.toMap(Check::series, Check::month, Math::min, LinkedHashMap::new))
                .entrySet()
                .stream()
                .map(first -> Words.quote(first.getKey()) + " from month " + first.getValue())
                .toList();
        if (!wild.isEmpty()) {
            findings.warn("The variance of the logarithm exceeds 3 for " + Words.list(wild)
                    + ". Such a mean rests on a few scenarios, so its band is too narrow, and a correct set may fail.");
        }
        return new Consistency(
                Double.isNaN(critical) ? null : lines.stream().noneMatch(line -> Boolean.FALSE.equals(line.passed())),
                Summary.figure(critical),
                lines,
                skipped,
                findings.warnings(),
                findings.assumptions(),
                null);
    }

    private Consistency.Line line(Check check, @Nullable String currency, double band, double critical) {
        Estimator estimator = check.estimator();
        boolean quoted = check.against() == Consistency.Against.MARKET
                && (check.test() == Consistency.Test.SWAPTION || check.test() == Consistency.Test.INDEX_OPTION);
        // Values that do not vary have no band, and still differ from their targets by their rounding.
        double slack = (subject.model() != null && subject.set().layout().precision() == Precision.DOUBLE ? 1e-9 : 1e-6)
                + check.detail().slack()
                + (quoted ? Objects.requireNonNullElse(options.fitTolerance(), 0.0) * check.target() : 0);
        boolean broken = !Double.isFinite(estimator.estimate()) && estimator instanceof Estimator.Mean;
        DoubleFunction<@Nullable Boolean> holds = errors -> broken
                ? Boolean.FALSE
                : (Double.isNaN(estimator.moved(errors)) || !check.detail().judged())
                        ? null
                        : Boolean.valueOf(check.target() >= estimator.moved(-errors) - slack
                                && check.target() <= estimator.moved(errors) + slack);
        double power = -12.0 / check.month();
        return new Consistency.Line(
                check.test(),
                check.series(),
                check.month(),
                check.tenor(),
                check.against(),
                check.target(),
                Summary.figure(estimator.estimate()),
                Summary.figure(estimator.standardError()),
                Summary.figure(estimator.moved(-band)),
                Summary.figure(estimator.moved(band)),
                holds.apply(band),
                holds.apply(critical),
                check.test() == Consistency.Test.DEFLATOR
                        ? Summary.figure(
                                FastMath.pow(estimator.estimate(), power) - FastMath.pow(check.target(), power))
                        : null,
                currency,
                check.detail().strike(),
                check.detail().statistic());
    }
}
