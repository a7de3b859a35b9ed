package io.scengen.relations;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Releases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sweep must be able to fail. Each of these cases meets another fault of the second release, and fails on the relation that it breaks. */
class SecondReleaseIT {
    private static final Map<String, String> FAULTS = Map.ofEntries(
            Map.entry("fresh stated {'preset'", "A variant equals the fresh request"),
            Map.entry("fresh market-consistent {'parameters'", "A variant equals the fresh request"),
            Map.entry("picks market-consistent", "A variant of picks moves with them"),
            Map.entry("letter-case", "The deflator's name changes no price"),
            Map.entry("chain academy-airg 1 7", "A batch stays a batch"),
            Map.entry("chain academy-airg 0 2", "Equal weights carry the heaviest scenario"),
            Map.entry("criteria spot", "A subset passes its own criteria"),
            Map.entry("stored", "Storing more series changes no pick"),
            Map.entry("effect smith-wilson {'curveShift'", "A change that alters nothing says so"),
            Map.entry("chain academy-airg 3 5", "The pack's requests give its fingerprint"),
            Map.entry("chain thin-curve 6 7", "A set has its parent's warnings"));

    @Test
    void theSweepFindsItsFaultsAndItsSetsAreMarked(@TempDir Path data) throws IOException {
        try (JarProcess release = new JarProcess(Releases.all().get(1).resolve("scengen.jar"), data)) {
            List<Sweep.Case> cases = new Sweep(release.client()).cases();
            SoftAssertions.assertSoftly(softly -> FAULTS.forEach((name, relation) -> softly.assertThatThrownBy(
                            cases.stream()
                                    .filter(each -> each.name().startsWith(name))
                                    .findFirst()
                                    .orElseThrow()
                                    .check()::execute,
                            name)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining(relation)));
            Client client = release.client().waiting();
            client.post(
                            client.generate(
                                            "{'model':'market-consistent','scenarios':4,'years':1,'parameters':{'correlation':[[1,0.4],[0.4,1]]}}")
                                    + "/variants",
                            "{'parameters':{'factors':[{'meanReversion':0.5,'volatility':0.01},{'meanReversion':0.03,'volatility':0.01}]}}")
                    .succeeded();
        }
        try (JarProcess current = new JarProcess(data)) {
            assertThat(current.client().get(Client.SETS + "?limit=100").ok().text())
                    .contains(
                            "so their shift changed nothing",
                            "were met on par yields",
                            "where its rows mean something else");
        }
    }
}
