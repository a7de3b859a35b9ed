package io.scengen.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import java.util.List;
import java.util.UUID;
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

    public URI postgresAddress() {
        return URI.create(postgresUrl.substring("jdbc:".length()));
    }

    /** The settings of the nodes of a new, empty cluster that reaches the two servers through relays. */
    public List<String> newCluster(Relay postgres, Relay s3) {
        String name = "test" + UUID.randomUUID().toString().replace("-", "");
        return List.of(
                "SPRING_DATASOURCE_URL=jdbc:postgresql://127.0.0.1:" + postgres.port()
                        + postgresAddress().getPath() + "?currentSchema=" + name,
                "SPRING_FLYWAY_SCHEMAS=" + name,
                "SPRING_DATASOURCE_USERNAME=" + SECRET,
                "SPRING_DATASOURCE_PASSWORD=" + SECRET,
                "SCENGEN_STORAGE=s3://" + BUCKET + "/" + name,
                "SCENGEN_S3_ENDPOINT=http://127.0.0.1:" + s3.port(),
                "AWS_ACCESS_KEY_ID=" + SECRET,
                "AWS_SECRET_ACCESS_KEY=" + SECRET,
                "AWS_REGION=us-east-1",
                "AWS_EC2_METADATA_DISABLED=true");
    }
}
