package io.scengen.job.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.scengen.storage.Storage;
import io.scengen.storage.StorageException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** Start-up against a stand-in for S3 that answers as Amazon's error reference says. */
class BucketConnectorTest {
    private HttpServer s3;

    @BeforeEach
    void start() throws IOException {
        s3 = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        s3.createContext("/", exchange -> {
            String signature = exchange.getRequestHeaders().getFirst("Authorization");
            String bucket = exchange.getRequestURI().getPath().split("/")[1];
            String fault = !signature.contains("Credential=key/")
                    ? "403 InvalidAccessKeyId"
                    : bucket.equals("absent")
                            ? "404 NoSuchBucket"
                            : bucket.equals("down")
                                    ? "500 InternalError"
                                    : bucket.equals("elusive") || !signature.contains("/eu-west-1/")
                                            ? "301 PermanentRedirect"
                                            : null;
            exchange.getResponseHeaders().add("x-amz-bucket-region", "eu-west-1");
            exchange.sendResponseHeaders(fault == null ? 200 : Integer.parseInt(fault.substring(0, 3)), 0);
            exchange.getResponseBody()
                    .write((fault == null
                                    ? "<ListBucketResult/>"
                                    : "<Error><Code>" + fault.substring(4) + "</Code></Error>")
                            .getBytes(UTF_8));
            exchange.close();
        });
        s3.start();
    }

    @AfterEach
    void stop() {
        s3.stop(0);
    }

    private Storage connect(String bucket, String key) {
        return BucketConnector.connect(
                "s3://" + bucket,
                URI.create("http://127.0.0.1:" + s3.getAddress().getPort()),
                () -> S3Client.builder()
                        .region(Region.US_EAST_1)
                        .credentialsProvider(
                                StaticCredentialsProvider.create(AwsBasicCredentials.create(key, "secret"))));
    }

    @Test
    void aBucketInAnotherRegionIsFound() {
        try (Storage storage = connect("bucket", "key")) {
            assertThat(storage.list("sets/")).isEmpty();
        }
    }

    @Test
    void aMistakeIsNamedAndAnOutageIsWaitedOut() {
        assertThatThrownBy(() -> connect("elusive", "key")).hasMessageContaining("The bucket is in eu-west-1");
        assertThatThrownBy(() -> connect("absent", "key")).hasMessageContaining("no such bucket");
        assertThatThrownBy(() -> connect("bucket", "other")).hasMessageContaining("credentials are not accepted");
        try (Storage storage = connect("down", "key")) {
            assertThatThrownBy(storage::check).isInstanceOf(StorageException.class);
        }
    }
}
