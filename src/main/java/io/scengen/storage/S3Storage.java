package io.scengen.storage;

import io.scengen.format.ByteSource;
import io.scengen.format.DamagedFileException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.CompletedPart;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.utils.Md5Utils;

/** Files in an S3 bucket, below a prefix. A read fetches only the bytes asked for. */
public final class S3Storage implements Storage {
    /** S3 takes up to 10,000 pieces of at least 5 MB, so this allows a file of 80 GB. */
    private static final int PIECE_BYTES = 8 << 20;

    private static final Duration CONNECT = Duration.ofSeconds(3);
    private static final Duration SILENCE = Duration.ofSeconds(20);

    /** The SDK retries a request, but not the reading of its answer's body. */
    private static final int READS = 3;

    private final S3Client client;
    private final String bucket;
    private final String prefix;

    /** The address is s3://bucket/prefix. The builder supplies credentials and region, unless the SDK is to find them itself. */
    public S3Storage(S3ClientBuilder builder, String address, @Nullable URI endpoint) {
        Matcher parts = Pattern.compile("s3://([^/]+)/?(.*?)/*").matcher(address);
        if (!parts.matches()) {
            throw new IllegalArgumentException("its address must be s3://bucket/prefix");
        }
        bucket = parts.group(1);
        prefix = parts.group(2).isEmpty() ? "" : parts.group(2) + "/";
        if (endpoint != null) {
            builder.endpointOverride(endpoint).forcePathStyle(true);
        }
        // Many servers that speak S3 refuse the SDK's trailing checksums. Uploads carry an MD5, and reads have our own.
        client = builder.requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .httpClientBuilder(
                        Apache5HttpClient.builder().connectionTimeout(CONNECT).socketTimeout(SILENCE))
                .build();
    }

    @Override
    public NewFile create(String key) {
        return new Upload(prefix + key);
    }

    @Override
    public ByteSource open(String key) {
        return (position, into, length) -> {
            if (fetch(
                            key,
                            "bytes=" + position + "-" + (position + length - 1),
                            body -> body.readNBytes(into, 0, length),
                            length)
                    < length) {
                throw new DamagedFileException(key, "is cut short");
            }
        };
    }

    @Override
    public Path localCopy(String key, Path folder) {
        Path copy = folder.resolve(UUID.randomUUID().toString());
        fetch(key, null, body -> Files.copy(body, copy, StandardCopyOption.REPLACE_EXISTING), Long.MAX_VALUE);
        return copy;
    }

    private interface BodyReader {
        long read(InputStream body) throws IOException;
    }

    private long fetch(String key, @Nullable String range, BodyReader reader, long most) {
        for (int read = 1; ; read++) {
            try {
                return fetchOnce(key, range, reader, most);
            } catch (NoSuchKeyException missing) {
                throw new DamagedFileException(key, "is missing", missing);
            } catch (S3Exception refused) {
                throw refused.statusCode() == 416
                        ? new DamagedFileException(key, "is cut short", refused)
                        : new StorageException(refused);
            } catch (SdkException failed) {
                throw new StorageException(failed);
            } catch (IOException broken) {
                StorageException failure = new StorageException(broken);
                if (read == READS || failure.reason() == StorageException.Reason.FULL) {
                    throw failure;
                }
            }
        }
    }

    /** A body that ends before its stated length is an outage. A stated length that is short is damage, for the caller to see. */
    private long fetchOnce(String key, @Nullable String range, BodyReader reader, long most) throws IOException {
        try (ResponseInputStream<GetObjectResponse> body =
                client.getObject(get -> get.bucket(bucket).key(prefix + key).range(range))) {
            try {
                long read = reader.read(body);
                if (read < Math.min(most, body.response().contentLength())) {
                    throw new EOFException("The connection broke off");
                }
                return read;
            } catch (IOException broken) {
                // Closing alone would read the rest, which may be gigabytes.
                body.abort();
                throw broken;
            }
        }
    }

