package io.scengen.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.DamagedFileException;
import io.scengen.testing.Backends;
import io.scengen.testing.Relay;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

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
    void aBodyThatBreaksOffIsFetchedAgain() throws IOException {
        byte[] bytes = new byte[2_000_000];
        new Random(2).nextBytes(bytes);
        try (Relay relay = new Relay(Backends.get().s3Url());
                Storage storage = new S3Storage(
                        Backends.get().s3(),
                        "s3://" + Backends.BUCKET + "/" + UUID.randomUUID(),
                        URI.create("http://127.0.0.1:" + relay.port()))) {
            write(storage, "sets/a/file", bytes, true);
            byte[] read = new byte[bytes.length];
            relay.breakOffAfter(bytes.length / 2);
            storage.open("sets/a/file").read(0, read, read.length);
            assertThat(read).isEqualTo(bytes);
            relay.breakOffAfter(bytes.length / 2);
            assertThat(storage.localCopy("sets/a/file", folder)).hasBinaryContent(bytes);
            assertThat(relay.bytesReceived()).isGreaterThan(3L * bytes.length);
        }
    }

    @Test
    void aWrongKeyOrBucketIsNoOutage() {
        S3ClientBuilder stranger = Backends.get()
                .s3()
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create("no", "one")));
        Map.of(Backends.BUCKET, stranger, "absent", Backends.get().s3()).forEach((bucket, builder) -> {
            try (Storage storage =
                    new S3Storage(builder, "s3://" + bucket, Backends.get().s3Url())) {
                assertThatThrownBy(storage::check)
                        .isInstanceOfSatisfying(
                                StorageException.class,
                                failure -> assertThat(failure.reason()).isEqualTo(StorageException.Reason.REFUSED));
            }
        });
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
