package io.scengen.selection;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    /** The series that a method takes of a set that has only names. */
    public static List<String> defaultSeries(Method method, Layout layout) {
        return defaultSeries(method, NameRules.describe(layout.series()));
    }

    /** The series that a method takes unless told otherwise: a key rate and the main index. */
    @API(status = INTERNAL)
    public static List<String> defaultSeries(Method method, Description set) {
        boolean ranks = method == Method.SIGNIFICANCE;
        // A risk-neutral set names its own indices, so the first stands for the main one.
        Optional<String> index = set.mainIndex()
                .or(() -> set.investments().stream()
                        .findFirst()
                        .filter(first -> !ranks && set.measure() == ProbabilityMeasure.RISK_NEUTRAL));
        List<String> usual = Stream.concat(set.keyRate(ranks ? Tenor.Y20 : Tenor.Y1).stream(), index.stream())
                .limit(ranks ? 1 : 2)
                .toList();
        return usual.isEmpty() ? List.of(firstOfUse(set)) : usual;
    }

    /** No liability depends on a deflator or a factor alone. */
    private static String firstOfUse(Description set) {
        return Stream.concat(
                        set.where(role -> role.role() != Role.DEFLATOR && role.role() != Role.STATE).stream(),
                        set.roles().keySet().stream())
                .findFirst()
                .orElseThrow();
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
    public static List<String> wideSeries(ScenarioSet parent) {
        Description set = Description.of(parent);
        List<String> funds = Stream.of(Fund.EQUITY_US, Fund.EQUITY_INTL, Fund.EQUITY_SMALL, Fund.FUND_CORP)
                .flatMap(fund -> set.fund(fund).stream())
                .toList();
        List<String> indices =
                !funds.isEmpty() ? funds : set.indices().stream().limit(4).toList();
        List<String> yields =
                Tenor.ALL.stream().flatMap(tenor -> set.keyRate(tenor).stream()).toList();
        List<String> rates = !yields.isEmpty()
                ? yields
                : parent.layout().series().stream()
                        .filter(series -> series.kind() == Series.Kind.RATE
                                && set.role(series.name()).role() != Role.STATE)
                        .map(Series::name)
                        .toList();
        List<String> all = Stream.concat(
                        indices.stream(),
                        rates.isEmpty()
                                ? Stream.empty()
                                : Stream.of(
                                        set.keyRate(Tenor.Y1).orElse(rates.get(0)),
                                        set.keyRate(Tenor.Y20).orElse(rates.get(rates.size() - 1))))
                .distinct()
                .toList();
        return all.isEmpty() ? List.of(firstOfUse(set)) : all;
    }

    /** Whether no scenario of a parent outweighs one of so many equal picks. */
    @API(status = INTERNAL)
    public static boolean suitsEqualWeights(Roster parent, int size) {
        return Arrays.stream(parent.weights()).allMatch(weight -> weight * size <= 1 + 1e-9);
    }

    /** Version 2 of tail. The picks pass every test of the judges that the parent passes, as it is stored and judged. */
    @API(status = INTERNAL)
    public Picks pickWide(
            ScenarioSet parent, List<Judged> judges, boolean equal, Findings findings, DoubleConsumer progress) {
        if (size == parent.roster().size() && !(equal && parent.roster().isWeighted())) {
            return new Picks(IntStream.range(0, size).toArray(), parent.roster().weights());
        }
        WideMatching matching = new WideMatching(new KeyPaths(parent, series), scores, seed, progress);
        return !judges.isEmpty()
                ? new CalibratingSearch(parent.roster(), judges, matching, findings).pick(size, equal)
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
