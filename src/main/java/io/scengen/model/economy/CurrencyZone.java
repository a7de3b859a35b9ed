package io.scengen.model.economy;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.model.consistent.Offer;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One currency of an economy, settled: its rates, and its exchange rate, inflation and credit where it has them. */
@API(status = INTERNAL)
public final class CurrencyZone {
    final int place;
    final int[] factors;
    final GaussianRates rates;
    final double[][] loadings;
    final FactorSum shortRate;
    final @Nullable Exchange exchange;
    final @Nullable PriceLevel prices;
    final @Nullable CreditRisk credit;

    private final EconomyParameters parameters;

    /** How far the tables reach: bonds have up to the longest term, and any date is at most the last month. */
    record Reach(int longestTerm, int lastMonth) {}

    /** The base currency's short rate is null for the base itself. */
    CurrencyZone(
            EconomyParameters parameters,
            int place,
            BrownianDrivers drivers,
            ZeroCurve curve,
            @Nullable FactorSum baseRate,
            Reach reach) {
        this.parameters = parameters;
        this.place = place;
        CurrencyParameters given = parameters.currencies().get(place);
        factors = drivers.factors(place);
        rates = new GaussianRates(
                curve,
                given.rateFactors(),
                factors.length == 2 ? drivers.rho(factors[0], factors[1]) : 0,
                reach.lastMonth());
        loadings = rates.loadings(reach.longestTerm());
        shortRate = new FactorSum(drivers, factors, given.rateFactors(), reach.lastMonth());
        exchange = baseRate == null ? null : Exchange.of(parameters, place, drivers, baseRate.less(shortRate));
        prices = given.inflation() == null ? null : new PriceLevel(parameters, place, drivers, rates, shortRate);
        credit = given.credit() == null
                ? null
                : new CreditRisk(
                        given.credit(),
                        drivers.of(place, BrownianDrivers.CREDIT),
                        rates,
                        shortRate,
                        reach.longestTerm(),
                        "/parameters/currencies/" + place + "/credit");
    }

    CurrencyParameters given() {
        return parameters.currencies().get(place);
    }

    public String code() {
        return given().currency();
    }

    public GaussianRates rates() {
        return rates;
    }

    /** Empty for the base currency. */
    public Optional<Exchange> exchange() {
        return Optional.ofNullable(exchange);
    }

    public Optional<PriceLevel> prices() {
        return Optional.ofNullable(prices);
    }

    public Views.OfCurrency views() {
        return parameters.viewsOrNone().ofCurrency(code());
    }

    public String cashSeries() {
        return parameters.named(place, EconomySeries.CASH);
    }

    public String priceSeries() {
        return parameters.named(place, BrownianDrivers.PRICES);
    }

    public String inflationFactorSeries() {
        return parameters.named(place, BrownianDrivers.INFLATION);
    }

    public String creditFactorSeries() {
        return parameters.named(place, BrownianDrivers.CREDIT);
    }

    String factorSeries(int factor) {
        return parameters.named(place, Offer.factorName(factor));
    }

    String clockSeries() {
        return parameters.named(place, EconomySeries.CLOCK);
    }

    public String spotSeries(Term tenor) {
        return parameters.named(place, "spot_" + tenor.label());
    }

    public String realSeries(Term tenor) {
        return parameters.named(place, EconomySeries.real(tenor));
    }

    /** A spread of the request, and the series that holds it. */
    @API(status = INTERNAL)
    public record QuotedSpread(String series, Term tenor, double spread) {}

    public List<QuotedSpread> quotedSpreads() {
        List<QuotedSpread> quoted = new ArrayList<>();
        Optional.ofNullable(given().credit())
                .ifPresent(own -> own.spreads()
                        .forEach((rating, spreads) -> Maturity.byMonths(spreads, "")
                                .forEach((months, spread) -> quoted.add(new QuotedSpread(
                                        parameters.named(place, EconomySeries.spread(rating, new Term(months))),
                                        new Term(months),
                                        spread)))));
        return quoted;
    }

    /** In the real world, the mean of u^2 by month, which tends to the view's spreadLevel. Empty without credit. */
    public Optional<IntToDoubleFunction> clockSpeed() {
        return Optional.ofNullable(credit).map(own -> month -> {
            double decay = FastMath.exp(-own.given.meanReversion() * month / 12);
            double centre = own.centreOf(views().spreadLevelOrOne());
            return FastMath.pow(centre + decay * (1 - centre), 2) + own.given.longRunVariance() * (1 - decay * decay);
        });
    }
}
