package io.scengen.projection;

import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The yearly steps of a {@link VariableAnnuity}. The balance is the after-tax surplus over the cash surrender value:
 * profit is charges and revenue, less expenses and claims, less the run-off of the surrender charges not yet collected.
 */
final class AnnuityPolicy implements CashFlows.Rule {
    private final VariableAnnuity product;
    private final AnnuityAssumptions assumptions;
    private final Guarantee guarantee;
    private final double fee;
    private final double premium;
    private final double startAccount;
    private final double startRatchet;
    private final double[] rolledUp;
    private final double[] mortality;

    AnnuityPolicy(VariableAnnuity product) {
        this.product = product;
        assumptions = product.assumptions();
        guarantee = product.guarantee();
        fee = Objects.requireNonNullElse(assumptions.guaranteeFee(), guarantee.fee());
        premium = product.paid();
        startAccount = product.startAccount();
        double cap = assumptions.rollUpCap() * premium;
        double base = product.startRollUp();
        startRatchet = product.startRatchet();
        rolledUp = IntStream.rangeClosed(1, product.years())
                .mapToDouble(year -> Math.max(
                        base, Math.min(cap, base * product.rollUp(product.duration(), product.duration() + year))))
                .toArray();
        mortality = IntStream.range(0, product.years())
                .mapToDouble(year -> Math.min(
                        1,
                        assumptions.mortalityAt65()
                                * StrictMath.pow(
                                        assumptions.mortalityGrowth(),
                                        product.issueAge() + product.duration() + year - 65)))
                .toArray();
    }

    @Override
    public double run(double[] growth, double[] balances) {
        double account = startAccount;
        double ratchet = startRatchet;
        double inForce = 1;

        double discount = 1;
        double afterTaxDiscount = 1;
        double presentClaims = 0;
        double deficiency = 0;
        double surplus = 0;
        for (int year = 0; year < balances.length; year++) {
            double duration = product.duration() + year;
            double charge = premium * AnnuityAssumptions.at(assumptions.surrenderCharges(), duration);
            double profit = -inForce * Math.min(account, charge);
            double grown = account * Math.max(0, growth[year]);
            profit += inForce
                    * (grown
                                    * (assumptions.riskCharge()
                                            + fee
                                            + assumptions.revenueShare()
                                            - assumptions.accountExpense())
                            - assumptions.policyExpense());
            account = grown * (1 - assumptions.riskCharge() - assumptions.advisoryFee() - fee);
            if (guarantee.ratchets() && product.issueAge() + duration + 1 <= guarantee.freezeAge()) {
                ratchet = Math.max(ratchet, account);
            }
            double base = Math.max(rolledUp[year], ratchet);

            double claims = inForce * mortality[year] * guarantee.deathCost(base, account, premium);
            inForce *= 1 - mortality[year];
            double incomeCost = assumptions.annuityCost() * base - account;
            if (guarantee.paysIncome() && duration + 1 >= assumptions.waitingYears() && incomeCost > 0) {
                claims += inForce * assumptions.annuitisationRate() * incomeCost;
                inForce *= 1 - assumptions.annuitisationRate();
            }
            double lapsed = inForce * AnnuityAssumptions.at(assumptions.lapseRates(), duration);
            inForce -= lapsed;
            profit += lapsed * Math.min(account, charge)
                    + inForce
                            * Math.min(
                                    account,
                                    premium * AnnuityAssumptions.at(assumptions.surrenderCharges(), duration + 1))
                    - claims;

            double rate = product.discount() == null ? assumptions.discountRate() : growth[balances.length + year] - 1;
            double afterTaxGrowth = 1 + rate * (1 - assumptions.taxRate());
            discount /= 1 + rate;
            afterTaxDiscount /= afterTaxGrowth;
            presentClaims += discount * claims;
            surplus = surplus * afterTaxGrowth + (1 - assumptions.taxRate()) * profit;
            deficiency = Math.max(deficiency, -surplus * afterTaxDiscount);
            balances[year] = surplus;
        }
        return product.metric() == VariableAnnuity.Metric.CLAIMS ? presentClaims : deficiency;
    }
}
