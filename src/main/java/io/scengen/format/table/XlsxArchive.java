package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.ByteAllowance;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Looks through an xlsx file's parts before it is read. */
final class XlsxArchive {
    /** A workbook's shared text is read into memory. */
    private static final long LARGEST_SHARED_TEXT = 32L << 20;

    private static final String ISO_DATE_CELL = " t=\"d\"";
    private static final String STRICT_RELATIONS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final int CHUNK = 1 << 16;

    private XlsxArchive() {}

    static boolean isOne(ZipFile zip) {
        return zip.getEntry("xl/workbook.xml") != null;
    }

    /**
     * Holds the parts to the limits, looking at so many bytes of each sheet. True if a copy is needed, since the workbook has what
     * the reading library stops at: cells with ISO dates, a chart as a sheet, or the namespace of Strict OOXML.
     */
    static boolean check(ZipFile zip, ByteAllowance allowance, long sheetBytes) throws IOException {
        boolean needsCopy = false;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            boolean sheet = entry.getName().contains("worksheets/");
            if ((!sheet && !entry.getName().matches("(?s).*\\.(xml|rels)"))
                    || entry.getName().matches("(?s).*(calcChain|pivotCache|externalLink|drawings/|/charts/).*")) {
                continue;
            }
            ByteAllowance own = sheet ? allowance : new ByteAllowance("The workbook's text", LARGEST_SHARED_TEXT);
            own.check(sheet && sheetBytes < Long.MAX_VALUE ? 0 : entry.getSize());
            try (InputStream content = own.meter(ZipEntries.checked(zip, entry))) {
                String carried = "";
                long seen = 0;
                for (byte[] chunk = content.readNBytes(CHUNK);
                        chunk.length > 0 && (!sheet || seen < sheetBytes);
                        chunk = content.readNBytes(CHUNK)) {
                    String text = carried + new String(chunk, ISO_8859_1);
                    needsCopy |= text.contains(sheet ? ISO_DATE_CELL : STRICT_RELATIONS);
                    carried = text.substring(Math.max(0, text.length() - ISO_DATE_CELL.length()));
                    seen += chunk.length;
                }
            }
            allowance.take(sheet ? 0 : own.used());
            needsCopy |= entry.getName().contains("chartsheets/");
        }
        return needsCopy;
    }

    /** The same workbook with its ISO dates as text, and its charts as empty sheets. */
    static void copy(ZipFile zip, Path target, ByteAllowance allowance) throws IOException {
        try (ZipOutputStream copy = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream content = allowance.meter(ZipEntries.checked(zip, entry))) {
                    if (entry.getName().matches("(?s).*chartsheets/[^/]*\\.xml")) {
                        copy.write("<worksheet><sheetData/></worksheet>".getBytes(UTF_8));
                    } else if (entry.getName().contains("worksheets/")) {
                        copyWithDatesAsText(content, copy);
                    } else if (entry.getName().matches("xl/(_rels/)?workbook\\.xml(\\.rels)?")) {
                        copy.write(new String(content.readAllBytes(), ISO_8859_1)
                                .replace(STRICT_RELATIONS, RELATIONS)
                                .getBytes(ISO_8859_1));
                    } else {
                        content.transferTo(copy);
                    }
                }
            }
        }
    }

    private static void copyWithDatesAsText(InputStream sheet, OutputStream copy) throws IOException {
        String carried = "";
        for (byte[] chunk = sheet.readNBytes(CHUNK); chunk.length > 0; chunk = sheet.readNBytes(CHUNK)) {
            String text = (carried + new String(chunk, ISO_8859_1)).replace(ISO_DATE_CELL, " t=\"str\"");
            int kept = Math.max(0, text.length() - ISO_DATE_CELL.length());
            copy.write(text.substring(0, kept).getBytes(ISO_8859_1));
            carried = text.substring(kept);
        }
        copy.write(carried.getBytes(ISO_8859_1));
    }
}
