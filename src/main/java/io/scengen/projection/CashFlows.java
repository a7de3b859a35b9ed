package io.scengen.projection;

import io.scengen.scenario.Block;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A product's yearly steps along each scenario. Nothing is kept but what is asked for, so memory stays bounded.
 *
 * @param drivers what a block of scenarios gives the rule: by scenario, a number for each year
 */
public record CashFlows(ScenarioSet set, int years, Function<Block, double[][]> drivers, Rule rule) {

    @FunctionalInterface
    interface Rule {
        /** Fills in the balance at the end of each year, and gives the scenario's loss. */
        double run(double[] drivers, double[] balances);
    }

    static void requireYears(ScenarioSet set, int years, String place) {
        if (years < 1) {
            throw new InvalidInputException(
                    place,
                    "The product must run for a year or more. Give it at least one, on a set of at least 12 months.");
        }
        if (set.layout().grid().months() < 12 * years) {
            throw new InvalidInputException(
                    place,
                    "The product runs for " + years + " year(s), and the set has "
                            + set.layout().grid().months()
                            + " months. Take a longer set, or a shorter term.");
        }
    }

    double[] losses() {
        double[] losses = new double[set.roster().size()];
        double[] balances = new double[years];
        for (Block block : set.blocks()) {
            double[][] paths = drivers.apply(block);
            IntStream.range(0, paths.length).forEach(s -> losses[block.first() + s] = rule.run(paths[s], balances));
        }
        return losses;
    }

    /** By year from index {@code from}, every scenario's balance. */
    double[][] balances(int from, int to) {
        double[][] kept = new double[to - from][set.roster().size()];
        double[] balances = new double[years];
        for (Block block : set.blocks()) {
            double[][] paths = drivers.apply(block);
            for (int s = 0; s < paths.length; s++) {
                rule.run(paths[s], balances);
                for (int year = from; year < to; year++) {
                    kept[year - from][block.first() + s] = balances[year];
                }
            }
        }
        return kept;
    }

    Product.Projected projected() {
        return new Product.Projected(losses(), this, null);
    }
}
