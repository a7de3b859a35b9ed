package io.scengen.format.csv;

import io.scengen.format.json.Json;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Funnel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.StringNode;

/** The tables of the analyses as CSV. Numbers are written in full, and a figure that is undefined is an empty cell. */
public final class TableCsv {
    private final List<Map<String, JsonNode>> rows = new ArrayList<>();

    private TableCsv() {}

    /** A row for each record. A nested field is headed by its path, and a percentile by "p" and its level. */
    public static byte[] of(List<?> records) {
        TableCsv table = new TableCsv();
        records.forEach(record -> flatten("", Json.MAPPER.valueToTree(record), table.newRow()));
        return table.bytes();
    }

    public static byte[] of(Funnel funnel) {
        TableCsv table = new TableCsv();
        for (int point = 0; point < funnel.months().size(); point++) {
            Map<String, JsonNode> row = table.newRow();
            row.put("month", IntNode.valueOf(funnel.months().get(point)));
            row.put("mean", cell(funnel.mean().get(point)));
            for (Map.Entry<String, List<@Nullable Double>> line :
                    funnel.percentiles().entrySet()) {
                row.put("p" + line.getKey(), cell(line.getValue().get(point)));
            }
        }
        return table.bytes();
    }

    public static byte[] of(Correlations correlations) {
        TableCsv table = new TableCsv();
        List<String> names = correlations.series();
        String corner = names.contains("series") ? "" : "series";
        for (int i = 0; i < names.size(); i++) {
            Map<String, JsonNode> row = table.newRow();
            row.put(corner, StringNode.valueOf(names.get(i)));
            for (int j = 0; j < names.size(); j++) {
                row.put(names.get(j), cell(correlations.matrix().get(i).get(j)));
            }
        }
        return table.bytes();
    }

    private static JsonNode cell(@Nullable Double figure) {
        return JsonNodeFactory.instance.numberNode(figure);
    }

    private Map<String, JsonNode> newRow() {
        Map<String, JsonNode> row = new LinkedHashMap<>();
        rows.add(row);
        return row;
    }

    private static void flatten(String prefix, JsonNode record, Map<String, JsonNode> row) {
        record.properties().forEach(field -> {
            if (field.getValue().isObject()) {
                flatten(
                        field.getKey().equals("percentiles") ? prefix + "p" : prefix + field.getKey() + ".",
                        field.getValue(),
                        row);
            } else {
                row.put(prefix + field.getKey(), field.getValue());
            }
        });
    }

    private byte[] bytes() {
        List<String> header =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(bytes);
        try {
            writeLine(header.stream().<JsonNode>map(StringNode::valueOf).toList(), csv);
            for (Map<String, JsonNode> row : rows) {
                writeLine(
                        header.stream()
                                .map(name -> row.getOrDefault(name, NullNode.instance))
                                .toList(),
                        csv);
            }
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void writeLine(List<JsonNode> cells, CsvOutput csv) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            JsonNode cell = cells.get(i);
            if (cell.isString()) {
                csv.text(cell.stringValue());
            } else if (!cell.isNull()) {
                csv.raw(Json.MAPPER.writeValueAsString(cell));
            }
            csv.raw(i < cells.size() - 1 ? ',' : '\n');
        }
    }
}
