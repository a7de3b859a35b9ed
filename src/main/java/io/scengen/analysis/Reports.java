package io.scengen.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.format.Digests;
import io.scengen.format.csv.TableCsv;
import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Reading;
import io.scengen.format.svg.Caption;
import io.scengen.format.svg.FunnelChart;
import io.scengen.job.Origin;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.Selections;
import io.scengen.job.SetRecord;
import io.scengen.model.Models;
import io.scengen.model.consistent.MarketConsistent;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Variable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The report on a set, and the pack that holds it with its tables. */
@Service
@API(status = INTERNAL)
public class Reports {
    private static final List<Double> LEVELS = List.of(1.0, 5.0, 10.0, 50.0, 90.0, 95.0, 99.0);
    private static final int MOST_USUAL_SERIES = 4;
    private static final int MOST_SERIES = 40;

    private final ScenarioSets sets;
    private final Selections selections;
    private final Calibrations calibrations;
    private final Comparisons comparisons;
    private final Consistencies consistencies;

    @API(status = INTERNAL)
    public record ReportOptions(
            @Meaning("The id of a set to compare with") @Nullable
            String compare,

            @Meaning("The series to draw and tabulate. Default: the 1-year, the 20-year and the main indices") @Nullable
            List<String> series,

            @Meaning("The criteria to test. Default: all that apply") @Nullable
            List<Calibration.Criteria> criteria) {}

    Reports(
            ScenarioSets sets,
            Selections selections,
            Calibrations calibrations,
            Comparisons comparisons,
            Consistencies consistencies) {
        this.consistencies = consistencies;
        this.sets = sets;
        this.selections = selections;
        this.calibrations = calibrations;
        this.comparisons = comparisons;
    }

    public byte[] page(SetRecord record, ReportOptions options) {
        return new ReportPage(gather(record, options)).bytes();
    }

