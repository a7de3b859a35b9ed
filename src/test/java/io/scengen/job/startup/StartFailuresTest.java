package io.scengen.job.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OverHttp
class StartFailuresTest {
    @TempDir
    Path folder;

    private String explanation(Path data, String... settings) {
        return new StartFailures()
                .analyze(catchThrowableOfType(RuntimeException.class, () -> new LocalService(data, settings).close()))
                .getDescription();
    }

    @Test
    void theUsualMistakesAreExplained() throws IOException {
        assertThat(explanation(Files.createFile(folder.resolve("file")))).contains("cannot be written");
        assertThat(explanation(folder, "--scengen.storage=bucket")).contains("s3://bucket/prefix");
        assertThat(explanation(folder, "--spring.datasource.url=jdbc:postgresql://127.0.0.1:1/none"))
                .contains("cannot be opened");
    }
}
