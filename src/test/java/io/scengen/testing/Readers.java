package io.scengen.testing;

import io.scengen.format.history.HistoryReader;
import io.scengen.format.imports.ImportContext;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.imports.ImportedSet;
import io.scengen.format.imports.ScenarioReader;
import io.scengen.format.json.Binder;
import io.scengen.format.reading.Reading;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.springframework.util.FileSystemUtils;

/** Reads a file as the two upload routes do, without the service. The query is theirs, without escapes. */
public final class Readers {
    public record Imported(MemorySet set, ImportOptions taken, Reading reading, List<String> warnings) {}

    @FunctionalInterface
    private interface Reader<T> {
        T read(List<Upload> files, Unpacker unpacker, Path scratch) throws IOException;
    }

    private Readers() {}

    public static History history(String query, String name, byte[] file, Findings findings) {
        return unpacked(
                name,
                file,
                findings,
                (files, unpacker, scratch) ->
                        HistoryReader.read(files, bind(query, HistoryReader.Options.class), findings));
    }

    public static History history(String query, String name, byte[] file) {
        return history(query, name, file, new Findings());
    }

    public static Imported scenarios(String query, String name, byte[] file) {
        Findings findings = new Findings();
        ImportOptions options = bind(query, ImportOptions.class);
        return unpacked(name, file, findings, (files, unpacker, scratch) -> {
            try (ImportContext context = new ImportContext(scratch, Limits.DEFAULT, findings, share -> {})) {
                ImportedSet read =
                        ScenarioReader.read(files, unpacker, options, context).orElseThrow();
                MemorySet set = new MemorySet(read.layout(), read.roster());
                read.blocks().forEach(set::accept);
                return new Imported(set, read.taken(), context.log().reading(List.of(), options), findings.warnings());
            }
        });
    }

    /** The sentences of a refusal, one a line. */
    public static String refusal(ThrowableAssert.ThrowingCallable read) {
        return Sets.problems(read).stream().map(InputProblem::sentence).collect(Collectors.joining("\n"));
    }

    private static <T> T unpacked(String name, byte[] file, Findings findings, Reader<T> reader) {
        try {
            Path scratch = Files.createTempDirectory(Path.of("target"), "upload");
            try {
                Unpacker unpacker = new Unpacker(scratch, 1L << 30, findings);
                return reader.read(
                        unpacker.unpack(List.of(new Upload(name, Files.write(scratch.resolve("sent"), file)))),
                        unpacker,
                        scratch);
            } finally {
                FileSystemUtils.deleteRecursively(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T bind(String query, Class<T> type) {
        return Binder.bindQuery(
                Stream.ofNullable(query)
                        .flatMap(all -> Arrays.stream(all.split("&")))
                        .filter(pair -> !pair.isEmpty())
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> List.of(pair[1]))),
                type);
    }
}
