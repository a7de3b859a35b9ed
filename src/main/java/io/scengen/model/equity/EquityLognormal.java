package io.scengen.model.equity;

import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.numeric.Vectors;
import io.scengen.random.Normals;
import io.scengen.scenario.Description;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import java.util.List;
import java.util.Map;

/** Geometric Brownian motion: a month's log return is (drift - volatility^2 / 2) dt + volatility sqrt(dt) N. */
public final class EquityLognormal implements Describing<EquityLognormal.Parameters> {
    public static final String NAME = "equity-lognormal";

    static final List<Series> SERIES = List.of(Series.index("equity"));
    static final Description DESCRIPTION = new Description(
            ProbabilityMeasure.REAL_WORLD, Map.of("equity", SeriesRole.of(Role.TOTAL_RETURN, SeriesRole.Trait.EQUITY)));

    public record Parameters(
            @Meaning(
                    value = "Continuous growth rate of the mean. With the risk-free rate the set is risk-neutral",
                    unit = "decimal a year")
            double drift,

            @Meaning(value = "Volatility of the log return", unit = "decimal a year", min = 0, max = 5)
            double volatility) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "One equity index with independent normal log returns.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(new Preset<>("default", "Round figures of our own choosing", new Parameters(0.08, 0.16)));
    }

    @Override
    public Description describe(Parameters parameters) {
        return DESCRIPTION;
    }

    @Override
    public Simulation simulate(Parameters parameters, Start start, int months) {
        double mean = (parameters.drift() - parameters.volatility() * parameters.volatility() / 2) * DT;
        double deviation = parameters.volatility() * Math.sqrt(DT);
        return Simulation.of(SERIES, lanes -> {
            Normals normals = lanes.normals(0);
            return new LogWealth(lanes, (month, logReturns) -> {
                normals.next(logReturns);
                Vectors.affine(mean, deviation, logReturns, logReturns);
            });
        });
    }
}
