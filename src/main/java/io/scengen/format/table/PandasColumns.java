package io.scengen.format.table;

import io.scengen.format.json.Json;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** What pandas notes of a Parquet file's columns, without which its periods are bare numbers and its local times are in UTC. */
final class PandasColumns {
    private static final Pattern PERIOD = Pattern.compile("period\\[(D|M|Q|Y|A)E?(-DEC)?]");

    private final Map<String, JsonNode> columns = new HashMap<>();

    PandasColumns(@Nullable String metadata) {
        try {
            Json.MAPPER
                    .readTree(Objects.requireNonNullElse(metadata, "{}"))
                    .path("columns")
                    .forEach(column -> columns.put(column.path("field_name").asString(""), column));
        } catch (JacksonException foreign) {
            LoggerFactory.getLogger(PandasColumns.class).debug("A file's pandas metadata is no JSON", foreign);
        }
    }

    /** Spells a count of periods from 1970, if the column holds such. */
    Optional<LongFunction<String>> periods(String column) {
        String type = note(column, "/numpy_type");
        Matcher period = PERIOD.matcher(type);
        if (!period.matches()) {
            // As a bare number it could pass for a date.
            return type.startsWith("period") ? Optional.of(count -> "a " + type) : Optional.empty();
        }
        return Optional.of(
                switch (period.group(1)) {
                    case "D" -> count -> LocalDate.ofEpochDay(count).toString();
                    case "M" -> count -> YearMonth.of(1970, 1).plusMonths(count).toString();
                    case "Q" ->
                        count -> YearMonth.of(1970, 3).plusMonths(3 * count).toString();
                    default -> count -> Long.toString(1970 + count);
                });
    }

    Optional<ZoneId> zone(String column) {
        String zone = note(column, "/metadata/timezone");
        boolean known = !zone.equals("UTC")
                && (zone.matches("[-+](0\\d|1[0-4]):[0-5]\\d")
                        || ZoneId.getAvailableZoneIds().contains(zone));
        return known ? Optional.of(ZoneId.of(zone)) : Optional.empty();
    }

    private String note(String column, String pointer) {
        return columns.containsKey(column) ? columns.get(column).at(pointer).asString("") : "";
    }
}
