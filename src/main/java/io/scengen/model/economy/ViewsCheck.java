package io.scengen.model.economy;

import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that views name what the economy has, and in real-world that they can be met. It says what is assumed where there is no view. */
record ViewsCheck(EconomyParameters parameters, Findings findings) {
    private static final String PLACE = "/parameters/views";
    private static final double LEAST_VARIANCE = 0.0001;

    void check() {
        Views views = parameters.viewsOrNone();
        List<String> indices =
                parameters.indices().stream().map(IndexParameters::name).toList();
        List<String> currencies = parameters.currencies().stream()
                .map(CurrencyParameters::currency)
                .toList();
        names(views.indices(), "indices", "index", indices);
        names(views.currencies(), "currencies", "currency", currencies);
        if ((views.drivers() == null) != (views.correlation() == null)) {
            findings.problem(
                    PLACE + "/drivers",
                    "Give drivers and correlation together: drivers names the rows of correlation.");
        }
        IntStream.range(0, currencies.size())
                .forEach(place -> ofCurrency(place, views.ofCurrency(currencies.get(place))));
        if (parameters.realWorld()) {
            parameters
                    .indices()
                    .forEach(index -> ofIndex(index, views.ofIndex(index.name()).orElse(null)));
        } else if (parameters.views() != null) {
            findings.assume(
                    "The measure is risk-neutral, so the views are not used. They are kept for a variant with the measure real-world.");
        }
    }

    private void names(@Nullable Map<String, ?> views, String field, String noun, List<String> known) {
        Stream.ofNullable(views)
                .flatMap(all -> all.keySet().stream())
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.problem(PLACE + "/" + field + "/" + name, Words.unknown(noun, name, known)));
    }

    private void ofIndex(IndexParameters index, Views.@Nullable OfIndex view) {
        String place = PLACE + "/indices/" + index.name();
        if (view == null) {
            findings.problem(
                    place,
                    "In real-world, " + Words.quote(index.name())
                            + " needs a view, as {\"expectedReturn\": 0.07, \"volatility\": 0.17}. A map of views replaces the whole, so give every index's.");
        } else if (view.keepsSkew() && index.heston() == null) {
            findings.problem(place + "/keepSkew", "The index has no heston, and so no skew to keep.");
        } else if (view.keepsSkew()
                && view.volatility() * view.volatility()
                                - (index.jumps() == null ? 0 : index.jumps().variance())
                        < LEAST_VARIANCE) {
            findings.problem(
                    place + "/volatility",
                    "This leaves the index no variance beside its jumps'. Raise it, or leave keepSkew out.");
        } else if (!view.keepsSkew() && index.heston() != null) {
            findings.assume(Words.quote(index.name())
                    + " is lognormal at its view's volatility. To keep its skew, add keepSkew to the view.");
        }
    }

    private void ofCurrency(int position, Views.OfCurrency view) {
        CurrencyParameters currency = parameters.currencies().get(position);
        CurrencyParameters.Inflation inflation = currency.inflation();
        CurrencyParameters.Credit credit = currency.credit();
        String place = PLACE + "/currencies/" + currency.currency();
        IntStream.range(0, view.yieldPaths().size())
                .forEach(i -> EconomyCheck.quotes(
                        view.yieldPaths().get(i).expected(), place + "/yields/" + i + "/expected", findings));
        EconomyCheck.quotes(
                view.realYield() == null ? null : view.realYield().expected(), place + "/realYield/expected", findings);
        EconomyCheck.quotes(view.inflation(), place + "/inflation", findings);
        if (!parameters.realWorld()) {
            return;
        }
        ofYields(currency.rateFactors(), view.yieldPaths(), place + "/yields");
        if (view.realYield() != null && (inflation == null || inflation.volatility() == 0)) {
            findings.problem(
                    place + "/realYield", "This view needs the currency's inflation, with a volatility above 0.");
        }
        if (view.inflation() != null
                && (inflation == null || Objects.requireNonNullElse(inflation.indexVolatility(), 0.0) == 0)) {
            findings.problem(
                    place + "/inflation", "This view needs the currency's inflation, with an indexVolatility above 0.");
        }
        if (view.spreadLevel() != null && (credit == null || credit.longRunVariance() >= view.spreadLevel())) {
            findings.problem(
                    place + "/spreadLevel",
                    "This view needs the currency's credit, and must exceed its volatility^2 / (8 x meanReversion).");
        }
        if (view.exchangeRate() != null && position == 0) {
            findings.problem(place + "/exchangeRate", "The base currency has no exchange rate. Leave this out.");
        }
        List<String> lacking = Stream.of(
                        view.yieldPaths().isEmpty() ? "yields" : "",
                        inflation != null && view.realYield() == null ? "realYield" : "",
                        inflation != null && view.inflation() == null ? "inflation" : "",
                        position > 0 && view.exchangeRateOrNone().drift() == null ? "exchangeRate.drift" : "")
                .filter(name -> !name.isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            findings.assume(currency.currency() + " has no view of " + Words.list(lacking)
                    + ". A driver without a view keeps the market's drift, and earns no risk premium.");
        }
        if (credit != null && view.spreadLevel() == null) {
            findings.assume(currency.currency()
                    + " has no view of spreadLevel, so in the long run its credit clock keeps today's speed.");
        }
    }

    /** One view moves the slowest factor, and two move both. */
    private void ofYields(List<ConsistentParameters.Factor> factors, List<Views.YieldPath> paths, String place) {
        if (paths.size() > 1
                && (paths.size() > factors.size()
                        || factors.get(0).meanReversion() == factors.get(1).meanReversion()
                        || paths.get(0).tenor().equals(paths.get(1).tenor()))) {
            findings.problem(
                    place,
                    "Give one yield's path, or those of two tenors with two factors of different mean reversion.");
        } else if (factors.stream()
                .sorted(Comparator.comparingDouble(ConsistentParameters.Factor::meanReversion))
                .limit(paths.size())
                .anyMatch(factor -> factor.volatility() == 0)) {
            findings.problem(place, "The factor that this view moves has no volatility. Give it one.");
        }
    }
}
