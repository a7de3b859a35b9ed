package io.scengen.projection;

import io.scengen.model.equity.EquityLognormal;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ScenarioSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a product, which know how to run themselves on a set. Faults are reported under {@code /parameters}. */
public interface Product {
    Projected project(Context context);

    /** The set, its model's parameters if it is lognormal, the CTE levels wanted, and a place for warnings. */
    record Context(
            ScenarioSet set,
            EquityLognormal.@Nullable Parameters lognormal,
            List<Double> cteLevels,
            Findings findings) {}

    /** Each scenario's loss, larger being worse; the yearly balances, if the product has any; and what else it reports. */
    record Projected(
            double[] losses,
            @Nullable CashFlows cashFlows,
            @Nullable Details details) {}

    /** What a product reports beside its result. */
    sealed interface Details permits VariableAnnuity.Shares, EuropeanCalls.Price, MarketExposure.Capital {}
}
