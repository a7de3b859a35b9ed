package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A change to what a user has marked a set or a dataset with. What is left out stays. */
@API(status = INTERNAL)
public record Marks(
        @Meaning("A new name") @Nullable String name,

        @Meaning("Up to 20 labels, which replace the old ones") @Nullable
        List<String> labels,

        @Meaning("A locked one cannot be deleted, and outlives the retention period") @Nullable
        Boolean locked) {
    private static final int MOST_LABELS = 20;

    void check() {
        Findings findings = new Findings();
        Limits.checkName(name, "/name", findings);
        checkLabels(labels, "/labels", findings);
        findings.throwIfAny();
    }

    /** The labels that a new set was given at this place. */
    static List<String> checked(@Nullable List<String> labels, String place) {
        Findings findings = new Findings();
        checkLabels(labels, place, findings);
        findings.throwIfAny();
        return Objects.requireNonNullElse(labels, List.of());
    }

    private static void checkLabels(@Nullable List<String> labels, String place, Findings findings) {
        if (labels != null
                && (labels.size() > MOST_LABELS
                        || Set.copyOf(labels).size() < labels.size()
                        || !labels.stream()
                                .allMatch(label -> label.matches("\\P{Cntrl}{1,60}") && label.equals(label.strip())))) {
            findings.problem(
                    place,
                    "Give up to " + MOST_LABELS
                            + " different labels, each of 1 to 60 characters on one line, with no space at either end.");
        }
    }

    static Refusal isLocked(String what) {
        return new Refusal(
                Cause.IN_USE, "The " + what + " is locked. To delete it, first PATCH it with {\"locked\": false}.");
    }
}
