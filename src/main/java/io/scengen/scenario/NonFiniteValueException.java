package io.scengen.scenario;

/** A value overflowed or is undefined, and so the set cannot be stored. */
public final class NonFiniteValueException extends RuntimeException {
    public NonFiniteValueException(String series, int month) {
        super("Series " + Words.quote(series) + " is not a finite number at month " + month
                + ". The parameters make it overflow: lower the volatility or the drift, or shorten the horizon.");
    }
}
