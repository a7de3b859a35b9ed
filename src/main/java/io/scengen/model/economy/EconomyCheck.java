package io.scengen.model.economy;

import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faults of an economy's description that the range of a single field cannot show. */
final class EconomyCheck {
    private static final int MOST_CURRENCIES = 8;
    private static final int MOST_ASSETS = 20;
    private static final int MOST_RATINGS = 10;
    private static final int MOST_TENORS = 200;
    private static final int MOST_QUOTES = 100;
    private static final double ROW_TOLERANCE = 0.001;

    private final EconomyParameters parameters;
    private final Findings findings;

    private EconomyCheck(EconomyParameters parameters, Findings findings) {
        this.parameters = parameters;
        this.findings = findings;
    }

    /** Throws if there are any. */
    static void check(EconomyParameters parameters, Findings findings) {
        EconomyCheck check = new EconomyCheck(parameters, findings);
        // Each stage relies on those before it.
        for (Runnable stage : List.<Runnable>of(
                check::sizes, check::currencies, check::assets, () -> new ViewsCheck(parameters, findings).check())) {
            int earlier = findings.problemCount();
            stage.run();
            if (findings.problemCount() > earlier) {
                throw findings.failure();
            }
        }
    }

    private void require(boolean holds, String place, String advice) {
        if (!holds) {
            findings.problem(place, advice);
        }
    }

    private void sizes() {
        require(
                !parameters.currencies().isEmpty() && parameters.currencies().size() <= MOST_CURRENCIES,
                "/parameters/currencies",
                "Give 1 to " + MOST_CURRENCIES + " currencies.");
        require(
                parameters.indices().size() <= MOST_ASSETS,
                "/parameters/indices",
                "Give at most " + MOST_ASSETS + " indices.");
        require(
                parameters.bondFunds().size() <= MOST_ASSETS,
                "/parameters/bondFunds",
                "Give at most " + MOST_ASSETS + " funds.");
        require(
                parameters.tenors().size() <= MOST_TENORS
                        && Set.copyOf(parameters.tenors()).size()
                                == parameters.tenors().size(),
                "/parameters/tenors",
                "Give up to " + MOST_TENORS + " tenors, each once.");
    }

    private void currencies() {
        for (int i = 0; i < parameters.currencies().size(); i++) {
            CurrencyParameters currency = parameters.currencies().get(i);
            String place = "/parameters/currencies/" + i;
            List<ConsistentParameters.Factor> factors = Objects.requireNonNullElse(currency.factors(), List.of());
            require(
                    currency.currency().matches("[A-Z]{3}") && parameters.placeOf(currency.currency()) == i,
                    place + "/currency",
                    "Name each currency once, by three capitals such as EUR.");
            require(
                    factors.size() == 1 || factors.size() == 2,
                    place + "/factors",
                    "Give one factor for Hull-White, or two for G2++. /v1/market-fits finds them from swaptions.");
            require(
                    currency.factorCorrelation() == null || factors.size() == 2,
                    place + "/factorCorrelation",
                    "This goes with two factors. Leave it out.");
            require(
                    (currency.discountCurve() == null) == (i == 0),
                    place + "/discountCurve",
                    i == 0
                            ? "The base currency takes the request's own curve. Move this to /discountCurve."
                            : "Give this currency's curve.");
            CurrencyParameters.ExchangeRate exchange = currency.exchangeRate();
            if (i == 0) {
                require(
                        exchange == null,
                        place + "/exchangeRate",
                        "The base currency has no exchange rate. Leave this out.");
            } else if (exchange != null
                    || !parameters.realWorld()
                    || parameters
                                    .viewsOrNone()
                                    .ofCurrency(currency.currency())
                                    .exchangeRateOrNone()
                                    .volatility()
                            == null) {
                require(
                        exchange != null && (exchange.volatility() == null) != (exchange.impliedVolatilities() == null),
                        place + "/exchangeRate",
                        "Give the exchange rate's volatility, or else its impliedVolatilities by expiry.");
                quotes(
                        exchange == null ? null : exchange.impliedVolatilities(),
                        place + "/exchangeRate/impliedVolatilities",
                        findings);
            }
            Optional.ofNullable(currency.inflation())
                    .ifPresent(inflation -> quotes(inflation.breakEvens(), place + "/inflation/breakEvens", findings));
            Optional.ofNullable(currency.credit()).ifPresent(credit -> credit(credit, place + "/credit"));
        }
    }

    /** Values by tenor, if they are given. */
    static void quotes(@Nullable Map<String, Double> byTenor, String place, Findings findings) {
        if (byTenor != null && (byTenor.isEmpty() || byTenor.size() > MOST_QUOTES)) {
            findings.problem(
                    place, "Give 1 to " + MOST_QUOTES + " values by tenor, as {\"1y\": 0.02, \"10y\": 0.025}.");
        } else if (byTenor != null) {
            findings.attempt(() -> Maturity.byMonths(byTenor, place));
        }
    }

