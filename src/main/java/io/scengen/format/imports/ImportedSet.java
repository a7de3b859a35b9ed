package io.scengen.format.imports;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.YieldBasis;
import java.util.List;
import org.apiguardian.api.API;

/** The columns of an import as a set: yields as decimals, and funds as wealth. */
public final class ImportedSet implements DescribedSet {
    private final List<UnitConversion> conversions;
    private final Description description;
    private final Layout layout;
    private final Roster roster;
    private final ImportOptions taken;

    ImportedSet(
            List<UnitConversion> conversions,
            Description description,
            TimeGrid grid,
            Roster roster,
            ImportOptions taken) {
        this.description = description;
        this.conversions = conversions;
        this.roster = roster;
        this.taken = taken;
        layout = new Layout(
                conversions.stream()
                        .map(UnitConversion::series)
                        .map(this::onItsBasis)
                        .toList(),
                grid,
                Precision.DOUBLE);
    }

    private Series onItsBasis(Series series) {
        SeriesRole role = description.role(series.name());
        YieldBasis basis = role.basis();
        return basis != null && (series.basis() != null || role.keyTenor().isPresent())
                ? new Series(series.name(), series.kind(), basis == YieldBasis.ANNUAL_PAR ? null : basis.compounding())
                : series;
    }

    @API(status = INTERNAL)
    @Override
    public Description description() {
        return description;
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

    List<UnitConversion> conversions() {
        return conversions;
    }
}
