package io.scengen.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.history.MeanReversionFormula;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.statistics.Histogram;
import io.scengen.statistics.Sample;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CalibrationTest {
    private static final Client CLIENT = LocalService.CLIENT.waiting();
    private static final String ENDS = "'series':['rate_1y','rate_20y'],'seed':1";

    @Test
    @OverHttp
    void theAcademysModelPassesItsCriteria() {
        String set = CLIENT.generate("{'model':'academy-2008',%s}", ENDS);
        JsonNode report = CLIENT.get(set + "/calibration").ok().json();
        assertThat(report.path("passed").asBoolean()).isTrue();
        assertThat(report.path("tests")).hasSize(18);
        assertThat(report.at("/benchmark/meanReversionPoint").asDouble()).isEqualTo(0.055);
        assertThat(CLIENT.get(set + "/calibration?formula=naic")
                        .json()
                        .at("/benchmark/meanReversionPoint")
                        .asDouble())
                .isEqualTo(0.0525);
        // Against itself, each margin is the tolerance: max(1%, 20%) in year 1, max(0.5%, 10%) later, and 0.5% for the
        // spread.
        JsonNode againstItself = CLIENT.get(set + "/calibration?benchmark=" + set.substring(Client.SETS.length() + 1))
                .ok()
                .json();
        assertThat(againstItself.path("warnings").toString()).contains("its own benchmark");
        for (JsonNode test : againstItself.path("tests")) {
            double value = test.path("value").asDouble();
            double tolerance = test.path("pooled").asBoolean()
                    ? 0.005
                    : test.path("month").asInt() == 12 ? Math.max(0.01, 0.2 * value) : Math.max(0.005, 0.1 * value);
            assertThat(test.path("margin").asDouble()).isCloseTo(tolerance, within(1e-15));
        }
        assertThat(CLIENT.get(set + "/calibration.csv").text()).hasLineCount(19);
    }

    @Test
    void aFifthOfTheVolatilityFailsEveryTailBeyondTheFirstYear() {
        MemorySet set = Sets.generate(
                "{'model':'academy-2008',%s,'parameters':{'tau3':0.00574,'initialVolatility':0.00574,'sigma2':0.008296}}",
                ENDS);
        Findings findings = new Findings();
        Calibration report = RateCriteria.test(
                set,
                RateBenchmark.generated(
                        set,
                        new RateBenchmark.PointSources(0.055, null, MeanReversionFormula.ACADEMY_2008, null),
                        Sets.ENGINE,
                        findings),
                findings);
        assertThat(report.passed()).isFalse();
        // In year 1 the 20-year's whole tail, 0.7 to 0.8 points, is within the tolerance of 1 point.
        assertThat(report.tests())
                .filteredOn(test -> test.month() > 12 || test.series().equals("rate_20y"))
                .isNotEmpty()
                .allMatch(test -> test.passed() == (test.month() == 12));
    }

    @Test
    @OverHttp
    void aShortSetWithNoDateSaysWhatWasSkippedAndWhoseYardstickItIs() {
        JsonNode report = CLIENT.get(CLIENT.generate(
                                "{'model':'academy-c3p1','curve':{'1y':0.03,'20y':0.05},'years':6,'step':'year','scenarios':500}")
                        + "/calibration")
                .ok()
                .json();
        assertThat(report.path("tests")).hasSize(10);
        assertThat(report.path("skipped")).hasSize(4);
        assertThat(report.path("warnings").toString()).contains("own yardstick", "every 12 months");
        String noPoint = CLIENT.generate("{'model':'cas-soa','scenarios':50,'years':1}");
        CLIENT.get(noPoint + "/calibration").expect(422);
        // Its continuous zero rates are converted to par yields, so there is nothing to warn of.
        assertThat(CLIENT.get(noPoint + "/calibration?meanReversionPoint=0.05")
                        .ok()
                        .text())
                .doesNotContain("not bond-equivalent");
    }

    @Test
    void theAcademysEquityIsWithinSamplingErrorOfAll22BoundsAndALognormalIsNot() {
        Calibration academy = EquityCriteria.test(
                Sets.generate("{'model':'academy-airg','series':['equity_us'],'step':'year'}"), null);
        assertThat(academy.tests()).hasSize(22).allMatch(test -> test.margin() > -4 * test.standardError());
        assertThat(EquityCriteria.test(
                                Sets.generate(
                                        "{'model':'equity-lognormal','step':'year','seed':1,'parameters':{'volatility':0.1}}"),
                                null)
                        .tests())
                .filteredOn(test -> test.percentile() == 2.5)
                .noneMatch(TestResult::passed);
    }

    @Test
    void aBoundHoldsToTheLastBit() {
        ScenarioSet set = Sets.of(Series.index("x"), Step.YEAR, null, new double[] {1, 0.78}, new double[] {1, 0.78});
        List<OwnCriteria.Test> tests = DoubleStream.of(Math.nextDown(0.78), 0.78, Math.nextUp(0.78))
                .mapToObj(bound -> new OwnCriteria.Test("x", 12, null, null, 50, bound, bound))
                .toList();
        assertThat(new OwnCriteria(tests).test(set).tests())
                .extracting(TestResult::passed)
                .containsExactly(true, false, true, true, false, true);
        assertThat(EquityCriteria.test(set, null).tests().get(0).passed()).isTrue();
        assertThat(EquityCriteria.test(
                                Sets.of(Series.index("x"), Step.YEAR, null, new double[] {1, Math.nextUp(0.78)}), null)
                        .tests()
                        .get(0)
                        .passed())
                .isFalse();
    }

    /** A normal's median has the error sqrt(pi / 2n) sigma. Antithetic pairs straddle the median, and leave it none. */
    @Test
    void standardErrorsFollowTheDesign() {
        String request =
                "{'model':'equity-lognormal','years':1,'scenarios':100000,'seed':1,'antithetic':%s,'parameters':{'drift':0.0128}}";
        OwnCriteria median = new OwnCriteria(List.of(new OwnCriteria.Test("equity", 12, null, null, 50, 0.0, null)));
        // The slope is read off about 630 order statistics, and so is itself good to 4%.
        assertThat(median.test(Sets.generate(request, false)).tests().get(0).standardError())
                .isCloseTo(0.16 * Math.sqrt(Math.PI / 200_000), withinPercentage(16));
        assertThat(median.test(Sets.generate(request, true)).tests().get(0).standardError())
                .isLessThan(1e-5);
    }

    @Property(seed = "1")
    void theDistanceIsCommonsMathsAndAWeightCountsAsRepeats(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] ours = random.ints(200, 0, 30).asDoubleStream().toArray();
        double[] history = random.ints(90, 3, 35).asDoubleStream().toArray();
        double[] counts = IntStream.range(0, 30)
                .mapToDouble(value ->
                        Arrays.stream(ours).filter(each -> each == value).count())
                .toArray();
        KolmogorovSmirnovTest reference = new KolmogorovSmirnovTest();
        double expected = reference.kolmogorovSmirnovStatistic(ours, history);
        Fit.Distance distance = Fit.distance(Sample.of(ours), Sample.of(history));
        assertThat(distance.d()).isCloseTo(expected, within(1e-12));
        assertThat(distance.pValue()).isCloseTo(reference.approximateP(expected, 200, 90), within(1e-9));
        assertThat(Fit.distance(
                                Sample.of(
                                        IntStream.range(0, 30).asDoubleStream().toArray(), counts),
                                Sample.of(history))
                        .d())
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void chiSquareMergesBinsThatExpectFewerThanFive() {
        double[][] shares = {{0.02, 0.1}, {0.28, 0.2}, {0.3, 0.4}, {0.37, 0.2}, {0.03, 0.1}};
        Fit.ChiSquare test = Fit.chiSquare(
                new Histogram(
                        1,
                        Arrays.stream(shares)
                                .map(bin -> new Histogram.Bin(0, 1, bin[0], bin[1]))
                                .toList()),
                100);
        assertThat(test.degreesOfFreedom()).isEqualTo(2);
        assertThat(test.pValue())
                .isCloseTo(
                        new ChiSquareTest().chiSquareTest(new double[] {30, 30, 40}, new long[] {30, 40, 30}),
                        within(1e-12));
    }

    @Test
    @OverHttp
    void theReportsOwnScenariosAreCalibratedByDefinition() throws IOException {
        String set = CLIENT.generate(
                "{'model':'academy-2008','history':'%s','valuationDate':'2022-12-31','seed':2008,'series':['rate_1y','rate_20y']}",
                Uploads.monthEnds());
        assertThat(CLIENT.get(set + "/calibration").json().path("tests"))
                .hasSize(18)
                .allSatisfy(test -> assertThat(test.path("value").asDouble())
                        .isCloseTo(test.path("benchmark").asDouble(), within(1e-12)));
        String few = CLIENT.post(set + "/selections", "{'method':'significance','size':5}")
                .succeeded();
        assertThat(CLIENT.get(few + "/calibration")
                        .json()
                        .at("/benchmark/source")
                        .asString())
                .contains("academy-2008");
    }
}
