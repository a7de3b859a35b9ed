package io.scengen.scenario;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The scenarios of a set, by position: their numbers, which ascend, and their weights, which sum to 1. */
public final class Roster {
    private final int size;
    private final int @Nullable [] numbers;
    private final double @Nullable [] weights;
    private final Design design;
    private final int replicates;

    /** How the scenarios came to be, which decides whether and how a standard error can be given. */
    public enum Design implements Labelled {
        INDEPENDENT,
        /** Positions 2k and 2k + 1 have opposite shocks. */
        ANTITHETIC,
        /** Prescribed or selected: no random sample. */
        CHOSEN,
        /** Scaled together so that their means meet given targets, and so not independent. */
        ALIGNED,
        /** Scenario k is of replicate (k - 1) mod R, and only the replicates are independent. */
        SOBOL;

        /** Says why figures of such scenarios have no standard error, where a user would expect one. */
        public void warnOfMissingErrors(Findings findings) {
            if (this == ALIGNED) {
                findings.warn(
                        "There are no standard errors: the scenarios were scaled together to meet the forward prices, so they are not independent. To measure the error, repeat the request with other seeds.");
            }
        }
    }

    private Roster(int size, int @Nullable [] numbers, double @Nullable [] weights, Design design) {
        this(size, numbers, weights, design, 0);
    }

    private Roster(int size, int @Nullable [] numbers, double @Nullable [] weights, Design design, int replicates) {
        this.replicates = replicates;
        this.size = size;
        this.numbers = numbers;
        this.weights = weights;
        this.design = design;
    }

    /** Scenarios 1 to {@code size} with equal weights. */
    public static Roster consecutive(int size, Design design) {
        return new Roster(size, null, null, design);
    }

    /** Weights are taken as they are, and dropped if they are all the same. */
    public static Roster of(int[] numbers, double @Nullable [] weights, Design design) {
        boolean consecutive = numbers[0] == 1 && numbers[numbers.length - 1] == numbers.length;
        double[] unequal = weights == null || Arrays.stream(weights).allMatch(weight -> weight == weights[0])
                ? null
                : weights.clone();
        return new Roster(numbers.length, consecutive ? null : numbers.clone(), unequal, design);
    }

    public int size() {
        return size;
    }

    public Design design() {
        return design;
    }

    /** Of a Sobol sample; otherwise null. */
    @API(status = INTERNAL)
    public @Nullable Integer replicates() {
        return design == Design.SOBOL && replicates > 0 ? replicates : null;
    }

    @API(status = INTERNAL)
    public Roster withReplicates(@Nullable Integer count) {
        return count == null ? this : new Roster(size, numbers, weights, design, count);
    }

    public boolean isConsecutive() {
        return numbers == null;
    }

    public boolean isWeighted() {
        return weights != null;
    }

    public int number(int position) {
        return numbers == null ? position + 1 : numbers[position];
    }

    /** The position of a scenario, or a negative number if the set lacks it. */
    public int positionOf(int number) {
        if (numbers != null) {
            return Arrays.binarySearch(numbers, number);
        }
        return number >= 1 && number <= size ? number - 1 : -1;
    }

    /** How many scenarios have a lower number. */
    public int countBelow(long number) {
        if (number > number(size - 1)) {
            return size;
        }
        int found = positionOf((int) number);
        return found >= 0 ? found : -found - 1;
    }

    public double weight(int position) {
        return weights == null ? 1.0 / size : weights[position];
    }

    public double[] weights() {
        return IntStream.range(0, size).mapToDouble(this::weight).toArray();
    }

    /** 1 / (sum of squared weights). */
    public double effectiveSize() {
        return weights == null
                ? size
                : 1 / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    /** The values that a user gave by scenario number, in the order of this roster. A selection may be given its parent's. */
    public double[] arrange(Map<String, Double> byNumber, String place) {
        Findings findings = new Findings();
        byNumber.keySet().stream()
                .filter(key -> !key.matches("[1-9]\\d{0,9}")
                        || (design != Design.CHOSEN
                                && countBelow(Long.parseLong(key) + 1) == countBelow(Long.parseLong(key))))
                .findFirst()
                .ifPresent(
                        key -> findings.problem(
                                place,
                                Words.quote(key)
                                        + " is not the number of one of the set's scenarios. Write the values as {\"17\": 1.2}."));
        List<Integer> missing = IntStream.range(0, size)
                .map(this::number)
                .filter(number -> !byNumber.containsKey(Integer.toString(number)))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            findings.problem(place, "Every scenario needs a value, and these have none: " + Words.list(missing) + ".");
        }
        findings.throwIfAny();
        return IntStream.range(0, size)
                .mapToDouble(position -> requireNonNull(byNumber.get(Integer.toString(number(position)))))
                .toArray();
    }

    /** Some of the scenarios with the weights that they have here, which then no longer sum to 1. */
    public Roster subset(int[] positions) {
        int[] kept = Arrays.stream(positions).map(this::number).toArray();
        return new Roster(
                kept.length,
                kept,
                weights == null
                        ? null
                        : Arrays.stream(positions).mapToDouble(this::weight).toArray(),
                Design.CHOSEN);
    }
}
