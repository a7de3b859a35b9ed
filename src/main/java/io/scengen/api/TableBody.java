package io.scengen.api;

import io.scengen.api.http.JsonOrTable;
import io.scengen.format.json.Json;
import io.scengen.format.reading.HeadedTables;
import io.scengen.format.reading.Reading;
import io.scengen.scenario.Findings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The body of a route that takes JSON or a table, with the reading and the warnings of a table. */
record TableBody<T>(T content, @Nullable Reading reading, List<String> warnings) {
    /** The query holds the options, and all its fields are about a table. The content is asked for once the form has been read. */
    static <T> TableBody<T> read(
            JsonOrTable<T> body,
            HeadedTables.Options options,
            Record query,
            HeadedTables.Form form,
            Supplier<T> content,
            Findings findings)
            throws IOException {
        AtomicReference<@Nullable Reading> reading = new AtomicReference<>();
        T read = body.read(files -> {
            reading.set(HeadedTables.read(files, options, query, form, findings));
            return content.get();
        });
        if (reading.get() == null) {
            Json.MAPPER.valueToTree(query).properties().stream()
                    .filter(option -> !option.getValue().isNull())
                    .forEach(option -> findings.problem(
                            option.getKey(), "This is for a table, and the body is JSON. Leave it out."));
            findings.throwIfAny();
        }
        return new TableBody<>(read, reading.get(), findings.warnings());
    }
}
