package io.scengen.curve;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Term;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How a curve goes on beyond its liquid quotes. */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Extrapolation(
        @Meaning(
                "flat-forward continues the last forward rate. smith-wilson is Solvency II's until 2027, and smoothing-point from then")
        Rule method,

        @Meaning(value = "The ultimate forward rate, annual", unit = "decimal a year", min = -0.05, max = 0.2) @Nullable
        Double ufr,

        @Meaning("For smith-wilson: the last tenor that is used. Default: the last quote") @Nullable
        Term lastLiquidPoint,

        @Meaning(
                "For smith-wilson: where the forward rate must be within 1 bp of the ultimate. Default: 40 years after the last liquid point, and at least 60y")
        @Nullable
        Term convergencePoint,

        @Meaning(
                value =
                        "The speed of convergence. Default: for smith-wilson the least that converges, and for smoothing-point 0.11",
                unit = "a year",
                min = 0.01,
                max = 1)
        @Nullable
        Double alpha,

        @Meaning(
                value =
                        "For smoothing-point: the weights of the last liquid forward rate, by tenor. The first tenor is the smoothing point. Default: all on the last quote",
                min = 0,
                max = 1)
        @Nullable
        Map<String, Double> weights,

        @Meaning(
                value =
                        "For smith-wilson: added to the annual spot rates up to the last liquid point, which are then fitted again",
                unit = "decimal a year",
                min = -0.05,
                max = 0.05)
        @Nullable
        Double volatilityAdjustment) {

    static final Extrapolation FLAT = new Extrapolation(Rule.FLAT_FORWARD, null, null, null, null, null, null);
    private static final String PLACE = DiscountCurve.PLACE + "/extrapolation";
    private static final double EURO_ALPHA = 0.11;

    @API(status = INTERNAL)
    public enum Rule implements Labelled {
        FLAT_FORWARD,
        SMITH_WILSON,
        SMOOTHING_POINT
    }

    /** A curve, and its extrapolation with every choice stated. */
    record Applied(ZeroCurve curve, Extrapolation stated) {}

    Applied to(List<Quote> quotes, Findings findings) {
        refuse("ufr", method == Rule.FLAT_FORWARD ? ufr : null, findings);
        refuse("alpha", method == Rule.FLAT_FORWARD ? alpha : null, findings);
        refuse("weights", method == Rule.SMOOTHING_POINT ? null : weights, findings);
        if (method != Rule.SMITH_WILSON) {
            refuse("lastLiquidPoint", lastLiquidPoint, findings);
            refuse("convergencePoint", convergencePoint, findings);
            refuse("volatilityAdjustment", volatilityAdjustment, findings);
        }
        if (method == Rule.FLAT_FORWARD) {
            return new Applied(FlatForwards.bootstrap(quotes, DiscountCurve.PLACE + "/rates"), FLAT);
        } else if (ufr == null) {
            throw new InvalidInputException(
                    PLACE + "/ufr", method.label() + " needs the ultimate forward rate, as 0.033.");
        }
        return method == Rule.SMITH_WILSON ? smithWilson(quotes, ufr, findings) : smoothingPoint(quotes, ufr, findings);
    }

    /** Of one with every choice stated. Empty if it uses every quote. */
    Optional<Integer> lastUsedMonth() {
        return weights == null
                ? Optional.ofNullable(lastLiquidPoint).map(Term::months)
                : Maturity.byMonths(weights, PLACE).entrySet().stream()
                        .filter(weight -> weight.getValue() > 0)
                        .map(Map.Entry::getKey)
                        .max(Integer::compare);
    }

    Extrapolation withoutAlpha() {
        return new Extrapolation(method, ufr, lastLiquidPoint, convergencePoint, null, weights, volatilityAdjustment);
    }

    /** That of the basic curve, whose alpha is always the rule's. */
    Extrapolation withoutAdjustment() {
        return new Extrapolation(method, ufr, lastLiquidPoint, convergencePoint, null, weights, null);
    }

    private void refuse(String field, @Nullable Object value, Findings findings) {
        if (value != null) {
            findings.problem(
                    PLACE + "/" + field, method.label() + " does not take this. Leave it out, or name another method.");
        }
    }

    private Applied smithWilson(List<Quote> quotes, double ultimate, Findings findings) {
        int last = lastLiquidPoint != null
                ? lastLiquidPoint.months()
                : quotes.get(quotes.size() - 1).months();
        int point = convergencePoint != null
                ? convergencePoint.months()
                : Math.min(Maturity.LONGEST, Math.max(last + 480, 720));
        List<Quote> liquid =
                quotes.stream().filter(quote -> quote.months() <= last).toList();
        if (liquid.stream().noneMatch(quote -> quote.months() == last)) {
            throw new InvalidInputException(
                    PLACE + "/lastLiquidPoint",
                    "There is no quote at " + Maturity.label(last) + ". Name the tenor of one.");
        } else if (point <= last) {
            throw new InvalidInputException(
                    PLACE + "/convergencePoint",
                    "It must lie beyond the last liquid point, " + Maturity.label(last) + ". It counts from today.");
        } else if (liquid.size() < quotes.size()) {
            findings.assume("The quotes beyond the last liquid point, " + Maturity.label(last) + ", are not used.");
        }
        FlatForwards.bootstrap(liquid, DiscountCurve.PLACE + "/rates");
        if (volatilityAdjustment != null && volatilityAdjustment != 0) {
            double adjustment = volatilityAdjustment;
            ZeroCurve basic = positive(converging(liquid, ultimate, point));
            liquid = IntStream.concat(
                            IntStream.iterate(12, month -> month < last, month -> month + 12), IntStream.of(last))
                    .mapToObj(month -> new Quote(month, basic.annualSpot(month / 12.0) + adjustment, 0))
                    .toList();
        }
        SmithWilson curve = positive(
                alpha == null ? converging(liquid, ultimate, point) : SmithWilson.fit(liquid, ultimate, alpha));
        if (Math.abs(curve.forward(point / 12.0) - StrictMath.log1p(ultimate)) > 1.01 * SmithWilson.TOLERANCE) {
            findings.warn("With this alpha, the forward rate at " + Maturity.label(point)
                    + " is over 1 bp from the ultimate one. Leave alpha out to have it found.");
        }
        return new Applied(
                curve,
                new Extrapolation(
                        method, ufr, new Term(last), new Term(point), curve.alpha(), null, volatilityAdjustment));
    }

    private static SmithWilson converging(List<Quote> quotes, double ultimate, int point) {
        return SmithWilson.converging(quotes, ultimate, point / 12.0)
                .orElseThrow(() -> new InvalidInputException(
                        PLACE + "/convergencePoint",
                        "No alpha up to 1 brings the forward rate within 1 bp of the ultimate one at "
                                + Maturity.label(point) + ". Take a later point, and check the last quotes."));
    }

    /** Beyond the last node the price moves one way, so a far date settles all later ones. */
    private static SmithWilson positive(SmithWilson curve) {
        int last = (int) Math.round(12 * curve.nodes()[curve.nodes().length - 1]);
        IntStream.concat(IntStream.rangeClosed(1, last), IntStream.of(12_000))
                .filter(month -> !Double.isFinite(curve.logPrice(month / 12.0)))
                .findFirst()
                .ifPresent(month -> {
                    throw new InvalidInputException(
                            DiscountCurve.PLACE + "/rates/" + Maturity.label(last),
                            "Smith-Wilson gives a price that is not positive "
                                    + (month > last
                                            ? "beyond the last quote, " + Maturity.label(last)
                                            : "at month " + month)
                                    + ". Check the quotes there, or raise alpha or the ultimate forward rate.");
                });
        return curve;
    }

    private Applied smoothingPoint(List<Quote> quotes, double ultimate, Findings findings) {
        Map<String, Double> given = weights != null
                ? weights
                : Map.of(Maturity.label(quotes.get(quotes.size() - 1).months()), 1.0);
        NavigableMap<Integer, Double> byMonths = Maturity.byMonths(given, PLACE + "/weights");
        if (Math.abs(byMonths.values().stream().mapToDouble(weight -> weight).sum() - 1) > 1e-9
                || byMonths.firstKey() < 12) {
            throw new InvalidInputException(PLACE + "/weights", "The weights must sum to 1, and begin at 1y or later.");
        }
        byMonths.keySet().stream()
                .filter(month -> quotes.stream().noneMatch(quote -> quote.months() == month))
                .forEach(month -> findings.problem(
                        PLACE + "/weights/" + Maturity.label(month),
                        "There is no quote at this tenor. Weigh only quoted ones."));
        if (byMonths.firstEntry().getValue() == 0) {
            findings.warn("The first tenor of the weights, " + Maturity.label(byMonths.firstKey())
                    + ", is taken as the smoothing point, though its weight is 0.");
        }
        if (alpha == null) {
            findings.assume(
                    "Alpha is 0.11. Sweden's is 0.40, and a phase-in starts from 0.20, or 0.70. We have the method at second hand.");
        }
        double speed = Objects.requireNonNullElse(alpha, EURO_ALPHA);
        return new Applied(
                SmoothingPoint.of(
                        FlatForwards.bootstrap(quotes, DiscountCurve.PLACE + "/rates"), byMonths, ultimate, speed),
                new Extrapolation(method, ufr, null, null, speed, given, null));
    }
}
