package io.scengen.derivation;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.TimeGrid;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Amounts that fall due on known dates. The series is their value, as a liability's is. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record CashFlowSchedule(
        @Meaning(
                "By the time from month 0, as {\"1y\": 100, \"18m\": 50}. Those within the horizon lie on stored dates")
        Map<String, Double> amounts,

        @Meaning(
                value = "Added to the annual spot rates. Nothing defaults",
                unit = "decimal a year",
                min = -0.05,
                max = 0.2)
        @Nullable
        Double spread,

        @Meaning("Whether they grow with the price level, and are valued on the real curve. Default: false") @Nullable
        Boolean indexed)
        implements Definition {

    @Override
    public int longestTerm() {
        return amounts.keySet().stream()
                .mapToInt(label -> Maturity.months(label).orElse(0))
                .max()
                .orElse(0);
    }

    /** By month, without those of 0. */
    NavigableMap<Integer, Double> byMonth(String place) {
        NavigableMap<Integer, Double> byMonth = Maturity.byMonths(amounts, place);
        byMonth.values().removeIf(amount -> amount == 0);
        return byMonth;
    }

    /** For a block, gives what writes the factor by which the amounts have grown at each date. */
    Function<Cursor, Consumer<double[]>> indexation(Scope scope, String place) {
        if (!Boolean.TRUE.equals(indexed)) {
            return cursor -> out -> Arrays.fill(out, 1);
        }
        String level = scope.find(role ->
                        role.role() == Role.PRICE_LEVEL && scope.description().inOwnCurrency(role))
                .orElseThrow(
                        () -> new InvalidInputException(
                                place,
                                "The set has no price level for the amounts to grow with. Make it with one, or give an import's its role."));
        return cursor -> {
            double[] start = cursor.row(level).clone();
            return out -> {
                double[] now = cursor.row(level);
                Arrays.setAll(out, i -> now[i] / start[i]);
            };
        };
    }

    @Override
    public Formula in(Scope scope, String name, String entry) {
        String place = entry + "/cashFlows";
        TimeGrid grid = scope.grid;
        NavigableMap<Integer, Double> flows = byMonth(place + "/amounts");
        if (flows.isEmpty()) {
            throw new InvalidInputException(place + "/amounts", "Give at least one amount, as {\"1y\": 100}.");
        }
        flows.headMap(grid.months(), true).keySet().stream()
                .filter(month -> !grid.has(month))
                .findFirst()
                .ifPresent(month -> {
                    throw new InvalidInputException(
                            place + "/amounts/" + Maturity.label(month),
                            "The set is stored by " + grid.step().label()
                                    + ", and this falls between two of its dates. Move it to one, or take a set with a finer step.");
                });
        Function<Cursor, Consumer<double[]>> indexation = indexation(scope, place + "/indexed");
        IntStream terms = flows.keySet().stream()
                .flatMapToInt(due -> IntStream.range(0, grid.points()).map(point -> due - grid.monthAt(point)))
                .filter(term -> term > 0)
                .distinct();
        TermStructure curve = scope.curve(null, Boolean.TRUE.equals(indexed), terms, name, place);
        scope.schedules.put(name, this);
        return new Formula(SeriesRole.OTHER, cursor -> {
            TermStructure.Prices prices = cursor.prices(curve).plus(spread);
            Consumer<double[]> growth = indexation.apply(cursor);
            double[] row = cursor.newRow();
            return value -> {
                Arrays.fill(value, 0);
                flows.tailMap(cursor.month(), false).forEach((due, amount) -> {
                    prices.write(due - cursor.month(), row);
                    Vectors.addScaled(amount, row, value);
                });
                growth.accept(row);
                Vectors.multiply(row, value);
            };
        });
    }
}
