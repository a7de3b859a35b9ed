package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A series with its role, as the API shows it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record SeriesEntry(
        String name,
        Series.Kind kind,
        @Nullable YieldBasis basis,
        @Nullable Role role,
        @Nullable String currency,
        @Nullable Term term,
        @Nullable String rating,
        @Nullable Fund fund) {
    public static List<SeriesEntry> of(List<Series> series, Description description) {
        return series.stream()
                .map(each -> {
                    SeriesRole role = description.role(each.name());
                    Series.Basis stored = each.basis();
                    return new SeriesEntry(
                            each.name(),
                            each.kind(),
                            stored != null ? YieldBasis.of(stored) : role.basis(),
                            role.role(),
                            role.currency(),
                            role.term(),
                            role.rating(),
                            role.fund());
                })
                .toList();
    }

    public Series series() {
        return new Series(name, kind, basis == null || basis == YieldBasis.ANNUAL_PAR ? null : basis.compounding());
    }
}
