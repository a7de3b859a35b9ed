package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.YieldBasis;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How one series is taken. What is absent is settled from the values, once they are read.
 *
 * @param heading what the file calls it
 * @param positions its columns, counted from 1; in a long table two are added up, in any other they are the first and the last
 * @param tenor in history, the Treasury yield that it stands for
 * @param units those of the file; rates and returns are served as decimals
 * @param values for an index: cumulative, factors, returns or log-returns
 */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SeriesReading(
        String heading,
        List<Integer> positions,
        String name,
        @Nullable String tenor,
        Series.@Nullable Kind kind,
        DatedSeries.@Nullable Units units,
        @Nullable String values,
        @Nullable Role role,
        @Nullable String currency,
        @Nullable Term term,
        @Nullable YieldBasis basis) {
    public SeriesReading(
            String heading,
            List<Integer> positions,
            String name,
            @Nullable String tenor,
            Series.@Nullable Kind kind,
            DatedSeries.@Nullable Units units,
            @Nullable String values) {
        this(heading, positions, name, tenor, kind, units, values, null, null, null, null);
    }

    public SeriesReading with(SeriesRole meaning) {
        return new SeriesReading(
                heading,
                positions,
                name,
                tenor,
                kind,
                units,
                values,
                meaning.role(),
                meaning.currency(),
                meaning.term(),
                meaning.basis());
    }

    public static SeriesReading of(String heading, List<Integer> positions, String name, Series.@Nullable Kind kind) {
        return new SeriesReading(heading, positions, name, null, kind, null, null);
    }

    public SeriesReading named(String other, @Nullable String otherTenor, Series.@Nullable Kind otherKind) {
        return new SeriesReading(heading, positions, other, otherTenor, otherKind, units, values);
    }

    public SeriesReading settled(
            Series.@Nullable Kind found, DatedSeries.@Nullable Units foundUnits, @Nullable String foundValues) {
        return new SeriesReading(heading, positions, name, tenor, found, foundUnits, foundValues);
    }
}
