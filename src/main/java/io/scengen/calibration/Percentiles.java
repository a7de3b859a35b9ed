package io.scengen.calibration;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Roster;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Shares;
import io.scengen.statistics.StandardErrors;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Percentiles of a variable with their standard errors. The share of scenarios below a percentile has a known error;
 * the slope of the quantile function around the percentile turns it into an error of the value.
 */
final class Percentiles {
    private final Variable variable;
    private final Map<Distribution.Span, Distribution> distributions = new HashMap<>();

    Percentiles(Variable variable, List<Distribution.Span> spans, List<Double> levels) {
        this.variable = variable;
        double[] needed = Summary.needed(levels.stream()
                .flatMap(level -> Stream.of(level, beside(level, -1), beside(level, 1)))
                .toList());
        List<Distribution> found = Distribution.of(variable, spans, needed);
        IntStream.range(0, spans.size()).forEach(i -> distributions.put(spans.get(i), found.get(i)));
    }

    Distribution at(Distribution.Span span) {
        return requireNonNull(distributions.get(span));
    }

    /** The percentile, in units of {@code scale}, against a bound. */
    TestResult test(
            Distribution.Span span,
            double level,
            double scale,
            TestResult.Side side,
            double bound,
            @Nullable Double benchmark) {
        double value = at(span).percentile(level) / scale;
        double margin = side == TestResult.Side.AT_MOST ? bound - value : value - bound;
        return new TestResult(
                variable.series().name(),
                variable.grid().monthAt(span.to()),
                variable.measure(),
                span.from() != span.to(),
                level,
                value,
                benchmark,
                bound,
                side,
                margin,
                Summary.figure(standardError(span, level) / scale),
                margin >= 0);
    }

    private double standardError(Distribution.Span span, double level) {
        Roster roster = variable.roster();
        Distribution distribution = at(span);
        double slope = (distribution.percentile(beside(level, 1)) - distribution.percentile(beside(level, -1)))
                / (beside(level, 1) - beside(level, -1));
        if (roster.design() == Roster.Design.CHOSEN || roster.design() == Roster.Design.ALIGNED || roster.size() < 2) {
            return Double.NaN;
        }
        if (roster.design() == Roster.Design.INDEPENDENT && span.from() == span.to()) {
            return slope * binomialError(level);
        }
        // The months of a scenario, and the two of a pair, are not independent, so the error is measured.
        return slope
                * 100
                * StandardErrors.ofMean(Shares.below(variable, span, distribution.percentile(level)), roster);
    }

    private double binomialError(double level) {
        return Math.sqrt(level * (100 - level) / variable.roster().effectiveSize());
    }

    private double beside(double level, int direction) {
        return Math.min(100, Math.max(0, level + 2 * direction * binomialError(level)));
    }
}
