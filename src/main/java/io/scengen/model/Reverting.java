package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.history.MeanReversionFormula;
import org.apiguardian.api.API;

/** A model with a mean reversion point, which a variant keeps and the benchmark of the rate criteria reads. */
@API(status = INTERNAL)
public interface Reverting {
    /** The parameter that holds the point. */
    String POINT = "meanReversionPoint";

    /** The formula that gives the point of a date. */
    default MeanReversionFormula formula() {
        return MeanReversionFormula.NAIC;
    }
}
