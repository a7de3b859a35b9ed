package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Drivers;
import io.scengen.model.MultiCurrency;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.model.VolatilityShifting;
import io.scengen.model.consistent.Offer;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;

/** Currencies, inflation, credit and skew from one description, in the risk-neutral measure or on the user's views. It extends market-consistent. */
@API(status = INTERNAL)
public final class EconomyModel
        implements Describing<EconomyParameters>,
                Drivers<EconomyParameters>,
                VolatilityShifting<EconomyParameters>,
                MultiCurrency<EconomyParameters> {
    @Override
    public String name() {
        return "economy";
    }

    @Override
    public String description() {
        return "Up to eight currencies with rates, exchange rates, inflation, credit and skewed indices, at market prices or on your own views.";
    }

    @Override
    public List<Preset<EconomyParameters>> presets() {
        return EconomyPresets.ALL;
    }

    /** The preset's funds, correlations and views are those of its own currencies and indices. */
    @Override
    public EconomyParameters defaults(Preset<EconomyParameters> preset, Set<String> overridden) {
        EconomyParameters own = preset.parameters();
        return overridden.contains("currencies") || overridden.contains("indices")
                ? new EconomyParameters(
                        own.measure(), own.currencies(), own.indices(), List.of(), null, null, null, own.tenors())
                : own;
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.REQUIRED;
    }

    @Override
    public boolean parametersNameSeries() {
        return true;
    }

    @Override
    public EconomyParameters complete(EconomyParameters given, Start start, Findings findings) {
        EconomyParameters filled = withFactors(given);
        EconomyCheck.check(filled, findings);
        EconomyParameters completed = withCurves(
                filled,
                (currency, curve, place) -> DiscountCurve.moved(
                        currency, place, findings, own -> curve.build(own).stated()));
        Economy economy = new Economy(completed, start.prices(), 0, 0);
        warnOfPreset(given, findings);
        economy.zones().forEach(zone -> describe(economy, zone, findings));
        if (economy.drivers.count() > 1
                && Objects.requireNonNullElse(economy.parameters.drivers(), List.of())
                        .isEmpty()) {
            findings.assume("No correlation was given, so the drivers are uncorrelated.");
        }
        return completed;
    }

    private static EconomyParameters withFactors(EconomyParameters given) {
        return !given.realWorld()
                ? given
                : given.with(
                        given.currencies().stream()
                                .map(currency -> currency.factors() != null
                                        ? currency
                                        : currency.with(currency.discountCurve(), EconomyPresets.FACTORS))
                                .toList(),
                        given.indices());
    }

    private static void warnOfPreset(EconomyParameters given, Findings findings) {
        Views views = given.realWorld() ? given.viewsOrNone() : Views.NONE;
        List<String> used = Stream.of(
                        given.currencies().stream()
                                        .anyMatch(currency -> EconomyPresets.CURRENCIES.stream()
                                                .anyMatch(own -> own.with(null, own.factors())
                                                        .equals(currency.with(null, currency.factors()))))
                                ? "currencies"
                                : "",
                        given.currencies().stream().anyMatch(currency -> currency.factors() == null)
                                ? "factors of rates"
                                : "",
                        given.indices().stream().anyMatch(EconomyPresets.INDICES::contains) ? "indices" : "",
                        EconomyPresets.CORRELATION.equals(given.correlation()) && views.correlation() == null
                                ? "correlation"
                                : "",
                        Objects.equals(EconomyPresets.VIEWS.indices(), views.indices())
                                        || Objects.equals(EconomyPresets.VIEWS.currencies(), views.currencies())
                                ? "views"
                                : "")
                .filter(part -> !part.isEmpty())
                .toList();
        if (!used.isEmpty()) {
            findings.warn("The set uses the preset's figures for its " + Words.list(used)
                    + ". They are illustrative, and fitted to no market.");
        }
    }

    private static void describe(Economy economy, CurrencyZone zone, Findings findings) {
        zone.rates.warnIfUnheardOf("The " + zone.code() + " short rate's", findings);
        if (zone.factors.length == 2
                && zone.given().factorCorrelation() == null
                && economy.correlation(zone.factors[0], zone.factors[1]) == 0) {
            findings.warn("No factorCorrelation was given, so the two factors of " + zone.code()
                    + " are independent. A fit to the market usually makes them strongly negative.");
        }
        zone.exchange()
                .filter(exchange -> requireNonNull(zone.given().exchangeRate()).volatility() == null)
                .ifPresent(exchange -> findings.assume(exchange.volatility().describe(exchange.series())));
        Optional.ofNullable(zone.credit).ifPresent(credit -> credit.describe(zone.code(), findings));
        for (EconomyIndex index : economy.indices(zone)) {
            if (index.lognormal != null && index.given.volatility() == null) {
                findings.assume(index.lognormal.describe(index.name()));
            } else if (index.hasSkew()
                    && IntStream.range(0, economy.drivers.count())
                            .anyMatch(other -> other != index.driver
                                    && !ArrayUtils.contains(zone.factors, other)
                                    && economy.correlation(index.driver, other) != 0)) {
                findings.warnOfEach(
                        Words.quote(index.name()),
                        " has skew, which dilutes its correlations with all but its own rates: one of 0.7 may be 0.5 by year 10.");
            }
        }
    }

    @Override
    public Simulation simulate(EconomyParameters parameters, Start start, int months) {
        return new EconomySimulation(
                EconomyPaths.Shared.of(new Economy(parameters, start.prices(), months, 0)),
                EconomySeries.of(parameters),
                0);
    }

    @Override
    public Description describe(EconomyParameters parameters) {
        return new Description(
                parameters.realWorld() ? ProbabilityMeasure.REAL_WORLD : ProbabilityMeasure.RISK_NEUTRAL,
                parameters.currencies().get(0).currency(),
                Offer.roles(EconomySeries.of(parameters)),
                List.of());
    }

    @Override
    public List<String> currencies(EconomyParameters parameters) {
        return parameters.currencies().stream()
                .map(CurrencyParameters::currency)
                .toList();
    }

    @Override
    public EconomyParameters withCurves(EconomyParameters parameters, CurveChange change) {
        List<CurrencyParameters> currencies = new ArrayList<>(parameters.currencies());
        for (int i = 1; i < currencies.size(); i++) {
            CurrencyParameters currency = currencies.get(i);
            if (currency.discountCurve() != null) {
                currencies.set(
                        i,
                        currency.with(
                                change.apply(
                                        currency.currency(),
                                        currency.discountCurve(),
                                        "/parameters/currencies/" + i + DiscountCurve.PLACE),
                                currency.factors()));
            }
        }
        return parameters.with(List.copyOf(currencies), parameters.indices());
    }

    @Override
    public Optional<String> otherNumbers(EconomyParameters before, EconomyParameters after, boolean sobol) {
        List<String> earlier = driverNames(before);
        List<String> later = driverNames(after);
        int shared = Math.min(earlier.size(), later.size());
        if (!earlier.subList(0, shared).equals(later.subList(0, shared))) {
            return Optional.of(
                    "Random numbers go by the order of the drivers, which has changed. To keep them, keep the currencies' parts, and add indices at the end.");
        }
        return sobol && earlier.size() != later.size()
                ? Optional.of(
                        "Sobol's points are shared out among the drivers, so another number of them gives other random numbers.")
                : Optional.empty();
    }

    private static List<String> driverNames(EconomyParameters parameters) {
        List<String> names = new ArrayList<>();
        BrownianDrivers.forEach(parameters, (name, home) -> names.add(name));
        return names;
    }

    /** A correlation names its rows, so it always fits or is refused. */
    @Override
    public Map<String, String> misfits(EconomyParameters before, EconomyParameters after) {
        return Map.of();
    }

    @Override
    public boolean hasIndices(EconomyParameters parameters) {
        return !parameters.indices().isEmpty();
    }

    @Override
    public EconomyParameters shiftVolatilities(
            EconomyParameters parameters, DoubleUnaryOperator ofRates, DoubleUnaryOperator ofIndices) {
        return new VolatilityShifts(ofRates, ofIndices).applyTo(withFactors(parameters));
    }
}
