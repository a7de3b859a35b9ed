package io.scengen.format.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.imports.ImportOptions;
import io.scengen.format.reading.KeyValueOption;
import io.scengen.format.table.RateUnits;
import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How a download writes its values. An import with the same options reads them back. */
@API(status = INTERNAL)
public record ExportOptions(
        @Meaning("What is written for an index that starts at 1. Default: cumulative")
        ImportOptions.@Nullable Values values,

        @Meaning("How rates and returns are written. Default: decimal") @Nullable
        RateUnits units,

        @Meaning("Whether to number the scenarios 1, 2, 3 and so on") @Nullable
        Boolean renumber,

        @Meaning("Other headings for some series, as rate_1y:UST1,rate_20y:UST20") @Nullable
        List<String> rename) {
    public static final ExportOptions NONE = new ExportOptions(null, null, null, null);

    /** The set as it is to be written. */
    public ScenarioSet apply(ScenarioSet set) {
        ImportOptions.Values wanted = Objects.requireNonNullElse(values, ImportOptions.Values.CUMULATIVE);
        List<Series> series = set.layout().series();
        boolean returns = wanted == ImportOptions.Values.RETURNS || wanted == ImportOptions.Values.LOG_RETURNS;
        Predicate<Series> stepwise =
                each -> each.kind() == Series.Kind.INDEX && wanted != ImportOptions.Values.CUMULATIVE;
        Predicate<Series> percent = each -> units == RateUnits.PERCENT
                && (each.kind() == Series.Kind.RATE
                        || each.kind() == Series.Kind.RETURN
                        || (returns && each.kind() == Series.Kind.INDEX));
        if (wanted != ImportOptions.Values.CUMULATIVE && series.stream().noneMatch(stepwise)) {
            throw new InvalidInputException("values", "None of these series is an index. Leave values out.");
        } else if (units == RateUnits.PERCENT && series.stream().noneMatch(percent)) {
            throw new InvalidInputException("units", "None of these series is a rate or a return. Leave units out.");
        }
        series.stream().filter(stepwise).forEach(index -> checkWealth(set, index.name()));
        Roster own = set.roster();
        Roster roster = Boolean.TRUE.equals(renumber)
                ? Roster.of(IntStream.rangeClosed(1, own.size()).toArray(), own.weights(), own.design())
                : own;
        int points = set.layout().grid().points();
        record Written(Layout layout, Roster roster, List<Block> blocks) implements ScenarioSet {}
        return new Written(renamed(set), roster, Block.through(set.blocks(), (block, position, paths) -> {
            block.read(position, paths);
            if (stepwise.test(series.get(position))) {
                toSteps(wanted, paths, block.size(), points);
            }
            for (int i = percent.test(series.get(position)) ? block.size() * points - 1 : -1; i >= 0; i--) {
                paths[i] *= 100;
            }
        }));
    }

    static void checkWealth(ScenarioSet set, String name) {
        int points = set.layout().grid().points();
        Variable.level(set, name, "series").scan((paths, first, size) -> {
            if (IntStream.range(0, size * points).anyMatch(i -> i % points == 0 ? paths[i] != 1 : !(paths[i] > 0))) {
                throw new InvalidInputException(
                        "values",
                        Words.quote(name)
                                + " does not start at 1 and stay above 0, so its steps alone would lose its level. Leave it out with series, or leave values out.");
            }
        });
    }

    /** Turns paths of wealth into each step's factor or return. Month 0 has a factor of 1. */
    static void toSteps(ImportOptions.Values wanted, double[] paths, int size, int points) {
        for (int i = size * points - 1; i >= 0; i--) {
            double factor = i % points == 0 ? 1 : paths[i] / paths[i - 1];
            paths[i] = wanted == ImportOptions.Values.FACTORS
                    ? factor
                    : wanted == ImportOptions.Values.RETURNS ? factor - 1 : StrictMath.log(factor);
        }
    }

    private Layout renamed(ScenarioSet set) {
        Layout layout = set.layout();
        if (rename == null) {
            return layout;
        }
        KeyValueOption names = new KeyValueOption("rename", rename, "name:heading");
        Description description = Description.of(set);
        Findings findings = new Findings();
        List<Series> series = layout.series().stream()
                .map(each -> new Series(
                        names.find(
                                        each.name(),
                                        NameRules.standardName(description.role(each.name()))
                                                .orElse(each.name()))
                                .orElse(each.name()),
                        each.kind(),
                        each.basis()))
                .toList();
        names.checkAllUsed(findings);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Series.names(series).stream().filter(layout::has).distinct().forEach(taken::add);
        IntStream.range(0, series.size())
                .filter(i -> !series.get(i).equals(layout.series().get(i)))
                .mapToObj(i -> series.get(i).name())
                .filter(name -> !layout.has(name) || Collections.frequency(Series.names(series), name) > 1)
                .forEach(name -> Series.faultInName(name, taken).ifPresent(fault -> findings.problem("rename", fault)));
        findings.throwIfAny();
        return new Layout(series, layout.grid(), layout.precision());
    }
}
