package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.ByteAllowance;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens archives into a scratch folder, under names of its own, and holds what comes out to a size limit. */
public final class Unpacker {
    private static final int MOST_ENTRIES = 2000;
    private static final String WORKBOOK_ENTRY = "xl/workbook.xml";
    /** A workbook's shared text is read into memory. */
    private static final long LARGEST_SHARED_TEXT = 32L << 20;

    private final Path scratch;
    private final ByteAllowance allowance;
    private final Findings findings;
    private final List<String> comments = new ArrayList<>();

    public Unpacker(Path scratch, long limit, Findings findings) {
        this.scratch = scratch;
        this.allowance = new ByteAllowance("The upload, once unpacked,", limit);
        this.findings = findings;
    }

    /** The text, xlsx and Parquet files among the uploads and inside them. */
    public List<Upload> unpack(List<Upload> uploads) throws IOException {
        List<Upload> files = new ArrayList<>();
        for (Upload upload : uploads) {
            try {
                switch (FileKind.of(upload)) {
                    case ZIP -> files.addAll(unzip(upload));
                    case GZIP -> {
                        try (InputStream packed = Files.newInputStream(upload.path())) {
                            files.add(extract(upload.name(), new GZIPInputStream(packed, 1 << 16)));
                        }
                    }
                    default -> files.add(upload);
                }
            } catch (ZipException | EOFException | IllegalArgumentException broken) {
                throw upload.fault("The archive is damaged or was cut short. Pack it again and send it whole.")
                        .causedBy(broken);
            }
        }
        return files;
    }

    /** The comments of the archives that were opened. */
    public List<String> comments() {
        return List.copyOf(comments);
    }

    private List<Upload> unzip(Upload archive) throws IOException {
        // Names not marked as UTF-8 are read in a code page in which every byte is valid.
        try (ZipFile zip = new ZipFile(archive.path().toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_ENTRIES) {
                throw archive.fault("The archive has more than " + MOST_ENTRIES + " entries. Send only the tables.");
            }
            boolean workbook = zip.getEntry(WORKBOOK_ENTRY) != null;
            List<Upload> files = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (workbook) {
                    InputStream content = checked(zip, entry);
                    allowance
                            .meter(
                                    name.contains("worksheets/")
                                            ? content
                                            : new ByteAllowance("The workbook's text", LARGEST_SHARED_TEXT)
                                                    .meter(content))
                            .transferTo(OutputStream.nullOutputStream());
                } else if (name.matches("(?is).*\\.(csv|tsv|txt|parquet)")
                        && !name.matches("(?is)(.*/)?(\\.[^/]*|readme[^/]*)")) {
                    files.add(extract(name, checked(zip, entry)));
                } else if (!entry.isDirectory() && !name.contains("__MACOSX")) {
                    findings.warn(Words.quote(name) + " in the archive is no table, and was passed over.");
                }
            }
            if (!workbook && files.isEmpty()) {
                throw archive.fault("The archive holds no CSV or Parquet file.");
            }
            Optional.ofNullable(zip.getComment())
                    .ifPresent(
                            comment -> comments.add(new String(comment.getBytes(StandardCharsets.ISO_8859_1), UTF_8)));
            return workbook ? List.of(archive) : files;
        }
    }

    /** ZipFile does not check an entry's CRC itself. */
    private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("Checksum");
                }
                return read;
            }
        };
    }

    private Upload extract(String name, InputStream content) throws IOException {
        Upload file = new Upload(name, scratch.resolve(UUID.randomUUID().toString()));
        try (content) {
            Files.copy(allowance.meter(content), file.path());
        }
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.ZIP || kind == FileKind.GZIP) {
            throw file.fault("This is an archive inside an archive. Unpack the outer one first.");
        }
        return file;
    }
}
