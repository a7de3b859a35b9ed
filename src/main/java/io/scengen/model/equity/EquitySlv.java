package io.scengen.model.equity;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.random.Correlation;
import io.scengen.random.Normals;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import java.util.List;

/** The Academy's US equity fund on its own. */
public final class EquitySlv implements Describing<EquitySlv.Parameters> {
    public record Parameters(
            @JsonUnwrapped VolatileEquity fund,

            @Meaning(value = "Correlation of the volatility and return shocks", min = -1, max = 1)
            double rho) {}

    @Override
    public String name() {
        return "equity-slv";
    }

    @Override
    public String description() {
        return "One equity index with stochastic log volatility: the Academy's diversified US equity fund.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(new Preset<>("default", "The Academy's parameters", new Parameters(VolatileEquity.US, -0.2488)));
    }

    @Override
    public Parameters complete(Parameters parameters, Start start, Findings findings) {
        parameters.fund().check("/parameters", findings);
        return parameters;
    }

    @Override
    public Description describe(Parameters parameters) {
        return EquityLognormal.DESCRIPTION;
    }

    @Override
    public Simulation simulate(Parameters parameters, Start start, int months) {
        Correlation correlation = Correlation.between(parameters.rho());
        return Simulation.of(EquityLognormal.SERIES, lanes -> {
            Normals normals = lanes.normals(0);
            VolatileEquityProcess process = new VolatileEquityProcess(parameters.fund(), lanes);
            double[][] shocks = lanes.rows(2);
            return new LogWealth(lanes, (month, logReturns) -> {
                normals.next(shocks);
                correlation.apply(shocks);
                process.advance(shocks[0], shocks[1], logReturns);
            });
        });
    }
}
