package io.scengen.format.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Calibration;
import io.scengen.consistency.Consistency;
import io.scengen.format.json.Json;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Funnel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.StringNode;

/** The table of an analysis as CSV, written row by row. Numbers are written in full, and a figure that is undefined is an empty cell. */
@API(status = INTERNAL)
public final class CsvTable {
    private final int rows;
    private final ObjIntConsumer<Map<String, JsonNode>> filler;

    /** All rows have the same columns. */
    private CsvTable(int rows, ObjIntConsumer<Map<String, JsonNode>> filler) {
        this.rows = rows;
        this.filler = filler;
    }

    /** A row for each record. A nested field is headed by its path, and a percentile by "p" and its level. */
    public static CsvTable of(List<?> records) {
        return new CsvTable(
                records.size(), (row, index) -> flatten("", Json.MAPPER.valueToTree(records.get(index)), row));
    }

    /** Where the bounds have a source to name, each line names it, since a line may be quoted alone. */
    public static CsvTable of(Calibration calibration) {
        return new CsvTable(calibration.tests().size(), (row, index) -> {
            flatten("", Json.MAPPER.valueToTree(calibration.tests().get(index)), row);
            Optional.ofNullable(calibration.source())
                    .ifPresent(source -> row.put("source", StringNode.valueOf(source)));
        });
    }

    /** The last three columns are there only where they tell lines apart. */
    public static CsvTable of(Consistency consistency) {
        List<Consistency.Line> lines = consistency.tests();
        boolean plain = lines.stream()
                        .map(line -> Arrays.asList(line.currency(), line.strike(), line.statistic()))
                        .distinct()
                        .count()
                < 2;
        return new CsvTable(lines.size(), (row, index) -> {
            flatten("", Json.MAPPER.valueToTree(lines.get(index)), row);
            row.keySet().removeAll(plain ? List.of("currency", "strike", "statistic") : List.of());
        });
    }

    public static CsvTable of(Funnel funnel) {
        return new CsvTable(funnel.months().size(), (row, point) -> {
            row.put("month", IntNode.valueOf(funnel.months().get(point)));
            row.put("mean", cell(funnel.mean().get(point)));
            funnel.percentiles().forEach((level, line) -> row.put("p" + level, cell(line.get(point))));
        });
    }

    public static CsvTable of(Correlations correlations) {
        List<String> names = correlations.series();
        return new CsvTable(names.size(), (row, i) -> {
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

    public void write(OutputStream target) throws IOException {
        CsvOutput csv = new CsvOutput(target);
        for (int index = 0; index < rows; index++) {
            Map<String, JsonNode> row = new LinkedHashMap<>();
            filler.accept(row, index);
            if (index == 0) {
                writeLine(
                        row.keySet().stream().<JsonNode>map(StringNode::valueOf).toList(), csv);
            }
            writeLine(List.copyOf(row.values()), csv);
        }
        csv.flush();
    }

    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Failable.run(() -> write(bytes));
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
