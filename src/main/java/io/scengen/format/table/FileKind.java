package io.scengen.format.table;

import io.scengen.format.UnreadableException;
import io.scengen.scenario.InputProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** What a file is, told from its first bytes. An xlsx file is a zip archive. */
public enum FileKind {
    TEXT,
    ZIP,
    GZIP,
    PARQUET,
    /** A workbook of Excel 97 to 2003. */
    XLS;

    public static final int HEAD_BYTES = 1024;

    private static final Map<String, String> FOREIGN = Map.of(
            "%PDF",
            "a PDF document",
            "\u0089PNG",
            "a picture",
            "\u00ff\u00d8\u00ff",
            "a picture",
            "GIF8",
            "a picture",
            "<",
            "a web page or XML",
            "{",
            "JSON",
            "[",
            "JSON");

    /** Refuses an empty file, and one of a kind that holds no table. */
    public static FileKind of(String name, byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006")) {
            return ZIP;
        } else if (start.startsWith("\u001f\u008b")) {
            return GZIP;
        } else if (start.startsWith("PARE") && start.chars().anyMatch(c -> c < '\t')) {
            throw new UnreadableException(InputProblem.inFile(name, ParquetRows.ENCRYPTED));
        } else if (start.startsWith("PAR1")) {
            return PARQUET;
        } else if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return XLS;
        }
        String text =
                new String(head, Dialect.encoding(head)).replace("\uFEFF", "").strip();
        if (text.isEmpty() && head.length < HEAD_BYTES) {
            throw new UnreadableException(InputProblem.inFile(
                    name, "The file is empty. With curl, send it as --data-binary @file or -F file=@file."));
        }
        boolean binary = text.chars().anyMatch(c -> c < '\t');
        Optional<String> foreign = FOREIGN.entrySet().stream()
                .filter(sign -> start.stripLeading().startsWith(sign.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (foreign.isPresent() || binary) {
            throw new UnreadableException(InputProblem.inFile(
                    name, "The file is " + foreign.orElse("binary data") + ", not a table. Save it as CSV or xlsx."));
        }
        return TEXT;
    }

    public static FileKind of(Upload upload) throws IOException {
        try (InputStream head = upload.open()) {
            return of(upload.name(), head.readNBytes(HEAD_BYTES));
        }
    }
}
