package io.scengen.projection;

import io.scengen.scenario.Meaning;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The comparison paper's property and casualty test: invested assets pay a known stream of claims. */
public record LossReserve(
        @Meaning("The assets at the start") double assets,
        @Meaning("The payment at the end of each year") List<Double> payments,
        @Meaning(Portfolio.MEANING) Map<String, Double> allocation)
        implements Product {

    static final LossReserve DEFAULT =
            new LossReserve(10_000_000, Collections.nCopies(10, 1_000_000.0), Portfolio.USUAL);

    @Override
    public Projected project(Context context) {
        return Portfolio.runOff(
                context,
                allocation,
                assets,
                payments.stream().mapToDouble(payment -> payment).toArray(),
                "/parameters/payments");
    }
}
