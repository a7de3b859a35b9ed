package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.ByteAllowance;
import io.scengen.format.history.HistoryReader;
import io.scengen.format.imports.ImportContext;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.imports.ImportedSet;
import io.scengen.format.imports.ScenarioReader;
import io.scengen.format.reading.Preview;
import io.scengen.format.reading.Reading;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.history.DatedSeries;
import io.scengen.job.Incoming;
import io.scengen.job.Scratch;
import io.scengen.job.Settings;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.springframework.stereotype.Service;

/** Reads an upload as a set or a dataset would, and stores nothing. Of long scenario files, only the start is read. */
@Service
@API(status = INTERNAL)
public class Previews {
    /** Of each text file of scenarios. */
    private static final long TEXT_BYTES = 2L << 20;

    private static final long VALUES_OF_A_TABLE = 100_000;

    private final Settings settings;

    Previews(Settings settings) {
        this.settings = settings;
    }

    /** A request's whole body is left unread after its start. */
    public Preview ofScenarios(ImportOptions options, Incoming incoming) throws IOException {
        long limit = settings.maxImportSize().toBytes();
        Findings findings = new Findings();
        try (Scratch scratch = Scratch.create(settings);
                ImportContext context = new ImportContext(scratch.folder(), settings.limits(), findings, share -> {})) {
            List<Upload> uploads = new ArrayList<>();
            List<Reading.File> files =
                    receive(incoming, scratch, new ByteAllowance("The import", limit), TEXT_BYTES, uploads);
            List<Preview.Values> first = List.of();
            List<InputProblem> problems = List.of();
            try {
                Unpacker unpacker = new Unpacker(scratch.folder(), limit, findings, TEXT_BYTES);
                List<Upload> unpacked = unpacker.unpack(uploads);
                context.sample(
                        VALUES_OF_A_TABLE, unpacker.hasCut() || files.stream().anyMatch(file -> file.sha256() == null));
                Optional<ImportedSet> set = ScenarioReader.read(unpacked, unpacker, options, context);
                first = set.map(Previews::firstValues).orElse(List.of());
                if (set.isEmpty()) {
                    findings.warn("The start of the file holds no scenario's first steps, so no values can be shown.");
                }
            } catch (InvalidInputException refused) {
                problems = refused.problems();
            }
            return new Preview(
                    context.log().reading(files, options),
                    !context.isCut(),
                    first,
                    findings.warnings(),
                    findings.assumptions(),
                    problems);
        }
    }

    /** History is read whole, since one late date or value may settle the reading of all. */
    public Preview ofHistory(HistoryReader.Options options, Incoming incoming) throws IOException {
        long limit = settings.maxDatasetSize().toBytes();
        Findings findings = new Findings();
        ReadingLog log = new ReadingLog(findings);
        try (Scratch scratch = Scratch.create(settings)) {
            List<Upload> uploads = new ArrayList<>();
            List<Reading.File> files =
                    receive(incoming, scratch, new ByteAllowance("The dataset", limit), Long.MAX_VALUE, uploads);
            List<Preview.Values> first = List.of();
            List<InputProblem> problems = List.of();
            try {
                first = HistoryReader.read(
                                new Unpacker(scratch.folder(), limit, findings).unpack(uploads), options, log, findings)
                        .columns()
                        .stream()
                        .map(Previews::firstValues)
                        .toList();
            } catch (InvalidInputException refused) {
                problems = refused.problems();
            }
            return new Preview(
                    log.reading(files, options), true, first, findings.warnings(), findings.assumptions(), problems);
        }
    }

    private static List<Reading.File> receive(
            Incoming incoming, Scratch scratch, ByteAllowance allowance, long textBytes, List<Upload> uploads)
            throws IOException {
        allowance.check(incoming.announcedBytes());
        List<Reading.File> files = new ArrayList<>();
        incoming.forEach((name, content) -> {
            Upload upload = new Upload(name, scratch.folder().resolve(Integer.toString(uploads.size())));
            long before = allowance.used();
            InputStream metered = allowance.meter(content);
            boolean body = name.equals(Upload.UNNAMED) && uploads.isEmpty() && incoming.announcedBytes() > 0;
            boolean whole = Unpacker.save(metered, upload, textBytes);
            if (!whole && !body) {
                metered.transferTo(OutputStream.nullOutputStream());
            }
            files.add(
                    whole
                            ? Reading.File.of(upload)
                            : new Reading.File(
                                    name, body ? incoming.announcedBytes() : allowance.used() - before, null));
            uploads.add(upload);
        });
        return files;
    }

    private static List<Preview.Values> firstValues(ScenarioSet set) {
        TimeGrid grid = set.layout().grid();
        int shown = Math.min(Preview.SHOWN, grid.points());
        double[] paths = set.newBuffer();
        return set.layout().series().stream()
                .map(series -> {
                    set.read(set.blocks().get(0), series.name(), paths);
                    return new Preview.Values(
                            series.name(),
                            IntStream.range(0, shown)
                                    .mapToObj(point -> Integer.toString(grid.monthAt(point)))
                                    .toList(),
                            Arrays.stream(paths, 0, shown).boxed().toList());
                })
                .toList();
    }

    private static Preview.Values firstValues(DatedSeries column) {
        int shown = Math.min(Preview.SHOWN, column.days().length);
        return new Preview.Values(
                column.name(),
                IntStream.range(0, shown)
                        .mapToObj(i -> column.date(i).toString())
                        .toList(),
                Arrays.stream(column.values(), 0, shown).boxed().toList());
    }
}
