package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Uploads;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Imports of files in GOES's layout. */
@OverHttp
class GoesImportTest {
    private static final String HEADER =
            "Scen,TIME,US Treasury 20 Year Yield - Coupon,Large Cap Price,Large Cap Income~";
    static final String FILE = HEADER
            + "1,0,0.04,0,0~1,1,0.041,0.08,0.002~1,2,0.042,-0.05,0.002~2,0,0.04,0,0~2,1,0.039,0.01,0.002~2,2,0.038,0.02,0.002";

    private final Client client = LocalService.CLIENT.waiting();

    private Client.Reply send(String query, String file) {
        return Uploads.send(Uploads.IMPORTS, query, "goes.csv", Uploads.text(file));
    }

    @Test
    void aFaultInAFundIsNamed() {
        assertThat(Uploads.refusal(send("", FILE.replace("0.02,0.002", "-1.2,0.002"))))
                .contains("the 3rd time of the 2nd scenario");
        assertThat(send("units=percent", FILE).text()).contains("If they were decimals already");
        assertThat(Uploads.refusal(send("series=Large Cap", FILE))).contains("is named equity_us");
        String noIncome = FILE.replace("Large Cap Income", "Other");
        assertThat(send("", noIncome).json().path("warnings").toString()).contains("'Large Cap Income' is missing");
        assertThat(Uploads.refusal(send("series=equity_us", noIncome))).contains("'Large Cap Income' is missing");
    }

    @Test
    void theLetterCaseOfTheHeaderDoesNotMatter() {
        for (String file : List.of(FILE.toUpperCase(Locale.ROOT), FILE.toLowerCase(Locale.ROOT))) {
            assertThat(Uploads.values(send("", file).succeeded(), "equity_us"))
                    .containsExactly(Uploads.values(send("", FILE).succeeded(), "equity_us"));
        }
    }

    @Test
    void anotherFilesColumnsAreNotTakenForOursOrGoessByTheirNamesAlone() {
        assertThat(Uploads.values(
                        send("", "scenario,month,rate_1y,factor_1~1,0,4,1~1,1,4.1,0.9~2,0,4,1~2,1,3.9,0.8")
                                .succeeded(),
                        "factor_1"))
                .containsExactly(1, 0.9, 1, 0.8);
        assertThat(Uploads.values(
                        send("values=returns", "scenario,month,Bond Price,Bond Income~1,1,0.25,0.125~2,1,-0.25,0.125")
                                .succeeded(),
                        "Bond Price"))
                .containsExactly(1, 1.25, 1, 0.75);
    }

    @Test
    void aFileFromMonthOneNeedsOnlyItsYieldsAtMonthZero() {
        assertThat(Uploads.values(
                        send("start=rate_20y:0.04", HEADER + "1,1,0.041,0.25,0~1,2,0.042,-0.25,0")
                                .succeeded(),
                        "equity_us"))
                .containsExactly(1, 1.25, 0.9375);
    }

    @Test
    void aFundOfGoesStartsAtOneWhateverItsFirstRowHolds() {
        for (String first : List.of("0,0", "0,0.0015", ",")) {
            byte[] file = ("Scen,TIME,US Treasury 20 Year Yield - Coupon,Large Cap Price,Large Cap Income\n1,0,0.04,"
                            + first + "\n1,1,0.041,0.08,0.02\n1,2,0.042,-0.5,0\n")
                    .getBytes(UTF_8);
            assertThat(Arrays.stream(client.get(client.post(Uploads.IMPORTS, file)
                                                    .succeeded() + "/scenarios.csv?series=equity_us")
                                    .numbers())
                            .map(row -> row[2]))
                    .containsExactly(1.0, 1.1, 0.55);
            assertThat(client.post(Uploads.IMPORTS + "?values=log-returns", file)
                            .text())
                    .contains("Leave values out");
        }
    }
}
