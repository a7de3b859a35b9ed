package io.scengen.projection;

import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Discounting along each scenario, in place of a fixed rate. */
final class Deflators {
    private static final String PLACE = "/parameters/discount";

    private Deflators() {}

    /** Null if none was asked for. */
    static @Nullable Variable named(@Nullable String name, Product.Context context) {
        if (name == null) {
            if (Description.of(context.set()).deflator().isPresent()) {
                context.findings()
                        .warn(
                                "The set has a deflator, and this run discounts at a fixed rate. For a market value, give \"discount\": \"deflator\" among the parameters.");
            }
            return null;
        }
        Variable deflator = Variable.level(context.set(), name, PLACE).requireKind(Series.Kind.INDEX, PLACE);
        Investments.checkCurrency(context, deflator);
        if (deflator.role().role() != Role.DEFLATOR) {
            context.findings()
                    .warn("Cash flows are multiplied by " + Words.quote(name)
                            + ". Check that it is a discount factor, and not the wealth of cash.");
        }
        return deflator;
    }

    /** Each scenario's yearly drivers, and after them each year's growth of cash, D(t - 1) / D(t). */
    static Function<Block, double[][]> after(Function<Block, double[][]> drivers, Variable deflator, int years) {
        TimeGrid grid = deflator.grid();
        return block -> {
            double[][] rows = drivers.apply(block);
            deflator.visit(
                    block,
                    (paths, first, size) -> Arrays.setAll(
                            rows,
                            s -> DoubleStream.concat(
                                            Arrays.stream(rows[s], 0, years),
                                            IntStream.range(0, years)
                                                    .mapToDouble(year -> paths[
                                                                    s * grid.points() + grid.pointOf(12 * year)]
                                                            / paths[s * grid.points() + grid.pointOf(12 * year + 12)]))
                                    .toArray()));
            return rows;
        };
    }
}
