package io.scengen.projection;

import io.scengen.scenario.Description;
import io.scengen.scenario.Role;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the index that a product holds. */
final class Investments {
    private Investments() {}

    /** Says so if it had to choose among several, or if the index is in another currency than the set. */
    static Variable index(Product.Context context, @Nullable String name, @Nullable Variable deflator, String place) {
        Variable index = Variable.index(context.set(), name, deflator, place);
        Description description = Description.of(context.set());
        List<String> offered = description.indices().stream()
                .filter(each ->
                        deflator == null || !each.equals(deflator.series().name()))
                .toList();
        if (name == null && description.mainIndex().isEmpty() && offered.size() > 1) {
            context.findings()
                    .warn("No index was named, so " + Words.quote(index.series().name()) + " is taken, of "
                            + Words.list(offered) + ". Name the one that you mean.");
        }
        checkCurrency(context, index);
        return index;
    }

    /** No product converts currencies. An exchange rate is a value in the set's own. */
    static void checkCurrency(Product.Context context, Variable held) {
        Description description = Description.of(context.set());
        if (!description.inOwnCurrency(held.role()) && held.role().role() != Role.EXCHANGE_RATE) {
            context.findings()
                    .warn(Words.quote(held.series().name()) + " is in "
                            + held.role().currency() + ", and the set in " + description.currency()
                            + ". It is not converted.");
        }
    }
}
