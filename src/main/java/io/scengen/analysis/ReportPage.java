package io.scengen.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.TestResult;
import io.scengen.format.svg.Caption;
import io.scengen.job.Origin;
import io.scengen.job.SetRecord;
import io.scengen.job.TailEstimates;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import io.scengen.selection.Quality;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;

/** A set's evidence as one page that needs no script and no other file. */
final class ReportPage {

    private static final String STYLE = style();

    private final Evidence evidence;
    private final SetRecord record;
    private final Html html = new Html();

    ReportPage(Evidence evidence) {
        this.evidence = evidence;
        record = evidence.record();
    }

    byte[] bytes() {
        html.markup(
                        "<!doctype html><html lang='en'><head><meta charset='utf-8'><meta name='viewport' content='width=device-width'>")
                .element("title", record.label())
                .markup("<style>" + STYLE + "@page { @bottom-left { content: 'Scengen set " + record.id()
                        + "' } }</style></head><body>");
        html.element("p class='kind'", "Scenario report")
                .element("h1", record.label())
                .facts(summary());
        verdicts();
        TailEstimates.last(record).ifPresent(estimate -> TailSection.write(estimate, html));
        List<String> warnings = Stream.of(
                        record.warnings().stream(),
                        evidence.calibrations().stream().flatMap(each -> each.warnings().stream()),
                        Stream.ofNullable(evidence.consistency()).flatMap(each -> each.warnings().stream()),
                        evidence.untested().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        html.element("h2", "Warnings").list("warnings", warnings);
        if (warnings.isEmpty()) {
            html.element("p", "There are none.");
        }
        assumptions();
        LineageSection.write(record, html);
        html.element("h2", "Funnels of doubt");
        evidence.charts().forEach(html::markup);
        if (!evidence.calibrations().isEmpty()) {
            html.element("h2", "Calibration criteria");
        }
        evidence.calibrations().forEach(this::calibration);
        Optional.ofNullable(evidence.consistency())
                .ifPresent(consistency -> ConsistencySection.write(record, consistency, html));
        Optional.ofNullable(evidence.quality())
                .filter(quality -> !quality.percentiles().isEmpty())
                .ifPresent(this::quality);
        Optional.ofNullable(evidence.comparison()).ifPresent(this::comparison);
        html.element("h2", "Statistics");
        statistics(evidence.statistics(), "");
        statistics(evidence.pooledSpread(), ", all months up to each horizon");
        RequestSection.write(record, html);
        return html.markup("</body></html>").bytes();
    }

    private Map<String, String> summary() {
        JsonNode request = record.rootRequest();
        Layout layout = evidence.set().layout();
        Roster roster = evidence.set().roster();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Source",
                record.model()
                        .map(model -> model.name() + ". " + model.description())
                        .orElse(
                                record.isNested()
                                        ? "Risk-neutral scenarios, nested in those of another set"
                                        : "Imported files"));
        if (request.hasNonNull("valuationDate")) {
            facts.put("Valuation date", request.get("valuationDate").asString());
        }
        facts.put(
                "Scenarios",
                Words.count(roster.size()) + (roster.isWeighted() ? ", weighted" : "")
                        + (record.origin() == Origin.SELECTED
                                ? ", picked by "
                                        + record.request().path("method").asString("")
                                : record.hasPicks()
                                        ? record.origin() == Origin.DERIVED
                                                ? ", derived from picks"
                                                : record.parent() != null ? ", a variant of picks" : ", given as picks"
                                        : "")
                        + ", to month " + layout.grid().months() + " by "
                        + layout.grid().step().label());
        Description description = record.description();
        facts.put(
                "Measure",
                description.measure().label()
                        + (description.currency() == null ? "" : ", in " + description.currency()));
        facts.put("Series", Words.list(Series.names(layout.series())));

        if (!record.labels().isEmpty()) {
            facts.put("Labels", String.join(", ", record.labels()));
        }
        facts.put(
                "Made",
                record.createdAt().truncatedTo(ChronoUnit.SECONDS) + " by Scengen "
                        + record.manifest().programVersion());
        facts.put("Set", record.id());
        facts.put("Fingerprint", evidence.fingerprint());
        cite(
                evidence.parent(),
                switch (record.origin()) {
                    case SELECTED -> "Picked from";
                    case DERIVED -> "Derived from";
                    case NESTED -> "Nested in";
                    default -> "A variant of";
                },
                record.madeFrom() != null ? "Parent's" : "Base's",
                facts);
        cite(evidence.other(), "Compared with", "That set's", facts);
        return facts;
    }

