package io.scengen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.ScengenApplication;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/** The service inside the test's own JVM, on a free loopback port. */
public final class LocalService implements AutoCloseable {
    /** Of the shared service, which starts at the first call. */
    public static final Client CLIENT = new Client(() -> shared().client().base());

    private static LocalService shared;

    private final ConfigurableApplicationContext context;
    private final Path data;

    public LocalService(Path data, String... settings) {
        assertThat(Boolean.getBoolean("in.memory"))
                .as("A test that starts the service needs @OverHttp")
                .isFalse();
        this.data = data;
        context = SpringApplication.run(
                ScengenApplication.class,
                Stream.concat(
                                Stream.of(
                                        "--server.port=0",
                                        "--scengen.data-dir=" + data,
                                        "--logging.level.io.scengen=error"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** One service for all tests that need no settings of their own. Its parts are small, so that most sets have several, and its catalogue is in memory. */
    public static synchronized LocalService shared() {
        if (shared == null) {
            Path data = Path.of("target", "test-data-" + System.getProperty("fork", "1"));
            FileSystemUtils.deleteRecursively(data.toFile());
            shared = new LocalService(
                    data,
                    "--scengen.part-values=2000000",
                    "--spring.datasource.url=jdbc:h2:mem:shared;MODE=PostgreSQL;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=10000",
                    "--scengen.fred-url=http://127.0.0.1:1/");
        }
        return shared;
    }

    public Client client() {
        return new Client("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** The stored files of the set at a path. */
    public List<Path> files(String set) {
        File[] files = data.resolve("sets")
                .resolve(set.substring(set.lastIndexOf('/') + 1))
                .toFile()
                .listFiles();
        return files == null
                ? List.of()
                : Stream.of(files).map(File::toPath).sorted().toList();
    }

    @Override
    public void close() {
        context.close();
    }
}
