package io.scengen.derivation;

import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A derived series that has been checked.
 *
 * @param start for a block, gives what writes its scenarios' values. That is called once at each stored date, in order
 */
record Formula(SeriesRole role, Series.Kind kind, Function<Cursor, Consumer<double[]>> start) {
    Formula(SeriesRole role, Function<Cursor, Consumer<double[]>> start) {
        this(role, role.role().kind().orElse(Series.Kind.OTHER), start);
    }
}
