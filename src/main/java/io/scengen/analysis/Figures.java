package io.scengen.analysis;

import io.scengen.scenario.Words;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the report spells its figures. A dash stands for one that is undefined. */
final class Figures {
    static final String FAIL = "Fail";
    static final String NONE = "\u2013";

    private Figures() {}

    static String percent(@Nullable Double value) {
        return value == null ? NONE : plain(100 * value, 2) + "%";
    }

    static String plain(@Nullable Double value, int decimals) {
        return value == null
                ? NONE
                : String.format(Locale.ROOT, "%,." + decimals + "f", value)
                        .replaceFirst("^-(?=[0.]+$)", "")
                        .replace('-', '\u2212');
    }

    static String when(int month) {
        return month > 0 && month % 12 == 0 ? "Year " + month / 12 : "Month " + month;
    }

    static String verdict(@Nullable Boolean passed) {
        return passed == null ? NONE : passed ? "Pass" : FAIL;
    }

    static String percentile(String level) {
        return level.equals("50") ? "Median" : Words.ordinal(level) + " percentile";
    }
}
