package io.scengen.format.csv;

import io.scengen.calibration.Calibration;
import io.scengen.format.json.Json;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Funnel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.StringNode;

/** The tables of the analyses as CSV. Numbers are written in full, and a figure that is undefined is an empty cell. */
public final class TableCsv {
    private TableCsv() {}

    /** A row for each record. A nested field is headed by its path, and a percentile by "p" and its level. */
    public static byte[] of(List<?> records) {
        return table(records.size(), (row, index) -> flatten("", Json.MAPPER.valueToTree(records.get(index)), row));
    }

    /** Where the bounds have a source to name, each line names it, since a line may be quoted alone. */
    @API(status = API.Status.INTERNAL)
    public static byte[] of(Calibration calibration) {
        return table(calibration.tests().size(), (row, index) -> {
            flatten("", Json.MAPPER.valueToTree(calibration.tests().get(index)), row);
            Optional.ofNullable(calibration.source())
                    .ifPresent(source -> row.put("source", StringNode.valueOf(source)));
        });
    }

    public static byte[] of(Funnel funnel) {
        return table(funnel.months().size(), (row, point) -> {
            row.put("month", IntNode.valueOf(funnel.months().get(point)));
            row.put("mean", cell(funnel.mean().get(point)));
            funnel.percentiles().forEach((level, line) -> row.put("p" + level, cell(line.get(point))));
        });
    }

    public static byte[] of(Correlations correlations) {
        List<String> names = correlations.series();
        return table(names.size(), (row, i) -> {
            row.put(names.contains("series") ? "" : "series", StringNode.valueOf(names.get(i)));
            IntStream.range(0, names.size())
                    .forEach(j -> row.put(
                            names.get(j), cell(correlations.matrix().get(i).get(j))));
        });
    }

    private static JsonNode cell(@Nullable Double figure) {
        return JsonNodeFactory.instance.numberNode(figure);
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

    /** Rows are made one at a time, since there may be one for each of a million scenarios. All have the same columns. */
    private static byte[] table(int rows, ObjIntConsumer<Map<String, JsonNode>> filler) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(bytes);
        try {
            for (int index = 0; index < rows; index++) {
                Map<String, JsonNode> row = new LinkedHashMap<>();
                filler.accept(row, index);
                if (index == 0) {
                    writeLine(
                            row.keySet().stream()
                                    .<JsonNode>map(StringNode::valueOf)
                                    .toList(),
                            csv);
                }
                writeLine(List.copyOf(row.values()), csv);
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
