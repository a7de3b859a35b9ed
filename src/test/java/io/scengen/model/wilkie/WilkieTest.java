package io.scengen.model.wilkie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.scengen.random.Lanes;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Step;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those that docs/models/wilkie.md lists, with their sources. */
class WilkieTest {
    private static final int COUNT = 40_000;

    private static MemorySet generate(String preset, int years, String series) {
        return Sets.generate(
                "{'model':'wilkie','preset':'%s','seed':28,'scenarios':%d,'years':%d,'series':[%s]}",
                preset, COUNT, years, series);
    }

    private static double[] logs(MemorySet set, String series, int month) {
        return Arrays.stream(Sets.at(set, series, month)).map(Math::log).toArray();
    }

    @Test
    void twoYearsOfUnitNormalsAreThoseWorkedByHand() {
        WilkiePaths paths = new WilkiePaths(
                new Wilkie().presets().get(0).parameters(),
                new Lanes(1, 1, 1L, false),
                group -> into -> Arrays.fill(into, 1));
        IntStream.rangeClosed(1, 24).forEach(paths::advance);
        double[] values = IntStream.range(0, 6)
                .mapToDouble(series -> {
                    double[] out = new double[1];
                    paths.write(series, out);
                    return series < 2 ? Math.log(out[0]) : out[0];
                })
                .toArray();

        assertThat(values)
                .containsExactly(
                        new double[] {0.20365, 0.3358835, 1.0852771, 0.9292060, 0.0585605, 0.0997597}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"cpi,0.47,0.281828", "dividends,0.63,0.400267", "dividend_yield,-3.198814,0.207998"})
    void yearTenHasTheExactMoments(String series, double mean, double deviation) {
        double[] sample = logs(generate("1995", 10, "'" + series + "'"), series, 120);

        Sets.assertMean(sample, mean);
        assertThat(Distribution.of(sample).stdDev())
                .isCloseTo(deviation, within(4 * deviation / Math.sqrt(2.0 * COUNT)));
    }

    @Test
    void theBasisOf1986GivesTheCellsOfWilkiesTable() {
        MemorySet set = generate("1986", 50, "'cpi','equity','consols'");
        double[] inflation = Sets.at(set, "cpi", 12);

        assertThat(new PearsonsCorrelation().correlation(inflation, Sets.at(set, "equity", 12)))
                .isCloseTo(-0.24, within(0.02));
        assertThat(new PearsonsCorrelation().correlation(inflation, Sets.at(set, "consols", 12)))
                .isCloseTo(-0.42, within(0.02));
        assertThat(Arrays.stream(MathArrays.ebeSubtract(logs(set, "equity", 600), logs(set, "cpi", 600)))
                        .map(real -> Math.expm1(real / 50))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.0445, within(0.001));
    }

    @Test
    void theReducedBasisGivesBoumasPercentiles() {
        double[] yields = Sets.at(generate("1986-reduced", 10, "'consols_yield'"), "consols_yield", 120);

        assertThat(DoubleStream.of(5, 50, 95)
                        .map(level -> StatUtils.percentile(yields, level))
                        .toArray())
                .containsExactly(new double[] {0.0568, 0.0858, 0.1217}, within(0.001));
    }

    @Test
    void theBridgesGiveSharesAMonthlyVolatilityOf17Percent() {
        MemorySet set = Sets.generate("{'model':'wilkie','seed':28,'scenarios':10000,'months':30,'series':['equity']}");

        assertThat(Distribution.of(MathArrays.ebeSubtract(logs(set, "equity", 30), logs(set, "equity", 29)))
                                .stdDev()
                        * Math.sqrt(12))
                .isCloseTo(0.17, within(0.01));
    }

    @Test
    void itStartsWhereItIsToldAndIsStoredByYear() {
        MemorySet set = Sets.generate(
                "{'model':'wilkie','scenarios':1,'parameters':{'start':{'inflation':0.02,'dividendYield':0.03,'consolsYield':0.06}}}");

        assertThat(set.layout().grid().step()).isEqualTo(Step.YEAR);
        assertThat(Sets.at(set, "dividend_yield", 0)[0]).isCloseTo(0.03, within(1e-15));
        assertThat(Sets.at(set, "consols_yield", 0)[0]).isCloseTo(0.06, within(1e-15));
        assertThat(Sets.pointers("{'model':'wilkie','parameters':{'qa':1,'start':{'consolsYield':0.047}}}"))
                .containsExactly("/parameters/qa", "/parameters/start/consolsYield");
    }

    @Test
    void anAutoregressionIsRefusedJustIfItHasARootOutsideTheUnitCircle() {
        SplittableRandom random = new SplittableRandom(28);
        for (int trial = 0; trial < 200; trial++) {
            double[] ca = random.doubles(3, -1.2, 1.2).toArray();
            boolean unstable = Arrays.stream(
                            new LaguerreSolver().solveAllComplex(new double[] {-ca[2], -ca[1], -ca[0], 1}, 0))
                    .anyMatch(root -> root.abs() >= 1);

            assertThat(catchThrowable(() -> Sets.resolve(
                                    Sets.json("{'model':'wilkie','parameters':{'ca':%s}}", Arrays.toString(ca))))
                            != null)
                    .isEqualTo(unstable);
        }
    }
}
