package io.scengen.projection;

import io.scengen.scenario.Meaning;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed annuity's floor. Each year the insurer pays, at its end, what the rate at its start falls short of the floor.
 * The loss is the present value at those rates, and the balance is minus the payments so far, with interest.
 */
public record RateGuarantee(
        @Meaning("The rate that is credited and that discounts")
        String series,

        @Meaning(
                value = "The guaranteed rate, annual effective. The series is converted to that basis",
                unit = "decimal a year",
                min = -0.1,
                max = 0.49)
        double floor,

        @Meaning(value = "The annuity's balance at the start", min = 0)
        double balance,

        @Meaning(value = "The share of it that leaves each year", unit = "decimal a year", min = 0, max = 1)
        double runOff,

        @Meaning(value = "The years to project. If absent: the set's, up to 30", min = 1, max = 100) @Nullable
        Integer years)
        implements Product {

    static final RateGuarantee DEFAULT = new RateGuarantee(NameRules.standardName(Tenor.Y1), 0.03, 100_000, 0.1, null);

    @Override
    public Projected project(Context context) {
        ScenarioSet set = context.set();
        TimeGrid grid = set.layout().grid();
        Variable rate =
                Variable.level(set, series, "/parameters/series").requireKind(Series.Kind.RATE, "/parameters/series");
        Investments.checkCurrency(context, rate);
        Series.Basis basis = rate.compounding();
        int term = years != null ? years : Math.min(30, grid.months() / 12);
        CashFlows.requireYears(set, term, "/parameters/years");
        return new CashFlows(
                        set,
                        term,
                        block -> {
                            double[][] rates = new double[block.size()][term];
                            rate.visit(
                                    block,
                                    (paths, first, size) -> IntStream.range(0, size)
                                            .forEach(s -> Arrays.setAll(
                                                    rates[s],
                                                    year -> basis.annual(
                                                            paths[s * grid.points() + grid.pointOf(12 * year)]))));
                            return rates;
                        },
                        this::run)
                .projected();
    }

    private double run(double[] rates, double[] balances) {
        double inForce = balance;
        double accumulation = 1;
        double paid = 0;
        for (int year = 0; year < balances.length; year++) {
            accumulation *= 1 + rates[year];
            paid = paid * (1 + rates[year]) + inForce * Math.max(0, floor - rates[year]);
            balances[year] = 0 - paid;
            inForce *= 1 - runOff;
        }
        return paid / accumulation;
    }
}
