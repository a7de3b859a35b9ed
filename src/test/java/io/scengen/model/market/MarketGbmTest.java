package io.scengen.model.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.MemorySet;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarketGbmTest {
    private static final String TWO =
            "{'model':'market-gbm','seed':1,'months':120,'scenarios':%d,'parameters':{'correlation':[[1,%s],[%s,1]],'assets':["
                    + "{'name':'=1+1','spot':100,'forwards':[null,121],'volatilities':[0.2]},{'name':'b','spot':1,'volatilities':[null,0.2]}]}}";

    @Test
    void withoutShocksTheRatesAreThePapers() {
        double[] rates = Sets.path(
                Sets.generate("{'model':'market-gbm','scenarios':1,'parameters':{'shortRate':{'volatility':0}}}"),
                "short_rate",
                1);
        // McNichols and Rizzo, section 3, in percent to two decimals.
        assertThat(Arrays.stream(rates).map(rate -> 100 * rate).toArray())
                .containsExactly(
                        new double[] {
                            .28, .28, .40, .52, .63, .74, .85, .96, 1.06, 1.17, 1.27, 1.37, 1.46, 1.56, 1.65, 1.74
                        },
                        within(0.005));
    }

    @Test
    void gapsAreFilledFromTheSpotAndHeldFlatPastTheEnds() {
        List<Double> quotes = Arrays.asList(null, 121.0, null);
        assertThat(Quotes.LINEAR.fill(100.0, quotes, 4)).containsExactly(100, 110.5, 121, 121, 121);
        assertThat(Quotes.GEOMETRIC.fill(100.0, quotes, 2))
                .containsExactly(new double[] {100, 110, 121}, within(1e-12));
        assertThat(Quotes.LINEAR.fill(null, quotes, 2)).containsOnly(121);
    }

    @Test
    @OverHttp
    void meansMeetTheForwardsAcrossParts() {
        Client client = LocalService.CLIENT;
        String set = client.generate(TWO, 9000, 0.5, 0.5);
        assertThat(LocalService.shared().files(set)).hasSizeGreaterThan(2);
        double[][] funnel = client.get(set + "/funnel.csv").numbers();
        IntStream.rangeClosed(0, 120)
                .forEach(month ->
                        assertThat(funnel[month][1]).isCloseTo(Math.min(121, 100 + 10.5 * month), within(1e-10)));
        assertThat(client.get(set).json().at("/driftAdjustments/b")).hasSize(120);
        assertThat(client.get(set)
                        .json()
                        .at("/request/parameters/rateCorrelation")
                        .asDouble())
                .isZero();
        assertThat(client.get(set + "/scenarios.csv?numbers=1").text())
                .startsWith("scenario,month,'=1+1,b,short_rate\n");
    }

    @Test
    @OverHttp
    void theFirstDriftAdjustmentIsThePapers() {
        Client client = LocalService.CLIENT;
        // The paper's table has 0.07%; in full it is exp((.1492^2 / 2 - .0028) / 12) - 1.
        assertThat(client.get(client.generate("{'model':'market-gbm'}"))
                        .json()
                        .at("/driftAdjustments/gbp_usd/0")
                        .asDouble())
                .isCloseTo(Math.expm1((0.1492 * 0.1492 / 2 - 0.0028) / 12), within(1e-12));
    }

    @Test
    void aCorrelationOfOneGivesTheSamePath() {
        MemorySet set = Sets.generate(TWO, 5, 1, 1);
        assertThat(Arrays.stream(Sets.at(set, "=1+1", 120))
                        .map(price -> price / 121)
                        .toArray())
                .containsExactly(Sets.at(set, "b", 120), within(1e-13));
    }

    @Test
    void logPricesHaveTheCorrelationOfTheirShocks() {
        int count = 20_000;
        MemorySet set = Sets.generate(TWO, count, -0.6, -0.6);
        // In month 1 the rate is still its start, so each log price is linear in its own shock. Fisher's standard
        // error.
        assertThat(new PearsonsCorrelation()
                        .correlation(
                                Arrays.stream(Sets.at(set, "=1+1", 1))
                                        .map(Math::log)
                                        .toArray(),
                                Arrays.stream(Sets.at(set, "b", 1))
                                        .map(Math::log)
                                        .toArray()))
                .isCloseTo(-0.6, within(4 * (1 - 0.6 * 0.6) / Math.sqrt(count)));
    }

    @Test
    void anAsymmetricMatrixAndReservedNamesAreRefused() {
        assertThatThrownBy(() -> Sets.generate(TWO, 5, 0.5, 0.4))
                .hasMessageStartingWith("/parameters/correlation/1/0: The matrix is not symmetric");
        assertThatThrownBy(() -> Sets.generate(TWO.replace("'b'", "'spread'"), 5, 0, 0))
                .hasMessageContaining("reserved");
        assertThatThrownBy(() -> Sets.generate(TWO.replace("[0.2]", "[14.92]"), 5, 0, 0))
                .hasMessageContaining("Rates are decimals");
    }

    /** 2ab = .03 is below sigma^2 = .04. Besides sampling error, monthly steps lag the rate by half a month. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.06})
    void aRateThatTouchesZeroStillPricesItsBond(double start) {
        MemorySet set = Sets.generate(
                "{'model':'market-gbm','seed':1,'months':60,'scenarios':50000,'parameters':{'shortRate':{'start':%s,'volatility':0.2}}}",
                start);
        Distribution factors = Distribution.of(IntStream.rangeClosed(1, 50_000)
                .mapToDouble(s -> Math.exp(
                        -Arrays.stream(Sets.path(set, "short_rate", s), 1, 61).sum() / 12))
                .toArray());
        // Cox, Ingersoll and Ross (1985), equation 23.
        double root = Math.sqrt(0.25 * 0.25 + 2 * 0.04);
        double denominator = (root + 0.25) * Math.expm1(5 * root) + 2 * root;
        double price = Math.pow(2 * root * Math.exp((0.25 + root) * 2.5) / denominator, 0.03 / 0.04)
                * Math.exp(-start * 2 * Math.expm1(5 * root) / denominator);
        assertThat(factors.mean())
                .isCloseTo(price, within(4 * factors.stdDev() / Math.sqrt(50_000) + Math.abs(0.06 - start) / 24));
    }

    @Test
    void impliedVolatilitiesAreMetAtTheirExpiries() {
        String request =
                "{'model':'market-gbm','scenarios':%d,'seed':1,'parameters':{'assets':[{'name':'oil','spot':1,'volatilities':[0.6,null,null,null,null,null,null,null,null,null,null,%s]}]%s}}";
        String implied = ",\"volatilityQuotes\":\"implied\"";
        double[] logs = Arrays.stream(Sets.at(Sets.generate(request, 20_000, 0.3, implied), "oil", 12))
                .map(Math::log)
                .toArray();
        assertThat(Distribution.of(logs).stdDev()).isCloseTo(0.3, within(4 * 0.3 / Math.sqrt(2 * 20_000)));
        assertThat(Sets.resolve(Sets.json(request, 10, 0.3, "")).warnings().toString())
                .contains("sees 46%");
        assertThatThrownBy(() -> Sets.generate(request, 10, 0.1, implied))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("negative variance");
    }
}
