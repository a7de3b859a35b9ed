package io.scengen.projection;

import static java.util.Objects.requireNonNull;

import io.scengen.model.equity.EquityLognormal;
import io.scengen.scenario.Description;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.StandardErrors;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** A portfolio of written calls. The loss is their discounted payoff, whose mean is their price if the set is risk-neutral. */
public record EuropeanCalls(
        @Meaning("The calls, each as {strike, months, quantity}")
        List<Call> calls,

        @Meaning(
                value = "The continuous discount rate. If absent: the drift of a lognormal set",
                unit = "decimal a year",
                min = -0.1,
                max = 0.49)
        @Nullable
        Double rate,

        @Meaning("The index. If absent: equity_us, else the first investment") @Nullable
        String series,

        @Meaning("In place of rate: the series that discounts along each scenario, such as deflator") @Nullable
        String discount)
        implements Product {
    public EuropeanCalls(List<Call> calls, @Nullable Double rate, @Nullable String series) {
        this(calls, rate, series, null);
    }

    static final EuropeanCalls DEFAULT = new EuropeanCalls(List.of(new Call(1, 12, 1.0)), null, null);

    public record Call(
            @Meaning(value = "The strike, in the units of the series", positive = true)
            double strike,

            @Meaning(value = "The months to expiry", min = 1)
            int months,

            @Meaning("How many. If absent: 1") @Nullable Double quantity) {

        double count() {
            return quantity == null ? 1 : quantity;
        }
    }

    /** Black-Scholes is given where the set is lognormal. */
    public record Price(
            double price,
            @Nullable Double standardError,
            @Nullable Double blackScholes) implements Details {}

    @Override
    public Projected project(Context context) {
        Variable deflator = Deflators.named(discount, context);
        Variable index = Investments.index(context, series, deflator, "/parameters/series");
        EquityLognormal.Parameters lognormal = context.lognormal();
        if (discount != null ? rate != null : rate == null && lognormal == null) {
            throw new InvalidInputException(
                    "/parameters/rate",
                    discount != null
                            ? "Give rate or discount, not both."
                            : "Give the continuous rate at which to discount, as 0.04"
                                    + (Description.of(context.set()).deflator().isPresent()
                                            ? ", or \"discount\": \"deflator\"."
                                            : "."));
        }
        if (calls.isEmpty() || calls.size() > 1000) {
            throw new InvalidInputException("/parameters/calls", "Give 1 to 1,000 calls.");
        }
        double riskFree = deflator != null
                ? 0
                : rate != null ? rate : requireNonNull(lognormal).drift();
        if (deflator == null && (lognormal == null || lognormal.drift() != riskFree)) {
            context.findings()
                    .warn(
                            "The set is not known to grow at the discount rate, so the mean payoff may be no market price.");
        }
        double[] losses = new double[index.roster().size()];
        int[] points = IntStream.range(0, calls.size())
                .map(i -> index.grid().pointOf(calls.get(i).months(), "/parameters/calls/" + i + "/months"))
                .toArray();
        double[] deflators = context.set().newBuffer();
        int dates = index.grid().points();
        context.set()
                .blocks()
                .forEach(block -> index.visit(block, (paths, first, size) -> {
                    if (deflator != null) {
                        context.set().read(block, deflator.series().name(), deflators);
                    }
                    for (int i = 0; i < points.length; i++) {
                        Call call = calls.get(i);
                        double scale = call.count() * StrictMath.exp(-riskFree * call.months() / 12);
                        for (int s = 0; s < size; s++) {
                            double along =
                                    deflator == null ? 1 : deflators[s * dates + points[i]] / deflators[s * dates];
                            losses[first + s] +=
                                    along * scale * Math.max(0, paths[s * dates + points[i]] - call.strike());
                        }
                    }
                }));
        Double exact = lognormal == null || deflator != null
                ? null
                : calls.stream()
                        .mapToDouble(call -> call.count()
                                * blackScholes(call.strike(), call.months() / 12.0, riskFree, lognormal.volatility()))
                        .sum();
        return new Projected(
                losses,
                null,
                new Price(
                        Distribution.of(losses, index.roster()).mean(),
                        Summary.figure(StandardErrors.ofMean(losses, index.roster())),
                        exact));
    }

    /** For a spot of 1. */
    static double blackScholes(double strike, double years, double riskFree, double volatility) {
        double presentStrike = strike * StrictMath.exp(-riskFree * years);
        double deviation = volatility * Math.sqrt(years);
        if (deviation == 0) {
            return Math.max(0, 1 - presentStrike);
        }
        double d1 = -StrictMath.log(presentStrike) / deviation + deviation / 2;
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        return normal.cumulativeProbability(d1) - presentStrike * normal.cumulativeProbability(d1 - deviation);
    }
}
