package io.scengen.projection;

import io.scengen.scenario.Labelled;

/** The products, each with its default parameters. */
public enum ProductName implements Labelled {
    LOSS_RESERVE,
    TERM_LIFE,
    VARIABLE_ANNUITY,
    RATE_GUARANTEE,
    EUROPEAN_CALLS,
    MARKET_EXPOSURE,
    SUPPLIED,
    PROXY;

    /** A record that is a {@link Product}. */
    public Record defaults() {
        return switch (this) {
            case LOSS_RESERVE -> LossReserve.DEFAULT;
            case TERM_LIFE -> TermLife.DEFAULT;
            case VARIABLE_ANNUITY -> VariableAnnuity.DEFAULT;
            case RATE_GUARANTEE -> RateGuarantee.DEFAULT;
            case EUROPEAN_CALLS -> EuropeanCalls.DEFAULT;
            case MARKET_EXPOSURE -> MarketExposure.DEFAULT;
            case SUPPLIED -> Supplied.DEFAULT;
            case PROXY -> Proxy.DEFAULT;
        };
    }
}
