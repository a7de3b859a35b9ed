package io.scengen.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.consistency.Consistency;
import io.scengen.job.SetRecord;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The report's section on market consistency. */
final class ConsistencySection {
    private static final int MOST_CHARTS = 4;

    private ConsistencySection() {}

    static String passes(Consistency consistency) {
        Map<Boolean, Long> judged = consistency.tests().stream()
                .flatMap(line -> Stream.ofNullable(line.passed()))
                .collect(Collectors.partitioningBy(passed -> passed, Collectors.counting()));
        long passed = judged.getOrDefault(true, 0L);
        return consistency.passed() == null
                ? "No verdict, since the scenarios are no random sample, or too few"
                : judged.values().stream().allMatch(count -> count == 0)
                        ? (consistency.passed() ? "1" : "0") + " of 1"
                        : passed + " of " + (passed + judged.getOrDefault(false, 0L));
    }

    private static String unjudged(Consistency consistency) {
        long count = consistency.tests().stream()
                .filter(line -> line.passed() == null)
                .count();
        return count == 0 ? "." : ", and " + count + " more have no verdict.";
    }

    static String title(Consistency consistency) {
        return consistency.tests().stream().allMatch(line -> line.test() == Consistency.Test.VIEW)
                ? "The views"
                : "Market consistency";
    }

    static void write(SetRecord record, Consistency consistency, Html html) {
        html.element("h2", title(consistency))
                .element(
                        "p",
                        passes(consistency)
                                + (consistency.passed() == null ? "." : " tests pass" + unjudged(consistency))
                                + (consistency.criticalValue() == null
                                        ? ""
                                        : " A test fails if its target lies over "
                                                + Figures.plain(consistency.criticalValue(), 2)
                                                + " standard errors away, which is Bonferroni's band at 5%. The rule is Scengen's own, and no supervisor's."));
        if (consistency.nodeGap() != null) {
            html.element(
                    "p",
                    "Each estimate is a ratio to its own node's price, at a time since the node. Over all nodes and antithetic pairs, the mean logarithm misses that price by at most "
                            + String.format(Locale.ROOT, "%.1e", consistency.nodeGap())
                            + ", which is 0 but for rounding in a correct set. "
                            + (Boolean.TRUE.equals(consistency.passed()) ? "The set passes." : "The set fails."));
        }
        html.list(
                "assumptions",
                consistency.skipped().stream()
                        .map(skipped -> "Not tested: " + skipped)
                        .toList());
        consistency.tests().stream()
                .filter(line -> line.martingale() && line.tenor() == null)
                .map(Consistency.Line::series)
                .distinct()
                .limit(MOST_CHARTS)
                .forEach(series -> html.markup(new String(Consistencies.chart(record, consistency, series), UTF_8)));
        table(
                "Martingale tests at years 1, 10 and 30, and any that fail",
                consistency,
                line -> line.martingale() && isShown(line),
                html);
        table(
                "Each view beside what the set achieves in years 1, 10 and 30, and any that fail",
                consistency,
                line -> line.test() == Consistency.Test.VIEW && isShown(line),
                html);
        table(
                "Volatilities and correlations",
                consistency,
                line -> !line.martingale()
                        && line.test() != Consistency.Test.VIEW
                        && line.test() != Consistency.Test.SPREAD,
                html);
        table("Today's spreads", consistency, line -> line.test() == Consistency.Test.SPREAD, html);
    }

    private static boolean isShown(Consistency.Line line) {
        return Boolean.FALSE.equals(line.passed()) || List.of(12, 120, 360).contains(line.month());
    }

    private static void table(String caption, Consistency consistency, Predicate<Consistency.Line> shown, Html html) {
        List<List<String>> rows = consistency.tests().stream()
                .filter(shown)
                .map(ConsistencySection::row)
                .toList();
        if (!rows.isEmpty()) {
            html.table(
                    caption,
                    List.of("Test", "Horizon", "Target", "Estimate", "Std. error", "95% band", "Result"),
                    2,
                    rows);
        }
    }

    private static List<String> row(Consistency.Line line) {
        Function<@Nullable Double, String> spell = value -> line.test() == Consistency.Test.SWAPTION && value != null
                ? Figures.plain(1e4 * value, 1) + " bp"
                : EnumSet.of(Consistency.Test.INDEX_OPTION, Consistency.Test.FX_OPTION, Consistency.Test.SPREAD)
                                        .contains(line.test())
                                || (line.test() == Consistency.Test.VIEW
                                        && line.statistic() != Consistency.Statistic.CORRELATION)
                        ? Figures.percent(value)
                        : Figures.plain(value, line.martingale() ? 5 : 3);
        boolean named = line.test() != Consistency.Test.DEFLATOR
                && line.test() != Consistency.Test.BOND
                && line.test() != Consistency.Test.SWAPTION;
        return List.of(
                StringUtils.capitalize(Objects.<Labelled>requireNonNullElse(line.statistic(), line.test())
                                .label()
                                .replace('-', ' '))
                        + (line.strike() == null ? "" : " at " + Words.number(line.strike()))
                        + (line.tenor() == null ? "" : ", " + line.tenor().label())
                        + (named ? ": " + line.series() : line.currency() == null ? "" : ", " + line.currency()),
                Figures.when(line.month()),
                spell.apply(line.target()),
                spell.apply(line.estimate()),
                spell.apply(line.standardError()),
                line.lower() == null ? "\u2013" : spell.apply(line.lower()) + " to " + spell.apply(line.upper()),
                Figures.verdict(line.passed()));
    }
}
