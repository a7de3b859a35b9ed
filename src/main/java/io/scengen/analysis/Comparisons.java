package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.ParYields;
import io.scengen.format.json.Json;
import io.scengen.job.OpenSet;
import io.scengen.job.Origin;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Contrast;
import io.scengen.statistics.LazyRows;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** Compares two sets: their requests, and the figures of the series and months that they share. */
@Service
@API(status = INTERNAL)
public class Comparisons {
    public static final List<Double> LEVELS = List.of(1.0, 5.0, 50.0, 95.0, 99.0);

    private static final int LONGEST_LIST_SHOWN = 30;

    /** More scores or results than this are one change. */
    private static final int MOST_FIELDS_COMPARED = 2000;

    /** With more scenarios, two series at once would hold too much memory. */
    private static final int MOST_SIDE_BY_SIDE = 100_000;

    /** The pointer is a place in the request. A value is null where the request has none. */
    @API(status = INTERNAL)
    public record Change(String pointer, JsonNode value, JsonNode other) {}

    /** Paired sets have the same random numbers, and are compared scenario by scenario. */
    @API(status = INTERNAL)
    public record Comparison(
            String with, boolean paired, List<Change> requestChanges, List<Contrast> rows, List<String> warnings) {}

    private final SetOpener opener;

    Comparisons(SetOpener opener) {
        this.opener = opener;
    }

    /** The other set was named at {@code place}. The series and months default to all that both have, and to the usual horizons. */
    public Comparison compare(
            SetRecord record,
            String otherId,
            String place,
            @Nullable List<String> series,
            @Nullable List<Integer> months,
            List<Double> levels) {
        OpenSet set = opener.open(record);
        OpenSet other = opener.named(record.owner(), otherId, place);
        Findings findings = new Findings();
        Stream.of(set, other).forEach(each -> each.description().warnings().forEach(findings::warn));
        List<String> currencies = Stream.of(set, other)
                .flatMap(each -> Stream.ofNullable(each.description().currency()))
                .distinct()
                .toList();
        if (currencies.size() > 1) {
            findings.warn("The sets are in different currencies: " + Words.list(currencies) + ".");
        }
        List<String> theirs = Series.names(Variable.available(other));
        List<Series> shared = Variable.available(set).stream()
                .filter(each -> theirs.contains(each.name()))
                .toList();
        Stream.ofNullable(series)
                .flatMap(List::stream)
                .filter(name -> set.layout().has(name) && !theirs.contains(name))
                .forEach(name -> findings.problem(
                        "series", "The other set lacks " + Words.quote(name) + ". Take series that both have."));
        findings.throwIfAny();
        List<String> names = Series.names(
                series == null ? shared : Series.choose(shared, set.description(), series, "series", findings));
        findings.throwIfAny();
        List<Integer> dates = months(set.layout().grid(), other.layout().grid(), months);
        if (names.isEmpty()) {
            throw new InvalidInputException(
                    place, "The two sets have no series of the same name. Import one again with rename.");
        }
        if (names.stream()
                .anyMatch(name -> Variable.level(set, name, place).series().basis()
                        != Variable.level(other, name, place).series().basis())) {
            ParYields par = set.parYields();
            ParYields otherPar = other.parYields();
            findings.warn("The sets store their yields on different bases, so both are compared as par yields.");
            Stream.of(par, otherPar).forEach(each -> each.warnOfInexact(names, findings));
            return compare(set, par, other, otherPar, names, dates, levels, findings);
        }
        return compare(set, set, other, other, names, dates, levels, findings);
    }