    public byte[] pack(SetRecord record, ReportOptions options) throws IOException {
        Evidence evidence = gather(record, options);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("report.html", new ReportPage(evidence).bytes());
        files.put("request.json", Json.pretty(record.request()));
        if (record.origin() == Origin.SELECTED) {
            files.put("parent-request.json", Json.pretty(record.rootRequest()));
        }
        Optional.ofNullable(record.manifest().annex().reading())
                .ifPresent(reading -> files.put("reading.json", Json.pretty(reading)));
        files.put("fingerprint.txt", (evidence.fingerprint() + "\n").getBytes(UTF_8));
        files.put("statistics.csv", TableCsv.of(evidence.statistics().rows()));
        files.put("statistics-pooled.csv", TableCsv.of(evidence.pooledSpread().rows()));
        List<String> names = WorkbookZip.fileNames(evidence.funnels().stream()
                .map(funnel -> Series.rate("funnel-" + funnel.series()))
                .toList());
        IntStream.range(0, names.size())
                .forEach(i -> files.put(
                        names.get(i).replace(' ', '_') + ".csv",
                        TableCsv.of(evidence.funnels().get(i))));
        evidence.calibrations()
                .forEach(calibration ->
                        files.put("calibration-" + calibration.criteria() + ".csv", TableCsv.of(calibration)));
        Optional.ofNullable(evidence.consistency())
                .ifPresent(consistency -> files.put("market-consistency.csv", TableCsv.of(consistency.tests())));
        Optional.ofNullable(evidence.comparison())
                .ifPresent(comparison -> files.put("comparison.csv", TableCsv.of(comparison.rows())));
        Optional.ofNullable(evidence.quality()).ifPresent(quality -> {
            files.put(
                    "picks.csv",
                    TableCsv.of(SelectionRequest.Pick.of(evidence.set().roster())));
            files.put("quality.csv", TableCsv.of(quality.cte()));
        });
        files.values().removeIf(content -> content.length == 0);
        files.put(
                "SHA256SUMS",
                files.entrySet().stream()
                        .map(file -> HexFormat.of().formatHex(Digests.sha256().digest(file.getValue())) + "  "
                                + file.getKey() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.ofInstant(record.createdAt(), ZoneOffset.UTC));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return archive.toByteArray();
    }

    private Evidence gather(SetRecord record, ReportOptions options) {
        ScenarioSet set = sets.open(record);
        List<Variable> variables = series(set.layout(), options.series()).stream()
                .map(name -> Variable.level(set, name, "series"))
                .toList();
        String compare = options.compare();
        SetRecord other = compare == null ? null : Refusal.at("compare", () -> sets.get(record.owner(), compare));
        ScenarioSet otherSet = other == null ? null : Refusal.at("compare", () -> sets.open(other));
        List<String> shared = variables.stream()
                .map(variable -> variable.series().name())
                .filter(name -> otherSet != null && otherSet.layout().has(name))
                .toList();
        Comparisons.Comparison comparison = compare == null
                ? null
                : comparisons.compare(
                        record, compare, "compare", shared.isEmpty() ? null : shared, null, List.of(5.0, 50.0, 95.0));
        CompletableFuture<String> fingerprint = CompletableFuture.supplyAsync(() -> sets.fingerprint(record));
        List<Calibration> tested = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        for (Calibration.Criteria criteria :
                Objects.requireNonNullElseGet(options.criteria(), () -> applying(record, set.layout()))) {
            try {
                tested.add(calibrations.test(record, new Calibrations.Options(criteria, null, null, null, null)));
            } catch (InvalidInputException cannot) {
                if (options.criteria() != null) {
                    throw cannot;
                }
                untested.add(criteria.label() + " could not be tested. "
                        + cannot.problems().get(0).detail());
            }
        }
        Consistency consistency = consistency(record, set.layout(), untested);
        List<Funnel> funnels = variables.parallelStream()
                .map(variable -> Funnel.of(variable, List.of(1.0, 5.0, 25.0, 50.0, 75.0, 95.0, 99.0)))
                .toList();
        List<String> charts = IntStream.range(0, variables.size())
                .parallel()
                .mapToObj(i -> chart(
                        record,
                        variables.get(i),
                        funnels.get(i),
                        shared.contains(variables.get(i).series().name()) ? other : null))
                .toList();
        List<Integer> months = Statistics.defaultMonths(set.layout().grid());
        boolean hasSpread = Series.names(Variable.available(set.layout())).contains(Series.SPREAD);
        return new Evidence(
                record,
                set,
                fingerprint.join(),
                funnels,
                charts,
                Statistics.of(variables, months, LEVELS, false),
                hasSpread
                        ? Statistics.of(List.of(Variable.level(set, Series.SPREAD, "series")), months, LEVELS, true)
                        : new Statistics(List.of(), List.of()),
                tested,
                untested,
                record.origin() == Origin.SELECTED ? selections.quality(record) : null,
                comparison,
                other == null ? "" : other.label(),
                consistency);
    }

    private String chart(SetRecord record, Variable variable, Funnel funnel, @Nullable SetRecord other) {
        Funnel behind = other == null
                ? null
                : Funnel.of(
                        Variable.level(sets.open(other), variable.series().name(), "compare"),
                        List.of(1.0, 50.0, 99.0));
        return new String(
                        new FunnelChart(
                                        Caption.of(variable, record.label(), null, null),
                                        funnel,
                                        List.of(),
                                        behind,
                                        other == null ? "" : StringUtils.abbreviate(other.label(), 45),
                                        variable.series().kind() == Series.Kind.INDEX ? null : false)
                                .svg(),
                        UTF_8)
                .replace("and the same percentiles", "and its 1st and 99th");
    }

    private @Nullable Consistency consistency(SetRecord record, Layout layout, List<String> untested) {
        try {
            return isRiskNeutral(record, layout) ? consistencies.test(record, ConsistencyOptions.NONE) : null;
        } catch (InvalidInputException cannot) {
            untested.add("Market consistency could not be tested. "
                    + cannot.problems().get(0).detail());
            return null;
        }
    }

    private static boolean isRiskNeutral(SetRecord record, Layout layout) {
        return layout.has(Series.DEFLATOR)
                || record.rootRequest().path("model").asString("").equals(MarketConsistent.NAME);
    }

    private static List<String> series(Layout layout, @Nullable List<String> given) {
        if (given == null) {
            Stream<String> indices = layout.series().stream()
                    .filter(series -> series.kind() == Series.Kind.INDEX)
                    .map(Series::name);
            List<String> usual = Stream.concat(
                            Stream.of("rate_1y", "rate_20y", "spot_1y", "spot_20y", "equity_us", "fund_corp")
                                    .filter(name ->
                                            layout.has(name) && !(name.startsWith("spot") && layout.has("rate_1y"))),
                            indices)
                    .distinct()
                    .limit(MOST_USUAL_SERIES)
                    .toList();
            return usual.size() > 1
                    ? usual
                    : Series.names(layout.series()).stream()
                            .limit(MOST_USUAL_SERIES)
                            .toList();
        }
        Findings findings = new Findings();
        List<String> names = Series.names(Series.choose(Variable.available(layout), given, "series", findings));
        if (names.size() > MOST_SERIES) {
            findings.problem("series", "A report shows at most " + MOST_SERIES + " series.");
        }
        findings.throwIfAny();
        return names;
    }

    /** The criteria are for random, real-world scenarios. GOES's are for scenarios of its form, and the Academy's for all others. */
    private static List<Calibration.Criteria> applying(SetRecord record, Layout layout) {
        String model = record.rootRequest().path("model").asString("");
        Reading reading = record.manifest().annex().reading();
        boolean goes = model.equals("goes-form")
                || (reading != null && reading.tables().stream().anyMatch(table -> "goes".equals(table.knownAs())));
        boolean applies = !isRiskNeutral(record, layout)
                && !model.startsWith("market")
                && Models.named(model)
                        .filter(found -> found.fixedCount().isPresent())
                        .isEmpty();
        return Arrays.stream(Calibration.Criteria.values())
                .filter(criteria -> applies
                        && Judge.canTest(criteria, layout)
                        && switch (criteria) {
                            case NAIC_GOES -> goes;
                            case ACADEMY_EQUITY_2005 -> layout.has("equity_us") || layout.has("equity");
                            default -> !goes;
                        })
                .toList();
    }
}
