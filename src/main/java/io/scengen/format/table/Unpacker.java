package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.ByteAllowance;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;

/** Opens archives into a scratch folder, under names of its own, and holds what comes out to a size limit. */
public final class Unpacker {
    /** A partitioned folder has a file for each scenario. */
    private static final int MOST_ENTRIES = 50_000;

    static final int LARGE_BYTES = 8 << 20;

    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|txt|dat|parquet|xls[xm]?)(\\.gz)?");
    private static final Pattern NOTE = Pattern.compile("(?is)(.*/)?(\\.[^/]*|~\\$[^/]*|readme[^/]*)");
    private static final Pattern LITTER =
            Pattern.compile("(?s).*(__MACOSX.*|\\.crc|\\.DS_Store|_SUCCESS|_metadata|^request\\.json)");
    /** The time of every entry in an archive that Scengen wrote. */
    private static final LocalDateTime OUR_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Path scratch;
    private final long limit;
    private final ByteAllowance allowance;
    private final Findings findings;
    private final long textBytes;
    private final List<String> comments = new ArrayList<>();
    private boolean edited;
    private boolean cut;

    public Unpacker(Path scratch, long limit, Findings findings) {
        this(scratch, limit, findings, Long.MAX_VALUE);
    }

    /** For a preview, which takes only the whole lines among so many bytes of each text file. */
    @API(status = INTERNAL)
    public Unpacker(Path scratch, long limit, Findings findings, long textBytes) {
        this.scratch = scratch;
        this.limit = limit;
        this.allowance = new ByteAllowance("The upload, once unpacked,", limit);
        this.findings = findings;
        this.textBytes = textBytes;
    }

    /** The text files, workbooks and Parquet files among the uploads and inside them. */
    public List<Upload> unpack(List<Upload> uploads) throws IOException {
        List<Upload> files = new ArrayList<>();
        for (Upload upload : uploads) {
            try {
                switch (FileKind.of(upload)) {
                    case ZIP -> files.addAll(unzip(upload));
                    case GZIP -> files.add(extract(upload.name(), Files.newInputStream(upload.path()), true));
                    default -> files.add(upload);
                }
            } catch (ZipException | EOFException | IllegalArgumentException broken) {
                throw damaged(upload, broken);
            }
        }
        return files;
    }

    /** The comments of the archives that were opened. */
    public List<String> comments() {
        return List.copyOf(comments);
    }

    /** Whether an archive has an entry that Scengen did not write. */
    @API(status = INTERNAL)
    public boolean foundEdits() {
        return edited;
    }

    /** Whether only the start of some file was taken. */
    @API(status = INTERNAL)
    public boolean hasCut() {
        return cut;
    }

    static InvalidInputException damaged(Upload upload, Exception cause) {
        return upload.fault("The archive is damaged or was cut short. Pack it again and send it whole.")
                .causedBy(cause);
    }

    static ZipFile open(Path archive) throws IOException {
        // Names not marked as UTF-8 are read in a code page in which every byte is valid.
        return new ZipFile(archive.toFile(), ISO_8859_1);
    }

    private List<Upload> unzip(Upload archive) throws IOException {
        try (ZipFile zip = open(archive.path())) {
            if (zip.size() > MOST_ENTRIES) {
                throw archive.fault(
                        "The archive has more than " + Words.count(MOST_ENTRIES) + " entries. Send only the tables.");
            } else if (XlsxArchive.isOne(zip)) {
                return List.of(workbook(archive, zip));
            } else if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("content.xml") != null) {
                throw archive.fault("The workbook is an xlsb or OpenDocument file. Save it as xlsx or CSV.");
            }
            List<ZipEntry> tables = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (TABLE.matcher(name).matches() && !NOTE.matcher(name).matches()) {
                    tables.add(entry);
                    edited |= !OUR_TIME.equals(entry.getTimeLocal());
                } else if (!entry.isDirectory() && !LITTER.matcher(name).matches()) {
                    findings.warn(Words.quote(name) + " in the archive is no table, and was passed over.");
                }
            }
            if (tables.isEmpty()) {
                throw archive.fault("The archive holds no CSV, workbook or Parquet file.");
            }
            allowance.check(
                    textBytes < Long.MAX_VALUE
                            ? 0
                            : tables.stream()
                                    .mapToLong(entry -> Math.max(0, Math.min(entry.getSize(), 1L << 45)))
                                    .sum());
            List<Upload> files = new ArrayList<>();
            for (ZipEntry entry : tables) {
                if (isLargeText(zip, entry)) {
                    allowance.take(entry.getSize());
                    files.add(new Upload(entry.getName(), archive.path(), entry.getName()));
                } else {
                    files.add(extract(
                            entry.getName(),
                            checked(zip, entry),
                            entry.getName().matches("(?is).*\\.gz")));
                }
            }
            Optional.ofNullable(zip.getComment())
                    .ifPresent(comment -> comments.add(new String(comment.getBytes(ISO_8859_1), UTF_8)));
            return files;
        }
    }

    /** Such an entry stays in its archive, which saves writing it out and reading it back. */
    private boolean isLargeText(ZipFile zip, ZipEntry entry) throws IOException {
        if (textBytes < Long.MAX_VALUE
                || entry.getSize() < LARGE_BYTES
                || zip.stream()
                                .filter(other -> other.getName().equals(entry.getName()))
                                .count()
                        > 1) {
            return false;
        }
        try (InputStream content = zip.getInputStream(entry)) {
            return FileKind.of(entry.getName(), content.readNBytes(FileKind.HEAD_BYTES)) == FileKind.TEXT;
        }
    }

    private Upload workbook(Upload file, ZipFile zip) throws IOException {
        if (!XlsxArchive.check(zip, allowance, textBytes)) {
            return file;
        }
        Upload copy = fresh(file.name());
        XlsxArchive.copy(zip, copy.path(), new ByteAllowance("The workbook, once unpacked,", limit));
        return copy;
    }

    /** ZipFile does not check an entry's CRC itself. */
    static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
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

    private Upload fresh(String name) {
        return new Upload(name, scratch.resolve(UUID.randomUUID().toString()));
    }

    private Upload extract(String name, InputStream packed, boolean gzipped) throws IOException {
        Upload file = fresh(name);
        try (packed;
                InputStream content = gzipped ? new GZIPInputStream(packed, 1 << 16) : packed) {
            cut |= !save(allowance.meter(content), file, textBytes);
        }
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.ZIP) {
            try (ZipFile zip = open(file.path())) {
                if (XlsxArchive.isOne(zip)) {
                    return workbook(file, zip);
                }
            }
        }
        if (kind == FileKind.ZIP || kind == FileKind.GZIP) {
            throw file.fault("This is an archive inside an archive. Unpack the outer one first.");
        }
        return file;
    }

    /** Writes a file: all of it, or of a longer text the whole lines among so many bytes. True if it was all. */
    @API(status = INTERNAL)
    public static boolean save(InputStream content, Upload file, long textBytes) throws IOException {
        byte[] start = content.readNBytes(textBytes < Long.MAX_VALUE ? (int) textBytes : 0);
        boolean whole = start.length != textBytes
                || FileKind.of(file.name(), Arrays.copyOf(start, FileKind.HEAD_BYTES)) != FileKind.TEXT;
        try (OutputStream target = Files.newOutputStream(file.path())) {
            if (whole) {
                target.write(start);
                content.transferTo(target);
            } else {
                int end = 1 + new String(start, ISO_8859_1).replace('\r', '\n').lastIndexOf('\n');
                // In UTF-16 a line break has two bytes.
                target.write(start, 0, end == 0 ? start.length : end + (end % 2 == 1 && start[end] == 0 ? 1 : 0));
            }
        }
        return whole;
    }
}
