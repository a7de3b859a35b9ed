package io.scengen.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.DamagedFileException;
import io.scengen.testing.Backends;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One contract for both stores. */
class StorageIT {
    @TempDir
    Path folder;

    private Storage open(String kind) {
        return kind.equals("folder")
                ? new FolderStorage(folder.resolve("store"))
                : new S3Storage(
                        Backends.get().s3(),
                        "s3://" + Backends.BUCKET + "/" + UUID.randomUUID(),
                        Backends.get().s3Url());
    }

    private static void write(Storage storage, String key, byte[] bytes, boolean commit) {
        try (Storage.NewFile file = storage.create(key)) {
            file.write(bytes, 0, bytes.length);
            if (commit) {
                file.commit();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"folder, 20000000", "s3, 100", "s3, 8388608", "s3, 16777217"})
    void aCommittedFileReadsBackInPiecesAndAnAbandonedOneLeavesNothing(String kind, int size) {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        try (Storage storage = open(kind)) {
            write(storage, "sets/a/kept", bytes, true);
            write(storage, "sets/a/abandoned", bytes, false);
            storage.discardUnfinished(Instant.now());
            assertThat(storage.list("sets/")).extracting(Storage.Entry::key).containsExactly("sets/a/kept");
            assertThat(storage.localCopy("sets/a/kept", folder)).hasBinaryContent(bytes);
            byte[] tail = new byte[50];
            storage.open("sets/a/kept").read(size - 50, tail, 50);
            assertThat(tail).isEqualTo(Arrays.copyOfRange(bytes, size - 50, size));
            LongStream.of(size - 49, size + 1)
                    .forEach(start -> assertThatThrownBy(
                                    () -> storage.open("sets/a/kept").read(start, tail, 50))
                            .isInstanceOf(DamagedFileException.class));
            storage.delete("sets/a/kept");
            storage.delete("sets/a/kept");
            assertThatThrownBy(() -> storage.open("sets/a/kept").read(0, tail, 1))
                    .hasMessageContaining("is missing");
        }
    }

    @Test
    void aListingGoesOnPastS3sPageOfAThousand() {
        try (Storage storage = open("s3")) {
            IntStream.range(0, 1010).parallel().forEach(i -> write(storage, "sets/a/" + i, new byte[1], true));
            assertThat(storage.list("sets/a/")).hasSize(1010);
            assertThat(storage.list("sets/b/")).isEmpty();
        }
    }
}
