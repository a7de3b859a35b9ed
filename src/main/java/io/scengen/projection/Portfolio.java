package io.scengen.projection;

import io.scengen.scenario.Block;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/** Shares in series, rebalanced every year. An index earns its return, and a rate the yield at the start of each stored step. */
final class Portfolio {
    static final String MEANING = "Shares by series, which sum to 1 and are restored every year";
    static final Map<String, Double> USUAL = new TreeMap<>(Map.of(
            NameRules.standardName(Tenor.M3),
            0.5,
            NameRules.standardName(Fund.EQUITY_US),
            0.25,
            NameRules.standardName(Fund.EQUITY_SMALL),
            0.25));

    private Portfolio() {}

    /** For a block, each scenario's growth factor in each year. */
    static Function<Block, double[][]> growth(
            Product.Context context, Map<String, Double> allocation, int years, String place) {
        ScenarioSet set = context.set();
        TimeGrid grid = set.layout().grid();
        Findings findings = context.findings();
        double total = allocation.values().stream().mapToDouble(share -> share).sum();
        if (Math.abs(total - 1) > 1e-6) {
            findings.problem(place, "The shares sum to " + Words.number(total) + ", and must sum to 1.");
        }
        Map<Variable, Double> holdings = new LinkedHashMap<>();
        allocation.forEach((name, share) -> {
            try {
                Variable holding = Variable.level(set, name, place);
                holdings.put(
                        holding.series().kind() == Series.Kind.RATE
                                ? holding
                                : holding.requireKind(Series.Kind.INDEX, place),
                        share);
                if (holding.series().kind() == Series.Kind.RATE && grid.step() != Step.MONTH) {
                    findings.warn("The set is stored every " + grid.step().months()
                            + " months, so a rate earns its yield at the start of each such step, not of each month.");
                }
                Investments.checkCurrency(context, holding);
                Term term = holding.role().term();
                if (holding.series().kind() == Series.Kind.RATE && term != null && term.months() > 3) {
                    findings.warn(
                            Words.quote(name)
                                    + " earns its yield like cash, with no price risk. For bonds, hold a bond fund, which /derivations can add to the set.");
                }
            } catch (InvalidInputException invalid) {
                invalid.problems().forEach(findings::problem);
            }
        });
        findings.throwIfAny();
        int perYear = grid.pointOf(12);
        return block -> {
            double[][] growth = new double[block.size()][years];
            holdings.forEach((holding, share) -> holding.visit(block, (paths, first, size) -> {
                Series.Basis basis = holding.compounding();
                for (int s = 0; s < growth.length; s++) {
                    for (int year = 0; year < years; year++) {
                        growth[s][year] += share
                                * yearOf(holding.series(), basis, paths, s * grid.points() + year * perYear, perYear);
                    }
                }
            }));
            return growth;
        };
    }

    private static double yearOf(Series series, Series.Basis basis, double[] paths, int start, int steps) {
        if (series.kind() == Series.Kind.INDEX) {
            return paths[start + steps] / paths[start];
        }
        double force = 0;
        for (int step = start; step < start + steps; step++) {
            force += switch (basis) {
                case CONTINUOUS_SPOT -> paths[step];
                case BOND_EQUIVALENT -> 2 * FastMath.log(1 + paths[step] / 2);
                case ANNUAL_SPOT -> FastMath.log(1 + paths[step]);
            };
        }
        return FastMath.exp(force / steps);
    }

    /** A fund that pays out at each year's end. A debt grows as assets do. The loss is minus the last balance. */
    static Product.Projected runOff(
            Product.Context context, Map<String, Double> allocation, double assets, double[] payments, String place) {
        CashFlows.requireYears(context.set(), payments.length, place);
        return new CashFlows(
                        context.set(),
                        payments.length,
                        growth(context, allocation, payments.length, "/parameters/allocation"),
                        (growth, balances) -> {
                            double balance = assets;
                            for (int year = 0; year < payments.length; year++) {
                                balance = balance * growth[year] - payments[year];
                                balances[year] = balance;
                            }
                            return -balance;
                        })
                .projected();
    }
}
