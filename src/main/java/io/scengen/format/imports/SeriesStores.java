package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stores of an import. Tables with the same series add scenarios to one store, and tables with other series get their own. */
final class SeriesStores {
    /** In a table that names its series row by row, each series has a ledger of all scenarios. */
    private static final long MOST_LEDGER_ENTRIES = 2_000_000;

    private static final int MOST_LABELS = 1000;

    private final ImportOptions options;
    private final SeriesOverrides naming;
    private final ImportContext context;
    private final Findings findings;
    private final ScenarioIds ids = new ScenarioIds();
    private final Map<Set<String>, SeriesStore> stores = new LinkedHashMap<>();
    private final Map<String, Optional<SeriesStore>> labelled = new LinkedHashMap<>();
    private final Set<String> offered = new LinkedHashSet<>();
    private final Set<String> labelledNames = new HashSet<>();
    private @Nullable Table table;
    private String file = "";
    private long tableNumber;

    SeriesStores(ImportOptions options, SeriesOverrides naming, ImportContext context) {
        this.options = options;
        this.naming = naming;
        this.context = context;
        findings = context.findings();
    }

    ScenarioIds ids() {
        return ids;
    }

    /** The names of all series that were met, whether kept or not. */
    List<String> offered() {
        return List.copyOf(offered);
    }

    /** The scenario of a table that has no column for it: the number that ends its file's name, else 1. */
    long tableNumber() {
        return tableNumber;
    }

    void begin(Table next, String label) {
        table = next;
        tableNumber = next.file().stem().matches("(?is)(.*[^a-z])?(scen[a-z]*|path|sim|trial|run)[-_ ]?\\d{1,9}")
                ? Long.parseLong(next.file().stem().replaceFirst("(?s).*\\D", ""))
                : 1;
        file = label;
        labelled.clear();
    }

    /** The series of the present table that were named in its rows. */
    List<SeriesReading> labelledSeries() {
        return labelled.values().stream()
                .flatMap(Optional::stream)
                .map(store -> store.series().get(0))
                .distinct()
                .toList();
    }

    /** Renames a series as the options say. Empty if the option series leaves it out. */
    Optional<SeriesReading> keep(SeriesReading proposed) {
        SeriesReading series = naming.apply(proposed);
        offered.add(series.name());
        List<String> wanted = options.series();
        boolean kept = wanted == null
                || wanted.contains(series.name())
                || (wanted.contains(Series.RATES)
                        && Tenor.ofSeries(series.name()).isPresent())
                || (wanted.contains(Series.FUNDS)
                        && Fund.ofSeries(series.name()).isPresent());
        return kept ? Optional.of(series) : Optional.empty();
    }

    SeriesStore of(List<SeriesReading> series) throws IOException {
        Set<String> names = series.stream().map(SeriesReading::name).collect(Collectors.toSet());
        SeriesStore store = stores.get(names);
        if (store == null) {
            Optional<SeriesStore> overlapping = stores.entrySet().stream()
                    .filter(other -> !Collections.disjoint(other.getKey(), names))
                    .map(Map.Entry::getValue)
                    .findFirst();
            if (overlapping.isPresent()) {
                throw findings.fatal(
                        InputProblem.inFile(
                                file,
                                "It has some but not all of the series of "
                                        + Words.quote(overlapping.get().table().label())
                                        + ". Tables must have the same series for different scenarios, or different series for the same scenarios."));
            }
            store = new SeriesStore(
                    requireNonNull(table),
                    file,
                    series,
                    new ScenarioIndex(
                            id -> ids.subject(id)
                                    + (labelledNames.contains(series.get(0).name())
                                            ? " of " + Words.quote(series.get(0).name())
                                            : ""),
                            findings),
                    context);
            stores.put(names, store);
        }
        return store;
    }

    Optional<SeriesStore> labelled(String label, Rows rows) throws IOException {
        Optional<SeriesStore> store = labelled.get(label);
        if (store == null) {
            if (label.isEmpty() || labelled.size() == MOST_LABELS) {
                throw findings.fatal(rows.problem(
                        null,
                        label.isEmpty()
                                ? "The row does not name its series. Fill in the name."
                                : "The table names more than " + Words.count(MOST_LABELS)
                                        + " series. Check its layout."));
            }
            Optional<SeriesReading> series = keep(SeriesReading.of(
                    label,
                    List.of(),
                    label.matches(EmbeddedMetadata.ANNUAL_PAR) ? label : SeriesNames.ofHeading(label),
                    null));
            series.flatMap(each -> Series.faultInName(each.name(), new HashSet<>()))
                    .ifPresent(fault -> {
                        throw findings.fatal(rows.problem(null, fault + " The option rename gives it one."));
                    });
            series.ifPresent(each -> labelledNames.add(each.name()));
            store = series.isPresent() ? Optional.of(of(List.of(series.get()))) : Optional.empty();
            labelled.put(label, store);
        }
        if (store.isPresent() && (long) store.get().scenarios() * labelledNames.size() > MOST_LEDGER_ENTRIES) {
            throw findings.fatal(rows.problem(
                    null,
                    "In this layout, scenarios times series may be at most " + Words.count(MOST_LEDGER_ENTRIES)
                            + ". Keep fewer with the option series, or give each series a column."));
        }
        return store;
    }

    /** A preview may get fewer groups than there are stores. */
    List<SeriesGroup> finish() throws IOException {
        List<SeriesGroup> groups = new ArrayList<>();
        for (SeriesStore store : stores.values()) {
            store.finish().ifPresent(groups::add);
        }
        return groups;
    }
}
