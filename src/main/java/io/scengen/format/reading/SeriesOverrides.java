package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** Applies the options rename and kinds to the series that detection proposes. */
@API(status = INTERNAL)
public final class SeriesOverrides {
    private final KeyValueOption rename;
    private final KeyValueOption kinds;
    private final Set<String> stated = new HashSet<>();

    public SeriesOverrides(TableOptions options) {
        rename = new KeyValueOption("rename", options.rename(), "IntRate:rate_1y");
        kinds = new KeyValueOption("kinds", options.kinds(), "IntRate:rate");
    }

    public SeriesReading apply(SeriesReading proposed) {
        SeriesReading series = rename.find(proposed.name(), proposed.heading())
                .map(name -> renamed(proposed, name))
                .orElse(proposed);
        Optional<Series.Kind> given =
                kinds.find(series.name(), proposed.name(), proposed.heading()).map(SeriesOverrides::kind);
        if (given.isEmpty()) {
            return series;
        }
        if (given.get() != Series.Kind.RATE && Tenor.ofSeries(series.name()).isPresent()) {
            throw new InvalidInputException(
                    "kinds", series.name() + " is always a rate. Give the series another name with rename.");
        }
        stated.add(series.name());
        return series.named(series.name(), given.get() == Series.Kind.RATE ? series.tenor() : null, given.get());
    }

    /** Whether the user gave this series' kind. */
    public boolean isStated(String name) {
        return stated.contains(name);
    }

    public void checkAllUsed(Findings findings) {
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
