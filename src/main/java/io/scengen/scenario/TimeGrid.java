package io.scengen.scenario;

import org.jspecify.annotations.Nullable;

/** The stored dates of a set: month 0, then every step to the horizon. A date's position is its point. */
public record TimeGrid(int months, Step step) {
    public TimeGrid {
        if (months < 1 || months % step.months() != 0) {
            throw new IllegalArgumentException(months + " months are no whole number of steps of a " + step.label());
        }
    }

    /** The grid, or a fault at {@code place} if the horizon falls between two steps. */
    public static TimeGrid checked(int months, Step step, String place, Findings findings) {
        if (months % step.months() != 0) {
            throw findings.fatal(
                    place,
                    "A horizon of " + months + " months is no whole number of steps of a " + step.label()
                            + ". Take a multiple of " + step.months() + " months, or a finer step.");
        }
        return new TimeGrid(months, step);
    }

    public int points() {
        return months / step.months() + 1;
    }

    public int monthAt(int point) {
        return point * step.months();
    }

    public boolean has(int month) {
        return month >= 0 && month <= months && month % step.months() == 0;
    }

    public int pointOf(int month) {
        return month / step.months();
    }

    /** The point of a month that a user named at {@code place}. */
    public int pointOf(int month, String place) {
        if (!has(month)) {
            throw new InvalidInputException(
                    place,
                    "The set has no month " + month + ". It holds months 0 to " + months + " in steps of "
                            + step.months() + ".");
        }
        return pointOf(month);
    }

    /** The month that a user named, else month 12, else the last. */
    public int monthOrFirstYear(@Nullable Integer month) {
        return month != null ? month : Math.min(12, months);
    }
}
