package io.scengen.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Description;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What an archive's comment says of its files, which have no place for the step, or for a series' kind, role and true name. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record ArchiveComment(
        List<Series> series,
        TimeGrid grid,
        Precision precision,
        @Nullable Description description) {}
