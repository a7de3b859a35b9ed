package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** The packaged jar as a process of its own, with a heap of 512 MB unless the settings have another {@code -Xmx}. */
public final class JarProcess implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("listening on http://localhost:(\\d+)");

    private final Process process;
    private final Path log;
    private final int port;
    private final boolean current;

    /** The settings are environment variables, as NAME=value, or options of the JVM. */
    public JarProcess(Path data, String... settings) {
        this(Path.of("target", "scengen.jar"), data, settings);
    }

    public JarProcess(Path jar, Path data, String... settings) {
        current = jar.equals(Path.of("target", "scengen.jar"));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
        // A short test spends most of its time loading and optimising classes. Another jar ignores the archive.
        if (Boolean.getBoolean("quick.start")) {
            command.addAll(
                    List.of("-XX:TieredStopAtLevel=1", "-Xshare:auto", "-XX:SharedArchiveFile=" + sharedClasses()));
        }
        Stream.of(settings).filter(setting -> setting.startsWith("-")).forEach(command::add);
        command.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        try {
            log = Files.createTempFile(Path.of("target"), "node-", ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().putAll(Map.of("SERVER_PORT", "0", "SCENGEN_DATA_DIR", data.toString()));
            Stream.of(settings)
                    .filter(setting -> !setting.startsWith("-"))
                    .map(setting -> setting.split("=", 2))
                    .forEach(pair -> builder.environment().put(pair[0], pair[1]));
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(50))
                .until(() -> !process.isAlive() || LISTENING.matcher(log()).find());
        Matcher listening = LISTENING.matcher(log());
        if (!listening.find()) {
            throw new IllegalStateException("The service did not start: " + log());
        }
        port = Integer.parseInt(listening.group(1));
    }

    /** An archive of the classes that a start loads. The first fork to ask makes it. */
    private static synchronized Path sharedClasses() {
        Path jar = Path.of("target", "scengen.jar").toAbsolutePath();
        Path archive = jar.resolveSibling("classes-" + jar.toFile().lastModified() + ".jsa");
        try (FileChannel turn = FileChannel.open(
                jar.resolveSibling("classes.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(archive)) {
                new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xmx512m",
                                "-XX:TieredStopAtLevel=1",
                                "-XX:ArchiveClassesAtExit=" + archive,
                                "-Dspring.context.exit=onRefresh",
                                "-jar",
                                jar.toString(),
                                "--scengen.data-dir=" + Files.createTempDirectory(jar.getParent(), "trial"))
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
            }
            return archive;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client client() {
        return new Client(() -> "http://127.0.0.1:" + port, current && Boolean.getBoolean("api.contract"));
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a signal, such as STOP or CONT. */
    public void signal(String name) throws IOException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .onExit()
                .join();
    }

    /** As kill -9. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** As an orderly shutdown. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
