package io.scengen.model.academy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.Fund;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Academy's own output, reproduced through HTTP. */
class WorkbookTest {
    private static final String CURVE_2013 =
            "{'3m':0.0007,'6m':0.001,'1y':0.0013,'2y':0.0038,'3y':0.0078,'5y':0.0175,'7y':0.0245,'10y':0.0304,'20y':0.0372,'30y':0.0396}"
                    .replace('\'', '"');

    private final Client client = LocalService.shared().client();

    @ParameterizedTest
    @ValueSource(strings = {"2014", "2016"})
    void scenario1389(String preset) throws IOException {
        List<String> lines = Files.readAllLines(Reference.file("airg/scenario-1389.csv"));
        String set = client.generate(
                "{'model':'academy-airg','preset':'%s','valuationDate':'2013-12-31','curve':%s,'scenarios':1400}",
                preset, CURVE_2013);
        double[][] ours =
                client.get(set + "/scenarios.csv?numbers=1389&decimals=full").numbers();
        assertThat(ours.length).isEqualTo(361);
        for (int month = 0; month <= 360; month++) {
            assertThat(Arrays.copyOfRange(ours[month], 2, 12))
                    .containsExactly(Arrays.copyOfRange(Client.numbers(lines.get(month + 1)), 12, 22), within(1e-12));
        }
    }

    @Test
    void theNineFundFilesToTheCharacter() throws IOException {
        String numbers = Files.readAllLines(Reference.file("airg/picks-200.txt")).stream()
                .limit(20)
                .map(String::strip)
                .collect(Collectors.joining(","));
        String set = client.generate("{'model':'academy-airg','preset':'2014','scenarios':1500,'series':['funds']}");
        Map<String, String> ours = Archives.unzip(
                client.get(set + "/airg.zip?numbers=" + numbers).ok().bytes());
        for (Fund fund : Fund.ALL) {
            String file = fund.workbookName() + ".csv";
            assertThat(ours.get(file).lines().toList())
                    .as(file)
                    .isEqualTo(Files.readAllLines(Reference.file("airg/funds/" + file)));
        }
    }
}
