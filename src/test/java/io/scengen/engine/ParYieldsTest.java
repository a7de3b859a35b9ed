package io.scengen.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Whatever is defined on par yields gets them, however a set stores its yields. */
@OverHttp
class ParYieldsTest {
    private final Client client = LocalService.CLIENT.waiting();

    @Test
    void anImportOfSpotRatesGivesThePicksOfItsParYieldsOrSaysWhyNot() {
        String request = "{'model':'academy-airg','scenarios':300,'years':10,'parameters':{'yields':'%s'}}";
        String spot = client.generate(request, "spot");
        UnaryOperator<String> select = set -> client.post(set + "/selections", "{'method':'significance','size':20}")
                .succeeded();
        UnaryOperator<String> imported = query -> client.post(
                        Client.SETS + "/imports",
                        client.get(spot + "/scenarios.parquet" + query).bytes())
                .succeeded();
        assertThat(client.get(select.apply(imported.apply("")) + "/picks.csv").text())
                .isEqualTo(client.get(select.apply(client.generate(request, "par")) + "/picks.csv")
                        .text());
        assertThat(client.get(select.apply(imported.apply("?series=rate_20y"))).text())
                .contains("only spot rates for rate_20y");
    }

    @Test
    void theWorkbooksFilesOfContinuousRatesHoldParYields() throws IOException {
        String request =
                "{'model':'cas-soa','scenarios':3,'years':2,'seed':1,'series':['rate_10y'],'parameters':{'yields':'%s'}}";
        String spot = client.generate(request, "spot");
        assertThat(Archives.unzip(client.get(spot + "/airg.zip").ok().bytes()).get("UST_10y.csv"))
                .isEqualTo(Archives.unzip(client.get(client.generate(request, "par") + "/airg.zip")
                                .bytes())
                        .get("UST_10y.csv"));
        String imported = client.post(
                        Client.SETS + "/imports",
                        client.get(spot + "/scenarios.parquet").bytes())
                .succeeded();
        assertThat(client.get(imported + "/airg.zip").expect(422).text())
                .contains("continuous spot rates", "scenarios.csv");
    }
}
