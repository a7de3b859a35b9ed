package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.storage.FolderStorage;
import io.scengen.storage.Storage;
import io.scengen.testing.Backends;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Releases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store that a release has used, and that strangers share, is taken over by this build. */
class SharedStoreIT {
    private static final String TINY = "{'model':'equity-slv','scenarios':3,'years':1}";

    @TempDir
    Path data;

    @TempDir
    Path elsewhere;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void strangersFilesStayAndTheReleasesOrphansGo(boolean inBucket) throws Exception {
        Path release = Releases.all().get(0).resolve("scengen.jar");
        String name = Backends.newName();
        List<String> settings = new ArrayList<>(List.of("SCENGEN_SWEEP_INTERVAL=200ms"));
        if (inBucket) {
            settings.addAll(Backends.get().bucket(name, Backends.get().s3Url().getPort()));
        }
        try (Storage store = inBucket ? Backends.get().store(name) : new FolderStorage(data);
                Storage local = new FolderStorage(data)) {
            String kept;
            String values;
            try (JarProcess old = new JarProcess(release, data, settings.toArray(String[]::new))) {
                kept = old.client().generate(TINY);
                values = old.client()
                        .get(kept + "/scenarios.csv?decimals=full")
                        .ok()
                        .text();
            }
            String keptFolder = kept.replace(Client.SETS, "sets") + "/";
            String lost = "0123456789abcdef".repeat(2);
            List<String> orphans = List.of(
                    "sets/" + lost + "/upload-0", keptFolder + "part-0-7.parquet", "datasets/" + lost + ".json");
            List<String> strangers = new ArrayList<>(List.of(
                    "datasets/claims.csv",
                    "sets/2024/yearend.csv",
                    "scratch/notes/n.txt",
                    keptFolder + "notes.txt",
                    "sets/" + lost + "/upload-0.bak"));
            Stream.concat(orphans.stream(), strangers.stream()).forEach(key -> write(store, key));
            write(local, "scratch/" + lost + "/0");
            Path target = Files.writeString(elsewhere.resolve("upload-0"), "mine");
            Path link = Files.createSymbolicLink(
                    Files.createDirectories(data.resolve("sets")).resolve("f".repeat(32)), elsewhere);

            settings.add("SCENGEN_ORPHAN_AGE=2s");
            for (int start = 0; start < 2; start++) {
                try (JarProcess node = new JarProcess(data, settings.toArray(String[]::new))) {
                    Client client = node.client();
                    assertThat(client.get(kept + "/scenarios.csv?decimals=full")
                                    .ok()
                                    .text())
                            .isEqualTo(values);
                    String set = client.generate(TINY);
                    strangers.add(set.replace(Client.SETS, "sets") + "/notes.txt");
                    write(store, strangers.get(strangers.size() - 1));
                    client.delete(set).expect(204);
                    Awaitility.await().until(() -> Collections.disjoint(keys(store), orphans));
                }
            }
            assertThat(keys(store))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(strangers.stream(), Stream.of(keptFolder + "part-0-1.parquet"))
                                    .toList());
            assertThat(data.resolve("scratch/" + lost)).doesNotExist();
            assertThat(link).isSymbolicLink();
            assertThat(target).hasContent("mine");
        }
    }

    private static List<String> keys(Storage store) {
        return Stream.of("sets/", "datasets/", "scratch/")
                .flatMap(folder -> store.list(folder).stream())
                .map(Storage.Entry::key)
                .toList();
    }

    private static void write(Storage store, String key) {
        try (Storage.NewFile file = store.create(key)) {
            file.write('x');
            file.commit();
        }
    }
}
