package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.format.ByteAllowance;
import io.scengen.format.Digests;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Reading;
import io.scengen.format.table.FileKind;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.NameRules;
import io.scengen.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionException;
import tools.jackson.databind.JsonNode;

/** Imported sets: the upload is stored as it comes, and read later by whichever node takes its task. */
@Service
public class Imports implements SetWork {
    static final long LARGE_BYTES = 32L << 20;

    private final AdmissionControl admission;
    private final SetCompletion completion;
    private final Storage storage;
    private final Engine engine;
    private final Settings settings;
    private final OwnerLimits limits;

    Imports(
            AdmissionControl admission,
            SetCompletion completion,
            Storage storage,
            Engine engine,
            Settings settings,
            OwnerLimits limits) {
        this.limits = limits;
        this.admission = admission;
        this.completion = completion;
        this.storage = storage;
        this.engine = engine;
        this.settings = settings;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, ImportOptions options, Incoming incoming)
            throws IOException {
        return submit(owner, idempotencyKey, options, null, incoming);
    }

    @API(status = INTERNAL)
    public SetRecord submit(
            Owner owner,
            @Nullable String idempotencyKey,
            ImportOptions options,
            @Nullable List<String> givenLabels,
            Incoming incoming)
            throws IOException {
        List<String> labels = Marks.checked(givenLabels, "labels");
        Findings findings = new Findings();
        Limits.checkName(options.name(), "name", findings);
        findings.throwIfAny();
        new ByteAllowance("The import", settings.maxImportSize().toBytes()).take(incoming.announcedBytes());
        long room = admission.checkRoomUnlessRepeated(owner, idempotencyKey, incoming.announcedBytes());
        String id = Database.newId();
        boolean keep = false;
        try {
            ByteAllowance allowance =
                    new ByteAllowance("The import", settings.maxImportSize().toBytes());
            MessageDigest digest = Digests.sha256();
            List<Reading.File> files = new ArrayList<>();
            incoming.forEach((name, content) -> {
                InputStream metered = allowance.meter(content);
                files.add(store(
                        key(id, files.size()),
                        name,
                        idempotencyKey == null ? metered : new DigestInputStream(metered, digest),
                        () -> OwnerLimits.check(allowance.used(), room)));
            });
            List<String> names = files.stream().map(Reading.File::name).toList();
            JsonNode request = Json.MAPPER.valueToTree(options);
            // The scratch copy and the stored set are each about the size of the text.
            NewSet planned = new NewSet(
                    id,
                    options.name(),
                    Origin.IMPORTED,
                    request,
                    Manifest.of(null, List.of(), List.of())
                            .withUploads(names)
                            .with(Annex.NONE.with(
                                    NameRules.describe(List.of()), pedigree(request, files, options.name()))),
                    null,
                    null,
                    2 * allowance.used(),
                    List.of(Part.WHOLE),
                    allowance.used() > LARGE_BYTES,
                    labels);
            SetRecord set = admission.submit(
                    owner,
                    idempotencyKey,
                    "import" + Json.canonical(request) + names + HexFormat.of().formatHex(digest.digest())
                            + (labels.isEmpty() ? "" : labels),
                    () -> planned);
            keep = set.id().equals(id);
            return set;
        } catch (DataAccessException | TransactionException fateUnknown) {
            keep = true;
            throw fateUnknown;
        } finally {
            if (!keep) {
                completion.removeFiles(id, List.of());
            }
        }
    }

    /** The hash costs little here, where the disk sets the pace. */
    private Reading.File store(String key, String name, InputStream content, Runnable checkRoom) throws IOException {
        byte[] buffer = content.readNBytes(FileKind.HEAD_BYTES);
        FileKind.of(name, buffer);
        MessageDigest digest = Digests.sha256();
        digest.update(buffer);
        long size = buffer.length;
        try (Storage.NewFile file = storage.create(key)) {
            file.write(buffer, 0, buffer.length);
            buffer = new byte[1 << 18];
            for (int read = content.readNBytes(buffer, 0, buffer.length);
                    read > 0;
                    read = content.readNBytes(buffer, 0, buffer.length)) {
                checkRoom.run();
                file.write(buffer, 0, read);
                digest.update(buffer, 0, read);
                size += read;
            }
            file.commit();
        }
        return new Reading.File(name, size, HexFormat.of().formatHex(digest.digest()));
    }

    static Pedigree pedigree(JsonNode asked, List<Reading.File> files, @Nullable String name) {
        List<Reading.File> named = files.stream()
                .map(file -> file.orNamed(Objects.requireNonNullElse(name, "an unnamed file")))
                .toList();
        return new Pedigree(LineageStep.after(null, LineageStep.Kind.IMPORTED, asked, named), null, List.of());
    }

    private static String key(String set, int upload) {
        return SetRecord.folder(set) + "upload-" + upload;
    }

    @Override
    public Origin origin() {
        return Origin.IMPORTED;
    }

    @Override
    public Outcome run(Attempt attempt) throws IOException {
        List<String> names = attempt.set().manifest().uploads();
        try (Scratch scratch = Scratch.create(settings)) {
            List<Upload> uploads = IntStream.range(0, names.size())
                    .mapToObj(i -> new Upload(
                            names.get(i), storage.localCopy(key(attempt.set().id(), i), scratch.folder())))
                    .toList();
            return new ImportRun(attempt, uploads, scratch.folder(), settings, limits).store(engine);
        }
    }
}
