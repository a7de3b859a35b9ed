package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.Market;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;

/** The model with its curves and parameters settled: what both the simulation and its tests read. In real-world, volatilities and correlations are the views'. */
@API(status = INTERNAL)
public final class Economy {
    final EconomyParameters parameters;
    final BrownianDrivers drivers;
    final int months;

    private final List<CurrencyZone> zones = new ArrayList<>();
    private final List<EconomyIndex> indices = new ArrayList<>();

    /** The parameters are completed ones. Bonds can be had up to the horizon, with terms up to the longest given, any of the request's or 30 years. */
    public Economy(EconomyParameters completed, ZeroCurve baseCurve, int months, int longestTerm) {
        this.months = months;
        parameters = completed.realWorld() ? completed.viewsOrNone().appliedTo(completed) : completed;
        String place = completed.realWorld() && completed.viewsOrNone().correlation() != null
                ? "/parameters/views"
                : "/parameters";
        drivers = new BrownianDrivers(parameters, place);
        int longest = Math.max(Math.max(360, longestTerm), longestOfItsOwn());
        CurrencyZone.Reach reach = new CurrencyZone.Reach(longest, Math.max(months + longest, lastExpiry()));
        for (CurrencyParameters currency : parameters.currencies()) {
            zones.add(
                    zones.isEmpty()
                            ? new CurrencyZone(parameters, 0, drivers, baseCurve, null, reach)
                            : new CurrencyZone(
                                    parameters,
                                    zones.size(),
                                    drivers,
                                    requireNonNull(currency.discountCurve())
                                            .build(new Findings())
                                            .prices(),
                                    zones.get(0).shortRate,
                                    reach));
        }
        parameters
                .indices()
                .forEach(index -> indices.add(new EconomyIndex(
                        index,
                        drivers,
                        zones.get(parameters.placeOf(index.currency())).shortRate,
                        "/parameters/indices/" + indices.size(),
                        place + "/correlation")));
    }

    private int longestOfItsOwn() {
        Stream<Term> viewed = parameters.currencies().stream()
                .map(currency -> parameters.viewsOrNone().ofCurrency(currency.currency()))
                .flatMap(view -> Stream.concat(view.yieldPaths().stream(), Stream.ofNullable(view.realYield())))
                .map(Views.YieldPath::tenor);
        int ofSpreads = last(parameters.currencies().stream()
                .flatMap(currency -> Stream.ofNullable(currency.credit()))
                .flatMap(credit -> credit.spreads().values().stream()));
        return Stream.of(
                        parameters.tenors().stream(),
                        parameters.bondFunds().stream().map(EconomyParameters.BondFund::term),
                        viewed)
                .flatMap(terms -> terms)
                .mapToInt(Term::months)
                .reduce(ofSpreads, Math::max);
    }

    private int lastExpiry() {
        return last(Stream.concat(
                parameters.indices().stream().flatMap(index -> Stream.ofNullable(index.impliedVolatilities())),
                parameters.currencies().stream()
                        .flatMap(currency -> Stream.ofNullable(currency.exchangeRate()))
                        .flatMap(rate -> Stream.ofNullable(rate.impliedVolatilities()))));
    }

    private static int last(Stream<Map<String, Double>> byTenor) {
        return byTenor.flatMap(quotes -> quotes.keySet().stream())
                .mapToInt(label -> Maturity.months(label, ""))
                .max()
                .orElse(0);
    }

    public boolean realWorld() {
        return parameters.realWorld();
    }

    public Views views() {
        return parameters.viewsOrNone();
    }

    /** The base currency's is the first. */
    public List<CurrencyZone> zones() {
        return zones;
    }

    List<EconomyIndex> indices() {
        return indices;
    }

    public List<EconomyIndex> indices(CurrencyZone zone) {
        return indices.stream().filter(index -> index.currency == zone.place).toList();
    }

    public List<String> bondFunds(CurrencyZone zone) {
        return parameters.bondFunds().stream()
                .filter(fund -> parameters.placeOf(fund.currency()) == zone.place)
                .map(EconomyParameters.BondFund::name)
                .toList();
    }

    /** Of two drivers. */
    public double correlation(int first, int second) {
        return drivers.rho(first, second);
    }

    /** Whether the own volatility of an index or an exchange rate is the same in each of some months, and above 0. Only then is the correlation of its returns that of its driver. */
    public boolean movesSteadily(int driver, int from, int to) {
        return Stream.concat(
                        indices.stream()
                                .filter(index -> index.driver == driver)
                                .flatMap(index -> Stream.ofNullable(index.lognormal)),
                        zones.stream()
                                .flatMap(zone -> zone.exchange().stream())
                                .filter(exchange -> exchange.driver() == driver)
                                .map(Exchange::volatility))
                .allMatch(own -> own.in(to) > 0
                        && IntStream.rangeClosed(from + 1, to).allMatch(month -> own.in(month) == own.in(to)));
    }

    /** A currency's rates and lognormal indices. In its own measure they are just those of market-consistent. */
    public Market market(CurrencyZone zone) {
        List<EconomyIndex> lognormal =
                indices(zone).stream().filter(index -> !index.hasSkew()).toList();
        double[][] correlation = drivers.among(ArrayUtils.addAll(
                zone.factors, lognormal.stream().mapToInt(EconomyIndex::driver).toArray()));
        return new Market(
                new ConsistentParameters(
                        zone.given().rateFactors(),
                        lognormal.stream()
                                .map(index -> new ConsistentParameters.Index(
                                        index.name(), index.given.volatility(), index.given.impliedVolatilities()))
                                .toList(),
                        Arrays.stream(correlation)
                                .map(row -> Arrays.stream(row).boxed().toList())
                                .toList(),
                        parameters.tenors()),
                zone.rates,
                lognormal.stream().map(index -> requireNonNull(index.lognormal)).toList(),
                parameters.named(zone.place, ""));
    }

    /** The drift that a driver has in its own currency's measure, less that in the base currency's. */
    double quanto(int driver, int month) {
        Exchange exchange = zones.get(drivers.home(driver)).exchange;
        return exchange == null ? 0 : exchange.quanto(driver, month, drivers);
    }
}
