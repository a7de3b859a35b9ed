package io.scengen.request;

import io.scengen.scenario.Words;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;

/** Whether two resolved requests give each scenario the same random numbers. */
@API(status = API.Status.INTERNAL)
public final class RandomNumbers {
    private static final List<String> FIELDS = List.of("model", "seed", "antithetic", "sampling", "replicates");
    private static final List<String> LISTS = List.of("assets", "indices");

    private RandomNumbers() {}

    public static boolean areShared(JsonNode one, JsonNode other) {
        return one.has("model")
                && FIELDS.stream().allMatch(field -> one.path(field).equals(other.path(field)))
                && changeByParameters(one, other).isEmpty();
    }

    /** Why the parameters alone give other numbers, if they do. */
    static Optional<String> changeByParameters(JsonNode one, JsonNode other) {
        for (String list : LISTS) {
            List<String> before = one.at("/parameters/" + list).findValuesAsString("name");
            List<String> after = other.at("/parameters/" + list).findValuesAsString("name");
            List<String> moved = before.stream()
                    .filter(name -> after.contains(name) && after.indexOf(name) != before.indexOf(name))
                    .toList();
            if (!moved.isEmpty()) {
                return Optional.of("Random numbers go by the place in the list of " + list + ", which has changed for "
                        + Words.list(moved) + ". To keep them, keep the order and add new ones at the end.");
            }
        }
        return one.has("replicates") && other.has("replicates") && drivers(one) != drivers(other)
                ? Optional.of(
                        "Sobol's points are shared out among the factors and indices, so another number of them gives other random numbers.")
                : Optional.empty();
    }

    private static int drivers(JsonNode request) {
        return request.at("/parameters/factors").size()
                + request.at("/parameters/indices").size();
    }
}