    private static Comparison compare(
            OpenSet stored,
            ScenarioSet set,
            OpenSet otherStored,
            ScenarioSet other,
            List<String> names,
            List<Integer> months,
            List<Double> levels,
            Findings findings) {
        SetRecord record = stored.record();
        SetRecord otherRecord = otherStored.record();
        JsonNode ours = record.rootRequest();
        JsonNode theirs = otherRecord.rootRequest();
        Roster roster = set.roster();
        boolean sameStreams = stored.sharesRandomNumbersWith(otherStored);
        boolean paired = sameStreams
                && roster.size() == other.roster().size()
                && IntStream.range(0, roster.size())
                        .allMatch(i -> roster.number(i) == other.roster().number(i));
        List<Change> changes = new ArrayList<>();
        differences("", ours, theirs, changes);
        if (record.origin() == Origin.SELECTED || otherRecord.origin() == Origin.SELECTED) {
            differences(
                    "/selection",
                    record.origin() == Origin.SELECTED ? record.request() : Json.MAPPER.createObjectNode(),
                    otherRecord.origin() == Origin.SELECTED ? otherRecord.request() : Json.MAPPER.createObjectNode(),
                    changes);
        }
        // A variant of a selection lists the picks that the selection's request only describes.
        if (paired
                && (ours.has("picks") || theirs.has("picks"))
                && Arrays.equals(roster.weights(), other.roster().weights())) {
            changes.removeIf(change -> change.pointer().matches("/(picks|selection/.*)"));
        }
        int rowsEach = months.size() * Contrast.figureCount(levels);
        List<Contrast> rows = LazyRows.of(
                names,
                rowsEach,
                Contrast.CELLS,
                some -> (roster.size() > MOST_SIDE_BY_SIDE ? some.stream() : some.parallelStream())
                        .flatMap(name -> Contrast.of(
                                Variable.level(set, name, "series"),
                                Variable.level(other, name, "series"),
                                months,
                                levels,
                                paired)
                                .stream())
                        .toList());
        if (rows.stream().limit(rowsEach).allMatch(row -> row.standardError() == null)) {
            findings.warn(
                    "A set that was picked, prescribed or scaled is no random sample, so no sampling error is estimated.");
        } else if (sameStreams && !paired) {
            findings.warn(
                    "The sets share random numbers but not all their scenarios. They are compared as if independent, which overstates the sampling error.");
        }

        return new Comparison(otherRecord.id(), paired, changes, rows, findings.warnings());
    }

    private static List<Integer> months(TimeGrid grid, TimeGrid other, @Nullable List<Integer> given) {
        if (given != null) {
            given.forEach(month -> grid.pointOf(month, "months"));
            List<Integer> lacking =
                    given.stream().filter(month -> !other.has(month)).toList();
            if (!lacking.isEmpty()) {
                throw new InvalidInputException(
                        "months",
                        "The other set has no month " + Words.list(lacking) + ". It is stored by "
                                + other.step().label() + ", up to month " + other.months() + ".");
            }
            return given.stream().distinct().toList();
        }
        return Stream.of(List.of(0), Statistics.defaultMonths(grid), Statistics.defaultMonths(other))
                .flatMap(List::stream)
                .filter(month -> grid.has(month) && other.has(month))
                .distinct()
                .sorted()
                .toList();
    }

    private static void differences(String pointer, JsonNode ours, JsonNode theirs, List<Change> changes) {
        if (ours.isObject() && theirs.isObject() && Math.max(ours.size(), theirs.size()) > MOST_FIELDS_COMPARED) {
            if (!Json.canonical(ours).equals(Json.canonical(theirs))) {
                changes.add(new Change(pointer, brief(ours), brief(theirs)));
            }
        } else if (ours.isObject() && theirs.isObject()) {
            Stream.concat(ours.propertyNames().stream(), theirs.propertyNames().stream())
                    .distinct()
                    .filter(field -> !pointer.isEmpty() || !field.equals("name"))
                    .forEach(field ->
                            differences(Json.pointer(pointer, field), ours.path(field), theirs.path(field), changes));
        } else if (!ours.equals(theirs)) {
            changes.add(new Change(pointer, brief(ours), brief(theirs)));
        }
    }

    /** Picks and scores can run to thousands. */
    static JsonNode brief(JsonNode value) {
        return value.isMissingNode()
                ? Json.MAPPER.nullNode()
                : value.size() > LONGEST_LIST_SHOWN
                        ? StringNode.valueOf(Words.count(value.size()) + " entries")
                        : value;
    }
}
