package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.table.RateUnits;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Applies the options rename, kinds, roles and the units of single columns to the series that detection proposes. */
@API(status = INTERNAL)
public final class SeriesOverrides {
    private final KeyValueOption rename;
    private final KeyValueOption kinds;
    private final KeyValueOption roles;
    private final KeyValueOption units;
    private final Map<String, RateUnits> statedUnits = new HashMap<>();
    private final Set<String> stated = new HashSet<>();
    private final Map<String, SeriesRole> statedRoles = new HashMap<>();
    private final Map<String, String> namesInFile = new HashMap<>();

    public SeriesOverrides(TableOptions options) {
        this(options, null);
    }

    public SeriesOverrides(TableOptions options, @Nullable List<String> givenRoles) {
        roles = new KeyValueOption(RoleOption.NAME, givenRoles, RoleOption.EXAMPLE);
        rename = new KeyValueOption("rename", options.rename(), "IntRate:rate_1y");
        units = new KeyValueOption("units", options.unitsByColumn(), "AAA:decimal,BAA:percent");
        kinds = new KeyValueOption("kinds", options.kinds(), "IntRate:rate");
    }

    public SeriesReading apply(SeriesReading proposed) {
        SeriesReading series = rename.find(proposed.name(), proposed.heading())
                .map(name -> renamed(proposed, name))
                .orElse(proposed);
        Optional<Series.Kind> kind = kinds.find(series.name(), proposed.name(), proposed.heading())
                .map(label -> constant(Series.Kind.values(), label, "kinds", "kind"));
        Optional<SeriesRole> role =
                roles.find(series.name(), proposed.name(), proposed.heading()).map(RoleOption::parse);
        Optional<Series.Kind> ofRole = role.flatMap(each -> each.role().kind());
        if (kind.isPresent() && ofRole.isPresent() && !kind.equals(ofRole)) {
            throw new InvalidInputException(
                    "kinds",
                    "The role of " + Words.quote(series.name()) + " makes it of kind "
                            + ofRole.get().label() + ". Leave it out of kinds.");
        }
        role.ifPresent(each -> statedRoles.put(series.name(), each));
        units.find(series.name(), proposed.name(), proposed.heading())
                .or(() -> Tenor.ofSeries(Objects.requireNonNullElse(series.tenor(), series.name()))
                        .flatMap(units::findByTenor))
                .ifPresent(
                        label -> statedUnits.put(series.name(), constant(RateUnits.values(), label, "units", "unit")));
        namesInFile.put(series.name(), proposed.name());
        Optional<Series.Kind> given = kind.or(() -> ofRole);
        if (given.isEmpty()) {
            return series;
        }
        if (given.get() != Series.Kind.RATE && Tenor.ofSeries(series.name()).isPresent()) {
            throw new InvalidInputException(
                    kind.isPresent() ? "kinds" : RoleOption.NAME,
                    series.name() + " is always a rate. Give the series another name with rename.");
        }
        stated.add(series.name());
        return series.named(series.name(), given.get() == Series.Kind.RATE ? series.tenor() : null, given.get());
    }

    /** Whether the user gave this series' kind. */
    public boolean isStated(String name) {
        return stated.contains(name);
    }

    public Optional<SeriesRole> statedRole(String name) {
        return Optional.ofNullable(statedRoles.get(name));
    }

    public Optional<RateUnits> statedUnits(String name) {
        return Optional.ofNullable(statedUnits.get(name));
    }

    /** A heading under the new name that makes it a key, such as scenario, or else as it is. */
    public String asKey(String heading, Predicate<String> isKey) {
        return rename.find(heading, isKey).orElse(heading);
    }

    /** What a series was called before it was renamed. */
    public String nameInFile(String name) {
        return namesInFile.getOrDefault(name, name);
    }

    public void checkAllUsed(Findings findings) {
        roles.checkAllUsed(findings);
        units.checkAllUsed(findings);
        rename.checkAllUsed(findings);
        namesInFile.forEach((name, before) -> YieldHeading.of(name)
                .flatMap(YieldHeading::tenor)
                .filter(tenor -> !name.equals(before) && !name.equals(tenor.seriesName()))
                .ifPresent(tenor -> findings.warn(Words.quote(name)
                        + " is only a name, and changes neither the column's kind nor its units. To make it that yield, rename it to "
                        + tenor.seriesName() + ".")));
        kinds.checkAllUsed(findings);
        findings.throwIfAny();
    }

    private static SeriesReading renamed(SeriesReading series, String name) {
        Series.faultInName(name, new HashSet<>()).ifPresent(fault -> {
            throw new InvalidInputException("rename", fault);
        });
        return Tenor.ofSeries(name).isPresent()
                ? series.named(name, name, Series.Kind.RATE)
                : series.named(name, null, series.kind());
    }

    private static <T extends Labelled> T constant(T[] constants, String label, String option, String noun) {
        return Arrays.stream(constants)
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        Words.unknown(
                                noun,
                                label,
                                Arrays.stream(constants).map(Labelled::label).toList())));
    }
}
