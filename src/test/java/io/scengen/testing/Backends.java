package io.scengen.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.scengen.storage.S3Storage;
import io.scengen.storage.Storage;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/**
 * PostgreSQL and an S3 server for tests: those at {@code postgres.url} and {@code s3.url} if given, else containers where
 * Docker runs. With neither, the test is skipped. Both know the user, password and key "scengen".
 */
public record Backends(String postgresUrl, URI s3Url) {
    public static final String BUCKET = "scengen";

    private static final String SECRET = "scengen";
    private static Backends shared;

    public static synchronized Backends get() {
        if (shared == null) {
            String postgres = System.getProperty("postgres.url");
            assumeTrue(postgres != null || Boolean.getBoolean("docker"), "Neither postgres.url nor Docker is there");
            shared = postgres != null
                    ? new Backends(postgres, URI.create(System.getProperty("s3.url")))
                    : inContainers();
            try (S3Client client = shared.s3()
                    .endpointOverride(shared.s3Url())
                    .forcePathStyle(true)
                    .build()) {
                if (client.listBuckets().buckets().stream()
                        .noneMatch(bucket -> bucket.name().equals(BUCKET))) {
                    client.createBucket(create -> create.bucket(BUCKET));
                }
            }
        }
        return shared;
    }

    private static Backends inContainers() {
        PostgreSQLContainer postgres =
                new PostgreSQLContainer("postgres:17").withUsername(SECRET).withPassword(SECRET);
        GenericContainer<?> s3 = new GenericContainer<>("andrewgaul/s3proxy:2.6.0")
                .withExposedPorts(80)
                .withEnv("S3PROXY_IDENTITY", SECRET)
                .withEnv("S3PROXY_CREDENTIAL", SECRET);
        postgres.start();
        s3.start();
        return new Backends(postgres.getJdbcUrl(), URI.create("http://" + s3.getHost() + ":" + s3.getMappedPort(80)));
    }

    public S3ClientBuilder s3() {
        return S3Client.builder()
                .region(Region.US_EAST_1)
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create(SECRET, SECRET)));
    }

    public Storage store(String name) {
        return new S3Storage(s3(), "s3://" + BUCKET + "/" + name, s3Url);
    }

    public URI postgresAddress() {
        return URI.create(postgresUrl.substring("jdbc:".length()));
    }

    public static String newName() {
        return "test" + UUID.randomUUID().toString().replace("-", "");
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(postgresUrl, SECRET, SECRET);
    }

    /** The settings of a node that reaches the two servers through relays. The name is that of its schema and its prefix. */
    public List<String> cluster(String name, Relay postgres, Relay s3) {
        List<String> database = List.of(
                "SPRING_DATASOURCE_URL=jdbc:postgresql://127.0.0.1:" + postgres.port()
                        + postgresAddress().getPath() + "?currentSchema=" + name + "&ApplicationName=" + name
                        + postgres.port(),
                "SPRING_FLYWAY_SCHEMAS=" + name,
                "SPRING_DATASOURCE_USERNAME=" + SECRET,
                "SPRING_DATASOURCE_PASSWORD=" + SECRET);
        return Stream.concat(database.stream(), bucket(name, s3.port()).stream())
                .toList();
    }

    public List<String> bucket(String name, int port) {
        return List.of(
                "SCENGEN_STORAGE=s3://" + BUCKET + "/" + name,
                "SCENGEN_S3_ENDPOINT=http://127.0.0.1:" + port,
                "AWS_ACCESS_KEY_ID=" + SECRET,
                "AWS_SECRET_ACCESS_KEY=" + SECRET,
                "AWS_REGION=us-east-1",
                "AWS_EC2_METADATA_DISABLED=true");
    }
}