    private void credit(CurrencyParameters.Credit credit, String place) {
        List<String> ratings = credit.ratings();
        require(
                !ratings.isEmpty() && ratings.size() <= MOST_RATINGS,
                place + "/ratings",
                "Give 1 to " + MOST_RATINGS + " live ratings, without default.");
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < ratings.size(); i++) {
            require(
                    ratings.get(i).matches("[A-Za-z0-9]{1,20}") && seen.add(ratings.get(i)),
                    place + "/ratings/" + i,
                    "Name each rating once, in up to 20 letters and digits, as BBB or A1.");
            require(
                    credit.spreads().containsKey(ratings.get(i)),
                    place + "/spreads",
                    "Give the spreads of " + Words.quote(ratings.get(i)) + " too.");
        }
        credit.spreads().forEach((rating, spreads) -> {
            require(ratings.contains(rating), place + "/spreads/" + rating, Words.unknown("rating", rating, ratings));
            quotes(spreads, place + "/spreads/" + rating, findings);
        });
        require(
                credit.transitions().size() == ratings.size(),
                place + "/transitions",
                "Give a row for each of the " + ratings.size() + " ratings, and none for default.");
        for (int i = 0; i < Math.min(ratings.size(), credit.transitions().size()); i++) {
            List<Double> row = credit.transitions().get(i);
            double sum = row.stream().mapToDouble(chance -> chance).sum();
            String at = place + "/transitions/" + i;
            if (row.size() != ratings.size() + 1) {
                findings.problem(
                        at, "A row has " + (ratings.size() + 1) + " numbers: one for each rating, and default last.");
            } else if (Math.abs(sum - 1) > ROW_TOLERANCE + 1e-12) {
                findings.problem(
                        at,
                        "The row sums to " + Words.number(Math.rint(1e6 * sum) / 1e6)
                                + ", and must sum to 1 within 0.001. Share out any withdrawn ratings.");
            } else {
                require(
                        row.get(i) / sum > 0.5,
                        at + "/" + i,
                        "A rating must have a chance above 0.5 of staying for the year. Merge it with its neighbour.");
            }
        }
        require(
                credit.longRunVariance() < 1,
                place + "/volatility",
                "The volatility is too high for this mean reversion: volatility^2 must stay below 8 x meanReversion.");
    }

    private void assets() {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        EconomySeries.ofCurrencies(parameters)
                .forEach(offer -> taken.add(offer.series().name()));
        IntStream.range(0, parameters.currencies().size())
                .forEach(currency -> taken.add(parameters.named(currency, Series.RATES)));
        for (int i = 0; i < parameters.indices().size(); i++) {
            IndexParameters index = parameters.indices().get(i);
            String place = "/parameters/indices/" + i;
            EconomySeries.ofIndex(index.name())
                    .flatMap(name -> Series.faultInName(name, taken).stream())
                    .findFirst()
                    .ifPresent(fault -> findings.problem(place + "/name", fault));
            currencyOf(index.name(), index.currency(), place);
            long given = Stream.of(index.volatility(), index.impliedVolatilities(), index.heston())
                    .filter(Objects::nonNull)
                    .count();
            require(
                    given == 1 || (given == 0 && parameters.realWorld()),
                    place,
                    "Give " + Words.quote(index.name()) + " one of volatility, impliedVolatilities and heston.");
            require(
                    index.jumps() == null || index.heston() != null,
                    place + "/jumps",
                    "Jumps need heston. Give that too.");
            quotes(index.impliedVolatilities(), place + "/impliedVolatilities", findings);
        }
        for (int i = 0; i < parameters.bondFunds().size(); i++) {
            EconomyParameters.BondFund fund = parameters.bondFunds().get(i);
            String place = "/parameters/bondFunds/" + i;
            Series.faultInName(fund.name(), taken).ifPresent(fault -> findings.problem(place + "/name", fault));
            currencyOf(fund.name(), fund.currency(), place).ifPresent(currency -> {
                CurrencyParameters.Credit credit = currency.credit();
                String rating = fund.rating();
                require(
                        !fund.isLinked() || (rating == null && currency.inflation() != null),
                        place + "/indexLinked",
                        "An index-linked fund needs its currency's inflation, and has no rating.");
                if (rating != null && (credit == null || !credit.ratings().contains(rating))) {
                    findings.problem(
                            place + "/rating",
                            credit == null
                                    ? "A rated fund needs its currency's credit. Give that too."
                                    : Words.unknown("rating", rating, credit.ratings()));
                }
            });
        }
    }

    private Optional<CurrencyParameters> currencyOf(String name, @Nullable String code, String place) {
        int found = parameters.placeOf(code);
        if (found < 0) {
            findings.problem(
                    place + "/currency",
                    Words.unknown(
                                    "currency",
                                    String.valueOf(code),
                                    parameters.currencies().stream()
                                            .map(CurrencyParameters::currency)
                                            .toList())
                            + " If " + Words.quote(name)
                            + " is the preset's, give indices of your own, or an empty list.");
        }
        return found < 0
                ? Optional.empty()
                : Optional.of(parameters.currencies().get(found));
    }
}
