package io.scengen.testing;

import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.nested.NodeLosses;
import io.scengen.nested.ProxyCheck;
import io.scengen.nested.ProxyFit;
import io.scengen.nested.Tail;
import io.scengen.request.NestingResolver;
import io.scengen.scenario.Findings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import tools.jackson.databind.node.ObjectNode;

/** Values a liability at the nodes of an outer set, through the monthly engine: by a proxy on 2 inner scenarios, and its check. */
public record ProxyTrial(
        NestingResolver.Outer outer, String model, Liability liability, double[] hedges, double[] exact) {
    public static final String TWO_FACTORS =
            "'preset':'g2','parameters':{'indices':[{'name':'equity_us','volatility':0.2}],'correlation':[[1,-0.95,0.1],[-0.95,1,0],[0.1,0,1]]}";
    public static final String ONE_FACTOR = Nested.HULL_WHITE.formatted(",'tenors':"
            + IntStream.rangeClosed(1, 20).mapToObj(year -> "'" + year + "y'").toList());

    /** A fitted proxy, and the set that it was fitted on. */
    public record Fit(Nested set, ProxyFit.Fitted fitted) {}

    /** The workbook's 10,000 from examples/academy-airg.json, with its equity. */
    public static NestingResolver.Outer workbook() {
        return Nested.outer(((ObjectNode) Json.MAPPER.readTree(Path.of("examples/academy-airg.json")))
                .setAll(Sets.json("{'series':['rates','equity_us'],'years':5,'step':'year'}")));
    }

    /** The model is some fields of a nesting. */
    public static ProxyTrial of(NestingResolver.Outer outer, String model, Liability liability) {
        ConsistentParameters parameters = Binder.bind(
                Nested.of(
                                outer,
                                "{'years':2,'outerScenarios':[%d],%s}",
                                outer.set().roster().number(0),
                                model)
                        .resolved()
                        .request()
                        .parameters(),
                ConsistentParameters.class);
        Liability.Setting setting = Liability.Setting.ofYields(outer.set(), liability.nodeMonth(), parameters);
        return new ProxyTrial(outer, model + ",", liability, liability.hedges(setting), liability.exact(setting));
    }

    public Nested nest(int seed, int inner) {
        return Nested.of(
                outer,
                "{%s'years':10,'seed':%d,'inner':%d,'nodeMonths':[%d],'series':%s}",
                model,
                seed,
                inner,
                liability.nodeMonth(),
                liability.series().stream().map(name -> "'" + name + "'").toList());
    }

    public NodeLosses losses(Nested set) {
        return new NodeLosses(
                set.nodes(),
                liability.nodeMonth(),
                liability.losses(
                        set.values(),
                        position -> hedges[
                                outer.set()
                                        .roster()
                                        .positionOf(set.nodes().row(position).outerScenario())]),
                "",
                new Findings());
    }

    /** On the usual variables, and perhaps the logarithm of the strike. */
    public Fit fit(int seed, boolean withStrike) {
        Nested set = nest(seed, 2);
        int month = liability.nodeMonth();
        List<ProxyFit.Column> columns = new ArrayList<>(List.of(new ProxyFit.Column(
                Liability.INDEX,
                true,
                Arrays.stream(Sets.at(outer.set(), Liability.INDEX, month))
                        .map(Math::log)
                        .toArray())));
        Stream.of("rate_1y", "rate_10y", "rate_30y")
                .forEach(rate -> columns.add(new ProxyFit.Column(rate, false, Sets.at(outer.set(), rate, month))));
        if (withStrike) {
            columns.add(new ProxyFit.Column(
                    "strike",
                    false,
                    Arrays.stream(liability.strikes(outer.set())).map(Math::log).toArray()));
        }
        return new Fit(set, ProxyFit.fit(month, columns, losses(set).means(), new Findings()));
    }

    public Tail tail(Tail.Figure figure) {
        return new Tail(figure == Tail.Figure.CTE ? 90 : 99.5, outer.set().roster());
    }

    public ProxyCheck.Outcome check(Fit fit, Tail.Figure figure) {
        ProxyCheck check = new ProxyCheck(fit.fitted().values(), tail(figure));
        return check.against(losses(Nested.of(
                outer,
                fit.set()
                        .resolved()
                        .request()
                        .ofCheck(
                                liability.nodeMonth(),
                                check.scenarios(),
                                ProxyCheck.inner(fit.set().nodes())),
                Sets.ENGINE)));
    }

    public double truth(Tail.Figure figure) {
        return tail(figure).estimate(figure, exact).estimate();
    }

    /** Errors are given as shares of this: the figure's excess over the mean value. */
    public double excess(Tail.Figure figure) {
        return truth(figure)
                - MathArrays.linearCombination(exact, outer.set().roster().weights());
    }
}
