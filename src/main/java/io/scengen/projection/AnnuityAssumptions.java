package io.scengen.projection;

import io.scengen.scenario.Meaning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The charges, expenses and behaviour behind {@link VariableAnnuity}. */
public record AnnuityAssumptions(
        @Meaning(value = "Mortality and expense charge, on the account", unit = "decimal a year", min = 0, max = 0.2)
        double riskCharge,

        @Meaning(
                value = "Advisory fee, on the account; the insurer keeps none of it",
                unit = "decimal a year",
                min = 0,
                max = 0.2)
        double advisoryFee,

        @Meaning(
                value = "Fee for the guarantee, on the account. If absent: the slides'",
                unit = "decimal a year",
                min = 0,
                max = 0.2)
        @Nullable
        Double guaranteeFee,

        @Meaning(value = "Revenue that the fund shares with the insurer", unit = "decimal a year", min = 0, max = 0.2)
        double revenueShare,

        @Meaning(value = "Expense for each policy", unit = "a year", min = 0)
        double policyExpense,

        @Meaning(value = "Expense on the account", unit = "decimal a year", min = 0, max = 0.2)
        double accountExpense,

        @Meaning(value = "Discount rate of the claims", unit = "decimal a year", min = -0.1, max = 0.49)
        double discountRate,

        @Meaning(value = "Tax on profits, and so on the rate that surplus earns", unit = "decimal", min = 0, max = 1)
        double taxRate,

        @Meaning(
                value = "Surrender charge on the premium, by policy year; the last holds",
                unit = "decimal",
                min = 0,
                max = 1)
        List<Double> surrenderCharges,

        @Meaning(value = "Lapse rate by policy year; the last holds", unit = "decimal", min = 0, max = 1)
        List<Double> lapseRates,

        @Meaning(value = "Growth of a roll-up base", unit = "decimal a year", min = 0, max = 0.49)
        double rollUpRate,

        @Meaning(value = "Cap of a roll-up base, as a multiple of the premium", min = 1)
        double rollUpCap,

        @Meaning(value = "Chance of death at age 65", min = 0, max = 1)
        double mortalityAt65,

        @Meaning(value = "Factor by which that chance grows with each year of age", positive = true)
        double mortalityGrowth,

        @Meaning(value = "Policy year from whose end the income benefit may be taken", min = 0)
        int waitingYears,

        @Meaning(value = "Share of those in the money who take it", unit = "decimal a year", min = 0, max = 1)
        double annuitisationRate,

        @Meaning(value = "Cost of the income, as a share of the base", min = 0)
        double annuityCost) {

    /** The slides' figures, down to the roll-up's cap; 35% is the tax that turns their 5.77% into 3.75%. The last five are ours. */
    static final AnnuityAssumptions DEFAULT = new AnnuityAssumptions(
            0.015,
            0.01,
            null,
            0.0025,
            85,
            0.0005,
            0.0577,
            0.35,
            List.of(0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01, 0.0),
            List.of(0.02, 0.045, 0.05, 0.055, 0.06, 0.07, 0.08, 0.35, 0.20, 0.125),
            0.05,
            2.5,
            0.017,
            1.098,
            10,
            0.15,
            0.8);

    /** A table's entry in the policy year that holds at a duration. An empty table is 0. */
    static double at(List<Double> table, double duration) {
        return table.isEmpty() ? 0 : table.get((int) Math.min(duration, table.size() - 1));
    }
}
