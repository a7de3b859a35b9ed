package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Collects what is learnt while reading input, so that a user hears of every fault at once. */
public final class Findings {
    public static final int MOST_PROBLEMS = 50;

    private final List<InputProblem> problems = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Map<String, Set<String>> subjects = new HashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private Note.@Nullable Topic topic;

    /** Records a fault, and gives up at the fiftieth. */
    public void problem(InputProblem problem) {
        problems.add(problem);
        if (problems.size() >= MOST_PROBLEMS) {
            throwIfAny();
        }
    }

    public void problem(String place, String detail) {
        problem(InputProblem.at(place, detail));
    }

    /** Something that the user should check before relying on the result. */
    public void warn(String warning) {
        warnings.add(warning);
        if (topic != null) {
            notes.add(new Note(topic, true, warning));
        }
    }

    /** A warning that may hold of many things, and is said once. The predicate follows the first of them, and the rest are counted. */
    @API(status = INTERNAL)
    public void warnOfEach(String subject, String predicate) {
        subjects.computeIfAbsent(predicate, unused -> new LinkedHashSet<>()).add(subject);
        warnings.add(predicate);
    }

    private String spelled(String warning) {
        List<String> all = List.copyOf(subjects.getOrDefault(warning, Set.of("")));
        return all.get(0)
                + warning
                + (all.size() == 1
                        ? ""
                        : " The same goes for " + Words.count(all.size() - 1) + " more: "
                                + Words.list(all.subList(1, all.size())) + ".");
    }

    /** Where a value that the user did not give came from. */
    public void assume(String assumption) {
        assumptions.add(assumption);
        if (topic != null) {
            notes.add(new Note(topic, false, assumption));
        }
    }

    /** What has been found so far, for a step that may have to be done again. */
    @API(status = INTERNAL)
    public Findings copy() {
        Findings copy = new Findings();
        copy.problems.addAll(problems);
        copy.warnings.addAll(warnings);
        copy.assumptions.addAll(assumptions);
        copy.notes.addAll(notes);
        subjects.forEach((predicate, all) -> copy.subjects.put(predicate, new LinkedHashSet<>(all)));
        return copy;
    }

    public int problemCount() {
        return problems.size();
    }

    @API(status = INTERNAL)
    public boolean hasProblemBelow(String pointer) {
        return problems.stream()
                .anyMatch(problem -> String.valueOf(problem.pointer()).startsWith(pointer));
    }

    public void throwIfAny() {
        if (!problems.isEmpty()) {
            throw failure();
        }
    }

    /** The faults so far, of which there must be one, for the caller to throw. */
    public InvalidInputException failure() {
        return new InvalidInputException(problems);
    }

    /** Null if the step gives up. Its faults are kept, so that steps which do not depend on it are still checked. */
    public <T> @Nullable T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException gaveUp) {
            if (problems.size() >= MOST_PROBLEMS) {
                throw gaveUp;
            }
            gaveUp.problems().stream().filter(each -> !problems.contains(each)).forEach(this::problem);
            return null;
        }
    }

    /** Records a fault after which nothing more can be checked, for the caller to throw with the others. */
    public InvalidInputException fatal(InputProblem problem) {
        problems.add(problem);
        return failure();
    }

    public InvalidInputException fatal(String place, String detail) {
        return fatal(InputProblem.at(place, detail));
    }

    public List<String> warnings() {
        return warnings.stream().map(this::spelled).toList();
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    /** Runs a step whose warnings and assumptions are all about one thing. */
    @API(status = INTERNAL)
    public <T> T about(Note.Topic subject, Supplier<T> step) {
        Note.Topic outer = topic;
        topic = subject;
        try {
            return step.get();
        } finally {
            topic = outer;
        }
    }

    @API(status = INTERNAL)
    public void note(Note note) {
        (note.warning() ? warnings : assumptions).add(note.text());
        notes.add(note);
    }

    /** The warnings and assumptions that have a topic. */
    @API(status = INTERNAL)
    public List<Note> notes() {
        return List.copyOf(notes);
    }
}
