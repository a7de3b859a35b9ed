package io.scengen.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.StopSignal;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** Scenarios of a run that are not stored: each series of each block is simulated when it is read. */
@API(status = INTERNAL)
public final class SimulatedSet implements ScenarioSet {
    private final Run run;
    private final Roster roster;
    private final StopSignal stop = StopSignal.current();

    /** Analyses read a series several times. The collector takes these back when memory is short. */
    private final Map<Piece, SoftReference<double[]>> recent = new ConcurrentHashMap<>();

    private record Piece(int first, int size, int series) {}

    public SimulatedSet(Run run, Roster roster) {
        this.run = run;
        this.roster = roster;
    }

    @Override
    public Layout layout() {
        return run.layout();
    }

    @Override
    public Roster roster() {
        return roster;
    }

    @Override
    public List<Block> blocks() {
        return Block.cut(roster.size(), layout().blockSize(), this::read);
    }

    /** The paths of one series for a run of positions, rounded as the layout's precision would store them. */
    public void read(int first, int size, int series, double[] paths) {
        stop.check();
        Piece piece = new Piece(first, size, series);
        SoftReference<double[]> kept = recent.get(piece);
        double[] values = kept == null ? null : kept.get();
        if (values == null) {
            values = simulate(piece);
            recent.put(piece, new SoftReference<>(values));
        }
        System.arraycopy(values, 0, paths, 0, values.length);
    }

    /** All of a small set, with its series simulated together. */
    public MemorySet atOnce() {
        MemorySet set = new MemorySet(layout(), roster);
        SimulatedBlock block = new SimulatedBlock(run, roster.size());
        block.simulate(0, roster::number);
        set.accept(block).run();
        return set;
    }

    private double[] simulate(Piece piece) {
        Layout one = new Layout(List.of(layout().series().get(piece.series())), layout().grid(), layout().precision());
        SimulatedBlock block = new SimulatedBlock(
                new Run(run.simulation(), one, run.seed(), run.antithetic(), run.scales()), piece.size());
        block.simulate(piece.first(), roster::number);
        double[] values = new double[piece.size() * one.grid().points()];
        block.read(0, values);
        if (one.precision() == Precision.FLOAT) {
            Arrays.setAll(values, i -> (float) values[i]);
        }
        return values;
    }
}
