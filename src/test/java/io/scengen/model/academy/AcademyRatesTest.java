package io.scengen.model.academy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcademyRatesTest {
    @Test
    void withoutVolatilityOrSpeedNothingMoves() {
        MemorySet set = Sets.generate(
                "{'model':'academy-airg','scenarios':2,'parameters':{'beta1':0,'beta2':0,'beta3':0,'psi':0,'phi':0,'tau3':0,'initialVolatility':0,'sigma2':0,'sigma3':0,'rho12':1}}");
        assertThat(Sets.at(set, "rate_20y", 360)).containsExactly(new double[] {0.0479, 0.0479}, within(1e-16));
        assertThat(Sets.at(set, "rate_1y", 360)).containsExactly(new double[] {0.0348, 0.0348}, within(1e-16));
    }

    @ParameterizedTest
    @CsvSource({"2016, 0.18", "2014, 0.17891779"})
    void thePresetsClampAtDifferentMoments(String preset, double expected) {
        // From 25% with the spread on target, 2016 caps the drifted yield; 2014 drifts from the cap: .18 (.055 /
        // .18)^.00509.
        MemorySet set = Sets.generate(
                "{'model':'academy-airg','preset':'%s','scenarios':1,'months':1,'curve':{'1y':0.24,'20y':0.25},"
                        + "'parameters':{'meanReversionPoint':0.055,'tau3':0,'initialVolatility':0}}",
                preset);
        assertThat(Sets.at(set, "rate_20y", 1)[0]).isCloseTo(expected, within(1e-6));
    }

    @Test
    void negativeShortYieldsShowAsGivenAndThenAreFloored() {
        MemorySet set = Sets.generate("{'model':'academy-airg','scenarios':50,'months':12,'series':['rates','funds'],"
                + "'curve':{'3m':-0.006,'1y':-0.005,'20y':0.012},'parameters':{'meanReversionPoint':0.02}}");
        assertThat(Sets.at(set, "rate_3m", 0)).containsOnly(-0.006);
        assertThat(Sets.at(set, "rate_3m", 1)).containsOnly(0.0001);
        assertThat(Arrays.stream(Sets.at(set, "fund_money", 12))).allMatch(wealth -> wealth > 0.9);
    }

    @Test
    void spotRatesRepriceTheParBond() {
        String request = "{'model':'academy-airg','scenarios':20,'months':24,'parameters':{'yields':'%s'}}";
        MemorySet par = Sets.generate(request, "par");
        MemorySet spot = Sets.generate(request, "spot");
        for (int s = 0; s < 20; s++) {
            double coupon = Sets.at(par, "rate_1y", 24)[s] / 2;
            double price = coupon / Math.sqrt(1 + Sets.at(spot, "rate_6m", 24)[s])
                    + (1 + coupon) / (1 + Sets.at(spot, "rate_1y", 24)[s]);
            assertThat(price).isCloseTo(1, within(1e-14));
        }
    }

    @Test
    void aFlatParCurveHasItsAnnualEquivalentAsEverySpotRate() {
        MemorySet set = Sets.generate(
                "{'model':'academy-airg','scenarios':1,'months':1,'curve':{'1y':0.06,'20y':0.06},'parameters':{'meanReversionPoint':0.04,'yields':'spot'}}");
        Tenor.ALL.forEach(
                tenor -> assertThat(Sets.at(set, tenor.seriesName(), 0)[0]).isCloseTo(1.03 * 1.03 - 1, within(1e-14)));
    }

    @Test
    void aCurveTooSteepToBootstrapStillGivesFiniteSpotRates() {
        MemorySet set = Sets.generate(
                "{'model':'academy-airg','scenarios':1,'months':1,'curve':{'1y':0.05,'20y':0.2,'30y':0.22},'parameters':{'meanReversionPoint':0.04,'yields':'spot'}}");
        assertThat(Sets.at(set, "rate_30y", 0)[0]).isFinite().isCloseTo(Sets.at(set, "rate_20y", 0)[0], within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"academy-airg", "academy-2008", "academy-c3p1"})
    void rateAndEquityShocksCanBeCorrelatedAndTheRatesStay(String model) {
        String request =
                "{'model':'%s','scenarios':20000,'months':1,'seed':1,'series':['rate_20y','equity_us'],'parameters':{%s'funds':{'rateCorrelation':%s,'equityUs':{'sigmaV':0}}}}";
        String steady = model.endsWith("c3p1") ? "" : "\"sigma3\":0,";
        MemorySet set = Sets.generate(request, model, steady, -0.4);
        Function<String, double[]> logs =
                series -> Arrays.stream(Sets.at(set, series, 1)).map(Math::log).toArray();
        assertThat(new PearsonsCorrelation().correlation(logs.apply("rate_20y"), logs.apply("equity_us")))
                .isCloseTo(-0.4, within(4 * (1 - 0.16) / Math.sqrt(20_000)));
        assertThat(set.paths("rate_20y"))
                .isEqualTo(Sets.generate(request, model, steady, 0).paths("rate_20y"));
        assertThatThrownBy(() -> Sets.generate(request, model, steady, 0.95)).hasMessageContaining("rateCorrelation");
    }
}
