package io.scengen.format.imports;

import io.scengen.scenario.Curve;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.TimeGrid;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is noticed of a column's values while they are read, from which their units and kind are told. */
final class ColumnProfile {
    private long count;
    private long large;
    private long signed;
    private long unsigned;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double leastStart = Double.POSITIVE_INFINITY;
    private double greatestStart = Double.NEGATIVE_INFINITY;

    private @Nullable InputProblem emptyStart;

    /** Returns have no value at month 0. For any other series that is a fault. */
    void addEmptyStart(Supplier<InputProblem> fault) {
        emptyStart = emptyStart == null ? fault.get() : emptyStart;
        add(0, true, false);
    }

    Optional<InputProblem> emptyStart() {
        return Optional.ofNullable(emptyStart);
    }

    long count() {
        return count;
    }

    /** As a discount factor does, and no rate in percent. */
    boolean fallsFromOne() {
        return start() == 1 && max == 1 && min > 0 && min < 1;
    }

    double least() {
        return min;
    }

    void add(double value, boolean atStart, boolean hadPercentSign) {
        count++;
        signed += hadPercentSign ? 1 : 0;
        unsigned += hadPercentSign || value == 0 ? 0 : 1;
        sum += value;
        large += value >= Curve.LEAST_PERCENT ? 1 : 0;
        min = value < min ? value : min;
        max = value > max ? value : max;
        if (atStart) {
            leastStart = Math.min(leastStart, value);
            greatestStart = Math.max(greatestStart, value);
        }
    }

    /** Whether cells had percent signs, and so are decimals already. */
    boolean hasPercentSigns() {
        return signed > 0;
    }

    boolean mixesPercentSigns() {
        return signed > 0 && unsigned > 0;
    }

    double largest() {
        return Math.max(max, -min);
    }

    double mean() {
        return sum / (double) count;
    }

    /** The share of the values that would be percentages if they were yields. */
    double largeShare() {
        return (double) large / (double) count;
    }

    /** The value at month 0 if all scenarios share it, else NaN. */
    double start() {
        return leastStart == greatestStart ? leastStart : Double.NaN;
    }

    boolean looksLikeIndex() {
        return min > 0 && start() >= Curve.LEAST_PERCENT;
    }

    /** No rate or return in percent is always this high. */
    boolean isPlainLevel() {
        return min > 0 && (mean() > 25 || start() == 1);
    }

    /**
     * Growth factors scatter around 1, so they move further between steps than they lie from 1; wealth wanders off in
     * small moves. A money fund's factors move little too, but stay near 1 for decades, which its wealth seldom does.
     *
     * @param sample some whole paths
     * @param factorsAreUsual whether that weaker sign counts too
     */
    Optional<ImportOptions.Values> values(TimeGrid grid, double[] sample, boolean factorsAreUsual) {
        int moves = 0;
        double squaredMoves = 0;
        double squaredGaps = 0;
        for (int i = 0; i < sample.length; i++) {
            if (i % grid.points() > 1) {
                moves++;
                squaredMoves += (sample[i] - sample[i - 1]) * (sample[i] - sample[i - 1]);
                squaredGaps += (sample[i] - 1) * (sample[i] - 1);
            }
        }
        boolean nearOne = factorsAreUsual
                && Math.max(max - 1, 1 - min) < 0.03 * grid.step().months();
        if (start() != 1 || (min == 1 && max == 1)) {
            return Optional.of(ImportOptions.Values.CUMULATIVE);
        } else if ((moves >= 20 && squaredMoves > squaredGaps) || (nearOne && grid.months() >= 120)) {
            return Optional.of(ImportOptions.Values.FACTORS);
        }
        return !nearOne && squaredMoves < squaredGaps / 2
                ? Optional.of(ImportOptions.Values.CUMULATIVE)
                : Optional.empty();
    }
}
