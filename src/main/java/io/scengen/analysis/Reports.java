package io.scengen.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.format.svg.Caption;
import io.scengen.format.svg.FunnelChart;
import io.scengen.job.LineageStep;
import io.scengen.job.OpenSet;
import io.scengen.job.Origin;
import io.scengen.job.ScenarioSets;
import io.scengen.job.Selections;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.job.Status;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.YieldBasis;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The report on a set, and the pack that holds it with its tables. */
@Service
@API(status = INTERNAL)
public class Reports {
    private static final List<Double> LEVELS = List.of(1.0, 5.0, 10.0, 50.0, 90.0, 95.0, 99.0);
    private static final int MOST_USUAL_SERIES = 4;
    private static final int MOST_SERIES = 40;

    private final ScenarioSets sets;
    private final SetOpener opener;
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
            Consistencies consistencies,
            SetOpener opener) {
        this.opener = opener;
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
        // An earlier release kept no picks of a parent that was itself a selection.
        JsonNode ofParent = Optional.ofNullable(record.selectedFrom())
                .flatMap(id -> sets.find(record.owner(), id))
                .map(parent -> opener.open(parent).requestOfItsScenarios())
                .orElse(record.rootRequest());
        return EvidencePack.bytes(gather(record, options), ofParent);
    }

    private Evidence gather(SetRecord record, ReportOptions options) {
        OpenSet set = opener.open(record);
        List<Variable> variables = series(set, options.series()).stream()
                .map(name -> Variable.level(set, name, "series"))
                .toList();
        String compare = options.compare();
        OpenSet other = compare == null ? null : opener.named(record.owner(), compare, "compare");
        List<String> shared = variables.stream()
                .map(variable -> variable.series().name())
                .filter(name -> other != null && other.layout().has(name))
                .toList();
        Comparisons.Comparison comparison = compare == null
                ? null
                : comparisons.compare(
                        record, compare, "compare", shared.isEmpty() ? null : shared, null, List.of(5.0, 50.0, 95.0));
        CompletableFuture<String> fingerprint = CompletableFuture.supplyAsync(() -> sets.fingerprint(record));
        CompletableFuture<Optional<Evidence.Cited>> parent = CompletableFuture.supplyAsync(() -> parent(record));
        List<Calibration> tested = new ArrayList<>();
        List<Calibration> forInformation = new ArrayList<>();
        List<String> untested = new ArrayList<>();
        for (Calibration.Criteria criteria : Objects.requireNonNullElseGet(options.criteria(), () -> applying(set))) {
            try {
                (options.criteria() == null && criteria == Calibration.Criteria.ACADEMY_DISPERSION
                                ? forInformation
                                : tested)
                        .add(calibrations.test(record, new Calibrations.Options(criteria, null, null, null, null)));
            } catch (InvalidInputException cannot) {
                if (options.criteria() != null) {
                    throw cannot;
                }
                untested.add(criteria.label() + " could not be tested. "
                        + cannot.problems().get(0).detail());
            }
        }
        Consistency consistency = consistency(record, untested);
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
        boolean hasSpread = set.description().offersSpread();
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
                other == null ? null : cited(other.record()),
                parent.join().orElse(null),
                consistency,
                forInformation);
    }

    private Evidence.Cited cited(SetRecord set) {
        return new Evidence.Cited(
                set.label(), set.id(), set.status() == Status.SUCCEEDED ? sets.fingerprint(set) : null);
    }

    private Optional<Evidence.Cited> parent(SetRecord record) {
        List<LineageStep> lineage = record.pedigree().lineage();
        return Optional.ofNullable(lineage.get(lineage.size() - 1).from())
                .map(from -> sets.find(record.owner(), from.id())
                        .map(this::cited)
                        .orElse(new Evidence.Cited(
                                Objects.requireNonNullElse(from.name(), "An unnamed set") + ", since deleted",
                                from.id(),
                                null)));
    }

    private static String chart(SetRecord record, Variable variable, Funnel funnel, @Nullable OpenSet other) {
        Funnel behind = other == null
                ? null
                : Funnel.of(Variable.level(other, variable.series().name(), "compare"), List.of(1.0, 50.0, 99.0));
        return new String(
                        new FunnelChart(
                                        Caption.of(variable, record.label(), null, null),
                                        funnel,
                                        List.of(),
                                        behind,
                                        other == null
                                                ? ""
                                                : StringUtils.abbreviate(
                                                        other.record().label(), 45),
                                        variable.series().kind() == Series.Kind.INDEX ? null : false)
                                .svg(),
                        UTF_8)
                .replace("and the same percentiles", "and its 1st and 99th");
    }

    private @Nullable Consistency consistency(SetRecord record, List<String> untested) {
        try {
            return Consistencies.applyTo(record)
                    ? consistencies.test(record, ConsistencyOptions.NONE, Consistencies.NodeQuery.ALL)
                    : null;
        } catch (InvalidInputException cannot) {
            untested.add("Market consistency could not be tested. "
                    + cannot.problems().get(0).detail());
            return null;
        }
    }

    private static List<String> series(OpenSet set, @Nullable List<String> given) {
        Layout layout = set.layout();
        Description description = set.description();
        if (given == null) {
            Map<Integer, String> spots =
                    description.keyRate(Tenor.Y1).isPresent() ? Map.of() : description.curve(YieldBasis.ANNUAL_SPOT);
            Stream<String> indices = layout.series().stream()
                    .filter(series -> series.kind() == Series.Kind.INDEX)
                    .map(Series::name);
            List<String> derived = new ArrayList<>(Series.names(layout.series()).stream()
                    .filter(name -> !set.isSimulated(name))
                    .toList());
            // The last entries are mostly what the others were derived for.
            Collections.reverse(derived);
            List<String> usual = Stream.of(
                            derived.stream(),
                            Stream.of(
                                            description.keyRate(Tenor.Y1),
                                            description.keyRate(Tenor.Y20),
                                            Optional.ofNullable(spots.get(12)),
                                            Optional.ofNullable(spots.get(240)),
                                            description.mainIndex(),
                                            description.fund(Fund.FUND_CORP))
                                    .flatMap(Optional::stream),
                            indices)
                    .flatMap(names -> names)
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
        List<String> names = Series.names(Variable.choose(set, given, "series", findings));
        if (names.size() > MOST_SERIES) {
            findings.problem("series", "A report shows at most " + MOST_SERIES + " series.");
        }
        findings.throwIfAny();
        return names;
    }

    /** The criteria are for random, real-world scenarios of US markets. GOES's are for scenarios of its form, and the Academy's for all others. */
    private static List<Calibration.Criteria> applying(OpenSet set) {
        Description description = set.description();
        boolean goes = description.has(Description.Fact.GOES);
        boolean applies = (description.measure() == ProbabilityMeasure.REAL_WORLD
                        || description.measure() == ProbabilityMeasure.UNKNOWN)
                && Objects.requireNonNullElse(description.currency(), "USD").equals("USD");
        return Arrays.stream(Calibration.Criteria.values())
                .filter(criteria -> applies
                        && Judge.canTest(criteria, set)
                        && switch (criteria) {
                            case NAIC_GOES -> goes;
                            case ACADEMY_EQUITY_2005 ->
                                description
                                        .role(Variable.index(set, null, "series")
                                                .series()
                                                .name())
                                        .has(SeriesRole.Trait.EQUITY);
                            default -> !goes;
                        })
                .toList();
    }
}
