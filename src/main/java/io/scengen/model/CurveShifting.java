package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** A model that has part of its start curve among its parameters. */
@API(status = INTERNAL)
public interface CurveShifting<P extends Record> extends Model<P> {
    /** Those parameters, which lapse when a variant brings another curve. */
    List<String> curveParameters();

    P shiftCurve(P parameters, Shift shift);

    @API(status = INTERNAL)
    @FunctionalInterface
    interface Shift {
        /** The rate of a term after the shift. */
        double apply(int months, double rate);
    }
}
