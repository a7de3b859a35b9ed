package io.scengen.curve;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A curve in any currency, as a request gives it. */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DiscountCurve(
        @Meaning("The set's currency, such as EUR. For eiopa it also chooses the curve") @Nullable
        String currency,

        @Meaning(
                "swap and par are rates that price at 1, zero are annual spot rates, and eiopa is a curve of an uploaded workbook")
        Kind kind,

        @Meaning(value = "For swap and par: the coupons a year. Default: 1", min = 1, max = 12) @Nullable
        Integer frequency,

        @Meaning(
                value = "Added to each rate, such as -0.001 for the credit risk adjustment",
                unit = "decimal a year",
                min = -0.05,
                max = 0.05)
        @Nullable
        Double spread,

        @Meaning(value = "The rates by tenor, from 1m to 150y", unit = "decimal a year") @Nullable
        Map<String, Double> rates,

        @Meaning("Default: the last forward rate continues") @Nullable
        Extrapolation extrapolation,

        @Meaning("For eiopa: the id of the dataset") @Nullable
        String dataset,

        @Meaning("For eiopa: the curve's code or name, such as EUR or Sweden. Default: that of currency, else EUR")
        @Nullable
        String country,

        @Meaning("For eiopa: whether to take the curve with the volatility adjustment. Default: false") @Nullable
        Boolean volatilityAdjustment,

        @Meaning(
                value =
                        "By tenor, the part of the annual spot rates that is a volatility adjustment, and that a shock leaves alone. It is filled in for eiopa",
                unit = "decimal a year",
                min = -0.05,
                max = 0.05)
        @Nullable
        Map<String, Double> includedAdjustment,

        @Meaning("Shifts and shocks of the finished curve, which apply in turn") @Nullable
        List<SpotStress> stresses) {

    public static final String PLACE = "/discountCurve";
    private static final int MOST_QUOTES = 400;
    private static final int MOST_STRESSES = 20;
    private static final double LEAST_RATE = -0.1;
    /** Beyond these, a rate or a forward rate is more likely a slip than a market. */
    private static final double HIGH_RATE = 0.2;

    private static final double LOW_FORWARD = -0.05;

    @API(status = INTERNAL)
    public enum Kind implements Labelled {
        SWAP,
        PAR,
        ZERO,
        EIOPA
    }

    /** The prices, and the request for them with every choice stated. */
    @API(status = INTERNAL)
    public record Built(ZeroCurve prices, DiscountCurve stated) {}

    /** Annual spot rates by tenor. */
    public static DiscountCurve ofSpots(@Nullable String currency, Map<String, Double> rates) {
        return new DiscountCurve(currency, Kind.ZERO, null, null, rates, null, null, null, null, null, null);
    }

    /** One of kind eiopa must first be replaced by its numbers. */
    public Built build(Findings findings) {
        int earlier = findings.problemCount();
        if (dataset != null || country != null || volatilityAdjustment != null) {
            findings.problem(
                    PLACE + "/kind",
                    "Only the kind eiopa takes dataset, country and volatilityAdjustment. For quotes of your own, put the adjustment's size into extrapolation.");
        }
        if (frequency != null && (kind == Kind.ZERO || 12 % frequency != 0)) {
            throw new InvalidInputException(
                    PLACE + "/frequency",
                    kind == Kind.ZERO
                            ? "Zero rates are annual, and have no coupons. Leave this out."
                            : "Coupons come 1, 2, 3, 4, 6 or 12 times a year.");
        }
        if (rates == null || rates.isEmpty() || rates.size() > MOST_QUOTES) {
            throw new InvalidInputException(
                    PLACE + "/rates",
                    "Give 1 to " + MOST_QUOTES + " rates by tenor, as {\"1y\": 0.022, \"10y\": 0.029}.");
        }
        int coupons = kind == Kind.ZERO ? 0 : Objects.requireNonNullElse(frequency, 1);
        if (coupons > 0 && frequency == null) {
            findings.assume("The curve's coupons are annual.");
        }
        double added = Objects.requireNonNullElse(spread, 0.0);
        NavigableMap<Integer, Double> byMonths = Maturity.byMonths(rates, PLACE + "/rates");
        rates.forEach((tenor, rate) -> checkRate(tenor, rate, findings));
        if (findings.problemCount() > earlier) {
            throw findings.failure();
        }
        List<Quote> quotes = byMonths.entrySet().stream()
                .map(rate -> new Quote(rate.getKey(), rate.getValue() + added, coupons))
                .toList();
        Extrapolation.Applied applied =
                Objects.requireNonNullElse(extrapolation, Extrapolation.FLAT).to(quotes, findings);
        warnOfForwards(quotes, applied.curve(), findings);
        Map<String, Double> sorted = new LinkedHashMap<>();
        byMonths.forEach((months, rate) -> sorted.put(Maturity.label(months), rate));
        return new Built(
                stressed(applied.curve(), quotes, findings),
                new DiscountCurve(
                        currency,
                        kind,
                        coupons == 0 ? null : coupons,
                        added,
                        sorted,
                        applied.stated(),
                        null,
                        null,
                        null,
                        includedAdjustment,
                        stresses));
    }

    private ZeroCurve stressed(ZeroCurve plain, List<Quote> quotes, Findings findings) {
        NavigableMap<Integer, Double> included = Maturity.byMonths(
                Objects.requireNonNullElse(includedAdjustment, Map.of()), PLACE + "/includedAdjustment");
        if (stresses == null) {
            return plain;
        } else if (stresses.size() > MOST_STRESSES) {
            throw new InvalidInputException(
                    SpotStress.PLACE,
                    "A curve takes at most " + MOST_STRESSES + " stresses. Start again from an unstressed set.");
        }
        ZeroCurve basic = extrapolation == null || extrapolation.volatilityAdjustment() == null
                ? plain
                : extrapolation.withoutAdjustment().to(quotes, new Findings()).curve();
        DoubleUnaryOperator adjustment = years -> plain.annualSpot(years)
                - basic.annualSpot(years)
                + (included.isEmpty() ? 0 : Maturity.interpolate(included, 12 * years));
        ZeroCurve curve = plain;
        for (int i = 0; i < stresses.size(); i++) {
            curve = stresses.get(i).apply(curve, adjustment, i, findings);
        }
        return curve;
    }

    /** The same curve with one more stress. */
    public DiscountCurve with(SpotStress stress) {
        return new DiscountCurve(
                currency,
                kind,
                frequency,
                spread,
                rates,
                extrapolation,
                dataset,
                country,
                volatilityAdjustment,
                includedAdjustment,
                Stream.concat(Stream.ofNullable(stresses).flatMap(List::stream), Stream.of(stress))
                        .toList());
    }

    public long shockCount() {
        return Stream.ofNullable(stresses)
                .flatMap(List::stream)
                .filter(stress -> stress.shock() != null)
                .count();
    }

    /** Works on a currency's curve that stands at another place in the request. Its faults are moved there, and its notes name the currency. */
    public static <T> T moved(String currency, String place, Findings findings, Function<Findings, T> work) {
        Findings own = new Findings();
        try {
            T result = work.apply(own);
            own.throwIfAny();
            own.warnings().forEach(text -> findings.warn(currency + ": " + text));
            own.assumptions().forEach(text -> findings.assume(currency + ": " + text));
            return result;
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                            .map(problem -> String.valueOf(problem.pointer()).startsWith(PLACE)
                                    ? InputProblem.at(
                                            place
                                                    + String.valueOf(problem.pointer())
                                                            .substring(PLACE.length()),
                                            problem.detail())
                                    : problem)
                            .toList())
                    .causedBy(invalid);
        }
    }

    /** The curve of a given currency, which then chooses among EIOPA's. A label that names another is refused. */
    public DiscountCurve in(String code) {
        if (currency != null && !currency.equalsIgnoreCase(code)) {
            throw new InvalidInputException(
                    PLACE + "/currency",
                    "The curve is labelled " + Words.quote(currency) + ", and stands for the currency " + code
                            + ". Make the two agree; the first of /parameters/currencies is the base.");
        }
        return kind == Kind.EIOPA
                ? new DiscountCurve(
                        code,
                        kind,
                        frequency,
                        spread,
                        rates,
                        extrapolation,
                        dataset,
                        country,
                        volatilityAdjustment,
                        includedAdjustment,
                        stresses)
                : this;
    }

    /** The label as an ISO 4217 code, or null if it is none. */
    public @Nullable String currencyCode() {
        return currency != null && currency.matches("[A-Za-z]{3}") ? currency.toUpperCase(Locale.ROOT) : null;
    }

    /** Of a curve as it was stated once built: whether it converges to an ultimate forward rate beyond its last used quote. */
    public boolean converges() {
        return extrapolation != null && extrapolation.ufr() != null;
    }

    /** Of such a curve: the term of the last quote that has a part in it. */
    public int lastUsedMonth() {
        return requireNonNull(extrapolation).lastUsedMonth().orElse(Maturity.LONGEST);
    }

    /** The same curve on other quotes. */
    public DiscountCurve withRates(Map<String, Double> others) {
        return new DiscountCurve(
                currency,
                kind,
                frequency,
                spread,
                others,
                alphaFollowsTheRule() ? requireNonNull(extrapolation).withoutAlpha() : extrapolation,
                null,
                null,
                null,
                includedAdjustment,
                stresses);
    }

    /** Whether its alpha is the one that Smith-Wilson's rule finds, and so should be found again for other rates. */
    private boolean alphaFollowsTheRule() {
        if (extrapolation == null
                || extrapolation.method() != Extrapolation.Rule.SMITH_WILSON
                || extrapolation.alpha() == null) {
            return false;
        }
        double alpha = extrapolation.alpha();
        DiscountCurve open = new DiscountCurve(
                currency, kind, frequency, spread, rates, extrapolation.withoutAlpha(), null, null, null, null, null);
        return Optional.ofNullable(new Findings()
                        .attempt(() -> open.build(new Findings()).stated().extrapolation()))
                .map(Extrapolation::alpha)
                .filter(found -> Math.abs(found - alpha) < 2e-6)
                .isPresent();
    }

    private static void checkRate(String tenor, double rate, Findings findings) {
        if (rate >= Curve.LEAST_PERCENT || rate < LEAST_RATE) {
            findings.problem(InputProblem.at(
                            PLACE + "/rates/" + tenor,
                            "The " + tenor + " rate of " + Words.number(rate)
                                    + " looks like a percentage. Rates are decimals: write " + Words.number(rate / 100)
                                    + " for " + Words.number(rate) + "%.")
                    .coded(InputProblem.Code.IMPLAUSIBLE_RATE, rate));
        } else if (rate > HIGH_RATE) {
            findings.warn(
                    "The " + tenor + " rate is taken as " + Words.percent(rate) + ". Rates are decimals: check it.");
        }
    }

    /** One quote in other units than the rest shows as a wild forward rate beside it. */
    private static void warnOfForwards(List<Quote> quotes, ZeroCurve curve, Findings findings) {
        for (int i = 1; i < quotes.size(); i++) {
            Quote from = quotes.get(i - 1);
            Quote to = quotes.get(i);
            double forward = (curve.logPrice(from.years()) - curve.logPrice(to.years())) / (to.years() - from.years());
            if (forward < LOW_FORWARD || forward > HIGH_RATE + from.rate()) {
                findings.warn(
                        "The forward rate from " + Maturity.label(from.months()) + " to " + Maturity.label(to.months())
                                + " is " + Words.roughly(100 * forward) + "%. Check those two quotes.");
            }
        }
    }
}
