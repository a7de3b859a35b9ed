package io.scengen.format.json;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** Reads the JSON values that hold no others, strictly. */
final class Scalars {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}");
    private static final Pattern NUMBER =
            Pattern.compile("-?(\\d{1,30}(\\.\\d{1,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");
    private static final Pattern DATE = Pattern.compile("[12]\\d{3}-\\d\\d-\\d\\d");
    private static final int LONGEST_TEXT = 8000;
    private static final String AN_INT = "a whole number of at most " + Words.count(Integer.MAX_VALUE);

    private Scalars() {}

    /** The JSON that a query's text stands for. Text that does not fit stays text, and is refused as such. */
    static JsonNode fromQuery(String text, Shape shape) {
        return switch (shape.kind()) {
            case NUMBER, INTEGER ->
                NUMBER.matcher(text).matches()
                        ? DoubleNode.valueOf(Double.parseDouble(text))
                        : StringNode.valueOf(text);
            case BOOLEAN ->
                text.equals("true") || text.equals("false")
                        ? BooleanNode.valueOf(text.equals("true"))
                        : StringNode.valueOf(text);
            default -> StringNode.valueOf(text);
        };
    }

    /** The value, or null after telling the fault. */
    static @Nullable Object read(
            JsonNode node, Shape shape, Optional<Meaning> meaning, String place, Findings findings) {
        try {
            return switch (shape.kind()) {
                case NUMBER -> inRange(number(node), meaning);
                case INTEGER -> integer(node, meaning);
                case BOOLEAN -> require(node.isBoolean(), "true or false", node).booleanValue();
                case STRING -> text(node);
                case DATE -> date(node);
                case SEED -> seed(node);
                case TERM -> term(node);
                case CHOICE -> choice(node, Shape.constants(shape.raw()));
                default -> throw new IllegalStateException(shape.raw() + " cannot be part of a request");
            };
        } catch (Fault refused) {
            InputProblem problem = InputProblem.at(place, String.valueOf(refused.getMessage()));
            findings.problem(
                    refused.range == null ? problem : problem.coded(InputProblem.Code.OUT_OF_RANGE, refused.range));
            return null;
        }
    }

    static String expected(String expected, JsonNode node) {
        String found = node.isString()
                ? "the text " + Words.quote(node.stringValue())
                : node.isArray()
                        ? "a list"
                        : node.isObject()
                                ? "an object"
                                : (node.isNumber() ? "the number " : "") + Words.quote(node.toString());
        return "Expected " + expected + ", but found " + found + ".";
    }

    private static double number(JsonNode node) {
        require(node.isNumber(), "a number", node);
        double value = node.numberValue().doubleValue();
        require(Double.isFinite(value), "a finite number", node);
        return value;
    }

    private static Integer integer(JsonNode node, Optional<Meaning> meaning) {
        require(node.isNumber(), "a whole number", node);
        double value = number(node);
        require(value == Math.rint(value), "a whole number", node);
        require(Math.abs(inRange(value, meaning)) <= Integer.MAX_VALUE, AN_INT, node);
        return (int) value;
    }

    private static double inRange(double value, Optional<Meaning> described) {
        described.ifPresent(meaning -> {
            String unit = meaning.unit().startsWith("decimal") ? " Rates are decimals: 4% is 0.04." : "";
            if (meaning.positive() && value <= 0) {
                throw new Fault(Words.number(value) + " must be above 0.");
            }
            if (value < meaning.min()) {
                throw new Fault(Words.number(value) + " must be at least " + Words.number(meaning.min()) + "." + unit)
                        .beyond(value, meaning.min(), null);
            }
            if (value > meaning.max()) {
                throw new Fault(Words.number(value) + " must be at most " + Words.number(meaning.max()) + "." + unit)
                        .beyond(value, null, meaning.max());
            }
        });
        return value;
    }

    private static String text(JsonNode node) {
        String text = require(node.isString(), "text in quotes", node).stringValue();
        if (text.length() > LONGEST_TEXT || text.indexOf(0) >= 0) {
            throw new Fault(
                    "Text may have at most " + Words.count(LONGEST_TEXT) + " characters, and no NUL among them.");
        }
        return text;
    }

    private static LocalDate date(JsonNode node) {
        String form = "a date as YYYY-MM-DD";
        require(node.isString() && DATE.matcher(node.stringValue()).matches(), form, node);
        try {
            return LocalDate.parse(node.stringValue());
        } catch (DateTimeException noSuchDay) {
            throw new Fault(expected(form + " that exists", node), noSuchDay);
        }
    }

    private static Seed seed(JsonNode node) {
        String digits = node.isString() ? node.stringValue() : node.toString();
        require(
                WHOLE.matcher(digits).matches() && new BigInteger(digits).bitLength() < Long.SIZE,
                "a whole number from -2^63 to 2^63 - 1, plain or in quotes",
                node);
        return new Seed(Long.parseLong(digits));
    }

    private static Term term(JsonNode node) {
        double months = node.isString()
                ? Maturity.months(node.stringValue()).orElse(0)
                : node.isNumber() ? 12 * node.numberValue().doubleValue() : 0;
        require(
                months >= 1 && months <= Maturity.LONGEST && months == Math.rint(months),
                "whole months or years up to 150y, as \"3m\" or \"10y\"",
                node);
        return new Term((int) months);
    }

    private static Object choice(JsonNode node, Map<String, Object> constants) {
        String label = require(node.isString(), "one of " + Words.list(constants.keySet()), node)
                .stringValue();
        Object constant = constants.get(constants.containsKey(label) ? label : Maturity.standard(label));
        if (constant == null) {
            throw new Fault((label.contains(",") ? "Give one value at a time. " : "")
                    + Words.unknown("value", label, constants.keySet()));
        }
        return constant;
    }

    private static JsonNode require(boolean holds, String expected, JsonNode node) {
        if (!holds) {
            throw new Fault(expected(expected, node));
        }
        return node;
    }

    private static final class Fault extends RuntimeException {
        private transient InputProblem.@Nullable Facts range;

        Fault(String detail) {
            this(detail, null);
        }

        Fault(String detail, @Nullable Throwable cause) {
            super(detail, cause, false, false);
        }

        Fault beyond(double value, @Nullable Double minimum, @Nullable Double maximum) {
            range = Double.isFinite(value) ? new InputProblem.Facts(value, minimum, maximum) : null;
            return this;
        }
    }
}
