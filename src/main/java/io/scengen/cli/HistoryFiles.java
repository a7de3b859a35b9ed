package io.scengen.cli;

import io.scengen.format.ByteAllowance;
import io.scengen.format.history.HistoryReader;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** The files of {@code --history}, which together stand for the dataset that a request names. */
final class HistoryFiles {
    private static final String ID = "--history";

    /** The service's default limit for a dataset. */
    private static final long MOST_BYTES = 100L << 20;

    private final @Nullable History history;
    private boolean used;

    HistoryFiles(List<Path> files, Findings findings) throws IOException {
        history = files.isEmpty() ? null : read(files, findings);
    }

    private static History read(List<Path> files, Findings findings) throws IOException {
        List<Upload> uploads = new ArrayList<>();
        Path folder = Files.createTempDirectory("scengen-");
        try {
            // They are copied, since a file may be a pipe, and unpacking may change it.
            ByteAllowance allowance = new ByteAllowance("The history", MOST_BYTES);
            for (Path file : files) {
                Upload upload = new Upload(
                        String.valueOf(file.getFileName()), folder.resolve(Integer.toString(uploads.size())));
                try (InputStream content = Files.newInputStream(readable(file))) {
                    Files.copy(allowance.meter(content), upload.path());
                }
                uploads.add(upload);
            }
            return HistoryReader.read(
                    new Unpacker(folder, MOST_BYTES, findings).unpack(uploads),
                    HistoryReader.Options.NONE,
                    new ReadingLog(findings),
                    findings);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    static Path readable(Path file) {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new InvalidInputException(
                    InputProblem.inFile(file.toString(), "There is no such file, or it may not be read."));
        }
        return file;
    }

    /** The request, with a dataset named where it has none. */
    JsonNode namedIn(JsonNode request) {
        if (history != null && request instanceof ObjectNode fields) {
            if (!(fields.get("discountCurve") instanceof ObjectNode curve)) {
                fields.set("history", fields.hasNonNull("history") ? fields.get("history") : StringNode.valueOf(ID));
            } else if (!curve.hasNonNull("rates") && !curve.hasNonNull("dataset")) {
                curve.put("dataset", ID);
            }
        }
        return request;
    }

    History dataset(String id) {
        if (history == null) {
            throw new InvalidInputException(
                    "--history",
                    "The request names the dataset " + Words.quote(id)
                            + ", which only a service has. Give its files with --history.");
        }
        used = true;
        return history;
    }

    void checkUsed() {
        if (history != null && !used) {
            throw new InvalidInputException("--history", "The request has no use for a dataset. Leave --history out.");
        }
    }
}
