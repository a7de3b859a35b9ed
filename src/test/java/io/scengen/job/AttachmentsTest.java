package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.storage.Storage;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@OverHttp
class AttachmentsTest {
    private static final int PICKS = 12_000;

    @Test
    void picksStayOutOfTheCatalogueAndComeBackWhole() {
        LocalService service = LocalService.shared();
        Client client = service.client().waiting();
        String parent = client.generate("{'model':'equity-lognormal','scenarios':%d,'months':2,'seed':1}", 2 * PICKS);
        String picks = IntStream.range(0, PICKS)
                .mapToObj(i -> "{'scenario':" + (2 * i + 1) + ",'weight':" + (1.0 + i % 3) + "}")
                .toList()
                .toString();
        String selection = client.post(parent + "/selections", "{'method':'given','picks':%s}", picks)
                .succeeded();
        String variant = client.post(selection + "/variants", "{'months':3}").succeeded();
        String again = client.post(variant + "/selections", "{'method':'given','picks':[{'scenario':3}]}")
                .succeeded();

        assertThat(client.get(selection).json().at("/request/picks"))
                .isEqualTo(Sets.json("{'picks':%s}", picks).path("picks"));
        assertThat(client.get(variant + "/picks.csv").text())
                .isEqualTo(client.get(selection + "/picks.csv").text());
        assertThat(client.get(variant + "/comparison?with=" + id(selection))
                        .ok()
                        .json()
                        .path("paired")
                        .asBoolean())
                .isTrue();
        for (String set : List.of(selection, variant, again)) {
            assertThat(service.bean(Database.class)
                            .count(
                                    "select length(request) + length(manifest) from scenario_sets where id = ?",
                                    id(set)))
                    .isLessThan(10_000);
            client.get(set + "/evidence.zip").ok();
            assertThat(service.bean(Storage.class).list(Attachments.FOLDER + id(set) + "/"))
                    .hasSize(1);
            client.delete(set).expect(204);
            assertThat(service.bean(Storage.class).list(Attachments.FOLDER + id(set) + "/"))
                    .isEmpty();
        }
    }

    private static String id(String set) {
        return set.substring(Client.SETS.length() + 1);
    }
}
