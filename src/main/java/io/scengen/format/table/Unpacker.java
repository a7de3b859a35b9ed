package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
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

    private List<Upload> unzip(Upload archive) throws IOException {
        try (ZipFile zip = ZipEntries.open(archive.path())) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MOST_ENTRIES) {
                throw archive.fault(
                        "The archive has more than " + Words.count(MOST_ENTRIES) + " entries. Send only the tables.");
            } else if (XlsxArchive.isOne(zip)) {
                return List.of(workbook(archive, zip));
            } else if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("content.xml") != null) {
                throw archive.fault("The workbook is an xlsb or OpenDocument file. Save it as xlsx or CSV.");
            }
            List<ZipArchiveEntry> tables = new ArrayList<>();
            for (ZipArchiveEntry entry : entries) {
                String name = ZipEntries.name(entry);
                if (TABLE.matcher(name).matches() && !NOTE.matcher(name).matches()) {
                    if (!ZipEntries.isReadable(entry)) {
                        throw archive.fault(Words.quote(name)
                                + " has a password, or an unusual compression. Pack it again as a plain zip.");
                    }
                    tables.add(entry);
                    edited |= !OUR_TIME.equals(
                            LocalDateTime.ofInstant(Instant.ofEpochMilli(entry.getTime()), ZoneId.systemDefault()));
                } else if (!name.endsWith("/") && !LITTER.matcher(name).matches()) {
                    findings.warnOfEach(Words.quote(name), " in the archive is no table, and was passed over.");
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
            for (ZipArchiveEntry entry : tables) {
                if (isLargeText(zip, entry)) {
                    allowance.take(entry.getSize());
                    files.add(new Upload(ZipEntries.name(entry), archive.path(), entry.getName()));
                } else {
                    files.add(extract(
                            ZipEntries.name(entry),
                            ZipEntries.checked(zip, entry),
                            entry.getName().matches("(?is).*\\.gz")));
                }
            }
            Optional.of(ZipEntries.comment(archive.path()))
                    .filter(comment -> !comment.isEmpty())
                    .ifPresent(comments::add);
            return files;
        }
    }

    /** Such an entry stays in its archive, which saves writing it out and reading it back. */
    private boolean isLargeText(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (textBytes < Long.MAX_VALUE
                || entry.getSize() < LARGE_BYTES
                || StreamSupport.stream(zip.getEntries(entry.getName()).spliterator(), false)
                                .count()
                        > 1) {
            return false;
        }
        try (InputStream content = ZipEntries.checked(zip, entry)) {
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
            try (ZipFile zip = ZipEntries.open(file.path())) {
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
