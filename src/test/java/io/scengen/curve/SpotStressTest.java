package io.scengen.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.history.HistoryReader;
import io.scengen.format.json.Binder;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.request.DiscountCurves;
import io.scengen.scenario.Findings;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpotStressTest {
    private static final String SWAPS =
            "'discountCurve':{'kind':'swap','rates':{'1y':-0.003,'5y':0.011,'20y':0.028},'extrapolation':{'method':'smith-wilson','ufr':0.033%s}}";

    private final Client client = LocalService.CLIENT.waiting();

    /**
     * The workbook's sheets of shocked rates hold formulas without results, which are worked here on its own rates and factors. The exact
     * curve is within 0.000005 of those rates, and a shock adds up to 0.75 of that.
     */
    @ParameterizedTest
    @CsvSource({"false,5.1e-10", "true,8.76e-6"})
    void everyCurveOfEiopasWorkbookIsShockedAsItsFormulasDo(boolean exact, double tolerance) throws IOException {
        Path terms = Reference.file("eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx");
        History history = HistoryReader.read(
                Stream.of(terms, Reference.file("eiopa/EIOPA_RFR_20251231_Qb_SW.xlsx"))
                        .limit(exact ? 2 : 1)
                        .map(file -> new Upload(file.getFileName().toString(), file))
                        .toList(),
                HistoryReader.Options.NONE,
                new Findings());
        Map<Integer, Row> factors = rows(terms, "Shocks");
        List<PublishedCurve> basics =
                history.curves().stream().filter(curve -> !curve.adjusted()).toList();
        assertThat(basics).hasSizeGreaterThan(30);
        for (PublishedCurve curve : history.curves()) {
            double[] basic = basics.stream()
                    .filter(each -> each.code().equals(curve.code()))
                    .findFirst()
                    .orElseThrow()
                    .spots();
            for (String side : List.of("up", "down")) {
                ZeroCurve shocked = DiscountCurves.prices(
                        Binder.bind(
                                Sets.json(
                                        "{'kind':'eiopa','dataset':'d','country':'%s','volatilityAdjustment':%b,'stresses':[{'shock':'solvency-ii-%s'}]}",
                                        curve.code(), curve.adjusted(), side),
                                DiscountCurve.class),
                        null,
                        null,
                        id -> history,
                        new Findings());
                for (int year = 1; year <= 150; year++) {
                    double rate = basic[year - 1];
                    double factor = Double.parseDouble(factors.get(10 + year)
                            .getCell(side.equals("up") ? 4 : 3)
                            .getRawValue());
                    double expected = side.equals("up")
                            ? rate + Math.max(0.01, factor * Math.abs(rate))
                            : rate < 0 ? rate : rate - factor * rate;
                    assertThat(shocked.annualSpot(year))
                            .as("%s %s %d", curve.entry(), side, year)
                            .isCloseTo(expected + curve.spots()[year - 1] - rate, within(tolerance));
                }
            }
        }
    }

    private static Map<Integer, Row> rows(Path workbook, String sheet) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
            return book.findSheet(sheet).orElseThrow().read().stream()
                    .collect(Collectors.toMap(Row::getRowNum, row -> row));
        }
    }

    private String set(String fields) {
        return client.generate(
                "{'model':'market-consistent','seed':1,'scenarios':2,'months':12,'series':['spot_1y','spot_30m','spot_10y','spot_90y','short_rate'],'parameters':{'tenors':['1y','30m','10y','90y']},%s}",
                fields);
    }

    private String variant(String set, String changes) {
        return client.post(set + "/variants", changes).succeeded();
    }

    private double[] today(String set) {
        return Arrays.copyOfRange(
                client.get(set + "/scenarios.csv?decimals=full").numbers()[0], 2, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'name':'The preset'", "'curve':{'3m':0.01,'2y':0.05,'30y':0.03}", "SWAPS"})
    @OverHttp
    void aSpotShiftMovesEveryTermAndItsRequestRepeatsIt(String start) {
        String set = set(start.replace("SWAPS", SWAPS.formatted("")));
        String shifted = variant(set, "{'spotShift':{'2y':0.01,'10y':-0.006}}");

        assertThat(MathArrays.ebeSubtract(today(shifted), today(set)))
                .containsExactly(new double[] {0.01, 0.009, -0.006, -0.006}, within(1e-12));
        assertThat(client.get(variant(set, "{'spotShift':0}") + "/scenarios.csv?decimals=full")
                        .numbers()[12])
                .containsExactly(
                        client.get(set + "/scenarios.csv?decimals=full").numbers()[12], within(1e-9));
        assertThat(client.get(client.post(
                                                Client.SETS,
                                                client.get(shifted).json().path("request"))
                                        .succeeded() + "/fingerprint")
                        .text())
                .isEqualTo(client.get(shifted + "/fingerprint").text());
        assertThat(today(variant(shifted, "{'spotShift':{'2y':-0.01,'10y':0.006}}")))
                .containsExactly(today(set), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"up", "down"})
    @OverHttp
    void aShockLeavesAVolatilityAdjustmentAlone(String side) {
        String shock = "{'shock':'solvency-ii-" + side + "'}";
        String basic = set(SWAPS.formatted(""));
        String adjusted = set(SWAPS.formatted(",'volatilityAdjustment':0.004"));
        double[] rates = today(basic);
        double[] moves = MathArrays.ebeSubtract(today(variant(basic, shock)), rates);

        assertThat(moves)
                .containsExactly(
                        side.equals("up")
                                ? new double[] {0.01, 0.01, 0.01, 0.01}
                                : new double[] {0, -0.605 * rates[1], -0.31 * rates[2], -0.2 * rates[3]},
                        within(1e-12));
        assertThat(MathArrays.ebeSubtract(today(variant(adjusted, shock)), today(adjusted)))
                .containsExactly(moves, within(1e-12));
    }

    @Test
    @OverHttp
    void whatIsNotTheStandardFormulaIsRefusedOrWarnedOf() {
        String up = "{'shock':'solvency-ii-up'}";
        String shocked = variant(set("'valuationDate':'2027-03-31'," + SWAPS.formatted("")), up);
        String economy =
                variant(client.generate("{'model':'economy','scenarios':2,'months':1,'series':['usd_spot_10y']}"), up);
        String both = variant(economy, "{'shock':'solvency-ii-up','shiftCurrency':'USD'}");

        assertThat(client.get(variant(shocked, up)).json().path("warnings").toString())
                .contains("change in 2027", "more than once");
        assertThat(client.get(variant(shocked, "{'curveShift':0.01}")).text()).contains("a shock scales it");
        assertThat(client.get(economy).text()).contains("Only some currencies");
        assertThat(client.get(both).text()).doesNotContain("Only some currencies");
        assertThat(client.get(both + "/scenarios.csv").numbers()[0][2]).isEqualTo(0.0568);
        assertThat(client.post(shocked + "/variants", "{'shock':'up'}")
                        .expect(422)
                        .text())
                .contains("/shock", "solvency-ii-up");
        assertThat(client.post(shocked + "/variants", "{'spotShift':1}")
                        .expect(422)
                        .text())
                .contains("/spotShift");
        client.post(shocked + "/variants", "{'shock':'solvency-ii-up','spotShift':0}")
                .expect(422);
        assertThat(client.post(client.generate("{'model':'academy-airg','scenarios':2}") + "/variants", up)
                        .expect(422)
                        .text())
                .contains("curveShift");
    }
}
