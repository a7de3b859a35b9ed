package io.scengen.model.academy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.csv.WorkbookZip;
import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Fund;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Academy's own output. */
class WorkbookTest {
    private static final String CURVE_2013 =
            "{'3m':0.0007,'6m':0.001,'1y':0.0013,'2y':0.0038,'3y':0.0078,'5y':0.0175,'7y':0.0245,'10y':0.0304,'20y':0.0372,'30y':0.0396}"
                    .replace('\'', '"');

    @ParameterizedTest
    @ValueSource(strings = {"2014", "2016"})
    void scenario1389(String preset) throws IOException {
        List<String> lines = Files.readAllLines(Reference.file("airg/scenario-1389.csv"));
        MemorySet set = Sets.generate(
                "{'model':'academy-airg','preset':'%s','valuationDate':'2013-12-31','curve':%s,'scenarios':1400}",
                preset, CURVE_2013);
        for (Tenor tenor : Tenor.ALL) {
            assertThat(Sets.path(set, tenor.seriesName(), 1389))
                    .hasSize(361)
                    .containsExactly(
                            lines.stream()
                                    .skip(1)
                                    .limit(361)
                                    .mapToDouble(line -> Client.numbers(line)[12 + tenor.ordinal()])
                                    .toArray(),
                            within(1e-12));
        }
    }

    @Test
    void theNineFundFilesToTheCharacter() throws IOException {
        int[] positions = Files.readAllLines(Reference.file("airg/picks-200.txt")).stream()
                .limit(20)
                .mapToInt(line -> Integer.parseInt(line.strip()) - 1)
                .toArray();
        MemorySet set = Sets.generate("{'model':'academy-airg','preset':'2014','scenarios':1500,'series':['funds']}");
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        WorkbookZip.write(new Excerpt(set, set.layout(), set.roster().subset(positions), positions), 5, archive);
        Map<String, String> ours = Archives.unzip(archive.toByteArray());
        for (Fund fund : Fund.ALL) {
            String file = fund.workbookName() + ".csv";
            assertThat(ours.get(file).lines().toList())
                    .as(file)
                    .isEqualTo(Files.readAllLines(Reference.file("airg/funds/" + file)));
        }
    }
}
