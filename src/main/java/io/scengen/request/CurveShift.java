package io.scengen.request;

import static java.util.Objects.requireNonNull;

import io.scengen.curve.DiscountCurve;
import io.scengen.format.json.Json;
import io.scengen.model.CurveShifting;
import io.scengen.model.Model;
import io.scengen.model.MultiCurrency;
import io.scengen.model.Start;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Adds a shift to the quotes of a start curve, and says where the curve does not move as was asked. */
final class CurveShift {
    private static final String PLACE = "/" + VariantShifts.SHIFT;
    private static final double LARGEST = 0.2;

    private final JsonNode given;
    /** By months. */
    private final NavigableMap<Integer, Double> knots;

    private final NavigableMap<Integer, Double> applied = new TreeMap<>();

    CurveShift(JsonNode given) {
        this.given = given;
        knots = knots(given, PLACE);
    }

    /** A decimal or a map by tenor that a user gave at a place, by months. */
    static NavigableMap<Integer, Double> knots(JsonNode given, String field) {
        NavigableMap<Integer, Double> knots = new TreeMap<>();
        Map<String, JsonNode> entries = new LinkedHashMap<>(given.isObject() ? Map.of() : Map.of("1y", given));
        given.properties().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        entries.forEach((tenor, size) -> {
            String place = given.isObject() ? Json.pointer(field, tenor) : field;
            if (!size.isNumber() || !(Math.abs(size.asDouble()) <= LARGEST)) {
                throw new InvalidInputException(
                        place,
                        "A shift is a decimal from -0.2 to 0.2: write 0.01 for 100 bp. By tenor, write {\"1y\": 0.01, \"20y\": 0}.");
            }
            if (knots.put(
                            Maturity.months(tenor)
                                    .orElseThrow(() -> new InvalidInputException(
                                            place, Words.quote(tenor) + " is no tenor. Write it as 3m or 10y.")),
                            size.asDouble())
                    != null) {
                throw new InvalidInputException(place, "This tenor comes twice.");
            }
        });
        if (knots.isEmpty()) {
            throw new InvalidInputException(field, "Give the shift of at least one tenor.");
        }
        return knots;
    }

    <P extends Record> Inputs<P> apply(Model<P> model, Inputs<P> inputs, Findings findings) {
        P parameters = model instanceof CurveShifting<P> shifting
                ? shifting.shiftCurve(inputs.parameters(), this::shifted)
                : inputs.parameters();
        Start start = inputs.start();
        DiscountCurve discount = inputs.discountCurve();
        if (discount != null) {
            DiscountCurve.Built built = shifted(discount, findings);
            return new Inputs<>(parameters, new Start(start.date(), null, null, built.prices()), built.stated());
        } else if (start.curve() == null) {
            throw new InvalidInputException(
                    PLACE,
                    "The set has no start curve to shift. Give one as curve, if its model takes one, or change its parameters.");
        }
        Map<Tenor, Double> yields = start.requiredCurve().asMap();
        yields.replaceAll((tenor, rate) -> shifted((int) (12 * tenor.years()), rate));
        report(false, findings);
        return new Inputs<>(
                parameters,
                new Start(
                        start.date(),
                        StartResolver.curve(yields, model.curveUse(), "/curve", findings),
                        start.history()),
                null);
    }

    /** Says what the shift does to any curve of ten yields. */
    void reportOnTenYields(Findings findings) {
        Tenor.ALL.forEach(tenor -> shifted((int) (12 * tenor.years()), 0));
        report(false, findings);
    }

    /** Shifts the curve of a currency other than the base. */
    <P extends Record> Inputs<P> applyTo(String currency, MultiCurrency<P> model, Inputs<P> inputs, Findings findings) {
        P parameters = model.withCurves(
                inputs.parameters(),
                (code, curve, place) -> !code.equals(currency)
                        ? curve
                        : DiscountCurve.moved(code, place, findings, own -> {
                            findings.assumptions().stream()
                                    .filter(text -> text.startsWith(code + ": "))
                                    .forEach(text -> own.assume(text.substring(code.length() + 2)));
                            return shifted(curve.build(new Findings()).stated(), own)
                                    .stated();
                        }));
        return new Inputs<>(parameters, inputs.start(), inputs.discountCurve());
    }

