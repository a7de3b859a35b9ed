package io.scengen.analysis;

import io.scengen.derivation.DerivationRequest;
import io.scengen.job.Origin;
import io.scengen.job.SetRecord;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The report's appendix: every field of the request that the first page does not show. Groups of the same shape share a table, and a matrix is shown as one. */
final class RequestSection {
    private static final int MOST_COLUMNS = 12;
    private static final int MOST_ROWS = 60;
    private static final int LONGEST_VALUE = 300;
    private static final int MOST_SPELLED = 1000;

    private final Map<String, String> fields = new LinkedHashMap<>();
    private final List<Consumer<Html>> tables = new ArrayList<>();

    private RequestSection() {}

    static void write(SetRecord record, Html html) {
        RequestSection section = new RequestSection();
        section.gather(
                "", ((ObjectNode) record.rootRequest().deepCopy()).without(List.of("curve", DerivationRequest.FIELD)));
        record.rootRequest()
                .path(DerivationRequest.FIELD)
                .valueStream()
                .flatMap(derivation -> derivation.path("add").valueStream())
                .forEach(entry -> section.fields.put(
                        "Derived: " + entry.path("name").asString(),
                        spelled(((ObjectNode) entry.deepCopy()).without("name"))));
        if (record.origin() == Origin.SELECTED) {
            section.gather("selection.", record.request());
        }
        section.fields.keySet().removeAll(List.of("name", "series", "selection.name"));
        html.element("h2", "The request").markup("<div class='request'>").facts(section.fields);
        section.tables.forEach(table -> table.accept(html));
        html.markup("</div>");
    }

    /** A value on one line. A long list is counted and not cut, since half of one would mislead. */
    static String spelled(JsonNode value) {
        if (!value.isContainer()) {
            return value.isNull()
                    ? "none"
                    : value.isFloatingPointNumber() ? Words.number(value.asDouble()) : value.asString();
        }
        if (value.size() > MOST_SPELLED) {
            return counted(value);
        }
        String whole = value.isArray()
                ? value.valueStream()
                        .map(each -> each.isContainer() ? "(" + spelled(each) + ")" : spelled(each))
                        .collect(Collectors.joining(", "))
                : value.propertyStream()
                        .map(each -> each.getKey() + " "
                                + (each.getValue().isContainer()
                                        ? "(" + spelled(each.getValue()) + ")"
                                        : spelled(each.getValue())))
                        .collect(Collectors.joining(", "));
        return whole.length() <= LONGEST_VALUE ? whole : counted(value);
    }

    private static String counted(JsonNode value) {
        return Words.count(value.size()) + " entries, in request.json";
    }

    private void gather(String prefix, JsonNode node) {
        Map<List<String>, Map<String, JsonNode>> byShape = new LinkedHashMap<>();
        node.properties().forEach(field -> {
            String name = prefix + field.getKey();
            JsonNode value = field.getValue();
            if (field.getKey().equals("parameters")) {
                gather(prefix, value);
            } else if (value.size() > MOST_SPELLED) {
                fields.put(name, spelled(value));
            } else if (isFlatObject(value)) {
                byShape.computeIfAbsent(List.copyOf(value.propertyNames()), shape -> new LinkedHashMap<>())
                        .put(name, value);
            } else if (value.isObject()) {
                gather(name + ".", value);
            } else if (!value.isNull() && !tabulate(name, value)) {
                fields.put(name, spelled(value));
            }
        });
        byShape.forEach((shape, groups) -> sideBySide(prefix, shape, groups));
    }

    private static boolean isFlatObject(JsonNode value) {
        return value.isObject() && !value.isEmpty() && value.valueStream().noneMatch(JsonNode::isContainer);
    }

    private void sideBySide(String prefix, List<String> shape, Map<String, JsonNode> groups) {
        String caption = groups.size() == 1 ? groups.keySet().iterator().next() : StringUtils.stripEnd(prefix, ".");
        if (shape.size() > MOST_ROWS) {
            groups.forEach((name, group) -> fields.put(name, spelled(group)));
        } else if (groups.size() == 1 && shape.size() <= MOST_COLUMNS) {
            tables.add(html -> html.table(
                    caption,
                    shape,
                    0,
                    groups.values().stream().map(RequestSection::cells).toList()));
        } else if (groups.size() == 1 || groups.size() > MOST_COLUMNS / 2) {
            groups.forEach((name, group) -> gather(name + ".", group));
        } else {
            tables.add(html -> html.table(
                    caption,
                    Html.row(List.of(""), groups.keySet().stream().map(name -> name.substring(prefix.length()))),
                    1,
                    shape.stream()
                            .map(field -> Html.row(
                                    List.of(field), groups.values().stream().map(group -> spelled(group.path(field)))))
                            .toList()));
        }
    }

    /** A matrix, or a list of objects, becomes a table with a numbered row for each entry. Says whether it was one. */
    private boolean tabulate(String name, JsonNode list) {
        JsonNode first = list.path(0);
        if (!first.isContainer()
                || list.size() > MOST_ROWS
                || first.size() > MOST_COLUMNS
                || !list.valueStream()
                        .allMatch(row -> row.size() == first.size()
                                && List.copyOf(row.propertyNames()).equals(List.copyOf(first.propertyNames())))) {
            return false;
        }
        Stream<String> headings = first.isObject()
                ? first.propertyNames().stream()
                : IntStream.rangeClosed(1, first.size()).mapToObj(String::valueOf);
        tables.add(html -> html.table(
                name,
                Html.row(List.of(""), headings),
                1,
                IntStream.range(0, list.size())
                        .mapToObj(i -> Html.row(List.of(String.valueOf(i + 1)), cells(list.get(i)).stream()))
                        .toList()));
        return true;
    }

    private static List<String> cells(JsonNode row) {
        return row.valueStream().map(RequestSection::spelled).toList();
    }
}