    private static void cite(Evidence.@Nullable Cited set, String relation, String whose, Map<String, String> facts) {
        if (set != null) {
            facts.put(relation, set.name());
            facts.put(whose + " id", set.id());
            Optional.ofNullable(set.fingerprint()).ifPresent(hash -> facts.put(whose + " fingerprint", hash));
        }
    }

    private void verdicts() {
        List<List<String>> rows = new ArrayList<>();
        evidence.calibrations()
                .forEach(each ->
                        rows.add(List.of(title(each), each.criteria(), passes(each), Figures.verdict(each.passed()))));
        Optional.ofNullable(evidence.consistency())
                .ifPresent(each -> rows.add(List.of(
                        ConsistencySection.title(each) + ", by Scengen's own rule",
                        "",
                        ConsistencySection.passes(each),
                        Figures.verdict(each.passed()))));
        if (!rows.isEmpty()) {
            html.element("h2", "Results").table("", List.of("Criteria", "Name", "Tests that pass", "Result"), 2, rows);
        }
        evidence.forInformation().stream()
                .map(each -> each.tests().get(0))
                .forEach(test -> html.element(
                        "p class='note'",
                        "For information: the dispersion of the 20-year yield in year 30, (95th - 5th percentile) / median, is "
                                + Figures.plain(test.value(), 2)
                                + ". Gorski's target of 1.4 to 1.6 is not prescribed."));
    }

    private static String title(Calibration calibration) {
        return Arrays.stream(Calibration.Criteria.values())
                .filter(criteria -> criteria.label().equals(calibration.criteria()))
                .findFirst()
                .map(criteria -> switch (criteria) {
                    case ACADEMY_RATES_2008 -> "The Academy's criteria for interest rates";
                    case ACADEMY_EQUITY_2005 -> "The Academy's criteria for equity";
                    case ACADEMY_DISPERSION -> "Gorski's dispersion target, which is not prescribed";
                    case NAIC_GOES -> "The criteria of GOES, at second hand";
                })
                .orElse(calibration.criteria());
    }

    private static String passes(Calibration calibration) {
        return calibration.tests().stream().filter(TestResult::passed).count() + " of "
                + calibration.tests().size()
                + (calibration.skipped().isEmpty() ? "" : " that the set is long enough for");
    }

    private String title(String series) {
        return Caption.of(Variable.level(evidence.set(), series, "series"), "", null, null)
                .title();
    }

    private void assumptions() {
        JsonNode curve = record.rootRequest().path("curve");
        if (!record.manifest().assumptions().isEmpty() || !curve.isEmpty()) {
            html.element("h2", "Assumptions")
                    .list("assumptions", record.manifest().assumptions());
        }
        if (!curve.isEmpty()) {
            html.table(
                    "The start curve",
                    List.copyOf(curve.propertyNames()),
                    0,
                    List.of(curve.valueStream()
                            .map(rate -> Figures.plain(100 * rate.asDouble(), 5).replaceFirst("0{1,3}$", "") + "%")
                            .toList()));
        }
    }

    private String figure(String series, @Nullable Double value) {
        Series.Kind kind =
                Variable.level(evidence.set(), series, "series").series().kind();
        return kind == Series.Kind.RATE || kind == Series.Kind.RETURN
                ? Figures.percent(value)
                : Figures.plain(value, 3);
    }

    /** As in the 2008 report: a table for each series, with the horizons across. */
    private void statistics(Statistics statistics, String remark) {
        statistics.rows().stream()
                .collect(Collectors.groupingBy(Statistics.Row::series, LinkedHashMap::new, Collectors.toList()))
                .forEach((series, rows) -> {
                    Map<String, Function<Summary, String>> lines = new LinkedHashMap<>();
                    lines.put("Least", summary -> figure(series, summary.min()));
                    rows.get(0)
                            .summary()
                            .percentiles()
                            .keySet()
                            .forEach(level -> lines.put(
                                    Figures.percentile(level),
                                    summary ->
                                            figure(series, summary.percentiles().get(level))));
                    lines.put("Greatest", summary -> figure(series, summary.max()));
                    lines.put("Mean", summary -> figure(series, summary.mean()));
                    lines.put("Standard deviation", summary -> figure(series, summary.stdDev()));
                    lines.put("Skewness", summary -> Figures.plain(summary.skewness(), 2));
                    lines.put("Excess kurtosis", summary -> Figures.plain(summary.kurtosis(), 2));
                    lines.put("Dispersion", summary -> Figures.plain(summary.dispersion(), 2));
                    html.table(
                            title(series) + remark,
                            Html.row(List.of(series), rows.stream().map(row -> Figures.when(row.month()))),
                            1,
                            lines.entrySet().stream()
                                    .map(line -> Html.row(
                                            List.of(line.getKey()),
                                            rows.stream()
                                                    .map(row -> line.getValue().apply(row.summary()))))
                                    .toList());
                });
    }