    private DiscountCurve.Built shifted(DiscountCurve stated, Findings findings) {
        Map<String, Double> quotes = new LinkedHashMap<>(requireNonNull(stated.rates()));
        int lastUsed = stated.lastUsedMonth();
        quotes.replaceAll((tenor, rate) ->
                Maturity.months(tenor, PLACE) <= lastUsed ? shifted(Maturity.months(tenor, PLACE), rate) : rate);
        report(stated.converges(), findings);
        if (stated.stresses() != null) {
            findings.warn(
                    "The shift moves the quotes, and the curve's stresses then apply again, so a shock scales it. To move the stressed rates themselves, give spotShift.");
        }
        return stated.withRates(quotes).build(findings);
    }

    private double shifted(int months, double rate) {
        applied.put(months, Maturity.interpolate(knots, months));
        return sum(rate, Maturity.interpolate(knots, months));
    }

    /** Only the quotes that are used move, so a peak between two of them is lost, and so is a change beyond the last. */
    private void report(boolean converges, Findings findings) {
        String tenors = "Only the curve's own tenors move: "
                + Words.list(applied.keySet().stream().map(Maturity::label).toList()) + ".";
        if (applied.values().stream().allMatch(size -> size == 0)
                && knots.values().stream().anyMatch(size -> size != 0)) {
            throw new InvalidInputException(
                    PLACE,
                    "This shift would change nothing. " + tenors
                            + " Shift one of those, or give a curve with more tenors.");
        }
        String last = Maturity.label(applied.lastKey());
        List<String> lost = new ArrayList<>();
        knots.forEach((months, size) -> {
            boolean beyond = months > applied.lastKey();
            boolean missed = Math.abs(Maturity.interpolate(applied, months) - size) > 1e-12;
            if (beyond && (missed || (converges && size != 0)) && given.isObject()) {
                lost.add("The shift at " + Maturity.label(months)
                        + " is not applied, since the curve is extrapolated beyond " + last
                        + ". curveShift moves quotes. To move the extrapolated rates too, give spotShift.");
            } else if (missed) {
                lost.add("At " + Maturity.label(months) + " the curve moves by about "
                        + Words.percent(Maturity.interpolate(applied, months)) + ", and not by " + Words.percent(size)
                        + ". " + tenors);
            }
        });
        lost.forEach(findings::warn);
        String said = "The curve was then shifted by "
                + (lost.isEmpty()
                        ? given.toString()
                        : Words.list(applied.entrySet().stream()
                                        .filter(each -> isCorner(each.getKey()))
                                        .map(each ->
                                                Words.number(each.getValue()) + " at " + Maturity.label(each.getKey()))
                                        .toList())
                                + ", and linearly between")
                + (converges
                        ? ", up to " + last
                                + ". Beyond that it is extrapolated anew, to the same ultimate forward rate."
                        : ".");
        assumeOnceMore(said, findings);
    }

    /** Whether the applied shift ends or bends at a quote. */
    private boolean isCorner(int months) {
        NavigableMap<Integer, Double> others = new TreeMap<>(applied);
        double size = requireNonNull(others.remove(months));
        return months == applied.firstKey()
                || months == applied.lastKey()
                || Math.abs(Maturity.interpolate(others, months) - size) > 1e-12;
    }

    /** In decimals, so that 0.0479 and 0.01 give the very double that 0.0579 does. */
    static double sum(double rate, double shift) {
        return new BigDecimal(rate + shift, new MathContext(15))
                .setScale(15, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** A base's shift is inherited, and the same sentence would be kept only once. */
    static Findings assumeOnceMore(String said, Findings findings) {
        findings.assume(Stream.iterate(1, count -> count + 1)
                .map(count -> count == 1 ? said : said + " That makes " + count + " such shifts.")
                .filter(text -> !findings.assumptions().contains(text))
                .findFirst()
                .orElseThrow());
        return findings;
    }
}
