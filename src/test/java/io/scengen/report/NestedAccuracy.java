package io.scengen.report;

import io.scengen.curve.FlatForwards;
import io.scengen.model.economy.Economy;
import io.scengen.nested.NodeAverages;
import io.scengen.nested.NodeLosses;
import io.scengen.nested.ProxyCheck;
import io.scengen.nested.Tail;
import io.scengen.nested.TailFigure;
import io.scengen.request.NestingResolver;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.testing.Economies;
import io.scengen.testing.Liability;
import io.scengen.testing.Nested;
import io.scengen.testing.ProxyTrial;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** How well the values at risk of nested sets meet the exact ones, over many seeds, through the monthly engine. It writes docs/nested.md. */
public final class NestedAccuracy {
    /** None of these was used in development. */
    private static final int FIRST_SEED = 1000;

    private final StringBuilder table = new StringBuilder(Docs.header(
            "Liability and method", "Seeds", "Error, %", "Half-width, %", "Coverage, %", "Checks failed, %"));

    /** One seed's figure, and whether its check failed. */
    private record Found(TailFigure figure, @Nullable Boolean failed) {}

    private NestedAccuracy() {}

    public static void main(String[] args) throws IOException {
        NestedAccuracy report = new NestedAccuracy();
        NestingResolver.Outer workbook = ProxyTrial.workbook();
        ProxyTrial buffer = ProxyTrial.of(workbook, ProxyTrial.ONE_FACTOR, Liability.BUFFER);
        report.checked("Buffer", buffer, 60);
        report.checked("Digital", ProxyTrial.of(workbook, ProxyTrial.ONE_FACTOR, Liability.DIGITAL), 60);
        report.checked(
                "Surrender option", ProxyTrial.of(workbook, ProxyTrial.ONE_FACTOR, Liability.SURRENDER_OPTION), 60);
        report.checked("Buffer, two factors", ProxyTrial.of(workbook, ProxyTrial.TWO_FACTORS, Liability.BUFFER), 30);
        report.checked(
                "Buffer, weighted outer set",
                ProxyTrial.of(weighted(workbook), ProxyTrial.ONE_FACTOR, Liability.BUFFER),
                30);
        report.checked("Buffer, inside `economy`", ofEconomy(), 30);
        report.add("Buffer, by `average`", buffer, 30, seed -> {
            NodeLosses losses = buffer.losses(buffer.nest(seed, 4));
            return figure -> new Found(NodeAverages.estimate(losses, buffer.tail(figure), figure, true), null);
        });
        Docs.replace("nested.md", "accuracy", report.table.toString());
    }

    /** The same scenarios, with random weights from 1 to 5. */
    private static NestingResolver.Outer weighted(NestingResolver.Outer plain) {
        int count = plain.set().roster().size();
        MemorySet set = new MemorySet(
                plain.set().layout(),
                Roster.of(
                        IntStream.rangeClosed(1, count).toArray(),
                        MathArrays.normalizeArray(
                                new SplittableRandom(1).doubles(count, 1, 5).toArray(), 1),
                        Roster.Design.CHOSEN));
        plain.set().blocks().forEach(set::accept);
        return new NestingResolver.Outer(DescribedSet.of(set, plain.set().description()), null, plain.again());
    }

    /** A real-world economy whose index is lognormal, so that the buffer has an exact value. */
    private static ProxyTrial ofEconomy() {
        ObjectNode request = Sets.json("""
            {'model':'economy','preset':'real-world','seed':1,'years':1,'step':'year','series':['rates','equity_us','zcb_9y','factor_1'],'parameters':{'tenors':['9y'],
            'currencies':[{'currency':'USD','factors':[{'meanReversion':0.03,'volatility':0.007}]}],'indices':[{'name':'equity_us','volatility':0.2}],
            'drivers':['rates','equity_us'],'correlation':[[1,0.2],[0.2,1]],'views':{'indices':{'equity_us':{'expectedReturn':0.08,'volatility':0.16}}}}}""");
        NestingResolver.Outer outer = Nested.outer(request);
        Economy priced = Economies.settled(Economies.with(request.deepCopy(), "/measure", "'risk-neutral'"), 120);
        double[] bonds = Sets.at(outer.set(), "zcb_9y", 12);
        return new ProxyTrial(
                outer,
                "",
                Liability.BUFFER,
                new double[bonds.length],
                Liability.BUFFER.exact(new Liability.Setting(
                        outer.set(),
                        priced.market(priced.zones().get(0)),
                        i -> new FlatForwards(new double[] {0, 9}, new double[] {0, Math.log(bonds[i])}))));
    }

    private void checked(String name, ProxyTrial trial, int seeds) {
        add(name, trial, seeds, seed -> {
            ProxyTrial.Fit fit = trial.fit(seed, false);
            return figure -> {
                ProxyCheck.Outcome outcome = trial.check(fit, figure);
                return new Found(
                        outcome.figures(!trial.outer().set().roster().isWeighted())
                                .get(figure),
                        outcome.proxyError() > ProxyCheck.LARGEST_ERROR);
            };
        });
    }

    private void add(String name, ProxyTrial trial, int seeds, IntFunction<Function<Tail.Figure, Found>> run) {
        List<List<Found>> found = IntStream.range(FIRST_SEED, FIRST_SEED + seeds)
                .parallel()
                .mapToObj(run)
                .map(each -> Arrays.stream(Tail.Figure.values()).map(each).toList())
                .toList();
        Function<ToDoubleBiFunction<Found, Tail.Figure>, String> cell = measure -> Arrays.stream(Tail.Figure.values())
                .map(figure -> found.stream()
                        .mapToDouble(each -> measure.applyAsDouble(each.get(figure.ordinal()), figure))
                        .average()
                        .orElseThrow())
                .map(mean -> mean.isNaN() ? "-" : Docs.format("%.1f", 100 * mean))
                .collect(Collectors.joining(" / "));
        String row = Docs.format(
                "| %s | %d | %s | %s | %s | %s |\n",
                name,
                seeds,
                cell.apply((each, figure) ->
                        Math.abs(each.figure().estimate() - trial.truth(figure)) / trial.excess(figure)),
                cell.apply((each, figure) -> each.figure().lower() == null
                        ? Double.NaN
                        : (each.figure().upper() - each.figure().lower()) / 2 / trial.excess(figure)),
                cell.apply((each, figure) -> each.figure().lower() == null
                        ? Double.NaN
                        : each.figure().lower() <= trial.truth(figure)
                                        && trial.truth(figure) <= each.figure().upper()
                                ? 1
                                : 0),
                cell.apply((each, figure) -> each.failed() == null ? Double.NaN : each.failed() ? 1 : 0));
        System.out.print(row);
        table.append(row);
    }
}
