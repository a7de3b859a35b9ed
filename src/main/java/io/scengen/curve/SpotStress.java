package io.scengen.curve;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Words;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A move of a finished curve's annual spot rates, at every term. It has one of its two fields. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record SpotStress(
        @Meaning(
                value = "Added to the spot rates, by tenor: linear between the tenors, and flat beyond them",
                unit = "decimal a year",
                min = -0.2,
                max = 0.2)
        @Nullable
        Map<String, Double> spotShift,

        @Meaning("A shock of Solvency II's standard formula, by the rules before 2027") @Nullable
        Shock shock) {
    static final String PLACE = DiscountCurve.PLACE + "/stresses";

    /** The factors of years 1 to 20 in percent, from the sheet Shocks of EIOPA's Term_Structures workbook of 2025-12-31. */
    private static final NavigableMap<Integer, Double> UP =
            factors(70, 70, 64, 59, 55, 52, 49, 47, 44, 42, 39, 37, 35, 34, 33, 31, 30, 29, 27, 26);

    private static final NavigableMap<Integer, Double> DOWN =
            factors(75, 65, 56, 50, 46, 42, 39, 36, 33, 31, 30, 29, 28, 28, 27, 28, 28, 28, 29, 29);
    private static final double LEAST_RISE = 0.01;

    @API(status = INTERNAL)
    public enum Shock implements Labelled {
        SOLVENCY_II_UP,
        SOLVENCY_II_DOWN
    }

    /** Both fall linearly to 20% at 90 years. */
    private static NavigableMap<Integer, Double> factors(int... percents) {
        NavigableMap<Integer, Double> byMonths = new TreeMap<>(Map.of(12 * 90, 0.2));
        IntStream.range(0, percents.length).forEach(year -> byMonths.put(12 * (year + 1), percents[year] / 100.0));
        return byMonths;
    }

    /** The stressed curve. The adjustment is the part of each annual spot rate, by years, that a shock leaves as it is. */
    ZeroCurve apply(ZeroCurve curve, DoubleUnaryOperator adjustment, int position, Findings findings) {
        String place = PLACE + "/" + position;
        if ((spotShift == null) == (shock == null) || (spotShift != null && spotShift.isEmpty())) {
            throw new InvalidInputException(place, "Give either a shock, or the spotShift of at least one tenor.");
        }
        String opening = position == 0 ? "The finished curve's" : "As stress " + (position + 1) + ", the";
        if (spotShift != null) {
            NavigableMap<Integer, Double> knots = Maturity.byMonths(spotShift, place + "/spotShift");
            findings.assume(opening + " annual spot rates are shifted by "
                    + (knots.size() == 1
                            ? Words.number(knots.firstEntry().getValue())
                            : Words.list(knots.entrySet().stream()
                                    .map(knot -> Words.number(knot.getValue()) + " at " + Maturity.label(knot.getKey()))
                                    .toList()))
                    + ".");
            return new SpotCurve(years -> curve.annualSpot(years) + Maturity.interpolate(knots, 12 * years));
        }
        findings.assume(opening + " annual spot rates take the shock "
                + requireNonNull(shock).label() + ", by the rules before 2027"
                + (adjustment.applyAsDouble(1) == 0
                        ? ", with no volatility adjustment."
                        : ". The volatility adjustment is not shocked."));
        return new SpotCurve(years -> {
            double spot = curve.annualSpot(years);
            double basic = spot - adjustment.applyAsDouble(years);
            return shock == Shock.SOLVENCY_II_UP
                    ? spot + Math.max(LEAST_RISE, Maturity.interpolate(UP, 12 * years) * Math.abs(basic))
                    : spot - Maturity.interpolate(DOWN, 12 * years) * Math.max(0, basic);
        });
    }
}
