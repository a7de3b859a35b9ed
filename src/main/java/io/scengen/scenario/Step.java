package io.scengen.scenario;

import java.util.Arrays;
import java.util.Optional;

/** The distance between stored dates. */
public enum Step implements Labelled {
    MONTH(1),
    QUARTER(3),
    HALF_YEAR(6),
    YEAR(12);

    private final int months;

    Step(int months) {
        this.months = months;
    }

    public int months() {
        return months;
    }

    public static Optional<Step> ofMonths(int months) {
        return Arrays.stream(values()).filter(step -> step.months == months).findFirst();
    }
}
