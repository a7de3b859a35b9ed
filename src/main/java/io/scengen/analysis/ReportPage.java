package io.scengen.analysis;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.TestResult;
import io.scengen.job.Origin;
import io.scengen.job.SetRecord;
import io.scengen.model.Models;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import io.scengen.selection.Quality;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A set's evidence as one page that needs no script and no other file. */
final class ReportPage {
    static final String FAIL = "Fail";
    private static final String STYLE = """
   @page { margin: 18mm 16mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #566270 } }
   body { font: 10pt/1.45 Helvetica, Arial, sans-serif; color: #1c2530; max-width: 178mm; margin: 2em auto; overflow-wrap: anywhere }
   @media print { body { margin: 0 auto } }
   h1 { font-size: 20pt; line-height: 1.2; margin: 0 0 .6em }
   h2 { font-size: 13pt; margin: 1.6em 0 .6em; padding-bottom: .2em; border-bottom: 1.5pt solid #0072B2; break-after: avoid }
   .kind { color: #566270; margin: 0; text-transform: uppercase; letter-spacing: .08em; font-size: 8.5pt }
   .note { color: #566270; font-size: 8.5pt; break-before: avoid }
   dl { margin: 0 } dl div { display: flex; gap: 1em; padding: .15em 0; break-inside: avoid }
   dt { flex: 0 0 11em; color: #566270 } dd { margin: 0 }
   .request dl { columns: 2; column-gap: 2em; font-size: 8.5pt } .request dt { flex: 0 0 50% } .request dl div { padding: .05em 0 }
   .warnings { border-left: 3pt solid #D55E00; background: #fdf3ec; padding: .6em 1em .6em 2em; print-color-adjust: exact }
   svg { width: 92%; height: auto; display: block; margin: 0 auto; break-inside: avoid }
   table { width: 100%; border-collapse: collapse; margin: 1em 0 .6em; font-size: 8.5pt; font-variant-numeric: tabular-nums }
   .whole, tr { break-inside: avoid }
   caption { text-align: left; font-weight: 600; font-size: 10pt; padding-bottom: .3em; break-after: avoid }
   th, td { text-align: right; padding: .15em .5em; border-bottom: .5pt solid #d8dde3; overflow-wrap: break-word }
   th { color: #566270; font-weight: 600; border-bottom-color: #566270 } .words { text-align: left } .fail { color: #b3261e; font-weight: 700 }
   """;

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
                .markup("<style>" + STYLE + "</style></head><body>");
        html.element("p class='kind'", "Scenario report")
                .element("h1", record.label())
                .facts(summary());
        List<String> warnings = Stream.of(
                        record.warnings().stream(),
                        evidence.calibrations().stream().flatMap(each -> each.warnings().stream()),
                        evidence.untested().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        html.element("h2", "Warnings").list("warnings", warnings);
        if (warnings.isEmpty()) {
            html.element("p", "There are none.");
        }
        asked();
        html.element("h2", "Funnels of doubt");
        evidence.charts().forEach(html::markup);
        html.element("h2", "Statistics");
        statistics(evidence.statistics(), "");
        statistics(evidence.pooledSpread(), ", all months up to each horizon");
        if (!evidence.calibrations().isEmpty()) {
            html.element("h2", "Calibration criteria");
        }
        evidence.calibrations().forEach(this::calibration);
        Optional.ofNullable(evidence.quality())
                .filter(quality -> !quality.percentiles().isEmpty())
                .ifPresent(this::quality);
        Optional.ofNullable(evidence.comparison()).ifPresent(this::comparison);
        return html.markup("</body></html>").bytes();
    }

