package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

/** What a series means. */
@API(status = INTERNAL)
public enum Role implements Labelled {
    /** A nominal yield of some term. The short rate is one, of term 0. */
    YIELD,
    BOND_PRICE,
    REAL_YIELD,
    /** A credit spread. */
    SPREAD,
    /** The discount factor along a scenario. */
    DEFLATOR,
    EXCHANGE_RATE,
    PRICE_LEVEL,
    /** What one can invest in. */
    TOTAL_RETURN,
    PRICE_INDEX,
    /** A model's own factor. */
    STATE,
    OTHER;

    public boolean hasTerm() {
        return this == YIELD || this == BOND_PRICE || this == REAL_YIELD || this == SPREAD;
    }

    public boolean hasCurrency() {
        return this != STATE && this != OTHER;
    }

    /** The kind that a series of this role has, where the role settles it. */
    public Optional<Series.Kind> kind() {
        return switch (this) {
            case YIELD, REAL_YIELD, SPREAD -> Optional.of(Series.Kind.RATE);
            case DEFLATOR, EXCHANGE_RATE, PRICE_LEVEL, TOTAL_RETURN, PRICE_INDEX -> Optional.of(Series.Kind.INDEX);
            case BOND_PRICE -> Optional.of(Series.Kind.OTHER);
            case STATE, OTHER -> Optional.empty();
        };
    }
}
