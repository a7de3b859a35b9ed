package io.scengen.estimation;

import static java.util.Objects.requireNonNull;

import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Periods;
import io.scengen.history.Readings;
import io.scengen.model.Model;
import io.scengen.model.cassoa.CasSoaParameters;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Prepares the data for each part of {@code cas-soa}, and estimates it. */
record CasSoaParts(Estimation request, History history, DatedSeries column, int step, Findings findings) {
    /** The 2004 preset quotes the return of real estate by the quarter. */
    private static final int PROPERTY_MONTHS = 3;

    Fitted estimate(Estimation.Part part) {
        return switch (part) {
            case INFLATION -> inflation();
            case REAL_ESTATE -> realEstate();
            case DIVIDEND_YIELD -> dividendYield();
            case UNEMPLOYMENT -> unemployment();
            case REAL_RATES -> realRates();
        };
    }

    private Fitted inflation() {
        Periods periods = request.periods(column, step, findings);
        double[] rates = IntStream.range(0, periods.size())
                .mapToDouble(t -> periods.logReturns()[t] * 12 / periods.lengths()[t])
                .toArray();
        Estimate estimate = step == 1 && periods.isRegular()
                ? ClosedForms.inflation(periods.logReturns(), Model.DT)
                : Reversion.ofAverages("inflation", periods, rates);
        return new Fitted(estimate, Replay.ofReturns("cpi", periods, Map.of("inflation.start", rates[0])));
    }

    private Fitted realEstate() {
        Periods periods = request.periods(column, step, findings);
        double[] returns = IntStream.range(0, periods.size())
                .mapToDouble(t -> StrictMath.expm1(periods.logReturns()[t] * PROPERTY_MONTHS / periods.lengths()[t]))
                .toArray();
        return new Fitted(
                Reversion.ofAverages("realEstate", periods, returns)
                        .withFixed("realEstate.periodMonths", PROPERTY_MONTHS),
                Replay.ofReturns("real_estate", periods, Map.of("realEstate.start", returns[0])));
    }

    private Fitted dividendYield() {
        NavigableMap<YearMonth, Double> yields = request.prices() == null
                ? column.asDecimals(findings).monthEnds()
                : combined(column.monthEnds(), prices(), (dividend, price) -> dividend / price);
        Readings readings = Readings.of(column, yields, step, "/step", findings);
        CasSoaParameters.Scale scale = Objects.requireNonNullElse(request.scale(), CasSoaParameters.Scale.LOG);
        boolean inLogs = scale == CasSoaParameters.Scale.LOG;
        if (Arrays.stream(readings.values()).anyMatch(value -> value >= 0.5 || (inLogs && value <= 0))) {
            throw new InvalidInputException(
                    "/column",
                    "A dividend yield lies between 0 and 0.5, and some of these do not. If the column holds a year's dividends, name the share price in prices. If it ends in zeros, leave them out with to.");
        }
        return new Fitted(
                Reversion.ofReadings("dividendYield", readings, inLogs, null),
                Map.of("dividendYield.scale", scale.label()),
                Replay.ofLevels(
                        List.of("dividend_yield"),
                        List.of(readings),
                        Map.of("dividendYield.start", readings.values()[0]),
                        null));
    }

    private Fitted unemployment() {
        Readings readings = Readings.of(column.asDecimals(findings), step, "/step", findings);
        Estimate estimate = request.prices() == null
                ? Reversion.ofReadings("unemployment", readings, false, null)
                        .withFixed("unemployment.inflationEffect", 0)
                : Reversion.ofReadings("unemployment", readings, false, inflationChanges(readings));
        return new Fitted(
                estimate,
                Replay.ofLevels(
                        List.of("unemployment"),
                        List.of(readings),
                        Map.of("unemployment.start", readings.values()[0]),
                        null));
    }

