package io.scengen.selection;

import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * A selection with every choice made.
 *
 * @param firstPivot a position in the parent
 * @param scores the user's proxy of the loss, by position
 */
public record Selection(
        Method method,
        int size,
        List<String> series,
        long seed,
        @Nullable Integer firstPivot,
        double @Nullable [] scores) {

    /** The series that a method takes unless told otherwise. */
    public static List<String> defaultSeries(Method method, Layout layout) {
        Tenor rate = method == Method.SIGNIFICANCE ? Tenor.Y20 : Tenor.Y1;
        List<String> usual = Stream.of(rate.seriesName(), Fund.EQUITY_US.seriesName())
                .filter(layout::has)
                .limit(method == Method.SIGNIFICANCE ? 1 : 2)
                .toList();
        return usual.isEmpty() ? List.of(layout.series().get(0).name()) : usual;
    }

    /** Progress is told the share done, and may throw to stop the work. */
    public Picks pick(ScenarioSet parent, DoubleConsumer progress) {
        Roster roster = parent.roster();
        if (size == roster.size()) {
            return new Picks(IntStream.range(0, size).toArray(), roster.weights());
        }
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        return switch (method) {
            case SIGNIFICANCE -> Significance.pick(Variable.level(parent, series.get(0), "/series"), size, progress);
            case PIVOT ->
                Pivots.pick(
                        KeyVectors.of(new KeyPaths(parent, series)),
                        size,
                        firstPivot != null ? firstPivot : random.nextInt(roster.size()),
                        progress);
            case CLARA -> Clara.pick(KeyVectors.of(new KeyPaths(parent, series)), size, random, progress);
            case TAIL -> TailMatching.pick(new KeyPaths(parent, series), scores, size, random, progress);
        };
    }
}
