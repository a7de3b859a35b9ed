package io.scengen.job;

import io.scengen.curve.PublishedCurve;
import io.scengen.format.reading.Reading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Tenor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A user's history, as the API shows it. One that the first release stored has no reading. */
public record Dataset(
        String id,
        @Nullable String name,
        List<Column> columns,
        List<String> warnings,
        Instant createdAt,
        @Nullable Reading reading,
        List<String> labels,
        Boolean locked,
        List<PublishedCurve.Entry> curves) {
    public Dataset {
        curves = Objects.requireNonNullElse(curves, List.of());
        labels = Objects.requireNonNullElse(labels, List.of());
        locked = Boolean.TRUE.equals(locked);
    }

    Dataset with(Marks marks) {
        return new Dataset(
                id,
                marks.name() != null ? marks.name() : name,
                columns,
                warnings,
                createdAt,
                reading,
                Objects.requireNonNullElse(marks.labels(), labels),
                Objects.requireNonNullElse(marks.locked(), locked),
                curves);
    }

    public Dataset(String id, @Nullable String name, List<Column> columns, List<String> warnings, Instant createdAt) {
        this(id, name, columns, warnings, createdAt, null, List.of(), false, List.of());
    }

    /** The series is set for a Treasury yield. The units are those of the file: rates are served as decimals. */
    public record Column(
            String name,
            @Nullable String series,
            DatedSeries.Units units,
            DatedSeries.Frequency frequency,
            LocalDate first,
            LocalDate last,
            int count) {
        static Column of(DatedSeries column) {
            Tenor tenor = column.tenor();
            int count = column.days().length;
            return new Column(
                    column.name(),
                    tenor == null ? null : tenor.seriesName(),
                    column.units(),
                    column.frequency(),
                    column.date(0),
                    column.date(count - 1),
                    count);
        }
    }
}
