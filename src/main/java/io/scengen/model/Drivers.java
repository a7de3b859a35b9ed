package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** A model whose parameters decide how many random drivers it has, and in what order. */
@API(status = INTERNAL)
public interface Drivers<P extends Record> extends Model<P> {
    /** Why the same seed gives a series other random numbers under the second parameters, if it does. */
    Optional<String> otherNumbers(P before, P after, boolean sobol);

    /** By name, the parameters that meant something else under the earlier drivers, each with what to give instead. */
    Map<String, String> misfits(P before, P after);

    /** Says which of the names that both lists have are in another place in the second. */
    static Optional<String> reordered(String list, List<String> before, List<String> after) {
        List<String> moved = before.stream()
                .filter(name -> after.contains(name) && after.indexOf(name) != before.indexOf(name))
                .toList();
        return moved.isEmpty()
                ? Optional.empty()
                : Optional.of("Random numbers go by the place in the list of " + list + ", which has changed for "
                        + Words.list(moved) + ". To keep them, keep the order and add new ones at the end.");
    }
}
