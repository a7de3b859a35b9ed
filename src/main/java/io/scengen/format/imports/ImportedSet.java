package io.scengen.format.imports;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import java.util.List;

/** The columns of an import as a set: yields as decimals, and funds as wealth. */
public final class ImportedSet implements ScenarioSet {
    private final List<UnitConversion> conversions;
    private final Layout layout;
    private final Roster roster;
    private final ImportOptions taken;

    ImportedSet(List<UnitConversion> conversions, TimeGrid grid, Roster roster, ImportOptions taken) {
        this.conversions = conversions;
        this.roster = roster;
        this.taken = taken;
        layout = new Layout(conversions.stream().map(UnitConversion::series).toList(), grid, Precision.DOUBLE);
    }

    /** The options with every decision filled in. */
    public ImportOptions taken() {
        return taken;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Roster roster() {
        return roster;
    }

    @Override
    public List<Block> blocks() {
        return Block.cut(
                roster.size(),
                layout.blockSize(),
                (first, size, series, paths) ->
                        conversions.get(series).read(first, size, layout.grid().points(), paths));
    }
}
