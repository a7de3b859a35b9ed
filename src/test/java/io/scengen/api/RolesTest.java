package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A set says what its series mean, and its readers go by that. */
@OverHttp
class RolesTest {
    private static final byte[] VENDOR = Uploads.text(
            "scenario,month,D,EQ,ZC10,Y~1,0,1,1,0.7,0.03~1,12,0.9,1.5,0.72,0.031~2,0,1,1,0.7,0.03~2,12,0.95,0.8,0.68,0.035");

    private final Client client = LocalService.CLIENT.waiting();

    @Test
    void optionsOverruleTheProposalAndSurviveARoundTrip() {
        String set = client.post(
                        Uploads.IMPORTS
                                + "?values=cumulative&currency=eur&roles=D:deflator,EQ:total-return,ZC10:bond-price/10y,Y:yield/1y/annual-spot",
                        VENDOR)
                .succeeded();
        JsonNode view = client.get(set).json();
        assertThat(view.at("/series/2"))
                .isEqualTo(
                        Sets.json("{'name':'ZC10','kind':'other','role':'bond-price','currency':'EUR','term':'10y'}"));
        assertThat(view.at("/reading/tables/0/series").findValuesAsString("role"))
                .containsExactly("deflator", "total-return", "bond-price", "yield");
        assertThat(view.at("/reading/measure").asString()).isEqualTo("risk-neutral");
        // Half of 0.9 x (1.5 - 1).
        assertThat(client.post(set + "/projections", "{'product':'european-calls','parameters':{'discount':'D'}}")
                        .ok()
                        .json()
                        .at("/details/price")
                        .asDouble())
                .isCloseTo(0.225, within(1e-15));
        assertThat(client.get(set + "/report.html").ok().text()).contains("Martingale tests");
        for (String download : List.of("/scenarios.parquet", "/scenarios.parquet?numbers=1-2", "/airg.zip")) {
            JsonNode again = client.post(
                            Uploads.IMPORTS, client.get(set + download).ok().bytes())
                    .json();
            Stream.of("series", "measure", "currency")
                    .forEach(field -> assertThat(again.path(field)).as(download).isEqualTo(view.path(field)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "roles=D:deflater | Did you mean 'deflator'",
                "roles=ZC10:bond-price | needs its term",
                "roles=EQ:total-return/10y | '10y' does not go with",
                "roles=Y:yield/0/annual-spot | continuously compounded",
                "roles=X:deflator | Unknown series 'X'",
                "roles=D:deflator&kinds=D:rate | Leave it out of kinds",
                "rename=Y:rate_1y&roles=Y:yield/10y | always stands for",
                "currency=euro | three letters",
                "measure=q | risk-neutral"
            })
    void anOptionThatCannotBeAppliedIsRefused(String option, String words) {
        assertThat(Uploads.refusal(client.post(Uploads.IMPORTS + "?values=cumulative&" + option, VENDOR)))
                .contains(words);
    }

    @Test
    void picksAreMadeOnAnInvestmentAndNeverOnTheDeflator() {
        String set = client.generate(
                "{'model':'market-consistent','scenarios':30,'years':2,'series':['deflator','factor_1','equity']}");
        for (String method :
                List.of("'tail'", "'tail','methodVersion':2", "'significance'", "'pivot'", "'clara'", "'adaptive'")) {
            assertThat(client.post(set + "/selections", "{'size':5,'method':%s}", method)
                            .json()
                            .at("/request/series")
                            .toString())
                    .as(method)
                    .isEqualTo("[\"equity\"]");
        }
    }

    @Test
    void equalWeightsAreRefusedWhereAScenarioOutweighsThem() {
        String set = client.generate(
                        "{'model':'academy-airg','scenarios':6,'years':2,'picks':[%s]}",
                        IntStream.rangeClosed(1, 6)
                                .mapToObj(i -> "{'scenario':" + i + ",'weight':" + (i == 1 ? 3 : 1) + "}")
                                .collect(Collectors.joining(",")))
                + "/selections";
        for (String method : List.of("'significance'", "'tail','weights':'equal'")) {
            assertThat(client.post(set, "{'size':3,'method':%s}", method)
                            .expect(422)
                            .text())
                    .contains("weighs 0.375");
            client.post(set, "{'size':2,'method':%s}", method).succeeded();
        }
    }

    /** A flat 5% a year is a short rate of ln 1.05, which meets a floor of 5% exactly. */
    @Test
    void theShortRateCompoundsContinuously() {
        String set = client.generate(
                        "{'model':'market-consistent','scenarios':2,'discountCurve':{'kind':'zero','rates':{'1y':0.05,'60y':0.05}},'parameters':{'factors':[{'meanReversion':0.1,'volatility':0}]}}")
                + "/projections";
        assertThat(client.post(set, "{'product':'rate-guarantee','parameters':{'series':'short_rate','floor':0.05}}")
                        .ok()
                        .json()
                        .at("/result/mean")
                        .asDouble())
                .isCloseTo(0, within(1e-6));
        assertThat(client.post(
                                set,
                                "{'product':'loss-reserve','parameters':{'assets':100,'payments':[105],'allocation':{'short_rate':1}}}")
                        .ok()
                        .json()
                        .at("/result/mean")
                        .asDouble())
                .isCloseTo(0, within(1e-9));
        assertThat(client.post(set, "{'product':'loss-reserve','parameters':{'allocation':{'rate_10y':1}}}")
                        .ok()
                        .text())
                .contains("with no price risk");
    }

    @Test
    void warningsGoByTheMeasureTheFormAndTheStep() {
        assertThat(
                        client.warnings(
                                "{'model':'market-consistent','scenarios':200,'parameters':{'factors':[{'meanReversion':0.01,'volatility':0.02}]}}"))
                .doesNotContain("beyond anything in history");
        String goes = client.generate("{'model':'goes-form','scenarios':40,'years':2,'step':'year'}");
        assertThat(client.get(goes + "/calibration")
                        .ok()
                        .json()
                        .path("warnings")
                        .toString())
                .contains("criteria=naic-goes");
        assertThat(client.get(goes + "/funnel?measure=running-minimum")
                        .ok()
                        .json()
                        .path("warnings")
                        .toString())
                .contains("not every month");
        assertThat(client.get(goes + "/funnel").ok().json().path("warnings")).isEmpty();
    }

    @Test
    void gorskisTargetIsGivenForInformation() {
        String set = client.generate("{'model':'academy-airg','scenarios':100,'series':['rate_20y'],'step':'year'}");
        assertThat(client.get(set + "/report.html").ok().text())
                .contains("For information: the dispersion")
                .doesNotContain(">Fail<");
    }

    @Test
    void cashIsNoDefaultAndAStatedDeflatorWins() {
        byte[] file = Uploads.text("scenario,month,DF,SDF,Cash,ZC10,Stocks~1,0,1,1,1,0.7,1~1,12,0.9,0.8,1.1,0.7,1.5");
        String calls = "{'product':'european-calls','parameters':{'discount':'deflator'}}";
        JsonNode plain = client.post(
                        client.post(Uploads.IMPORTS + "?values=cumulative", file)
                                        .succeeded() + "/projections",
                        calls)
                .ok()
                .json();
        assertThat(plain.at("/details/price").asDouble()).isCloseTo(0.9 * 0.5, within(1e-15));
        assertThat(plain.path("warnings").toString()).contains("'Stocks' is taken, of Cash, Stocks");
        JsonNode stated = client.post(
                        client.post(
                                                Uploads.IMPORTS
                                                        + "?values=cumulative&currency=EUR&roles=SDF:deflator,Stocks:total-return/USD",
                                                file)
                                        .succeeded()
                                + "/projections",
                        calls.replace("}}", ",'series':'Stocks'}}"))
                .ok()
                .json();
        assertThat(stated.at("/details/price").asDouble()).isCloseTo(0.8 * 0.5, within(1e-15));
        assertThat(stated.path("warnings").toString()).contains("is in USD, and the set in EUR");
    }
}
