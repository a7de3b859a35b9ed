package io.scengen.model.academy;

import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Reverting;
import io.scengen.model.SpotYielding;
import io.scengen.model.Start;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import java.time.LocalDate;
import java.util.List;

/** What the Academy's stochastic models have in common. */
interface AcademyModel<P extends Record> extends Describing<P>, SpotYielding<P>, Reverting {
    @Override
    default CurveUse curveUse() {
        return CurveUse.LOG_LONG_RATE;
    }

    @Override
    default List<String> defaultSeries() {
        return List.of(Series.RATES);
    }

    static void warnIfSuperseded(Start start, Findings findings) {
        LocalDate date = start.date();
        if (date != null && date.getYear() >= 2026) {
            findings.warn(
                    "For valuations from 2026 on, the NAIC prescribes the scenarios of GOES, and no longer the Academy's. We have that at second hand.");
        }
    }
}
