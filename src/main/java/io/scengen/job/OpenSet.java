package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.RateBenchmark;
import io.scengen.consistency.WholeRun;
import io.scengen.derivation.Derivation;
import io.scengen.engine.ParYields;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.PackedJson;
import io.scengen.format.parquet.JoinedFile;
import io.scengen.format.parquet.StoredSet;
import io.scengen.history.MeanReversionFormula;
import io.scengen.model.consistent.Market;
import io.scengen.model.economy.Economy;
import io.scengen.request.BenchmarkPoints;
import io.scengen.request.NestingResolver;
import io.scengen.request.RandomNumbers;
import io.scengen.request.Recipe;
import io.scengen.request.Resolved;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Block;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Step;
import io.scengen.scenario.StopSignal;
import io.scengen.scenario.TimeGrid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A finished set: its values, what they mean, and the views of them. */
@API(status = INTERNAL)
public final class OpenSet implements DescribedSet {
    private final SetRecord record;
    private final StoredSet stored;
    private final Function<JsonNode, Resolved> resolver;

    private final List<Block> blocks;
    private final Description description;

    /** The resolver takes a stored request. */
    OpenSet(SetRecord record, StoredSet stored, Function<JsonNode, Resolved> resolver) {
        this.record = record;
        this.stored = stored;
        this.resolver = resolver;
        StopSignal stop = StopSignal.current();
        blocks = Block.through(stored.blocks(), (block, series, paths) -> {
            stop.check();
            block.read(series, paths);
        });
        description = record.description();
    }

    public SetRecord record() {
        return record;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Layout layout() {
        return stored.layout();
    }

    @Override
    public Roster roster() {
        return stored.roster();
    }

    @Override
    public List<Block> blocks() {
        return blocks;
    }

    public JoinedFile asOneFile() {
        return stored.asOneFile();
    }

    public boolean storesSpotRates() {
        return !description.where(SeriesRole::quotesKeyRateAsSpot).isEmpty();
    }

    /** With its key rates as par yields: simulated again if it was generated, else worked back. */
    public ParYields parYields() {
        return new ParYields(
                this, storesSpotRates() ? again(layout().grid().step()).orElse(null) : null);
    }

    /** With par yields at every month, where those can be simulated again. Derived series are left out. */
    Optional<DescribedSet> monthly() {
        return again(Step.MONTH)
                .map(run -> DescribedSet.of(new SimulatedSet(run, roster()), new ParYields(this, null).description()));
    }

    /** The prices of the model that made it, if that has them in closed form. */
    public Optional<Market> market(int longestTerm) {
        return record.recipe().flatMap(recipe -> recipe.market(layout().grid().months(), longestTerm));
    }

    /** The economy that made it, if one did. */
    public Optional<Economy> economy(int longestTerm) {
        return record.recipe().flatMap(recipe -> recipe.economy(layout().grid().months(), longestTerm));
    }

    /** Its generated scenarios with every series that the model offers, stored or not. */
    public WholeRun wholeRun() {
        return wholeRun(layout().grid());
    }

    WholeRun wholeRun(TimeGrid grid) {
        Recipe<?> recipe = record.recipe().orElseThrow();
        return recipe.wholeRun(resolver.apply(recipe.withoutDerivations()).run(), grid, roster());
    }

    NestingResolver.Outer asOuter() {
        return new NestingResolver.Outer(parYields(), record.recipe().orElse(null), this::wholeRun);
    }

    /** What a derivation starts from. */
    Derivation.Source asSource() {
        return new Derivation.Source(
                layout(),
                description,
                roster(),
                record.derivations(),
                term -> record.recipe()
                        .flatMap(recipe -> recipe.modelPrices(layout().grid().months(), term, this::wholeRun)));
    }

    /** Where the benchmark of the rate criteria gets its mean reversion point. */
    public RateBenchmark.PointSources benchmarkPoints(@Nullable Double given, @Nullable MeanReversionFormula formula) {
        return BenchmarkPoints.of(record.rootRequest(), given, formula);
    }

    /** The request that makes these very scenarios, with their weights. For an import's, its options. */
    public JsonNode requestOfItsScenarios() {
        return record.origin() == Origin.SELECTED && record.model().isPresent()
                ? ((ObjectNode) record.rootRequest().deepCopy())
                        .setAll(PackedJson.tree(Map.of("picks", SelectionRequest.Pick.of(roster()))))
                : record.rootRequest();
    }

    public boolean sharesRandomNumbersWith(OpenSet other) {
        return record.id().equals(other.record.id())
                || RandomNumbers.areShared(record.rootRequest(), other.record.rootRequest());
    }

    /** The run of its scenarios at any step, with par yields. Empty for an import, or if its history has been deleted. */
    private Optional<Run> again(Step step) {
        try {
            return record.recipe()
                    .map(recipe -> resolver.apply(recipe.withParYields(step)).run())
                    .map(run -> new Run(
                            run.simulation(),
                            new Layout(
                                    run.layout().series().stream()
                                            .filter(series -> isSimulated(series.name()))
                                            .toList(),
                                    new TimeGrid(layout().grid().months(), step),
                                    layout().precision()),
                            run.seed(),
                            run.antithetic(),
                            record.manifest().scales()))
                    .filter(run -> !run.layout().series().isEmpty())
                    .filter(run -> run.scales()
                            .keySet()
                            .containsAll(run.simulation().targetMeans().keySet()));
        } catch (Refusal historyIsGone) {
            LoggerFactory.getLogger(OpenSet.class)
                    .debug("Set {} cannot be simulated again", record.id(), historyIsGone);
            return Optional.empty();
        }
    }

    /** Whether it stores a series that was not derived. */
    public boolean isSimulated(String series) {
        return layout().has(series)
                && record.derivations().stream()
                        .flatMap(request -> request.add().stream())
                        .noneMatch(entry -> entry.name().equals(series));
    }
}
