package io.scengen.model.academy;

import io.scengen.model.CurveUse;
import io.scengen.model.Model;
import io.scengen.scenario.Series;
import java.util.List;

/** What the Academy's stochastic models have in common. */
interface AcademyModel<P extends Record> extends Model<P> {
    @Override
    default CurveUse curveUse() {
        return CurveUse.LOG_LONG_RATE;
    }

    @Override
    default List<String> defaultSeries() {
        return List.of(Series.RATES);
    }
}
