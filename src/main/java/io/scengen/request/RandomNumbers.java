package io.scengen.request;

import java.util.List;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;

/** Whether two resolved requests give each scenario the same random numbers. */
@API(status = API.Status.INTERNAL)
public final class RandomNumbers {
    private static final List<String> FIELDS = List.of("model", "seed", "antithetic", "sampling", "replicates");

    private RandomNumbers() {}

    public static boolean areShared(JsonNode one, JsonNode other) {
        return FIELDS.stream().allMatch(field -> one.path(field).equals(other.path(field)))
                && Recipe.of(one)
                        .filter(recipe -> recipe.otherNumbersIn(other).isEmpty())
                        .isPresent();
    }
}
