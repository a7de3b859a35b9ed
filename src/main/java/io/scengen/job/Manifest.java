package io.scengen.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.Provenance;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What is stored of a set beside its request and its parts.
 *
 * @param contents null until an import has been read
 * @param scales the factors of a model that aligns its means, by series and month
 * @param rootRequest for a selection, the request of the generated or imported set from which it descends
 * @param quality for a selection, how it compares with its parent
 * @param uploads for an import, the names of its files in the order in which they are kept
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Manifest(
        int formatVersion,
        String programVersion,
        @Nullable Contents contents,
        List<String> warnings,
        List<String> assumptions,
        Map<String, double[]> scales,
        @Nullable JsonNode rootRequest,
        @Nullable JsonNode quality,
        List<String> uploads,
        Annex annex) {
    public static final int FORMAT_VERSION = 1;
    public static final String PROGRAM_VERSION = readVersion();

    public Manifest {
        annex = Objects.requireNonNullElse(annex, Annex.NONE);
    }

    public Manifest(
            int formatVersion,
            String programVersion,
            @Nullable Contents contents,
            List<String> warnings,
            List<String> assumptions,
            Map<String, double[]> scales,
            @Nullable JsonNode rootRequest,
            @Nullable JsonNode quality,
            List<String> uploads) {
        this(
                formatVersion,
                programVersion,
                contents,
                warnings,
                assumptions,
                scales,
                rootRequest,
                quality,
                uploads,
                Annex.NONE);
    }

    /** Consecutive scenarios are numbered from 1 with no gaps. */
    public record Contents(
            Layout layout,
            int scenarios,
            Roster.Design design,
            boolean consecutive,
            boolean weighted,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer replicates) {
        public Contents(Layout layout, int scenarios, Roster.Design design, boolean consecutive, boolean weighted) {
            this(layout, scenarios, design, consecutive, weighted, null);
        }

        static Contents of(Layout layout, Roster roster) {
            return new Contents(
                    layout,
                    roster.size(),
                    roster.design(),
                    roster.isConsecutive(),
                    roster.isWeighted(),
                    roster.replicates());
        }

        long bytes() {
            // The scenario and month columns take under 2 bytes a row.
            return (long) scenarios
                    * ((long) layout.valuesPerScenario() * layout.precision().bytes()
                            + 2L * layout.grid().points());
        }
    }

    static Manifest of(@Nullable Contents contents, List<String> warnings, List<String> assumptions) {
        return new Manifest(
                FORMAT_VERSION, PROGRAM_VERSION, contents, warnings, assumptions, Map.of(), null, null, List.of());
    }

    Manifest withScales(Map<String, double[]> factors) {
        return new Manifest(
                formatVersion,
                programVersion,
                contents,
                warnings,
                assumptions,
                factors,
                rootRequest,
                quality,
                uploads,
                annex);
    }

    Manifest withSelection(JsonNode root, @Nullable JsonNode comparison) {
        return new Manifest(
                formatVersion,
                programVersion,
                contents,
                warnings,
                assumptions,
                scales,
                root,
                comparison,
                uploads,
                annex);
    }

    Manifest withUploads(List<String> names) {
        return new Manifest(
                formatVersion,
                programVersion,
                contents,
                warnings,
                assumptions,
                scales,
                rootRequest,
                quality,
                names,
                annex);
    }

    Manifest withWarnings(List<String> others) {
        return new Manifest(
                formatVersion,
                programVersion,
                contents,
                others,
                assumptions,
                scales,
                rootRequest,
                quality,
                uploads,
                annex);
    }

    Manifest with(Annex other) {
        return new Manifest(
                formatVersion,
                programVersion,
                contents,
                warnings,
                assumptions,
                scales,
                rootRequest,
                quality,
                uploads,
                other);
    }

    /** With a change to each of its trees that may grow with the scenarios. */
    Manifest withTrees(UnaryOperator<JsonNode> change) {
        return new Manifest(
                formatVersion,
                programVersion,
                contents,
                warnings,
                assumptions,
                scales,
                rootRequest == null ? null : change.apply(rootRequest),
                quality,
                uploads,
                annex.withTrees(change));
    }

    private static String readVersion() {
        try (InputStream text = requireNonNull(Manifest.class.getResourceAsStream("/scengen-version.txt"))) {
            return new String(text.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Provenance provenance(
            Layout layout,
            Roster.Design design,
            JsonNode request,
            @Nullable Integer replicates,
            Description description) {
        return new Provenance(
                formatVersion,
                programVersion,
                layout,
                design,
                request,
                replicates,
                description.restrictedTo(layout.series()));
    }
}
