package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.Provenance;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.SetWriter;
import io.scengen.format.table.ParquetRows;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.job.Dataset;
import io.scengen.job.Failure;
import io.scengen.job.Manifest;
import io.scengen.selection.PivotOrder;
import io.scengen.selection.Quality;
import io.scengen.selection.adaptive.BatchDesign;
import io.scengen.testing.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * The fields of records that are stored as JSON are part of the format. Jackson passes over a name that it does not know, so a renamed
 * field would lose its value in silence. Here each stored text is read into its record, and must come out whole when written again.
 */
class StoredRecordsTest {
    private record Stored(String json, Class<?> type) {
        void assertSurvives() {
            Fixture.assertHolds(
                    Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(Json.MAPPER.readValue(json, type))),
                    Json.MAPPER.readTree(json),
                    type.getSimpleName());
        }
    }

    @TempDir
    Path folder;

    private List<Stored> stored(int format) throws IOException, SQLException {
        Fixture fixture = Fixture.unpack(format, folder);
        List<Stored> stored = new ArrayList<>();
        try (Connection catalogue = fixture.connect()) {
            for (String manifest : column(catalogue, "manifest from scenario_sets")) {
                stored.add(new Stored(manifest, Manifest.class));
                Map.of("batch", BatchDesign.class, "pivots", PivotOrder.class)
                        .forEach((field, type) -> Json.MAPPER
                                .readTree(manifest)
                                .path("annex")
                                .optional(field)
                                .ifPresent(tree -> stored.add(new Stored(tree.toString(), type))));
                Json.MAPPER
                        .readTree(manifest)
                        .optional("quality")
                        .filter(JsonNode::isObject)
                        .ifPresent(quality -> stored.add(new Stored(quality.toString(), Quality.class)));
            }
            column(catalogue, "failure from scenario_sets where failure is not null")
                    .forEach(json -> stored.add(new Stored(json, Failure.class)));
            column(catalogue, "description from datasets").forEach(json -> stored.add(new Stored(json, Dataset.class)));
            for (String key : column(catalogue, "file_key from datasets")) {
                stored.add(new Stored(Files.readString(fixture.data().resolve(key)), History.class));
            }
            for (String key : column(catalogue, "file_key from parts where file_key is not null")) {
                try (Rows rows = Tables.open(new Upload(key, fixture.data().resolve(key)), 0, null)) {
                    stored.add(new Stored(
                            ((ParquetRows) rows)
                                    .metadata(SetWriter.PROVENANCE_KEY)
                                    .orElseThrow(),
                            Provenance.class));
                }
            }
        }
        return stored;
    }

    private static List<String> column(Connection catalogue, String query) {
        return JdbcClient.create(new SingleConnectionDataSource(catalogue, true))
                .sql("select " + query)
                .query(String.class)
                .list();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyStoredFieldIsReadAndWrittenAgain(int format) throws IOException, SQLException {
        assertThat(stored(format)).hasSizeGreaterThan(10).allSatisfy(Stored::assertSurvives);
    }

    /** To Jackson, a field that is renamed in the text is the same as one that is renamed in its record. */
    @Test
    void aRenamedFieldIsNoticed() throws IOException, SQLException {
        List<Stored> stored = stored(2);
        for (String field :
                List.of("tallies", "pivots", "typicalWeight", "scenarioNames", "replicates", "qb", "worstCteError")) {
            assertThatThrownBy(
                            () -> stored.forEach(each -> new Stored(
                                            each.json().replace('"' + field + "\":", "\"renamed\":"), each.type())
                                    .assertSurvives()),
                            "The check must fail on %s",
                            field)
                    .isInstanceOfAny(AssertionError.class, JacksonException.class);
        }
    }
}
