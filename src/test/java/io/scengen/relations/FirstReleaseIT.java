package io.scengen.relations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Releases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sweep must be able to fail, and what the first release stored wrongly must say so. */
class FirstReleaseIT {
    @Test
    void theSweepFindsItsFaultsAndItsSetsAreMarked(@TempDir Path data) throws IOException {
        String stocks;
        String untouched;
        String picks;
        String prices;
        String values;
        try (JarProcess release = new JarProcess(Releases.all().get(0).resolve("scengen.jar"), data)) {
            Client client = release.client();
            Relations relations = new Relations(client);
            Map<String, ThrowableAssert.ThrowingCallable> faults = Map.of(
                    "cas-soa", relations::aPremiumOverCashDoesNotDependOnTheStart,
                    "significance", relations::parAndSpotGiveTheSamePicksAndNearlyTheSameProjections,
                    "by ", relations::anEstimatorRecoversWhatWasSimulatedAtEachStep,
                    "covariance", relations::anAggregateRespectsItsBounds,
                    "gmdb-max", relations::statingADefaultChangesNothing,
                    "market-gbm", relations::aStatedStandardErrorMatchesTheSpreadOverSeeds);
            faults.forEach((mention, relation) -> assertThatThrownBy(relation, "The sweep must fail on %s", mention)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining(mention));
            stocks = client.generate("{'model':'cas-soa','preset':'us-2010','scenarios':5,'years':1}");
            untouched = client.generate("{'model':'cas-soa','scenarios':5,'years':1}");
            picks = client.waiting()
                    .post(untouched + "/selections", "{'method':'significance','size':2}")
                    .succeeded();
            prices = client.generate("{'model':'market-gbm','scenarios':50}");
            values = client.get(stocks + "/scenarios.csv?decimals=full").text();
        }
        try (JarProcess current = new JarProcess(data)) {
            Client client = current.client();
            assertThat(client.get(stocks + "/scenarios.csv?decimals=full").text())
                    .isEqualTo(values);
            assertThat(client.get(stocks).text()).contains("Make it again");
            assertThat(client.get(picks).text()).contains("Make the selection again");
            assertThat(client.get(untouched).json().path("warnings")).isEmpty();
            assertThat(client.post(prices + "/projections", "{'product':'market-exposure'}")
                            .ok()
                            .json()
                            .at("/result/standardErrors/mean")
                            .isNull())
                    .isTrue();
        }
    }
}
