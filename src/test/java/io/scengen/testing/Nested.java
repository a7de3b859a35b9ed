package io.scengen.testing;

import io.scengen.consistency.Consistency;
import io.scengen.engine.Engine;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.nested.NestedTests;
import io.scengen.nested.Nodes;
import io.scengen.request.NestingRequest;
import io.scengen.request.NestingResolver;
import io.scengen.request.Recipe;
import io.scengen.request.Resolved;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import tools.jackson.databind.JsonNode;

/** A nested set in memory, with the outer set that it came from. */
public record Nested(NestingResolver.Outer outer, NestingResolver.ResolvedNesting resolved, MemorySet values) {
    /** The hull-white preset, with the Academy's equity. */
    public static final String HULL_WHITE =
            "'parameters':{'indices':[{'name':'equity_us','volatility':0.2}],'correlation':[[1,0.2],[0.2,1]]%s}";

    public static NestingResolver.Outer outer(JsonNode request) {
        Resolved resolved = Sets.resolve(request);
        Recipe<?> recipe =
                Recipe.of(Json.MAPPER.valueToTree(resolved.request())).orElseThrow();
        MemorySet values = Sets.generate(resolved, Sets.ENGINE);
        return new NestingResolver.Outer(
                DescribedSet.of(values, recipe.describe(values.layout().series())),
                recipe,
                grid -> recipe.wholeRun(resolved.run(), grid, values.roster()));
    }

    public static Nested of(NestingResolver.Outer outer, String request, Object... arguments) {
        return of(outer, Binder.bind(Sets.json(request, arguments), NestingRequest.class), Sets.ENGINE);
    }

    public static Nested of(NestingResolver.Outer outer, NestingRequest request, Engine engine) {
        NestingResolver.ResolvedNesting resolved =
                NestingResolver.resolve(request, outer, Limits.DEFAULT, new Findings());
        MemorySet values =
                new MemorySet(resolved.layout(), resolved.simulation().nodes().roster());
        engine.generate(resolved.run(), 0, values.roster().size(), values, done -> {});
        return new Nested(outer, resolved, values);
    }

    public Nodes nodes() {
        return resolved.simulation().nodes();
    }

    public DescribedSet described() {
        return DescribedSet.of(values, resolved.simulation().description());
    }

    public Consistency test() {
        return NestedTests.pooled(described(), resolved.simulation(), new Findings());
    }
}
