package io.scengen.projection;

import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A single-premium variable annuity with a guarantee. In each year the account grows and pays its charges, and the base
 * steps up; then come deaths, annuitisations and lapses, in that order, all at the year's end.
 */
public record VariableAnnuity(
        @Meaning("The guarantee") Guarantee guarantee,

        @Meaning(
                "The loss: the present value of the guarantee's payments, or the greatest present value of accumulated deficiency")
        Metric metric,

        @Meaning("The index that the account follows. If absent: equity_us, else the first investment") @Nullable
        String series,

        @Meaning("In place of series. " + Portfolio.MEANING) @Nullable
        Map<String, Double> allocation,

        @Meaning(
                value = "The premium that was paid. If absent: the guarantee's base less its roll-up, else 50,000",
                positive = true)
        @Nullable
        Double premium,

        @Meaning(value = "The age at issue", min = 0, max = 120)
        double issueAge,

        @Meaning(value = "The years since issue", unit = "years", min = 0, max = 100)
        double duration,

        @Meaning(value = "The account at the start. If absent: the premium", positive = true) @Nullable
        Double accountValue,

        @Meaning(
                value =
                        "The guarantee's base at the start. If absent: the premium rolled up to the duration, or for a ratchet the account if higher",
                positive = true)
        @Nullable
        Double guaranteeBase,

        @Meaning(value = "The years to project", min = 1, max = 100)
        int years,

        @Meaning("Assumptions") AnnuityAssumptions assumptions,

        @Meaning(value = "In place of guaranteeBase: the roll-up's own base at the start", positive = true) @Nullable
        Double rollUpBase,

        @Meaning(value = "In place of guaranteeBase: the ratchet's own base at the start", positive = true) @Nullable
        Double ratchetBase,

        @Meaning("In place of the discount rate: the series that discounts along each scenario, such as deflator")
        @Nullable
        String discount)
        implements Product {

    static final VariableAnnuity DEFAULT = new VariableAnnuity(
            Guarantee.GMDB_ROP, Metric.CLAIMS, null, null, null, 65, 0, null, null, 30, AnnuityAssumptions.DEFAULT);

    private static final double USUAL_PREMIUM = 50_000;

    public VariableAnnuity(
            Guarantee guarantee,
            Metric metric,
            @Nullable String series,
            @Nullable Map<String, Double> allocation,
            @Nullable Double premium,
            double issueAge,
            double duration,
            @Nullable Double accountValue,
            @Nullable Double guaranteeBase,
            int years,
            AnnuityAssumptions assumptions) {
        this(
                guarantee,
                metric,
                series,
                allocation,
                premium,
                issueAge,
                duration,
                accountValue,
                guaranteeBase,
                years,
                assumptions,
                null,
                null,
                null);
    }

    public enum Metric implements Labelled {
        CLAIMS,
        DEFICIENCY
    }

    /** The result as a share of the account at the start. */
    public record Shares(double accountValue, Result shareOfAccountValue) implements Details {}

    @Override
    public Projected project(Context context) {
        if (series != null && allocation != null) {
            throw new InvalidInputException("/parameters/allocation", "Give series or allocation, not both.");
        }
        checkBases(context.findings());
        if (premium == null && guaranteeBase == null && rollUpBase == null && accountValue != null) {
            context.findings()
                    .warn(
                            "Only the account was given, so the guarantee is that of a premium of 50,000. Give premium or guaranteeBase for another.");
        }
        CashFlows.requireYears(context.set(), years, "/parameters/years");
        Variable deflator = Deflators.named(discount, context);
        Map<String, Double> holdings = allocation != null
                ? allocation
                : Map.of(
                        Investments.index(context, series, deflator, "/parameters/series")
                                .series()
                                .name(),
                        1.0);
        if (deflator == null && Description.of(context.set()).has(Description.Fact.RATES_SHIFTED)) {
            context.findings()
                    .warn(
                            "This variant changed only the rates, and variable-annuity discounts at its fixed rate. The change reaches it through the account's funds alone, and not at all if those do not follow the rates.");
        }
        if (deflator != null && assumptions.discountRate() != AnnuityAssumptions.DEFAULT.discountRate()) {
            throw new InvalidInputException(
                    "/parameters/assumptions/discountRate", "Give discountRate or discount, not both.");
        }
        Function<Block, double[][]> growth = Portfolio.growth(context, holdings, years, "/parameters/allocation");
        CashFlows flows = new CashFlows(
                context.set(),
                years,
                deflator == null ? growth : Deflators.after(growth, deflator, years),
                new AnnuityPolicy(this));
        double[] losses = flows.losses();
        return new Projected(
                losses,
                flows,
                new Shares(
                        startAccount(),
                        Result.of(
                                MathArrays.scale(1 / startAccount(), losses),
                                context.set().roster(),
                                context.cteLevels())));
    }

    double startAccount() {
        return accountValue != null ? accountValue : paid();
    }

    double paid() {
        Double base = rollUpBase != null ? rollUpBase : guaranteeBase;
        return premium != null
                ? premium
                : base != null ? base / Math.min(assumptions.rollUpCap(), rollUp(0, duration)) : USUAL_PREMIUM;
    }

    /** Of the higher of two bases, only the ratchet can be above what the premium has rolled up to. */
    double startRollUp() {
        double natural = Math.min(assumptions.rollUpCap() * paid(), paid() * rollUp(0, duration));
        if (rollUpBase != null) {
            return rollUpBase;
        }
        if (guaranteeBase == null) {
            return natural;
        }
        return premium != null && guarantee.ratchets() ? Math.min(guaranteeBase, natural) : guaranteeBase;
    }

    double startRatchet() {
        Double given = ratchetBase != null ? ratchetBase : guaranteeBase;
        return !guarantee.ratchets() ? 0 : given != null ? given : Math.max(paid(), startAccount());
    }

    private void checkBases(Findings findings) {
        if (guaranteeBase != null && (rollUpBase != null || ratchetBase != null)) {
            findings.problem(
                    "/parameters/guaranteeBase", "Give guaranteeBase, or rollUpBase and ratchetBase, not both.");
        }
        if (rollUpBase != null && !guarantee.rollsUp()) {
            findings.problem("/parameters/rollUpBase", guarantee.label() + " has no roll-up. Leave this out.");
        }
        if (ratchetBase != null && !guarantee.ratchets()) {
            findings.problem("/parameters/ratchetBase", guarantee.label() + " has no ratchet. Leave this out.");
        }
        findings.throwIfAny();
        if (premium == null && guaranteeBase != null && guarantee.ratchets() && duration > 0) {
            findings.warn("No premium was given, so guaranteeBase is taken to have grown from a premium of "
                    + Words.count(Math.round(paid())) + ". If a ratchet raised it, give the premium too.");
        }
    }

    /** The growth of the base between two durations. */
    double rollUp(double from, double to) {
        double span = Math.max(0, Math.min(to, guarantee.freezeAge() - issueAge) - from);
        return guarantee.rollsUp() ? StrictMath.pow(1 + assumptions.rollUpRate(), span) : 1;
    }
}
