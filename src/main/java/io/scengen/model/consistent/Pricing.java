package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.Model;
import org.apiguardian.api.API;

/** A model that prices bonds and options in closed form, against which its scenarios are tested. */
@API(status = INTERNAL)
public interface Pricing<P extends Record> extends Model<P> {
    /** As {@link Market#of}. */
    Market market(P parameters, ZeroCurve curve, int months, int longestTerm);
}
