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
        Estimator estimator) {}
