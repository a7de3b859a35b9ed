package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** What a start, a sweep and a delete may remove from a data folder. */
@OverHttp
class OrphanCollectorTest {
    private static final String TINY = "{'model':'equity-slv','scenarios':3,'years':1}";

    @TempDir
    Path data;

    @TempDir
    Path elsewhere;

    private static Path old(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(
                Files.writeString(file, "mine"), FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    }

    @Test
    void strangersFilesAndLinksOutliveSweepsAndDeletesWhileOrphansGo() throws IOException {
        List<Path> strangers = new ArrayList<>();
        String id = Database.newId();
        for (String name : List.of(
                "datasets/claims.csv",
                "sets/2024/yearend.csv",
                "sets/loose",
                "scratch/notes/n.txt",
                "scratch/0",
                // Named as Scengen would, but there before its mark.
                "datasets/" + id + ".json",
                "sets/" + id + "/upload-0",
                "scratch/" + id + "/0")) {
            strangers.add(old(data.resolve(name)));
        }
        try (LocalService service = new LocalService(data)) {
            String set = service.client().generate(TINY);
            Path folder = service.files(set).get(0).getParent();
            String later = Database.newId();
            for (String name : List.of(
                    "datasets/" + later + ".json.bak",
                    "datasets/old/" + later + ".json",
                    "sets/" + later + "/part-0-1.parquet.crc",
                    "sets/" + later + "/part-00-1.parquet",
                    "scratch/" + later + "/notes")) {
                strangers.add(old(data.resolve(name)));
            }
            strangers.addAll(List.of(
                    old(folder.resolve("notes.txt")),
                    old(folder.resolve("copy/part-0-1.parquet")),
                    old(elsewhere.resolve("part-0-1.parquet")),
                    old(elsewhere.resolve("0"))));
            for (String name : List.of("sets/" + Database.newId(), "scratch/" + Database.newId(), "datasets/linked")) {
                strangers.add(Files.createSymbolicLink(data.resolve(name), elsewhere));
            }
            strangers.add(Files.createSymbolicLink(folder.resolve("upload-0"), elsewhere.resolve("0")));
            List<Path> orphans = List.of(
                    old(data.resolve("datasets/" + later + ".json")),
                    old(data.resolve("sets/" + later + "/part-0-1.parquet")),
                    old(data.resolve("scratch/" + later + "/spool17")));

            service.bean(Sweeper.class).sweep();
            service.client().delete(set).expect(204);
            service.bean(Sweeper.class).sweep();
            assertThat(orphans).noneMatch(Files::exists);
            assertThat(folder.resolve("part-0-1.parquet")).doesNotExist();
        }
        assertThat(strangers).allMatch(Files::exists);
    }

    @Test
    void aStoreWhoseCatalogueAndMarkAreLostKeepsItsFiles() throws IOException {
        Path part;
        try (LocalService first = new LocalService(data)) {
            part = old(first.files(first.client().generate(TINY)).get(0));
        }
        Files.delete(data.resolve("catalogue.mv.db"));
        FileSystemUtils.deleteRecursively(data.resolve("catalogue"));
        for (int start = 0; start < 2; start++) {
            try (LocalService next = new LocalService(data)) {
                next.bean(Sweeper.class).sweep();
            }
        }
        assertThat(part).exists();
    }
}
