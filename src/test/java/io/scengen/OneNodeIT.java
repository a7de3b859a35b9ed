package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.scengen.testing.Client;
import io.scengen.testing.FullRunOnly;
import io.scengen.testing.JarProcess;
import io.scengen.testing.MixedLoad;
import io.scengen.testing.Workload;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar with its embedded catalogue, when things go wrong. */
class OneNodeIT {
    @TempDir
    Path data;

    @Test
    void everyAcceptedSetSurvivesKillsAndShutdowns() throws Exception {
        Workload workload = new Workload();
        for (int round = 0; round <= Workload.killRounds(); round++) {
            try (JarProcess node = new JarProcess(data, Workload.PARTS)) {
                workload.post(node.client());
                if (round < Workload.killRounds()) {
                    workload.pauseAtRandom();
                    node.kill();
                }
            }
        }
        try (JarProcess node = new JarProcess(data, Workload.PARTS)) {
            workload.assertAllFinishWithTheRightValues(node.client());
            assertThatThrownBy(() -> new JarProcess(data)).hasMessageContaining("Another Scengen is running");
            assertThat(node.log()).containsPattern("\\[set \\w{32}] .*succeeded");
        }
        try (Stream<Path> files = Files.walk(data.resolve("sets"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.toString().replaceAll("-\\d+\\.parquet", ""))
                            .toList())
                    .doesNotHaveDuplicates()
                    .noneMatch(name -> name.contains("upload"));
        }
    }

    /** Needs {@code small.disk}: a folder on a file system of its own, of a few hundred MB, which the test fills. */
    @Test
    void aFullDiskGivesAClearErrorOrARetryAndServiceResumes() throws Exception {
        assumeTrue(System.getProperty("small.disk") != null, "small.disk is not set");
        Path disk = Files.createTempDirectory(Path.of(System.getProperty("small.disk")), "data");
        assertThat(disk.toFile().getTotalSpace()).isLessThan(2L << 30);
        Workload workload = new Workload();
        try (JarProcess node = new JarProcess(disk, Workload.PARTS, "SCENGEN_MIN_FREE_SPACE=1MB")) {
            workload.post(node.client());
            Path filler = disk.resolve("filler");
            assertThatThrownBy(() -> {
                        try (OutputStream out = Files.newOutputStream(filler)) {
                            while (true) {
                                out.write(new byte[1 << 20]);
                            }
                        }
                    })
                    .hasMessageContaining("No space left");
            Thread.sleep(3000);
            assertThat(node.client()
                            .post(Client.SETS, "{'model':'academy-airg'}")
                            .status())
                    .isIn(503, 507);
            Files.delete(filler);
            workload.assertAllFinishWithTheRightValues(node.client());
            node.client().generate("{'model':'equity-slv','scenarios':10}");
        }
    }

    @Test
    @FullRunOnly
    void twoHundredMixedRequestsFromTwentyClientsGiveNoServerErrorAndLoseNoSet() throws Exception {
        try (JarProcess node = new JarProcess(data, "-XX:TieredStopAtLevel=4")) {
            MixedLoad.Outcome outcome = MixedLoad.run(node.client());
            assertThat(outcome.statuses().keySet()).isSubsetOf(200, 201, 202, 429);
            assertThat(outcome.sets())
                    .isNotEmpty()
                    .allMatch(set -> node.client().awaitEnd(set).equals("succeeded"));
            assertThat(node.log()).doesNotContain("OutOfMemory", "ERROR");
        }
    }
}