    private Map<String, String> summary() {
        JsonNode request = record.rootRequest();
        Layout layout = evidence.set().layout();
        Roster roster = evidence.set().roster();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Source",
                Models.named(request.path("model").asString(""))
                        .map(model -> model.name() + ". " + model.description())
                        .orElse("Imported files"));
        if (request.hasNonNull("valuationDate")) {
            facts.put("Valuation date", request.get("valuationDate").asString());
        }
        facts.put(
                "Scenarios",
                Words.count(roster.size()) + (roster.isWeighted() ? ", weighted" : "")
                        + (record.origin() == Origin.SELECTED
                                ? ", picked by "
                                        + record.request().path("method").asString("")
                                : "")
                        + ", to month " + layout.grid().months() + " by "
                        + layout.grid().step().label());
        facts.put("Series", Words.list(Series.names(layout.series())));
        evidence.calibrations().forEach(each -> facts.put(each.criteria(), verdict(each)));
        if (!record.labels().isEmpty()) {
            facts.put("Labels", String.join(", ", record.labels()));
        }
        facts.put(
                "Made",
                record.createdAt().truncatedTo(ChronoUnit.SECONDS) + " by Scengen "
                        + record.manifest().programVersion());
        facts.put("Set", record.id());
        Optional.ofNullable(record.parent())
                .ifPresent(parent ->
                        facts.put(record.origin() == Origin.SELECTED ? "Picked from" : "A variant of", parent));
        facts.put("Fingerprint", evidence.fingerprint());
        return facts;
    }

    private static String verdict(Calibration calibration) {
        return (calibration.passed() ? "Passed: " : "Failed: ")
                + calibration.tests().stream().filter(TestResult::passed).count() + " of "
                + calibration.tests().size() + " tests pass"
                + (calibration.skipped().isEmpty() ? "" : ", and the set is too short for others");
    }

    private void asked() {
        html.element("h2", "What was asked and assumed")
                .list("assumptions", record.manifest().assumptions());
        Map<String, String> fields = new LinkedHashMap<>();
        flatten("", record.rootRequest(), fields);
        if (record.origin() == Origin.SELECTED) {
            flatten("selection.", record.request(), fields);
        }
        fields.keySet().removeAll(List.of("name", "series", "selection.name"));
        html.markup("<div class='request'>").facts(fields).markup("</div>");
        Optional.ofNullable(record.manifest().annex().reading())
                .ifPresent(reading -> html.table(
                        "Source files",
                        List.of("File", "SHA-256", "Bytes"),
                        2,
                        reading.files().stream()
                                .map(file ->
                                        List.of(file.name(), String.valueOf(file.sha256()), Words.count(file.size())))
                                .toList()));
    }

    private static void flatten(String prefix, JsonNode node, Map<String, String> fields) {
        node.properties().forEach(field -> {
            JsonNode value = Comparisons.brief(field.getValue());
            if (value.isObject()) {
                flatten(field.getKey().equals("parameters") ? prefix : prefix + field.getKey() + ".", value, fields);
            } else if (!value.isNull()) {
                fields.put(prefix + field.getKey(), spelled(value));
            }
        });
    }

    private static String spelled(JsonNode value) {
        return value.isNull()
                ? "\u2013"
                : value.isFloatingPointNumber()
                        ? Words.number(value.asDouble())
                        : value.isString()
                                ? value.asString()
                                : StringUtils.abbreviate(
                                        value.toString().replace("\"", "").replace(",", ", "), 400);
    }

    private String figure(String series, @Nullable Double value) {
        Series.Kind kind =
                Variable.level(evidence.set(), series, "series").series().kind();
        return kind == Series.Kind.RATE || kind == Series.Kind.RETURN ? percent(value) : plain(value, 3);
    }

    private static String percent(@Nullable Double value) {
        return value == null ? "\u2013" : plain(100 * value, 2) + "%";
    }

    private static String plain(@Nullable Double value, int decimals) {
        return value == null
                ? "\u2013"
                : String.format(Locale.ROOT, "%,." + decimals + "f", value)
                        .replaceFirst("^-(?=[0.]+$)", "")
                        .replace('-', '\u2212');
    }

    private static String when(int month) {
        return month > 0 && month % 12 == 0 ? "Year " + month / 12 : "Month " + month;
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
                                    "Percentile " + level,
                                    summary ->
                                            figure(series, summary.percentiles().get(level))));
                    lines.put("Greatest", summary -> figure(series, summary.max()));
                    lines.put("Mean", summary -> figure(series, summary.mean()));
                    lines.put("Deviation", summary -> figure(series, summary.stdDev()));
                    lines.put("Skewness", summary -> plain(summary.skewness(), 2));
                    lines.put("Excess kurtosis", summary -> plain(summary.kurtosis(), 2));
                    lines.put("Dispersion", summary -> plain(summary.dispersion(), 2));
                    html.table(
                            series + remark,
                            Stream.concat(Stream.of(""), rows.stream().map(row -> when(row.month())))
                                    .toList(),
                            1,
                            lines.entrySet().stream()
                                    .map(line -> Stream.concat(
                                                    Stream.of(line.getKey()),
                                                    rows.stream()
                                                            .map(row -> line.getValue()
                                                                    .apply(row.summary())))
                                            .toList())
                                    .toList());
                });
    }

    private void calibration(Calibration calibration) {
        html.table(
                calibration.criteria() + ". " + verdict(calibration),
                List.of("Test", "Value", "Error", "Must be", "Margin", "Result"),
                1,
                calibration.tests().stream()
                        .map(test -> {
                            Function<@Nullable Double, String> spell =
                                    value -> test.statistic() == TestResult.Statistic.DISPERSION
                                            ? plain(value, 3)
                                            : figure(test.series(), value);
                            return List.of(
                                    test.subject(),
                                    spell.apply(test.value()),
                                    spell.apply(test.standardError()),
                                    (test.side() == TestResult.Side.AT_MOST ? "\u2264 " : "\u2265 ")
                                            + spell.apply(test.bound()),
                                    spell.apply(test.margin()),
                                    test.passed() ? "Pass" : FAIL);
                        })
                        .toList());
        Optional.ofNullable(calibration.benchmark())
                .ifPresent(benchmark -> html.element(
                        "p class='note'",
                        "The benchmark is " + Words.count(benchmark.scenarios()) + " scenarios of " + benchmark.model()
                                + " with seed " + benchmark.seed() + ". Its mean reversion point is "
                                + percent(benchmark.meanReversionPoint()) + ", from " + benchmark.source() + "."));
        Optional.ofNullable(calibration.source()).ifPresent(source -> html.element("p class='note'", source));
        if (!calibration.information().isEmpty()) {
            html.table(
                    "For information, with no verdict",
                    List.of("Figure", "Series", "Horizon", "Value", "Target"),
                    2,
                    calibration.information().stream()
                            .map(line -> List.of(
                                    line.name(),
                                    line.series(),
                                    when(line.month()),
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
                                        percent(quality.meanCteError().get(level)),
                                        percent(quality.worstCteError().get(level))))
                                .toList());
        html.table(
                "Percentiles: the selection's, and the parent's in brackets",
                Stream.concat(
                                Stream.of("Series", "Horizon"),
                                quality.percentiles().stream()
                                        .map(line -> Words.number(line.percentile()))
                                        .distinct())
                        .toList(),
                2,
                quality.percentiles().stream()
                        .collect(Collectors.groupingBy(
                                line -> List.of(line.series(), when(line.month())),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(row -> Stream.concat(
                                        row.getKey().stream(),
                                        row.getValue().stream()
                                                .map(line -> figure(line.series(), line.selection()) + " ("
                                                        + figure(line.series(), line.parent()) + ")"))
                                .toList())
                        .toList());
    }

    private void comparison(Comparisons.Comparison comparison) {
        html.element("h2", "Compared with " + evidence.otherName()).list("warnings", comparison.warnings());
        html.table(
                "What differs in the requests",
                List.of("Field", "This set", "The other"),
                1,
                comparison.requestChanges().stream()
                        .map(change -> List.of(
                                change.pointer().substring(1).replace('/', '.'),
                                spelled(change.value()),
                                spelled(change.other())))
                        .toList());
        html.table(
                "This set's figures, and their differences from the other's",
                List.of("Series", "Horizon", "Mean", "Deviation", "Percentile 5", "Median", "Percentile 95"),
                2,
                comparison.rows().stream()
                        .collect(Collectors.groupingBy(
                                row -> List.of(row.series(), when(row.month())),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(row -> Stream.concat(
                                        row.getKey().stream(),
                                        row.getValue().stream()
                                                .map(line -> figure(line.series(), line.value()) + " ("
                                                        + (Objects.requireNonNullElse(line.difference(), 0.0) > 0
                                                                ? "+"
                                                                : "")
                                                        + figure(line.series(), line.difference())
                                                        + (Boolean.TRUE.equals(line.beyondSamplingError()) ? "*" : "")
                                                        + ")"))
                                .toList())
                        .toList());
        html.element(
                "p class='note'",
                "* The difference exceeds 1.96 standard errors. "
                        + (comparison.paired()
                                ? "The sets have the same random numbers, and are compared pair by pair."
                                : "One in twenty does so by chance."));
    }
}
