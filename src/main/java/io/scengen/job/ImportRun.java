package io.scengen.job;

import io.scengen.engine.Engine;
import io.scengen.format.imports.DirectWrite;
import io.scengen.format.imports.ImportContext;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.imports.ImportedSet;
import io.scengen.format.imports.ScenarioReader;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Reading;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Roster;
import io.scengen.statistics.FirstStep;
import io.scengen.storage.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** Reads the uploads of one import, and stores their set. */
final class ImportRun {
    private static final Logger LOG = LoggerFactory.getLogger(ImportRun.class);

    /** Reading takes about this share of the time, when the values pass through a scratch file. */
    private static final double READING = 0.8;

    private final Attempt attempt;
    private final SetRecord record;
    private final Path scratch;
    private final Limits limits;
    private final OwnerLimits quota;
    private final List<Reading.File> files;
    private final ImportOptions options;
    private final Findings unpacking = new Findings();
    private final Unpacker unpacker;
    private final List<Upload> unpacked;

    ImportRun(Attempt attempt, List<Upload> uploads, Path scratch, Settings settings, OwnerLimits quota)
            throws IOException {
        this.attempt = attempt;
        this.scratch = scratch;
        this.quota = quota;
        record = attempt.set();
        limits = settings.limits();
        List<Reading.File> known = record.pedigree().lineage().get(0).files();
        // An earlier release may have queued it without the hashes.
        files = IntStream.range(0, uploads.size())
                .mapToObj(i -> known.size() == uploads.size() && known.get(i).sha256() != null
                        ? new Reading.File(
                                uploads.get(i).name(),
                                known.get(i).size(),
                                known.get(i).sha256())
                        : Reading.File.of(uploads.get(i)))
                .toList();
        options = Binder.bind(record.request(), ImportOptions.class);
        unpacker = new Unpacker(scratch, settings.maxImportSize().toBytes(), unpacking);
        unpacked = unpacker.unpack(uploads);
    }

    SetWork.Outcome store(Engine engine) throws IOException {
        Optional<ImportedSet> forecast = unpacked.get(0).size() > Imports.LARGE_BYTES ? forecast() : Optional.empty();
        try {
            return forecast.isPresent() ? storeDirectly(forecast.get()) : storeFromScratchFile(engine);
        } catch (DirectWrite.WrongForecast departure) {
            LOG.info(
                    "The table of set {} is read again, through a scratch file. {}.",
                    record.id(),
                    departure.getMessage());
            return storeFromScratchFile(engine);
        }
    }

    /** A start that is refused settles nothing: the whole table may be sound, or have more faults. */
    private Optional<ImportedSet> forecast() throws IOException {
        try {
            return DirectWrite.forecast(unpacked, unpacker, options, scratch, limits);
        } catch (InvalidInputException refused) {
            LOG.debug(
                    "The start of the table of set {} has {} faults.",
                    record.id(),
                    refused.problems().size());
            return Optional.empty();
        }
    }

    private SetWork.Outcome storeFromScratchFile(Engine engine) throws IOException {
        Findings findings = unpacking.copy();
        try (ImportContext context =
                new ImportContext(scratch, limits, findings, share -> attempt.progress(READING * share))) {
            ImportedSet set =
                    ScenarioReader.read(unpacked, unpacker, options, context).orElseThrow();
            return attempt.store(
                    set, Json.MAPPER.valueToTree(set.taken()), admit(set, context, findings), engine, READING);
        }
    }

    private SetWork.Outcome storeDirectly(ImportedSet forecast) throws IOException {
        Findings findings = unpacking.copy();
        try (Storage.NewFile file = attempt.createFile();
                ImportContext context = new ImportContext(scratch, limits, findings, attempt::progress)) {
            Attempt.Output output = attempt
            .new Output(
                    file,
                    forecast.layout(),
                    forecast.description(),
                    Roster.consecutive(limits.scenarios(), Roster.Design.INDEPENDENT));
            try (DirectWrite direct = new DirectWrite(forecast, output.sink(), findings)) {
                context.writeTo(direct);
                ImportedSet set = ScenarioReader.read(unpacked, unpacker, options, context)
                        .orElseThrow();
                direct.confirm(set);
                JsonNode taken = Json.MAPPER.valueToTree(set.taken());
                Manifest manifest = admit(set, context, findings);
                return new SetWork.Outcome(output.commit(Attempt.provenance(set, taken, manifest)), taken, manifest);
            }
        }
    }

    /** Checks the set that was read, reserves its room, and describes it. */
    private Manifest admit(ImportedSet set, ImportContext context, Findings findings) {
        FirstStep.warning(set).ifPresent(findings::warn);
        Manifest.Contents contents = Manifest.Contents.of(set.layout(), set.roster());
        quota.reserve(record, contents.bytes());
        return Manifest.of(contents, findings.warnings(), findings.assumptions())
                .withUploads(record.manifest().uploads())
                .with(Annex.NONE
                        .with(context.log().reading(files, options))
                        .with(set.description(), Imports.pedigree(record.request(), files, record.name())));
    }
}
