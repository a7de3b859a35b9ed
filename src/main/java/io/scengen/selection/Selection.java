package io.scengen.selection;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Judge;
import io.scengen.model.consistent.MarketConsistent;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apiguardian.api.API;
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
        // A set with a deflator names its own indices, so the first stands for US equity.
        if (method != Method.SIGNIFICANCE
                && layout.has(Series.DEFLATOR)
                && layout.has(MarketConsistent.factorName(0))
                && !layout.has(Fund.EQUITY_US.seriesName())) {
            usual = Stream.concat(
                            usual.stream(),
                            layout.series().stream()
                                    .filter(Series::investable)
                                    .limit(1)
                                    .map(Series::name))
                    .toList();
        }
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
            case PIVOT -> pivotOrder(parent, progress).picks(roster);
            case CLARA -> Clara.pick(KeyVectors.of(new KeyPaths(parent, series)), size, random, progress);
            case TAIL -> TailMatching.pick(new KeyPaths(parent, series), scores, size, random, progress);
            case ADAPTIVE, GIVEN ->
                throw new IllegalArgumentException(method.label() + " needs more than a selection holds");
        };
    }

    /** The series that version 2 of tail and adaptive take unless told otherwise: each kind of fund, and a short and a long yield. */
    @API(status = INTERNAL)
    public static List<String> wideSeries(Layout layout) {
        List<String> funds = Stream.of(Fund.EQUITY_US, Fund.EQUITY_INTL, Fund.EQUITY_SMALL, Fund.FUND_CORP)
                .map(Fund::seriesName)
                .filter(layout::has)
                .toList();
        List<String> indices = !funds.isEmpty()
                ? funds
                : layout.series().stream()
                        .filter(Series::investable)
                        .map(Series::name)
                        .limit(4)
                        .toList();
        List<String> yields =
                Tenor.ALL.stream().map(Tenor::seriesName).filter(layout::has).toList();
        List<String> rates = !yields.isEmpty()
                ? yields
                : layout.series().stream()
                        .filter(series -> series.kind() == Series.Kind.RATE)
                        .map(Series::name)
                        .toList();
        List<String> all = Stream.concat(
                        indices.stream(),
                        rates.isEmpty()
                                ? Stream.empty()
                                : Stream.of(
                                        layout.has(Tenor.Y1.seriesName()) ? Tenor.Y1.seriesName() : rates.get(0),
                                        layout.has(Tenor.Y20.seriesName())
                                                ? Tenor.Y20.seriesName()
                                                : rates.get(rates.size() - 1)))
                .distinct()
                .toList();
        return all.isEmpty() ? List.of(layout.series().get(0).name()) : all;
    }

    /** Version 2 of tail. The picks pass every test of the judges that the parent passes, as it is stored and judged. */
    @API(status = INTERNAL)
    public Picks pickWide(
            ScenarioSet parent,
            ScenarioSet judged,
            List<Judge> judges,
            boolean equal,
            Findings findings,
            DoubleConsumer progress) {
        if (size == parent.roster().size() && !(equal && parent.roster().isWeighted())) {
            return new Picks(IntStream.range(0, size).toArray(), parent.roster().weights());
        }
        WideMatching matching = new WideMatching(new KeyPaths(parent, series), scores, seed, progress);
        return !judges.isEmpty()
                ? new CalibratingSearch(judged, judges, matching, findings).pick(size, equal)
                : equal ? matching.equal(size, List.of()) : matching.weighted(size, List.of());
    }

    /** The picks of pivot, in the order in which they were added. */
    @API(status = INTERNAL)
    public PivotOrder pivotOrder(ScenarioSet parent, DoubleConsumer progress) {
        return Pivots.order(
                KeyVectors.of(new KeyPaths(parent, series)),
                size,
                firstPivot != null
                        ? firstPivot
                        : RandomSource.XO_RO_SHI_RO_128_PP
                                .create(seed)
                                .nextInt(parent.roster().size()),
                parent.roster(),
                progress);
    }
}
