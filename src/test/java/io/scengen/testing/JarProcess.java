package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** The settings are environment variables, as NAME=value, or options of the JVM. */
    public JarProcess(Path data, String... settings) {
        this(Path.of("target", "scengen.jar"), data, settings);
    }

    public JarProcess(Path jar, Path data, String... settings) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
        // The optimising compiler takes a third of the processor time of a short test.
        if (Boolean.getBoolean("quick.start")) {
            command.add("-XX:TieredStopAtLevel=1");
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

    public Client client() {
        return new Client("http://127.0.0.1:" + port);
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
