package io.scengen.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Values that are implausible draw a warning. */
@OverHttp
class PlausibilityTest {
    private final Client client = LocalService.CLIENT.waiting();

    @Test
    void whatIsTrueToTheSourceButAbsurdDrawsAWarning() throws IOException {
        String dated = "{'model':'%s','history':'" + Uploads.monthEnds()
                + "','valuationDate':'%s','scenarios':200,'years':1,'step':'year'%s}";
        assertThat(client.warnings(
                        dated, "academy-2008", "2020-12-31", ",\"seed\":1,\"series\":[\"rate_10y\",\"fund_corp\"]"))
                .contains("jump in the first month", "rate_10y by 7", "fund_corp by -");
        assertThat(client.warnings(dated, "academy-c3p1", "2023-06-30", ",\"seed\":1"))
                .contains("rate_10y by 8");
        assertThat(client.warnings(dated, "academy-airg", "2020-07-31", "")).contains("snaps", "the first 200");
        assertThat(client.warnings(dated, "academy-airg", "2025-12-31", ",\"seed\":1"))
                .isEqualTo("[]");
        assertThat(client.warnings("{'model':'cas-soa','preset':'us-2010','scenarios':900,'seed':1}"))
                .contains("'dividend_yield' leaves its natural range", "beyond anything in history");
    }

    @Test
    void anImportIsLookedOverToo() {
        String text = IntStream.range(0, 120)
                .mapToObj(row -> row / 3 + 1 + "," + row % 3 + "," + (row % 3 == 0 ? 0.02 : 0.04) + ","
                        + (row == 5 ? -0.01 : 0.05))
                .collect(Collectors.joining("\n", "scenario,month,rate_10y,unemployment\n", "\n"));
        assertThat(client.post(Client.SETS + "/imports", text.getBytes(UTF_8)).text())
                .contains("rate_10y by 200 bp", "natural range in 2.5% of the scenarios");
    }
}