    @Override
    public List<Entry> list(String folder) {
        return call(() ->
                client.listObjectsV2Paginator(list -> list.bucket(bucket).prefix(prefix + folder)).contents().stream()
                        .filter(object -> !object.key().endsWith("/"))
                        .map(object -> new Entry(object.key().substring(prefix.length()), object.lastModified()))
                        .toList());
    }

    @Override
    public void delete(String key) {
        call(() -> client.deleteObject(delete -> delete.bucket(bucket).key(prefix + key)));
    }

    @Override
    public void discardUnfinished(Instant begunBefore) {
        call(() -> client
                .listMultipartUploadsPaginator(list -> list.bucket(bucket).prefix(prefix))
                .uploads()
                .stream()
                .filter(upload ->
                        OwnNames.idIn(upload.key().substring(prefix.length())).isPresent()
                                && upload.initiated().isBefore(begunBefore))
                .map(upload -> client.abortMultipartUpload(
                        abort -> abort.bucket(bucket).key(upload.key()).uploadId(upload.uploadId())))
                .toList());
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public OptionalLong freeBytes() {
        return OptionalLong.empty();
    }

    @Override
    public void check() {
        call(() -> client.listObjectsV2(
                list -> list.bucket(bucket).prefix(prefix + "catalogue/").maxKeys(1)));
    }

    @Override
    public void close() {
        client.close();
    }

    private static <T> T call(Supplier<T> request) {
        try {
            return request.get();
        } catch (SdkException failed) {
            throw new StorageException(failed);
        }
    }

    /** A small file is one request; a larger one goes piece by piece, and appears only when complete. */
    private final class Upload extends NewFile {
        private final String key;
        private final byte[] piece = new byte[PIECE_BYTES];
        private final List<CompletedPart> sent = new ArrayList<>();
        private int filled;
        private @Nullable String uploadId;

        Upload(String key) {
            this.key = key;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            for (int done = 0; done < length; ) {
                if (filled == piece.length) {
                    sendPiece();
                }
                int count = Math.min(length - done, piece.length - filled);
                System.arraycopy(bytes, offset + done, piece, filled, count);
                filled += count;
                done += count;
            }
        }

        @Override
        public void commit() {
            if (uploadId == null) {
                call(() -> client.putObject(put -> put.bucket(bucket).key(key).contentMD5(digest()), body()));
                return;
            }
            sendPiece();
            call(() -> client.completeMultipartUpload(complete ->
                    complete.bucket(bucket).key(key).uploadId(uploadId).multipartUpload(upload -> upload.parts(sent))));
            uploadId = null;
        }

        @Override
        public void close() {
            if (uploadId != null) {
                call(() -> client.abortMultipartUpload(
                        abort -> abort.bucket(bucket).key(key).uploadId(uploadId)));
            }
        }

        private void sendPiece() {
            if (uploadId == null) {
                uploadId = call(() -> client.createMultipartUpload(
                                create -> create.bucket(bucket).key(key)))
                        .uploadId();
            }
            int number = sent.size() + 1;
            String tag = call(() -> client.uploadPart(
                            part -> part.bucket(bucket)
                                    .key(key)
                                    .uploadId(uploadId)
                                    .partNumber(number)
                                    .contentMD5(digest()),
                            body()))
                    .eTag();
            sent.add(CompletedPart.builder().partNumber(number).eTag(tag).build());
            filled = 0;
        }

        /** The SDK asks for the stream again when it retries. */
        private RequestBody body() {
            return RequestBody.fromContentProvider(
                    () -> new ByteArrayInputStream(piece, 0, filled), filled, "application/octet-stream");
        }

        private String digest() {
            try {
                return Md5Utils.md5AsBase64(new ByteArrayInputStream(piece, 0, filled));
            } catch (IOException e) {
                throw new StorageException(e);
            }
        }
    }
}
