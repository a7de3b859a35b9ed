package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.Digests;
import io.scengen.format.table.Upload;
import io.scengen.scenario.ProbabilityMeasure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How the files of a set or a dataset were taken.
 *
 * @param files as they were sent
 * @param tables the first 200 of those that were read
 * @param options those that the user gave, each of which was applied
 */
@API(status = INTERNAL)
public record Reading(
        List<File> files,
        List<TableReading> tables,
        List<Other> otherTables,
        Map<String, String> options,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ProbabilityMeasure measure,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String currency) {
    /** The size is in bytes. A preview that stopped before the end of a file has no hash of it. */
    @API(status = INTERNAL)
    public record File(String name, long size, @Nullable String sha256) {
        /** A file that came as a request's body has no name, and goes by that of what it was stored as. */
        public File orNamed(@Nullable String stored) {
            return stored != null && name.equals(Upload.UNNAMED) ? new File(stored, size, sha256) : this;
        }

        public static File of(Upload upload) {
            MessageDigest digest = Digests.sha256();
            try (InputStream content = Files.newInputStream(upload.path())) {
                byte[] buffer = new byte[1 << 18];
                long size = 0;
                for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                    digest.update(buffer, 0, read);
                    size += read;
                }
                return new File(upload.name(), size, HexFormat.of().formatHex(digest.digest()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A file, a sheet or a table further down that was passed over. */
    @API(status = INTERNAL)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Other(
            String file, @Nullable String sheet, @Nullable Long headerRow, String reason) {}
}
