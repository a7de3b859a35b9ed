package io.scengen.consistency;

import io.scengen.scenario.Term;
import org.jspecify.annotations.Nullable;

/** A figure to estimate, and what it should be. Two checks may share an estimator. */
record Check(
        Consistency.Test test,
        String series,
        int month,
        @Nullable Term tenor,
        Consistency.Against against,
        double target,
        Estimator estimator,
        Detail detail) {
    /**
     * @param slack widens the band, for the error of a step that is not exact
     * @param judged false where the target is not meant to be met exactly, so that the line has no verdict
     */
    record Detail(@Nullable Double strike, Consistency.@Nullable Statistic statistic, double slack, boolean judged) {
        static final Detail PLAIN = new Detail(null, null, 0, true);
    }

    Check(
            Consistency.Test test,
            String series,
            int month,
            @Nullable Term tenor,
            Consistency.Against against,
            double target,
            Estimator estimator) {
        this(test, series, month, tenor, against, target, estimator, Detail.PLAIN);
    }
}
