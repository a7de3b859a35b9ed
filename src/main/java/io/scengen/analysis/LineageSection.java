package io.scengen.analysis;

import io.scengen.job.LineageStep;
import io.scengen.job.SetRecord;
import io.scengen.request.PresetChange;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The report's section on how a set came to be. */
final class LineageSection {
    private LineageSection() {}

    static void write(SetRecord record, Html html) {
        List<LineageStep> lineage = record.pedigree().lineage();
        html.element("h2", "Lineage")
                .table(
                        "",
                        List.of("Step", "From", "As it was asked"),
                        3,
                        lineage.stream().map(LineageSection::row).toList(),
                        lineage.stream().anyMatch(step -> step.reconstructed() != null)
                                ? new String[] {"An earlier release kept only the resolved request of a step marked *."}
                                : new String[0]);
        List<List<String>> files = lineage.stream()
                .flatMap(step -> step.files().stream())
                .distinct()
                .map(file -> List.of(
                        file.orNamed(record.name()).name(), String.valueOf(file.sha256()), Words.count(file.size())))
                .toList();
        if (!files.isEmpty()) {
            html.table("Source files", List.of("File", "SHA-256", "Bytes"), 2, files);
        }
        List<PresetChange> changes = record.changedFromPreset();
        if (!changes.isEmpty()) {
            html.table(
                    "Changed from the preset",
                    List.of("Parameter", "This set", "The preset"),
                    3,
                    changes.stream()
                            .map(change -> List.of(
                                    change.pointer().replaceFirst("/[^/]*/", "").replace('/', '.'),
                                    RequestSection.spelled(change.value()),
                                    RequestSection.spelled(change.preset())))
                            .toList());
        } else if (record.model().isPresent()) {
            html.element("p", "No parameter was changed from the preset.");
        }
    }

    private static List<String> row(LineageStep step) {
        LineageStep.Source from = step.from();
        return List.of(
                StringUtils.capitalize(step.kind().label()) + (step.reconstructed() != null ? "*" : ""),
                from == null ? Figures.NONE : (from.name() == null ? "" : from.name() + ", ") + from.id(),
                step.request()
                        .propertyStream()
                        .filter(field -> !field.getKey().equals("name"))
                        .map(field -> field.getKey() + ": " + RequestSection.spelled(field.getValue()))
                        .collect(Collectors.joining("; ")));
    }
}
