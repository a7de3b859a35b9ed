package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;

/** A model whose volatilities a variant can shift. */
@API(status = INTERNAL)
public interface VolatilityShifting<P extends Record> extends Model<P> {
    /** Each function gives a volatility after its shift. The parameters are as they were stated. */
    P shiftVolatilities(P parameters, DoubleUnaryOperator ofRates, DoubleUnaryOperator ofIndices);

    boolean hasIndices(P parameters);
}
