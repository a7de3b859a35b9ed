package io.scengen.format.imports;

import io.scengen.format.ArchiveComment;
import io.scengen.format.Provenance;
import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.SetWriter;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.table.ParquetRows;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.random.SobolBridge;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/** What one of Scengen's own downloads says of itself. Of a file that was edited since, only the names and kinds are believed. */
final class EmbeddedMetadata {
    static final String ANNUAL_PAR = "par_\\d+[my]";

    private @Nullable Layout layout;
    private @Nullable Description description;
    private Roster.Design design = Roster.Design.INDEPENDENT;
    private boolean edited;
    private boolean isWorkbook;
    private @Nullable Integer replicates;

    EmbeddedMetadata(List<String> comments, boolean edited) {
        comments.forEach(comment -> parse(comment, Layout.class).ifPresent(found -> {
            layout = found;
            description = parse(comment, ArchiveComment.class)
                    .map(ArchiveComment::description)
                    .orElse(null);
        }));
        this.edited = edited;
    }

    void lookAt(Rows rows) {
        if (rows instanceof ParquetRows parquet) {
            parquet.metadata(SetWriter.PROVENANCE_KEY)
                    .flatMap(json -> parse(json, Provenance.class))
                    .ifPresent(provenance -> {
                        layout = provenance.layout();
                        description = provenance.description();
                        replicates = provenance.replicates() != null
                                        && provenance.replicates() <= SobolBridge.MOST_REPLICATES
                                ? provenance.replicates()
                                : null;
                        design = Objects.requireNonNullElse(provenance.design(), design);
                        edited = !parquet.createdBy().startsWith("parquet-mr");
                    });
        }
    }

    /** Another program's comment says nothing. */
    private static <T> Optional<T> parse(String json, Class<T> type) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(json, type));
        } catch (JacksonException foreign) {
            LoggerFactory.getLogger(EmbeddedMetadata.class).debug("A file's description is not Scengen's", foreign);
            return Optional.empty();
        }
    }

    /** Whether the values are still as Scengen wrote them: decimals, and wealth. */
    boolean isTrusted() {
        return layout != null && !edited;
    }

    /** Empty for another program's file, and for one that Scengen wrote before sets had roles. */
    Optional<Description> description() {
        return Optional.ofNullable(description);
    }

    List<Series> series() {
        return layout == null
                ? List.of()
                : layout.series().stream()
                        .filter(series -> series.kind() != null)
                        .toList();
    }

    Optional<Series> series(String name) {
        return series().stream().filter(series -> series.name().equals(name)).findFirst();
    }

    void lookAt(List<Table> sheets) {
        isWorkbook = !sideSheets(sheets).isEmpty();
    }

    Optional<String> nameOfFile(String stem) {
        if (isWorkbook && stem.matches(ANNUAL_PAR)) {
            return Optional.of(stem);
        }
        int position = WorkbookZip.fileNames(series(), description().orElseGet(() -> NameRules.describe(series())))
                .indexOf(stem);
        return position < 0
                ? Optional.empty()
                : Optional.of(series().get(position).name());
    }

    /** The step, if the paths still have as many points. */
    Optional<Step> step(int points) {
        return Optional.ofNullable(layout)
                .map(Layout::grid)
                .filter(grid -> !edited || grid.points() == points)
                .map(TimeGrid::step);
    }

    @Nullable
    Integer replicates() {
        return replicates;
    }

    /** Antithetic pairs and Sobol replicates are kept only if no scenario was taken out. */
    Roster.Design design(boolean consecutive) {
        return (design == Roster.Design.ANTITHETIC || design == Roster.Design.SOBOL) && edited && !consecutive
                ? Roster.Design.CHOSEN
                : design;
    }

    /** Our par_10y has annual coupons, and is not rate_10y. A CSV of ours shows itself by the series that stand beside it. */
    SeriesReading keepingName(SeriesReading series, List<SeriesReading> all) {
        if (!series.heading().matches(ANNUAL_PAR)) {
            return series;
        }
        boolean ours = series(series.heading()).isPresent()
                || all.stream()
                        .anyMatch(other -> other.heading().matches("deflator|short_rate|factor_1|zcb_\\d+[my]")
                                || other.heading().equals(series.name()));
        return ours ? series.named(series.heading(), null, series.kind()) : series;
    }

    /** The file of all yields repeats the key rates, whatever they are called in the set. */
    SeriesReading underOwnName(SeriesReading series) {
        return description()
                .map(own -> series.named(NameRules.resolve(series.name(), own), series.tenor(), series.kind()))
                .orElse(series);
    }

    /** The two sheets that our own workbooks add to their series, if both are there. */
    static List<Table> sideSheets(Collection<Table> tables) {
        List<Table> found = tables.stream()
                .filter(table -> "Weights".equals(table.sheet()) || "Request".equals(table.sheet()))
                .toList();
        return found.size() == 2 ? found : List.of();
    }

    /** A factor of market-consistent is a rate. The name is common, so the model's other series must stand beside it. */
    static boolean isRateFactor(String name, List<String> names) {
        return name.matches("factor_[12]") && (names.contains("short_rate") || names.contains(Series.DEFLATOR));
    }
}
