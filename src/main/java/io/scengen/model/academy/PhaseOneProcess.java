package io.scengen.model.academy;

import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.Objects;

/** Steps {@link PhaseOneRates} for a block. */
final class PhaseOneProcess implements KeyRates {
    private final PhaseOneRates rates;
    private final Normals normals;
    private final Correlation correlation;
    private final double logPoint;
    private final double logCap;
    private final double[][] shocks;
    private final double[] logLong;
    private final double[] excess;
    /** h / 2. */
    private final double[] logVolatility;

    private final double[] longRate;
    private final double[] shortRate;
    private final double[] scratch;

    PhaseOneProcess(PhaseOneRates rates, Curve start, Lanes lanes) {
        this.rates = rates;
        normals = lanes.normals(AcademySimulation.RATE_STREAM);
        correlation = Correlation.between(rates.rho());
        logPoint = StrictMath.log(rates.meanReversionPoint());
        logCap = StrictMath.log(Objects.requireNonNullElse(rates.maxLongRate(), Double.POSITIVE_INFINITY));
        shocks = lanes.rows(3);
        logLong = lanes.filled(StrictMath.log(start.at(Tenor.Y20)));
        excess = lanes.filled(start.at(Tenor.Y1) - start.at(Tenor.Y20));
        logVolatility = lanes.filled(Objects.requireNonNullElse(rates.initialLogVariance(), rates.hBar()) / 2);
        longRate = lanes.row();
        shortRate = lanes.row();
        scratch = lanes.row();
    }

    @Override
    public void advance(int month) {
        normals.next(shocks);
        correlation.apply(shocks);
        PortableMath.exp(logVolatility, scratch);
        Vectors.multiply(scratch, shocks[0]);
        Vectors.affine(
                rates.beta() * logPoint + rates.psi() * rates.dBar(),
                1 - rates.beta(),
                logLong,
                rates.psi(),
                excess,
                scratch);
        Vectors.clamp(Double.NEGATIVE_INFINITY, logCap, scratch);
        Vectors.affine(
                rates.phi() * logPoint - rates.gamma() * rates.dBar(),
                1 - rates.gamma(),
                excess,
                -rates.phi(),
                logLong,
                excess);
        Vectors.addScaled(rates.sigmaD(), shocks[1], excess);
        Vectors.affine(0, 1, scratch, 1, shocks[0], logLong);
        if (month % rates.varianceStepMonths() == 0) {
            Vectors.affine(
                    rates.lambda() * rates.hBar() / 2,
                    1 - rates.lambda(),
                    logVolatility,
                    rates.sigmaH() / 2,
                    shocks[2],
                    logVolatility);
        }
        PortableMath.exp(logLong, longRate);
        Vectors.affine(0, 1, longRate, 1, excess, shortRate);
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
