package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.format.table.Table;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Gathers the reading of an upload as it is decided, so that a preview can show it even after a refusal. */
@API(status = INTERNAL)
public final class ReadingLog {
    private static final int MOST_SHOWN = 200;

    private final Findings findings;
    private final List<TableReading> tables = new ArrayList<>();
    private final List<Reading.Other> others = new ArrayList<>();
    private @Nullable Description description;

    public ReadingLog(Findings findings) {
        this.findings = findings;
    }

    public void describe(Description found) {
        description = found;
    }

    /** The tables to try: the sheet that was named, else all that are not hidden. */
    public List<Table> choose(List<Upload> files, @Nullable String sheet) throws IOException {
        List<Table> chosen = new ArrayList<>();
        List<String> sheets = new ArrayList<>();
        boolean found = false;
        for (Upload file : files) {
            List<Table> all = Tables.of(file);
            boolean byName = all.stream()
                    .anyMatch(table ->
                            table.sheet() != null && table.sheet().strip().equalsIgnoreCase(sheet));
            for (Table table : all) {
                String name = table.sheet();
                if (name == null) {
                    chosen.add(table);
                    continue;
                }
                sheets.add(name);
                if (sheet == null
                        ? !table.hidden()
                        : byName
                                ? name.strip().equalsIgnoreCase(sheet)
                                : Integer.toString(table.index() + 1).equals(sheet)) {
                    chosen.add(table);
                    found = true;
                } else if (sheet == null) {
                    passOver(table, null, "The sheet is hidden. To read it, add sheet=" + name + ".");
                } else {
                    note(table, null, "Another sheet was asked for.");
                }
            }
        }
        if (sheet != null && !found) {
            throw findings.fatal(
                    "sheet",
                    sheets.isEmpty()
                            ? "The upload has no workbook, and so no sheets. Leave sheet out."
                            : Words.unknown("sheet", sheet, sheets));
        } else if (chosen.isEmpty()) {
            throw findings.fatal("sheet", "Every sheet is hidden. Name one: " + Words.list(sheets) + ".");
        }
        return chosen;
    }

    public void take(TableReading table) {
        if (tables.size() < MOST_SHOWN) {
            tables.add(table);
        }
    }

    /** Puts a settled reading in the place of its proposal. */
    public void settle(TableReading proposed, TableReading settled) {
        tables.replaceAll(table -> table.equals(proposed) ? settled : table);
    }

    public void passOver(Table table, @Nullable Long headerRow, String reason) {
        if (others.size() < MOST_SHOWN) {
            findings.warnOfEach(
                    table.label() + (headerRow == null ? "" : ", from line " + headerRow + ","),
                    " is passed over. " + reason);
        }
        note(table, headerRow, reason);
    }

    /** Lists a table that was not read, where that needs no warning. */
    public void note(Table table, @Nullable Long headerRow, String reason) {
        if (others.size() < MOST_SHOWN) {
            others.add(new Reading.Other(table.file().name(), table.sheet(), headerRow, reason));
        }
    }

    public void drop(TableReading proposed) {
        tables.remove(proposed);
    }

    /** The options are the record that the query was bound to. */
    public Reading reading(List<Reading.File> files, Record options) {
        Map<String, String> given = new LinkedHashMap<>();
        Json.MAPPER.valueToTree(options).properties().stream()
                .filter(option ->
                        !option.getValue().isNull() && !option.getKey().equals("name"))
                .forEach(option -> given.put(
                        option.getKey(),
                        option.getValue().isArray()
                                ? option.getValue()
                                        .valueStream()
                                        .map(JsonNode::asString)
                                        .collect(Collectors.joining(","))
                                : option.getValue().asString()));
        return new Reading(
                files,
                List.copyOf(tables),
                List.copyOf(others),
                given,
                description == null ? null : description.measure(),
                description == null ? null : description.currency());
    }
}
