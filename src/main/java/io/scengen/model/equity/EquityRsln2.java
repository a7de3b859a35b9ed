package io.scengen.model.equity;

import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.random.Normals;
import io.scengen.scenario.Description;
import java.util.List;

/** Hardy's regime-switching lognormal model: {@link Regimes} of monthly log returns. */
public final class EquityRsln2 implements Describing<Regimes> {
    @Override
    public String name() {
        return "equity-rsln2";
    }

    @Override
    public String description() {
        return "One equity index whose monthly log returns switch between a calm and a volatile regime.";
    }

    @Override
    public List<Preset<Regimes>> presets() {
        return List.of(new Preset<>(
                "default", "The large-stock regimes of the CAS and SOA's generator", Regimes.LARGE_STOCKS));
    }

    @Override
    public Description describe(Regimes parameters) {
        return EquityLognormal.DESCRIPTION;
    }

    @Override
    public Simulation simulate(Regimes regimes, Start start, int months) {
        return Simulation.of(EquityLognormal.SERIES, lanes -> {
            Normals normals = lanes.normals(0);
            RegimeProcess process = new RegimeProcess(regimes, lanes);
            double[] regimeShock = lanes.row();
            return new LogWealth(lanes, (month, logReturns) -> {
                normals.next(regimeShock);
                normals.next(logReturns);
                process.advance(month, regimeShock, logReturns);
            });
        });
    }
}
