package io.scengen.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.Digests;
import io.scengen.format.csv.CsvTable;
import io.scengen.format.csv.TableCsv;
import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.json.Json;
import io.scengen.job.Origin;
import io.scengen.job.SetRecord;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Series;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.JsonNode;

/** The report with its requests and tables, and their hashes, as one archive. */
final class EvidencePack {
    private EvidencePack() {}

    /** A selection comes with the request that makes its parent's scenarios. */
    static byte[] bytes(Evidence evidence, JsonNode ofParent) throws IOException {
        SetRecord record = evidence.record();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("report.html", new ReportPage(evidence).bytes());
        files.put("README.txt", howToCheck(record).getBytes(UTF_8));
        files.put(
                "request.json",
                Json.pretty(record.origin() == Origin.DERIVED ? record.rootRequest() : record.request()));
        if (record.origin() == Origin.SELECTED) {
            files.put("parent-request.json", Json.pretty(ofParent));
        }
        files.put("lineage.json", Json.pretty(record.pedigree().lineage()));
        files.put("description.json", Json.pretty(record.description()));
        Optional.ofNullable(record.manifest().annex().reading())
                .ifPresent(reading -> files.put("reading.json", Json.pretty(reading)));
        files.put("fingerprint.txt", (evidence.fingerprint() + "\n").getBytes(UTF_8));
        addTables(evidence, files);
        files.values().removeIf(content -> content.length == 0);
        files.put(
                "SHA256SUMS",
                files.entrySet().stream()
                        .map(file -> HexFormat.of().formatHex(Digests.sha256().digest(file.getValue())) + "  "
                                + file.getKey() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.ofInstant(record.createdAt(), ZoneOffset.UTC));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return archive.toByteArray();
    }

    private static void addTables(Evidence evidence, Map<String, byte[]> files) {
        files.put("statistics.csv", TableCsv.of(evidence.statistics().rows()));
        files.put("statistics-pooled.csv", TableCsv.of(evidence.pooledSpread().rows()));
        List<String> names = WorkbookZip.fileNames(evidence.funnels().stream()
                .map(funnel -> Series.rate("funnel-" + funnel.series()))
                .toList());
        IntStream.range(0, names.size())
                .forEach(i -> files.put(
                        names.get(i).replace(' ', '_') + ".csv",
                        TableCsv.of(evidence.funnels().get(i))));
        Stream.concat(evidence.calibrations().stream(), evidence.forInformation().stream())
                .forEach(calibration -> files.put(
                        "calibration-" + calibration.criteria() + ".csv",
                        CsvTable.of(calibration).bytes()));
        Optional.ofNullable(evidence.consistency())
                .ifPresent(consistency -> files.put(
                        "market-consistency.csv", CsvTable.of(consistency).bytes()));
        Optional.ofNullable(evidence.comparison())
                .ifPresent(comparison -> files.put("comparison.csv", TableCsv.of(comparison.rows())));
        if (evidence.record().hasPicks()) {
            files.put(
                    "picks.csv",
                    TableCsv.of(SelectionRequest.Pick.of(evidence.set().roster())));
        }
        Optional.ofNullable(evidence.quality())
                .ifPresent(quality -> files.put("quality.csv", TableCsv.of(quality.cte())));
    }

    private static String howToCheck(SetRecord record) {
        boolean selected = record.origin() == Origin.SELECTED;
        String making = record.isNested()
                ? "Make the outer set as lineage.json says, and post request.json to its /nestings. Post any derivations that it lists to /derivations instead, in turn.\n"
                : record.model().isEmpty()
                        ? "Import the files that lineage.json lists, with the options of its first step.\n"
                                + (record.madeFrom() != null
                                        ? "Post the request of each later step to /selections or /derivations of the set before it, as its kind says.\n"
                                        : "")
                        : selected
                                ? "Post parent-request.json to /v1/scenario-sets, and request.json to that set's /selections.\n"
                                : "Post request.json to /v1/scenario-sets.\n";
        return """
                To check these files, run: sha256sum --check SHA256SUMS

                To check the fingerprint, make the set again on any Scengen service.
                %sA request that names a dataset needs the id that the same files get there.
                The new set's /fingerprint must equal fingerprint.txt.
                """.formatted(making);
    }
}
