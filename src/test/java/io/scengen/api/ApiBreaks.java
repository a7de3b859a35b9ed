package io.scengen.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Lists what an OpenAPI description promised and a later one does not: all of it must still be there, but for its prose. */
final class ApiBreaks {
    private static final Set<String> PROSE =
            Set.of("description", "summary", "example", "examples", "tags", "info", "title", "servers");
    private static final Set<String> NAMED_CHILDREN = Set.of("properties", "schemas", "mapping");
    private static final List<String> LOWER_BOUNDS = List.of("minimum", "exclusiveMinimum", "minItems", "minLength");
    private static final List<String> UPPER_BOUNDS = List.of("maximum", "exclusiveMaximum", "maxItems", "maxLength");

    private final List<String> breaks = new ArrayList<>();
    private final Set<String> sent = new HashSet<>();
    private final Set<String> received = new HashSet<>();

    private ApiBreaks() {}

    static List<String> between(JsonNode released, JsonNode current) {
        ApiBreaks search = new ApiBreaks();
        released.path("paths").findValues("requestBody").forEach(body -> reach(released, body, search.sent));
        released.path("paths").findValues("responses").forEach(answers -> reach(released, answers, search.received));
        search.compare(released, current, "", false);
        return search.breaks;
    }

    private static void reach(JsonNode api, JsonNode from, Set<String> schemas) {
        for (String reference : from.findValuesAsString("$ref")) {
            if (schemas.add(reference.substring(1))) {
                reach(api, api.at(reference.substring(1)), schemas);
            }
        }
    }

    /** The keys of a map of names are no keywords. */
    private void compare(JsonNode old, JsonNode now, String where, boolean names) {
        if (now.isMissingNode()) {
            breaks.add(where + " is gone");
        } else if (old.isObject()) {
            old.properties().forEach(field -> {
                String key = field.getKey();
                if (!names
                        && key.equals("type")
                        && now.path(key).isArray()
                        && field.getValue().isString()) {
                    // The description may come to admit a type that the service has always taken and given.
                    compare(field.getValue(), twin(field.getValue(), now.path(key)), where + "/" + key, false);
                } else if (names
                        || !(PROSE.contains(key)
                                || LOWER_BOUNDS.contains(key)
                                || UPPER_BOUNDS.contains(key)
                                || key.equals("required"))) {
                    compare(field.getValue(), now.path(key), where + "/" + key, !names && NAMED_CHILDREN.contains(key));
                }
            });
            if (!names) {
                compareDemands(old, now, where);
            }
        } else if (old.isArray()) {
            old.forEach(item -> compare(item, twin(item, now), where + "/" + identity(item), false));
        } else if (!old.equals(now)) {
            breaks.add(where + " was " + old + " and is " + now);
        }
    }

    private void compareDemands(JsonNode old, JsonNode now, String where) {
        for (String bound : Stream.concat(LOWER_BOUNDS.stream(), UPPER_BOUNDS.stream())
                .filter(now::has)
                .toList()) {
            double sign = LOWER_BOUNDS.contains(bound) ? 1 : -1;
            if (!old.has(bound)
                    || sign * now.path(bound).asDouble()
                            > sign * old.path(bound).asDouble()) {
                breaks.add(where + " has a tighter " + bound);
            }
        }
        if (now.path("required").isBoolean()
                && now.path("required").asBoolean()
                && !old.path("required").asBoolean(false)) {
            breaks.add(where + " has become required");
        }
        now.path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("required").asBoolean(false)
                        && twin(parameter, old.path("parameters")).isMissingNode())
                .forEach(parameter -> breaks.add(where + " needs the new parameter " + identity(parameter)));
        if (sent.contains(where)) {
            missing(now.path("required"), old.path("required"))
                    .forEach(name -> breaks.add(where + " newly needs " + name));
        }
        if (received.contains(where)) {
            missing(old.path("required"), now.path("required"))
                    .forEach(name -> breaks.add(where + " may now lack " + name));
        }
    }

    private static Stream<JsonNode> missing(JsonNode these, JsonNode from) {
        return these.valueStream().filter(name -> twin(name, from).isMissingNode());
    }

    private static JsonNode twin(JsonNode item, JsonNode list) {
        return list.valueStream()
                .filter(other -> identity(other).equals(identity(item)))
                .findFirst()
                .orElse(list.path("none"));
    }

    private static String identity(JsonNode item) {
        return Stream.of("name", "$ref", "type")
                .filter(item::has)
                .map(item::path)
                .findFirst()
                .orElse(item)
                .toString();
    }
}
