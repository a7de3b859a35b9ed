package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

@EnabledIfSystemProperty(named = "docker", matches = "true")
class ImageIT {
    @Test
    void theImageRunsTheMainJobAsAnOrdinaryUser() throws IOException, InterruptedException {
        try (GenericContainer<?> container = new GenericContainer<>(
                new ImageFromDockerfile().withDockerfile(Path.of("Dockerfile").toAbsolutePath()))) {
            container
                    .withExposedPorts(8080)
                    .withEnv("SCENGEN_API_KEYS", "test:test-key-0123456789")
                    .waitingFor(Wait.forHttp("/actuator/health/readiness"))
                    .start();
            Client client = new Client(
                    "http://" + container.getHost() + ":" + container.getMappedPort(8080),
                    "Authorization",
                    "Bearer test-key-0123456789");
            assertThat(client.get(client.generate("{'model':'academy-airg'}") + "/funnel")
                            .ok()
                            .json()
                            .path("months"))
                    .hasSize(361);
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
        }
    }
}
