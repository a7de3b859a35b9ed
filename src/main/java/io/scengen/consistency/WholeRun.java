package io.scengen.consistency;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.SimulatedSet;
import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import org.apiguardian.api.API;

/** A model's scenarios simulated again, with the series that the set does not store. */
@API(status = INTERNAL)
public record WholeRun(SimulatedSet scenarios, Description description) {
    public void read(Block block, String series, double[] paths) {
        scenarios.read(block.first(), block.size(), scenarios.layout().indexOf(series), paths);
    }
}