    /** A month's inflation is that of the prices at its two ends. */
    private double[][] inflationChanges(Readings readings) {
        Map<Integer, Double> logs = new HashMap<>();
        prices().forEach((month, price) -> logs.put(Readings.count(month), StrictMath.log(price)));
        IntToDoubleFunction log = month -> logs.getOrDefault(month, Double.NaN);
        double[][] changes = new double[readings.size()][0];
        int known = 0;
        for (int t = 1; t < changes.length; t++) {
            double[] each = IntStream.range(readings.months()[t - 1], readings.months()[t])
                    .mapToDouble(month -> 12
                            * (log.applyAsDouble(month + 2)
                                    - 2 * log.applyAsDouble(month + 1)
                                    + log.applyAsDouble(month)))
                    .toArray();
            if (Arrays.stream(each).allMatch(Double::isFinite)) {
                changes[t] = each;
                known++;
            }
        }
        if (known == 0) {
            throw new InvalidInputException(
                    "/prices",
                    "The effect of inflation needs monthly prices in the same window. Give those, or leave prices out.");
        }
        if (known < changes.length - 2) {
            findings.warn(
                    (changes.length - 1 - known) + " steps are left out, since the prices lack some of their months.");
        }
        return changes;
    }

    private Fitted realRates() {
        String longName = request.longColumn();
        if (longName == null) {
            throw new InvalidInputException(
                    "/longColumn",
                    "Real rates are estimated from two yields. Name the short one in column, and the long one here.");
        }
        DatedSeries longColumn = request.window().cutNonEmpty(history.column(longName, "/longColumn"), "/");
        List<Integer> months = request.tenorMonths() != null
                ? request.tenorMonths()
                : List.of(maturity(column, 1), maturity(longColumn, 120));
        if (months.size() != 2 || months.get(0) >= months.get(1)) {
            throw new InvalidInputException(
                    "/tenorMonths", "Give two maturities in months, the shorter first, as [3, 120].");
        }
        NavigableMap<YearMonth, Double> shorts = real(column);
        NavigableMap<YearMonth, Double> longs = real(longColumn);
        return new RealRates(
                        Readings.of(column, combined(shorts, longs, (first, second) -> first), step, "/step", findings),
                        Readings.of(
                                longColumn,
                                combined(shorts, longs, (first, second) -> second),
                                step,
                                "/step",
                                new Findings()),
                        months)
                .estimate();
    }

    private int maturity(DatedSeries yields, int otherwise) {
        Tenor tenor = yields.tenor();
        if (tenor == null) {
            findings.warn(Words.quote(yields.name()) + " is taken as a yield for " + otherwise
                    + " month(s). Give tenorMonths if it is not.");
        }
        return tenor == null ? otherwise : (int) (12 * tenor.years());
    }

    /** Continuous, and less the last twelve months' inflation if prices are given. */
    private NavigableMap<YearMonth, Double> real(DatedSeries yields) {
        NavigableMap<YearMonth, Double> rates = yields.asDecimals(findings).monthEnds();
        if (yields.tenor() != null) {
            rates.replaceAll((month, rate) -> 2 * StrictMath.log1p(rate / 2));
        }
        if (request.prices() == null) {
            if (yields.tenor() != null) {
                findings.warn(
                        Words.quote(yields.name())
                                + " looks like a nominal yield, and is taken as a real one. Name a price index in prices to subtract inflation.");
            }
            return rates;
        }
        NavigableMap<YearMonth, Double> yearAgo = new TreeMap<>();
        prices().forEach((month, price) -> yearAgo.put(month.plusYears(1), price));
        return combined(
                rates,
                combined(prices(), yearAgo, (now, then) -> StrictMath.log(now / then)),
                (rate, inflation) -> rate - inflation);
    }

    private NavigableMap<YearMonth, Double> prices() {
        NavigableMap<YearMonth, Double> prices =
                history.column(requireNonNull(request.prices()), "/prices").monthEnds();
        prices.values().removeIf(price -> price <= 0);
        return prices;
    }

    /** In the months that both have. */
    static NavigableMap<YearMonth, Double> combined(
            NavigableMap<YearMonth, Double> first, Map<YearMonth, Double> second, DoubleBinaryOperator operation) {
        NavigableMap<YearMonth, Double> both = new TreeMap<>(first);
        both.keySet().retainAll(second.keySet());
        both.replaceAll((month, value) -> operation.applyAsDouble(value, requireNonNull(second.get(month))));
        return both;
    }
}
