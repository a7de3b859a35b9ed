package io.scengen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.JarProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "generator", matches = ".+")
class GeneratedClientIT {
    @TempDir
    Path folder;

    private static String run(String tool, Stream<String> arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", tool)
                                                .toString(),
                                        (tool.equals("javac") ? "-J" : "") + "-XX:TieredStopAtLevel=1"),
                                arguments)
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void aClientGeneratedFromTheDescriptionCompilesAndCompletesAJob() throws IOException, InterruptedException {
        Path tools = Path.of(System.getProperty("generator"));
        run(
                "java",
                Stream.of(
                        "-Dlog.level=error",
                        "-jar",
                        tools.resolve("openapi-generator-cli.jar").toString(),
                        "generate",
                        "-i",
                        "openapi/openapi.yaml",
                        "-g",
                        "java",
                        "-o",
                        folder.toString(),
                        "--additional-properties",
                        "library=native,openApiNullable=false,useJakartaEe=true,containerDefaultToNull=true"));
        // Jackson 2 and the Jakarta annotations are on the tests' own class path.
        String classPath = String.join(
                File.pathSeparator,
                folder.toString(),
                tools.resolve("httpmime.jar").toString(),
                tools.resolve("httpcore.jar").toString(),
                tools.resolve("httpclient.jar").toString(),
                System.getProperty("java.class.path"));
        try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
            run(
                    "javac",
                    Stream.concat(
                            Stream.of(
                                    "-proc:none",
                                    "-nowarn",
                                    "-cp",
                                    classPath,
                                    "-d",
                                    folder.toString(),
                                    "examples/Job.java"),
                            files.map(Path::toString).filter(name -> name.endsWith(".java"))));
        }
        try (JarProcess node = new JarProcess(folder.resolve("data"))) {
            assertThat(run(
                            "java",
                            Stream.of("-cp", classPath, "Job", node.client().base())))
                    .contains("Calibrates: true", "Lines: " + (1 + 50 * 31));
        }
    }
}
