package io.scengen.derivation;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Description;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A mix of total returns, in the set's own currency. At each date it grows, pays its fee, pays what is due, and then rebalances. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record RebalancedPortfolio(
        @Meaning("Each holding's share, by its series. They sum to 1, and may be negative")
        Map<String, Double> weights,

        @Meaning(value = "Its value at month 0. Default: 1", positive = true) @Nullable
        Double start,

        @Meaning("When it goes back to its weights. Default: step, which is at each stored date") @Nullable
        Rebalancing rebalance,

        @Meaning(value = "A step of h years takes the factor (1 - fee)^h", unit = "decimal a year", min = 0, max = 0.1)
        @Nullable
        Double fee,

        @Meaning("A series of cashFlows, whose amounts are withdrawn from all holdings in proportion as they fall due")
        @Nullable
        String pays)
        implements Definition {
    private static final double ROUNDING = 1e-6;

    @API(status = INTERNAL)
    public enum Rebalancing implements Labelled {
        STEP,
        QUARTER,
        YEAR,
        NEVER
    }

    /** The exchange rate is null in the set's own currency. */
    private record Holding(
            String series, double weight, @Nullable String exchangeRate, String place) {}

    /** The factor is what the fee leaves of a step, and the interval is in months. */
    private record Rules(
            List<Holding> holdings, double start, double factor, int interval, Map<Integer, Double> payments) {}

    @Override
    public Formula in(Scope scope, String name, String entry) {
        String place = entry + "/portfolio";
        int step = scope.grid.step().months();
        int interval = switch (Objects.requireNonNullElse(rebalance, Rebalancing.STEP)) {
            case STEP -> step;
            case QUARTER -> 3;
            case YEAR -> 12;
            case NEVER -> Integer.MAX_VALUE;
        };
        if (interval < step) {
            throw new InvalidInputException(
                    place + "/rebalance",
                    "The set is stored by " + scope.grid.step().label()
                            + ", and cannot be rebalanced more often. Take step, or a set with a finer one.");
        }
        CashFlowSchedule schedule = pays == null ? null : scope.schedules.get(pays);
        if (pays != null && schedule == null) {
            throw new InvalidInputException(
                    place + "/pays",
                    Words.unknown("series of cashFlows", pays, new TreeSet<>(scope.schedules.keySet()))
                            + " Its entry must come before this one.");
        }
        Rules rules = new Rules(
                holdings(scope, place + "/weights"),
                Objects.requireNonNullElse(start, 1.0),
                fee == null ? 1 : StrictMath.pow(1 - fee, step / 12.0),
                interval,
                schedule == null ? Map.of() : schedule.byMonth(""));
        Function<Cursor, Consumer<double[]>> indexation =
                schedule == null ? cursor -> out -> {} : schedule.indexation(scope, place + "/pays");
        boolean offMarket = rules.factor() != 1
                || rules.holdings().stream()
                        .anyMatch(holding ->
                                scope.description().role(holding.series()).has(SeriesRole.Trait.OFF_MARKET));
        // What pays out is no total return.
        SeriesRole role = schedule != null ? SeriesRole.OTHER : scope.investment(name, null, offMarket);
        return new Formula(
                role.with(SeriesRole.Trait.EXHAUSTIBLE),
                cursor -> new Account(rules, cursor, indexation.apply(cursor)));
    }

    /** In the order of their names, so that the sum does not depend on how they were written. */
    private List<Holding> holdings(Scope scope, String field) {
        Map<String, Double> sorted = new TreeMap<>(weights);
        double sum = sorted.values().stream().mapToDouble(weight -> weight).sum();
        if (!(Math.abs(sum - 1) <= ROUNDING)) {
            throw new InvalidInputException(InputProblem.at(
                            field,
                            "The weights sum to " + Words.number(sum)
                                    + ", and must sum to 1. They are decimals: write 0.6 for 60%.")
                    .coded(InputProblem.Code.WRONG_SUM, sum));
        }
        Description known = scope.description();
        List<Holding> holdings = new ArrayList<>();
        sorted.forEach((given, weight) -> {
            String place = field + "/" + given.replace("~", "~0").replace("/", "~1");
            String series = scope.series(given, place);
            SeriesRole role = known.role(series);
            if (role.role() != Role.TOTAL_RETURN) {
                throw new InvalidInputException(
                        place,
                        Words.quote(given) + " is no investment: its role is "
                                + role.role().label() + ". Hold a total return, such as a bondFund."
                                + (known.investments().isEmpty()
                                        ? ""
                                        : " The set has " + Words.list(known.investments()) + "."));
            }
            holdings.add(new Holding(
                    series,
                    weight / sum,
                    known.inOwnCurrency(role)
                            ? null
                            : scope.find(other -> other.role() == Role.EXCHANGE_RATE
                                            && Objects.equals(other.currency(), role.currency()))
                                    .orElseThrow(
                                            () -> new InvalidInputException(
                                                    place,
                                                    Words.quote(given) + " is in " + role.currency()
                                                            + ", and the set has no exchange rate for that. Import it with one, and give that its role.")),
                    place));
        });
        if (known.currency() == null
                && holdings.stream()
                                .flatMap(holding -> Stream.ofNullable(
                                        known.role(holding.series()).currency()))
                                .distinct()
                                .count()
                        > 1) {
            throw new InvalidInputException(
                    field,
                    "The holdings are in several currencies, and the set does not say which is its own. Import it with currency.");
        }
        return holdings;
    }

    /** It counts units of each holding, so that a portfolio of one index is that index to the last bit. */
    private static final class Account implements Consumer<double[]> {
        private final Rules rules;
        private final Cursor cursor;
        private final Consumer<double[]> indexation;
        private final double[][] units;
        private final double[][] prices;
        private final double[] growth;

        Account(Rules rules, Cursor cursor, Consumer<double[]> indexation) {
            this.rules = rules;
            this.cursor = cursor;
            this.indexation = indexation;
            units = rules.holdings().stream().map(holding -> cursor.newRow()).toArray(double[][]::new);
            prices = rules.holdings().stream().map(holding -> cursor.newRow()).toArray(double[][]::new);
            growth = cursor.newRow();
        }

        @Override
        public void accept(double[] value) {
            Arrays.fill(value, cursor.month() == 0 ? rules.start() : 0);
            for (int k = 0; k < units.length; k++) {
                Holding holding = rules.holdings().get(k);
                Vectors.copy(cursor.row(holding.series()), prices[k]);
                if (holding.exchangeRate() != null) {
                    Vectors.multiply(cursor.row(holding.exchangeRate()), prices[k]);
                }
                for (int i = 0; i < value.length; i++) {
                    units[k][i] *= rules.factor();
                    value[i] += units[k][i] * prices[k][i];
                }
            }
            pay(rules.payments().getOrDefault(cursor.month(), 0.0), value);
            if (cursor.month() % rules.interval() == 0) {
                IntStream.range(0, units.length).forEach(k -> buy(k, value));
            }
        }

        /** One that has run out sells everything, and takes no later contribution. */
        private void pay(double amount, double[] value) {
            if (amount != 0) {
                indexation.accept(growth);
            }
            for (int i = 0; i < value.length; i++) {
                if (amount != 0 || value[i] <= 0) {
                    double left = value[i] <= 0 ? 0 : Math.max(0, value[i] - amount * growth[i]);
                    for (double[] held : units) {
                        held[i] *= left == 0 ? 0 : left / value[i];
                    }
                    value[i] = left;
                }
            }
        }

        private void buy(int k, double[] value) {
            Holding holding = rules.holdings().get(k);
            for (int i = 0; i < value.length; i++) {
                double amount = holding.weight() * value[i];
                if (amount != 0 && prices[k][i] <= 0) {
                    throw new InvalidInputException(
                            holding.place(),
                            Words.quote(holding.series()) + " is worth nothing in month " + cursor.month()
                                    + " of scenario " + cursor.number(i)
                                    + ", so it cannot be bought. Hold something else, or never rebalance.");
                }
                units[k][i] = amount == 0 ? 0 : amount / prices[k][i];
            }
        }
    }
}
