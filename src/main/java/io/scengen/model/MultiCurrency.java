package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import java.util.List;
import org.apiguardian.api.API;

/** A model that has the curves of further currencies among its parameters. The first currency takes the request's curve. */
@API(status = INTERNAL)
public interface MultiCurrency<P extends Record> extends Model<P>, Discounting {
    /** Their ISO 4217 codes. */
    List<String> currencies(P parameters);

    /** The parameters with a change to each curve that they hold. */
    P withCurves(P parameters, CurveChange change);

    @FunctionalInterface
    @API(status = INTERNAL)
    public interface CurveChange {
        /** The place is the curve's in the request. */
        DiscountCurve apply(String currency, DiscountCurve curve, String place);
    }
}
