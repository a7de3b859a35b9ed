package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Applies the options rename, kinds and roles to the series that detection proposes. */
@API(status = INTERNAL)
public final class SeriesOverrides {
    private final KeyValueOption rename;
    private final KeyValueOption kinds;
    private final KeyValueOption roles;
    private final Set<String> stated = new HashSet<>();
    private final Map<String, SeriesRole> statedRoles = new HashMap<>();
    private final Map<String, String> namesInFile = new HashMap<>();

    public SeriesOverrides(TableOptions options) {
        this(options, null);
    }

    public SeriesOverrides(TableOptions options, @Nullable List<String> givenRoles) {
        roles = new KeyValueOption(RoleOption.NAME, givenRoles, RoleOption.EXAMPLE);
        rename = new KeyValueOption("rename", options.rename(), "IntRate:rate_1y");
        kinds = new KeyValueOption("kinds", options.kinds(), "IntRate:rate");
    }

    public SeriesReading apply(SeriesReading proposed) {
        SeriesReading series = rename.find(proposed.name(), proposed.heading())
                .map(name -> renamed(proposed, name))
                .orElse(proposed);
        Optional<Series.Kind> kind =
                kinds.find(series.name(), proposed.name(), proposed.heading()).map(SeriesOverrides::kind);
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

    /** What a series was called before it was renamed. */
    public String nameInFile(String name) {
        return namesInFile.getOrDefault(name, name);
    }

    public void checkAllUsed(Findings findings) {
        roles.checkAllUsed(findings);
        rename.checkAllUsed(findings);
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

    private static Series.Kind kind(String label) {
        return Arrays.stream(Series.Kind.values())
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "kinds",
                        Words.unknown(
                                "kind",
                                label,
                                Arrays.stream(Series.Kind.values())
                                        .map(Series.Kind::label)
                                        .toList())));
    }
}
