package io.scengen.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Browser;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.JsonNode;

/** One service and one browser for all the console's tests that need no key. Each test starts with empty drafts. */
abstract class ConsoleSession {
    static final Path FOLDER = temporaryFolder();
    static final Client CLIENT = new JarProcess(FOLDER.resolve("data")).client();
    static final Browser BROWSER = new Browser(FOLDER);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(BROWSER::close));
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "console");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @BeforeEach
    void openTheConsole() {
        BROWSER.driver().get(CLIENT.base());
        BROWSER.settle();
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(BROWSER.errors()).isEmpty();
    }

    /** The console's address of a set, from the API's. */
    static String page(String set, String tab) {
        return set.replace(Client.SETS, "#/sets") + "/" + tab;
    }

    /** The set that the console shows. */
    static JsonNode shown() {
        BROWSER.find(".tabs");
        return CLIENT.get(Client.SETS + "/" + BROWSER.driver().getCurrentUrl().replaceAll(".*#/sets/(\\w+).*", "$1"))
                .ok()
                .json();
    }

    static void submit(String label) {
        BROWSER.click(label);
        BROWSER.settle();
    }

    static void choose(String field, String name, String content) throws IOException {
        BROWSER.field(field)
                .sendKeys(Files.writeString(FOLDER.resolve(name), content).toString());
        BROWSER.settle();
    }
}
