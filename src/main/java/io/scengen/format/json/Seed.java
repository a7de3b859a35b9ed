package io.scengen.format.json;

import com.fasterxml.jackson.annotation.JsonValue;
import java.security.SecureRandom;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.LongNode;
import tools.jackson.databind.node.StringNode;

/** A 64-bit seed. Beyond 2^53 it is written as a string, which JavaScript cannot round. */
public record Seed(long value) {
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final SecureRandom SOURCE = new SecureRandom();

    public static Seed drawn() {
        return new Seed(SOURCE.nextLong(EXACT_IN_A_DOUBLE));
    }

    @JsonValue
    public JsonNode json() {
        return value > EXACT_IN_A_DOUBLE || value < -EXACT_IN_A_DOUBLE
                ? StringNode.valueOf(Long.toString(value))
                : LongNode.valueOf(value);
    }
}
