package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.table.Cells;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An option such as rename=a:b,c:d. It knows which pairs were used, so that none is ignored. */
@API(status = INTERNAL)
public final class KeyValueOption {
    private final String option;
    private final Map<String, String> pairs = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> offered = new LinkedHashSet<>();

    public KeyValueOption(String option, @Nullable List<String> items, String example) {
        this.option = option;
        // A comma inside a heading has parted it like those between the pairs.
        StringBuilder pending = new StringBuilder();
        for (String item : Objects.requireNonNullElse(items, List.<String>of())) {
            int colon = item.lastIndexOf(':');
            if (colon < 0) {
                pending.append(item).append(' ');
                continue;
            }
            String key = Cells.name(pending + item.substring(0, colon));
            String value = item.substring(colon + 1).strip();
            pending.setLength(0);
            if (key.isEmpty() || value.isEmpty() || pairs.put(key, value) != null) {
                throw new InvalidInputException(
                        option,
                        Words.quote(item) + " is empty on one side, or comes twice. Write " + option + "=" + example
                                + ".");
            }
        }
        if (!pending.isEmpty()) {
            throw new InvalidInputException(
                    option,
                    Words.quote(pending.toString().strip()) + " has no colon. Write " + option + "=" + example + ".");
        }
    }

    /** The value given for a series, by any of its names in any letter case. */
    public Optional<String> find(String... names) {
        offered.add(Cells.name(names[0]));
        Optional<String> key = pairs.keySet().stream()
                .filter(each ->
                        Arrays.stream(names).anyMatch(name -> Cells.name(name).equalsIgnoreCase(each)))
                .findFirst();
        key.ifPresent(used::add);
        return key.map(pairs::get);
    }

    /** As {@link #find(String...)}, but only a value that passes a test is given, and counts as used. */
    Optional<String> find(String name, Predicate<String> wanted) {
        return pairs.entrySet().stream()
                        .anyMatch(pair ->
                                pair.getKey().equalsIgnoreCase(Cells.name(name)) && wanted.test(pair.getValue()))
                ? find(name)
                : Optional.empty();
    }

    public void checkAllUsed(Findings findings) {
        pairs.keySet().stream()
                .filter(key -> !used.contains(key))
                .forEach(key -> findings.problem(option, Words.unknown("series", key, offered)));
    }

    /** The value given under any spelling of a tenor, such as 12M or rate_1y. */
    Optional<String> findByTenor(Tenor tenor) {
        return pairs.keySet().stream()
                .filter(key -> YieldHeading.of(key).flatMap(YieldHeading::tenor).equals(Optional.of(tenor)))
                .findFirst()
                .map(key -> {
                    used.add(key);
                    return pairs.get(key);
                });
    }
}