    private void calibration(Calibration calibration) {
        html.table(
                title(calibration),
                List.of("Test", "Value", "Std. error", "Must be", "Margin", "Result"),
                1,
                calibration.tests().stream()
                        .map(test -> {
                            Function<@Nullable Double, String> spell =
                                    value -> test.statistic() == TestResult.Statistic.DISPERSION
                                            ? Figures.plain(value, 3)
                                            : figure(test.series(), value);
                            return List.of(
                                    test.subject(),
                                    spell.apply(test.value()),
                                    spell.apply(test.standardError()),
                                    (test.side() == TestResult.Side.AT_MOST ? "\u2264 " : "\u2265 ")
                                            + spell.apply(test.bound()),
                                    spell.apply(test.margin()),
                                    Figures.verdict(test.passed()));
                        })
                        .toList(),
                Stream.concat(
                                Stream.ofNullable(calibration.benchmark())
                                        .map(benchmark -> "The benchmark is " + Words.count(benchmark.scenarios())
                                                + " scenarios of " + benchmark.model()
                                                + " with seed " + benchmark.seed() + ". Its mean reversion point is "
                                                + Figures.percent(benchmark.meanReversionPoint()) + ", from "
                                                + benchmark.source() + "."),
                                Stream.ofNullable(calibration.source()))
                        .toArray(String[]::new));
        if (!calibration.information().isEmpty()) {
            html.table(
                    "For information, with no verdict",
                    List.of("Figure", "Series", "Horizon", "Value", "Target"),
                    2,
                    calibration.information().stream()
                            .map(line -> List.of(
                                    line.name(),
                                    line.series(),
                                    Figures.when(line.month()),
                                    figure(line.series(), line.value()),
                                    figure(line.series(), line.target())))
                            .toList());
        }
    }

    private void quality(Quality quality) {
        html.element("h2", "The selection beside its parent")
                .table(
                        "Error of the CTE, on generic payoffs that played no part in the picking",
                        List.of("Level", "Mean", "Worst"),
                        1,
                        quality.meanCteError().keySet().stream()
                                .map(level -> List.of(
                                        "CTE(" + level + ")",
                                        Figures.percent(quality.meanCteError().get(level)),
                                        Figures.percent(quality.worstCteError().get(level))))
                                .toList());
        html.table(
                "Percentiles: the selection's, and the parent's in brackets",
                Html.row(
                        List.of("Series", "Horizon"),
                        quality.percentiles().stream()
                                .map(line -> Figures.percentile(Words.number(line.percentile())))
                                .distinct()),
                2,
                Html.rowsBy(
                        quality.percentiles(),
                        line -> List.of(line.series(), Figures.when(line.month())),
                        line -> figure(line.series(), line.selection()) + " (" + figure(line.series(), line.parent())
                                + ")"));
    }

    private void comparison(Comparisons.Comparison comparison) {
        html.element("h2", "Compared with " + requireNonNull(evidence.other()).name())
                .list("warnings", comparison.warnings());
        html.table(
                "What differs in the requests",
                List.of("Field", "This set", "The other"),
                1,
                comparison.requestChanges().stream()
                        .map(change -> List.of(
                                change.pointer().substring(1).replace('/', '.'),
                                RequestSection.spelled(change.value()),
                                RequestSection.spelled(change.other())))
                        .toList());
        html.table(
                "This set's figures, and their differences from the other's",
                List.of("Series", "Horizon", "Mean", "Deviation", "5th percentile", "Median", "95th percentile"),
                2,
                Html.rowsBy(
                        comparison.rows(),
                        row -> List.of(row.series(), Figures.when(row.month())),
                        line -> figure(line.series(), line.value()) + " ("
                                + (Objects.requireNonNullElse(line.difference(), 0.0) > 0 ? "+" : "")
                                + figure(line.series(), line.difference())
                                + (Boolean.TRUE.equals(line.beyondSamplingError()) ? "*" : "") + ")"),
                comparison.rows().stream().allMatch(row -> row.beyondSamplingError() == null)
                        ? "Each difference is this set's figure less the other's."
                        : "* The difference lies outside its 95% band. "
                                + (comparison.paired()
                                        ? "The sets have the same random numbers, and are compared pair by pair."
                                        : "One in twenty does so by chance."));
    }

    private static String style() {
        try {
            return new ClassPathResource("report.css").getContentAsString(UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
