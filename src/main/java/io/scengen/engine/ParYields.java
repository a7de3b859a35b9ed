package io.scengen.engine;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A set whose ten yields are read as bond-equivalent par yields, however they are stored. Spot rates are a form of
 * output, so whatever is defined on par yields reads this view.
 */
@API(status = INTERNAL)
public final class ParYields implements DescribedSet {
    private final ScenarioSet stored;
    private final Description asStored;
    private final Description description;
    private final @Nullable SimulatedSet again;
    private final Layout layout;

    /** The run gives the same scenarios with par yields. Without one, they are worked back from the spot rates. */
    public ParYields(ScenarioSet stored, @Nullable Run par) {
        this.stored = stored;
        asStored = Description.of(stored);
        description =
                asStored.withRoles(role -> role.quotesKeyRateAsSpot() ? role.on(YieldBasis.BOND_EQUIVALENT) : role);
        again = par == null ? null : new SimulatedSet(par, stored.roster());
        layout = new Layout(
                stored.layout().series().stream()
                        .map(series -> isSpot(series)
                                ? new Series(series.name(), series.kind(), Series.Basis.BOND_EQUIVALENT)
                                : series)
                        .toList(),
                stored.layout().grid(),
                stored.layout().precision());
    }

    private boolean isSpot(Series series) {
        return asStored.role(series.name()).quotesKeyRateAsSpot();
    }

    /** Those of the named series whose par yield cannot be had. Only their compounding is converted. */
    public List<String> inexact(List<String> names) {
        return stored.layout().series().stream()
                .filter(series -> again == null
                        && isSpot(series)
                        && (names.contains(series.name())
                                || (names.contains(Series.SPREAD)
                                        && asStored.keyRate(Tenor.Y20).equals(Optional.of(series.name()))))
                        && !hasShorterTenors(series))
                .map(Series::name)
                .toList();
    }

    /** Says so if some of the named series are not true par yields. */
    public void warnOfInexact(List<String> names, Findings findings) {
        List<String> inexact = inexact(names);
        if (!inexact.isEmpty()) {
            findings.warn(
                    "Par yields are needed, and the set has only spot rates for " + Words.list(inexact)
                            + ". They were converted to semi-annual compounding, which is not the same. Import every tenor from 6m up, or the par yields themselves.");
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Roster roster() {
        return stored.roster();
    }

    @Override
    public List<Block> blocks() {
        return Block.through(stored.blocks(), (block, position, paths) -> {
            Series series = stored.layout().series().get(position);
            if (!isSpot(series)) {
                block.read(position, paths);
            } else if (again != null) {
                again.read(block.first(), block.size(), again.layout().indexOf(series.name()), paths);
            } else {
                workBack(block, series, paths);
            }
        });
    }

    private void workBack(Block block, Series series, double[] paths) {
        int count = block.size() * layout.grid().points();
        List<String> needed = hasShorterTenors(series) && !upTo(series).isEmpty()
                ? upTo(series).stream()
                        .map(tenor -> asStored.keyRate(tenor).orElseThrow())
                        .toList()
                : List.of(series.name());
        double[][] spots = new double[needed.size()][count];
        IntStream.range(0, spots.length).forEach(i -> stored.read(block, needed.get(i), spots[i]));
        Series.Basis basis =
                requireNonNull(asStored.role(series.name()).basis()).compounding();
        double[] curve = new double[spots.length];
        for (int i = 0; i < count; i++) {
            for (int tenor = 0; tenor < curve.length; tenor++) {
                curve[tenor] = basis.annual(spots[tenor][i]);
            }
            paths[i] = ParFromSpot.last(curve);
        }
    }

    private boolean hasShorterTenors(Series series) {
        YieldBasis basis = asStored.role(series.name()).basis();
        return upTo(series).stream()
                .allMatch(tenor -> asStored.keyRate(tenor)
                        .filter(name -> asStored.role(name).basis() == basis)
                        .isPresent());
    }

    /** The tenors from six months to this one. */
    private List<Tenor> upTo(Series series) {
        return Tenor.ALL.subList(
                Tenor.M6.ordinal(),
                asStored.role(series.name()).keyTenor().orElseThrow().ordinal() + 1);
    }
}
