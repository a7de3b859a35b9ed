package io.scengen.model.academy;

import static java.util.Objects.requireNonNull;

import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.function.ObjIntConsumer;

/** Steps {@link LogVolatilityRates} for a block. */
final class LogVolatilityProcess implements KeyRates {

    private final LogVolatilityRates rates;
    private final ObjIntConsumer<double[][]> shockSource;
    private final double logPoint;
    private final double logTargetVolatility;
    private final double logFloor;
    private final double logCap;
    private final double[][] shocks;
    private final double[] logLong;
    private final double[] spread;
    private final double[] logVolatility;
    private final double[] longRate;
    private final double[] shortRate;
    private final double[] pull;
    private final double[] scratch;

    /** The source fills three rows, Z1 to Z3, once a month. */
    LogVolatilityProcess(LogVolatilityRates rates, Curve start, Lanes lanes, ObjIntConsumer<double[][]> shockSource) {
        this.rates = rates;
        this.shockSource = shockSource;
        logPoint = StrictMath.log(requireNonNull(rates.meanReversionPoint()));
        logTargetVolatility = PortableMath.finiteLog(rates.tau3());
        logFloor = StrictMath.log(rates.minLongRate());
        logCap = StrictMath.log(rates.maxLongRate());
        shocks = lanes.rows(3);
        longRate = lanes.filled(start.at(Tenor.Y20));
        shortRate = lanes.filled(start.at(Tenor.Y1));
        logLong = lanes.filled(StrictMath.log(start.at(Tenor.Y20)));
        spread = lanes.filled(start.at(Tenor.Y20) - start.at(Tenor.Y1));
        logVolatility = lanes.filled(PortableMath.finiteLog(rates.initialVolatility()));
        pull = lanes.row();
        scratch = lanes.row();
    }

    static LogVolatilityProcess random(LogVolatilityRates rates, Curve start, Lanes lanes) {
        Normals normals = lanes.normals(AcademySimulation.RATE_STREAM);
        Correlation correlation = new Correlation(rates.correlations());
        return new LogVolatilityProcess(rates, start, lanes, (shocks, month) -> {
            normals.next(shocks);
            correlation.apply(shocks);
        });
    }

    @Override
    public void advance(int month) {
        shockSource.accept(shocks, month);
        scaleShocks();
        boolean clampFirst = rates.clamp() == LogVolatilityRates.Clamp.BEFORE_DRIFT;
        if (clampFirst) {
            Vectors.clamp(logFloor, logCap, logLong);
        }
        // Both updates read the old L and the old a, so the spread's pull is set aside first.
        Vectors.affine(rates.beta1() * logPoint + rates.psi() * rates.tau2(), -rates.psi(), spread, pull);
        Vectors.affine(
                rates.beta2() * rates.tau2() - rates.phi() * logPoint,
                1 - rates.beta2(),
                spread,
                rates.phi(),
                logLong,
                spread);
        Vectors.addScaled(rates.sigma2(), shocks[1], spread);
        Vectors.affine(0, 1 - rates.beta1(), logLong, 1, pull, logLong);
        if (!clampFirst) {
            Vectors.clamp(logFloor, logCap, logLong);
        }
        Vectors.addScaled(1, shocks[0], logLong);
        PortableMath.exp(logLong, longRate);
        Vectors.affine(0, 1, longRate, -1, spread, shortRate);
    }

    /** Steps the volatility, then turns Z1 into exp(v') Z1 and Z2 into exp(L)^theta Z2. */
    private void scaleShocks() {
        Vectors.affine(
                rates.beta3() * logTargetVolatility,
                1 - rates.beta3(),
                logVolatility,
                rates.sigma3(),
                shocks[2],
                logVolatility);
        PortableMath.exp(logVolatility, scratch);
        Vectors.multiply(scratch, shocks[0]);
        if (rates.theta() == 1) {
            Vectors.multiply(longRate, shocks[1]);
        } else {
            Vectors.affine(0, rates.theta(), logLong, pull);
            PortableMath.exp(pull, scratch);
            Vectors.multiply(scratch, shocks[1]);
        }
    }

    @Override
    public double[] longRate() {
        return longRate;
    }

    @Override
    public double[] shortRate() {
        return shortRate;
    }
}
