package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.consistent.IndexVolatility;
import org.apiguardian.api.API;

/** A foreign unit's value in the base currency: M x cash / foreign cash. Its options follow Black, with the variance of I_base - I_foreign + integral(s dW). */
@API(status = INTERNAL)
public record Exchange(String series, int driver, IndexVolatility volatility) {
    static Exchange of(EconomyParameters parameters, int currency, BrownianDrivers drivers, FactorSum rateGap) {
        CurrencyParameters.ExchangeRate given =
                requireNonNull(parameters.currencies().get(currency).exchangeRate());
        int driver = drivers.of(currency, BrownianDrivers.EXCHANGE);
        return new Exchange(
                parameters.named(currency, BrownianDrivers.EXCHANGE),
                driver,
                rateGap.volatilityOf(
                        driver,
                        given.volatility(),
                        given.impliedVolatilities(),
                        "/parameters/currencies/" + currency + "/exchangeRate"));
    }

    /** The drift that a foreign driver loses in the base currency's measure: rho s. */
    double quanto(int foreignDriver, int month, BrownianDrivers drivers) {
        return drivers.rho(foreignDriver, driver) * volatility.in(month);
    }
}
