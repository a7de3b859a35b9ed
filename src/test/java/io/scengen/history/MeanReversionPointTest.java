package io.scengen.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The mean reversion point, from history and from the tables. */
class MeanReversionPointTest {
    private final Client client = LocalService.CLIENT.waiting();

    @Test
    @OverHttp
    void theTwoMeanReversionPointsOfOneDatasetNameEachOther() throws IOException {
        String fred = Uploads.fredTreasuries();
        assertThat(client.get("/v1/datasets/" + fred + "/mean-reversion-point?date=2024-12-31")
                        .text())
                .contains("\"value\":0.035,", "takes 3.75%");
        assertThat(client.warnings(
                        "{'model':'academy-airg','scenarios':1,'history':'%s','valuationDate':'2024-12-31'}", fred))
                .contains("3.75% (3.62503% unrounded)", "gives 3.5%", "within 1 bp");
    }

    @ParameterizedTest
    @EnumSource(MeanReversionFormula.class)
    void theTableOfPointsIsWhatTheFormulaGives(MeanReversionFormula formula) {
        History history = Reference.history("history/treasury-month-end.csv");
        for (int year = 2008; year <= MeanReversionFormula.LAST_TABLE_YEAR; year++) {
            Findings findings = new Findings();
            MeanReversionPoint point = MeanReversionPoint.from(history, year, formula, "");
            assertThat(MeanReversionPoint.find(year, null, formula, "", findings))
                    .hasValue(point.value());
            assertThat(findings.warnings().get(0)).contains(Words.percent(point.unrounded()));
        }
    }

    /** From the 2008 report's list. */
    @ParameterizedTest
    @CsvSource({
        "1999-01-31,0.065",
        "2000-01-31,0.065",
        "2000-02-29,0.0625",
        "2002-09-30,0.06",
        "2005-05-31,0.0575",
        "2005-06-30,0.055"
    })
    void thePointReachesBackTo1999(String date, double point) {
        assertThat(Sets.resolve(Sets.json(
                                "{'model':'academy-2008','valuationDate':'%s','curve':{'1y':0.05,'20y':0.06}}", date))
                        .request()
                        .parameters()
                        .path("meanReversionPoint")
                        .asDouble())
                .isEqualTo(point);
    }
}
