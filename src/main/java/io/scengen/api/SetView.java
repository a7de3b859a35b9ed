package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.scengen.analysis.Consistencies;
import io.scengen.api.http.Problem;
import io.scengen.engine.MeanAlignment;
import io.scengen.format.reading.Reading;
import io.scengen.job.LineageStep;
import io.scengen.job.Manifest;
import io.scengen.job.Origin;
import io.scengen.job.SetRecord;
import io.scengen.job.Status;
import io.scengen.request.PresetChange;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesEntry;
import io.scengen.scenario.Step;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/**
 * A set as the API shows it. What it holds is null, or empty, until an import has been read.
 *
 * @param base for a variant, the set that it varies
 * @param driftAdjustments for a model that aligns its means, by series and month from 1
 */
public record SetView(
        String id,
        @Nullable String name,
        Origin origin,
        Status status,
        double progress,
        JsonNode request,
        @Nullable String parent,
        @Nullable Integer scenarios,
        @Nullable Integer months,
        @Nullable Step step,
        @JsonProperty("series") List<SeriesEntry> entries,
        boolean weighted,
        List<String> warnings,
        List<String> assumptions,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, List<Double>> driftAdjustments,
        @Nullable Problem error,
        String programVersion,
        Instant createdAt,
        @Nullable Instant finishedAt,
        Map<String, String> links,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Reading reading,
        @Nullable String base,
        List<String> labels,
        boolean locked,
        @Nullable ProbabilityMeasure measure,
        @Nullable String currency,
        @Nullable List<LineageStep> lineage,
        @Nullable List<PresetChange> changedFromPreset) {
    public SetView(
            String id,
            @Nullable String name,
            Origin origin,
            Status status,
            double progress,
            JsonNode request,
            @Nullable String parent,
            @Nullable Integer scenarios,
            @Nullable Integer months,
            @Nullable Step step,
            List<Series> series,
            boolean weighted,
            List<String> warnings,
            List<String> assumptions,
            @Nullable Map<String, List<Double>> driftAdjustments,
            @Nullable Problem error,
            String programVersion,
            Instant createdAt,
            @Nullable Instant finishedAt,
            Map<String, String> links,
            @Nullable Reading reading,
            @Nullable String base,
            List<String> labels,
            boolean locked) {
        this(
                id,
                name,
                origin,
                status,
                progress,
                request,
                parent,
                scenarios,
                months,
                step,
                SeriesEntry.of(series, NameRules.describe(series)),
                weighted,
                warnings,
                assumptions,
                driftAdjustments,
                error,
                programVersion,
                createdAt,
                finishedAt,
                links,
                reading,
                base,
                labels,
                locked,
                null,
                null,
                null,
                null);
    }

    public SetView(
            String id,
            @Nullable String name,
            Origin origin,
            Status status,
            double progress,
            JsonNode request,
            @Nullable String parent,
            @Nullable Integer scenarios,
            @Nullable Integer months,
            @Nullable Step step,
            List<Series> series,
            boolean weighted,
            List<String> warnings,
            List<String> assumptions,
            @Nullable Map<String, List<Double>> driftAdjustments,
            @Nullable Problem error,
            String programVersion,
            Instant createdAt,
            @Nullable Instant finishedAt,
            Map<String, String> links) {
        this(
                id,
                name,
                origin,
                status,
                progress,
                request,
                parent,
                scenarios,
                months,
                step,
                series,
                weighted,
                warnings,
                assumptions,
                driftAdjustments,
                error,
                programVersion,
                createdAt,
                finishedAt,
                links,
                null,
                null,
                List.of(),
                false);
    }

    public List<Series> series() {
        return entries.stream().map(SeriesEntry::series).toList();
    }

    static SetView of(SetRecord set) {
        Description description = set.description();
        Manifest manifest = set.manifest();
        Optional<Manifest.Contents> contents = Optional.ofNullable(manifest.contents());
        Optional<Layout> layout = contents.map(Manifest.Contents::layout);
        Map<String, List<Double>> adjustments = new LinkedHashMap<>();
        manifest.scales()
                .forEach((series, scale) -> adjustments.put(
                        series,
                        Arrays.stream(MeanAlignment.driftAdjustments(scale))
                                .boxed()
                                .toList()));
        return new SetView(
                set.id(),
                set.name(),
                set.origin(),
                set.status(),
                set.progress(),
                set.request(),
                set.madeFrom(),
                contents.map(Manifest.Contents::scenarios).orElse(null),
                layout.map(each -> each.grid().months()).orElse(null),
                layout.map(each -> each.grid().step()).orElse(null),
                SeriesEntry.of(layout.map(Layout::series).orElse(List.of()), description),
                contents.filter(Manifest.Contents::weighted).isPresent(),
                set.warnings(),
                manifest.assumptions(),
                adjustments.isEmpty() ? null : adjustments,
                set.failure() == null ? null : Problem.of(set.failure()),
                manifest.programVersion(),
                set.createdAt(),
                set.finishedAt(),
                links(set),
                manifest.annex().reading(),
                set.base(),
                set.labels(),
                set.locked(),
                description.measure(),
                description.currency(),
                set.pedigree().lineage(),
                set.changedFromPreset());
    }

    /** 201 once the set has ended, else 202. */
    static ResponseEntity<SetView> accepted(SetRecord set) {
        return answer(set.status().ended() ? HttpStatus.CREATED : HttpStatus.ACCEPTED, set)
                .location(URI.create(path(set)))
                .body(of(set));
    }

    static ResponseEntity.BodyBuilder answer(HttpStatus status, SetRecord set) {
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(status);
        return set.status().ended() ? answer : answer.header(HttpHeaders.RETRY_AFTER, "1");
    }

    private static String path(SetRecord set) {
        return Routes.SETS + "/" + set.id();
    }

    private static Map<String, String> links(SetRecord set) {
        String self = path(set);
        Map<String, String> links = new LinkedHashMap<>();
        links.put("self", self);
        if (!set.status().ended()) {
            links.put("cancel", self + "/cancel");
        } else if (set.status() == Status.SUCCEEDED) {
            links.put("parquet", self + "/scenarios.parquet");
            links.put("csv", self + "/scenarios.csv");
            links.put("airg", self + "/airg.zip");
            links.put("funnel", self + "/funnel");
            links.put("statistics", self + "/statistics");
            links.put("report", self + "/report.html");
            links.put("evidence", self + "/evidence.zip");
            if (Consistencies.applyTo(set)) {
                links.put("marketConsistency", self + "/market-consistency");
            }
            if (set.isNested()) {
                links.put("nodes", self + "/nodes");
                links.put("nodeValues", self + "/node-values");
            }
            if (set.description().has(Description.Fact.GOES)) {
                links.put("goesCriteria", self + "/calibration?criteria=naic-goes");
            }
            if (set.hasPicks()) {
                links.put("picks", self + "/picks");
            }
            if (set.manifest().annex().batch() != null) {
                links.put("tailEstimate", self + "/tail-estimate");
            }
            if (set.manifest().annex().runs() != null) {
                links.put("lastEstimate", self + "/tail-estimate");
            }
        }
        return links;
    }
}
