package io.scengen.model.goes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Binder;
import io.scengen.history.History;
import io.scengen.random.Lanes;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures are from a NumPy trial of the same equations, unless a closed form is named. */
class GoesFormTest {
    private static final GoesParameters OURS = GoesParameters.OURS;
    private static final Curve END_OF_2025 = new GoesForm().presets().get(0).curve();

    private static double floored(FractionalFloor floor, double rate) {
        double[] row = {rate};
        floor.apply(row, new double[1]);
        return row[0];
    }

    @ParameterizedTest
    @CsvSource({"0, 0.3233", "-1, 0.16", "-2.4, 0", "-4, -0.3255", "-6.55, -0.99", "3, 3"})
    void theFloorHasConningsValues(double unfloored, double expected) {
        assertThat(100 * floored(new FractionalFloor(OURS.floor()), unfloored / 100))
                .isCloseTo(expected, within(5e-5));
    }

    @Test
    void anyFloorThatIsAcceptedRisesAndIsInverted() {
        SplittableRandom random = new SplittableRandom(17);
        int accepted = 0;
        for (int trial = 0; trial < 400; trial++) {
            FractionalFloor floor = new FractionalFloor(
                    trial == 0
                            ? OURS.floor()
                            : new GoesParameters.Floor(
                                    random.nextDouble(0.001, 0.02),
                                    random.nextDouble(0.05, 1),
                                    random.nextDouble(-0.05, 0),
                                    random.nextDouble(-0.1, 0),
                                    random.nextDouble(-0.03, 0)));
            if (floor.fault().isEmpty()) {
                accepted++;
                double[] rates = random.doubles(100, -0.15, 0.05).sorted().toArray();
                assertThat(Arrays.stream(rates)
                                .map(rate -> floored(floor, rate))
                                .toArray())
                        .isSorted();
                assertThat(Arrays.stream(rates)
                                .map(rate -> floor.invert(floored(floor, rate)))
                                .toArray())
                        .containsExactly(rates, within(1e-11));
            }
        }
        assertThat(accepted).isGreaterThan(40);
    }

    @Test
    void monthZeroIsTheCurveOfEveryMonthEndSince1977() {
        History history = Reference.history("history/treasury-month-end.csv");
        Lanes one = new Lanes(1, 1, 1L, false);
        for (YearMonth month = YearMonth.of(1977, 1);
                month.isBefore(YearMonth.of(2026, 8));
                month = month.plusMonths(1)) {
            Curve curve = Curve.interpolated(
                    history.curveOn(month.atEndOfMonth(), "date").curve());
            AffineCurve fitted = new AffineCurve(OURS, curve);
            Treasuries treasuries = new Treasuries(OURS, fitted, one, one.normals(0));
            assertThat(Arrays.stream(fitted.startState)).allMatch(state -> state >= 0);
            for (Tenor tenor : Tenor.ALL) {
                assertThat(treasuries.par(tenor)[0])
                        .as("%s %s", month, tenor)
                        .isCloseTo(curve.at(tenor), within(1e-12));
            }
        }
    }

    @Test
    void aPathOfFixedShocksIsTheTrials() {
        AffineCurve curve = new AffineCurve(OURS, END_OF_2025);
        assertThat(curve.startState).containsExactly(new double[] {0.064855, 0.010035, 0.030082}, within(5e-7));
        Iterator<Double> shocks = Collections.nCopies(360, List.of(0.1, -0.1, 0.05)).stream()
                .flatMap(List::stream)
                .iterator();
        Treasuries treasuries =
                new Treasuries(OURS, curve, new Lanes(1, 1, 1L, false), into -> into[0] = shocks.next());
        DoubleStream.Builder found = DoubleStream.builder();
        for (int month = 1; month <= 360; month++) {
            treasuries.advance(month);
            if (List.of(1, 12, 120, 360).contains(month)) {
                found.add(100 * treasuries.par(Tenor.Y1)[0])
                        .add(100 * treasuries.par(Tenor.Y20)[0]);
            }
        }
        assertThat(found.build().toArray())
                .containsExactly(
                        new double[] {3.43516, 4.80426, 3.12311, 4.99212, 4.72885, 7.27840, 8.35014, 10.58740},
                        within(5e-6));
    }

    @Test
    void riskNeutralSimulationPricesAnUnflooredZeroAsTheFormulaDoes() {
        String neutral = "{'lambda0':0,'lambda1':0}";
        GoesParameters parameters = Binder.overlay(
                Sets.json("{'factor1':%s,'factor2':%<s,'factor3':%<s}", neutral), OURS, "", new Findings());
        AffineCurve curve = new AffineCurve(parameters, END_OF_2025);
        Lanes lanes = new Lanes(1, 40_000, 3L, false);
        Treasuries treasuries = new Treasuries(parameters, curve, lanes, lanes.normals(0));
        double[] integral = lanes.filled(10 * parameters.shift());
        for (int month = 0; month <= 120; month++) {
            double weight = month % 120 == 0 ? 1.0 / 24 : 1.0 / 12;
            Arrays.setAll(
                    integral,
                    lane -> integral[lane]
                            + weight
                                    * Arrays.stream(treasuries.states)
                                            .mapToDouble(factor -> factor[lane])
                                            .sum());
            treasuries.advance(month + 1);
        }
        int tenYears = 21;
        Sets.assertMean(
                Arrays.stream(integral).map(sum -> Math.exp(-sum)).toArray(),
                Math.exp(-10
                        * (curve.intercepts[tenYears]
                                + MathArrays.linearCombination(curve.loadings[tenYears], curve.startState))));
    }

    /** Cox, Ingersoll and Ross's moments. */
    @ParameterizedTest
    @CsvSource({"0.0366, 1.876, 0.255, 0.02", "0.01, 0, 0.2, 0", "0.01, -0.3, 0.1, 0.3"})
    void theStepHasTheExactMeanAndVariance(double a, double b, double sigma, double start) {
        // Gauss-Hermite's three points are exact up to the fifth power.
        double[] x = {start, start, start};
        new SquareRootStep(a, b, sigma).advance(x, new double[] {-Math.sqrt(3), 0, Math.sqrt(3)}, new double[3]);
        double decay = Math.exp(-b / 12);
        double span = b == 0 ? 1.0 / 12 : (1 - decay) / b;
        double mean = (x[0] + 4 * x[1] + x[2]) / 6;
        assertThat(mean).isCloseTo(start * decay + a * span, within(1e-15));
        assertThat((x[0] * x[0] + 4 * x[1] * x[1] + x[2] * x[2]) / 6 - mean * mean)
                .isCloseTo(sigma * sigma * (start * decay * span + a * span * span / 2), within(1e-15));
    }

    @Test
    void theCountOfJumpsInvertsPoissonsDistribution() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 500; trial++) {
            double expected = Math.exp(random.nextDouble(-4, 3));
            double uniform = random.nextDouble();
            assertThat(LargeCap.poisson(expected, -Math.log(uniform)))
                    .isEqualTo(new PoissonDistribution(expected).inverseCumulativeProbability(uniform));
        }
    }

    /** The percentiles are exact, from the characteristic function, and rounded to two decimals. */
    @Test
    void wealthHasItsExactPercentiles() {
        int count = 20_000;
        MemorySet set = Sets.generate(
                "{'model':'goes-form','seed':8,'scenarios':%d,'step':'year','series':['equity_us','dividend_yield']}",
                count);
        double[] levels = {0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99};
        Map.of(
                        1, new double[] {0.70, 0.82, 0.89, 1.09, 1.29, 1.36, 1.52},
                        5, new double[] {0.59, 0.80, 0.93, 1.47, 2.19, 2.46, 3.10},
                        10, new double[] {0.62, 0.92, 1.12, 2.12, 3.80, 4.49, 6.16},
                        20, new double[] {0.81, 1.38, 1.80, 4.42, 10.26, 12.99, 20.27},
                        30, new double[] {1.18, 2.23, 3.08, 9.22, 26.08, 34.88, 60.16})
                .forEach((year, exact) -> {
                    double[] wealth = Arrays.stream(Sets.at(set, "equity_us", 12 * year))
                            .sorted()
                            .toArray();
                    for (int i = 0; i < levels.length; i++) {
                        double ranks = 4 * Math.sqrt(count * levels[i] * (1 - levels[i]));
                        assertThat(exact[i])
                                .as("year %d, %s", year, levels[i])
                                .isBetween(
                                        wealth[(int) (count * levels[i] - ranks)] - 0.005,
                                        wealth[(int) (count * levels[i] + ranks)] + 0.005);
                    }
                });
        assertThat(Distribution.of(Sets.at(set, "dividend_yield", 360)).mean()).isCloseTo(0.020, within(0.0005));
    }

    @Test
    void aDividendYieldThatFollowsTreasuriesSettlesAtItsTarget() {
        MemorySet set = Sets.generate(
                "{'model':'goes-form','seed':1,'scenarios':3,'months':2,'parameters':{'equity':{'lambda':0,'sigmaD':0,'thetaD':0.5,'kappaD':12}}}");
        assertThat(Sets.at(set, "dividend_yield", 1)[0])
                .isCloseTo(0.0145 + 0.5 * END_OF_2025.at(Tenor.Y10) * (1 - Math.exp(-1)), within(1e-12));
    }

    @Test
    @OverHttp
    void everySetSaysThatItIsNotThePrescribedOneAndItsOneMonthYieldMovesWithItsCurve() {
        Client client = LocalService.CLIENT.waiting();
        String set =
                client.generate("{'model':'goes-form','scenarios':50,'years':1,'parameters':{'oneMonthYield':0.037}}");
        String few =
                client.post(set + "/selections", "{'method':'pivot','size':5}").succeeded();
        String up = client.post(few + "/variants", "{'curveShift':0.01}").succeeded();
        Stream.of(set, few, up)
                .forEach(each -> assertThat(
                                client.get(each).json().path("warnings").toString())
                        .contains("not the scenarios that the NAIC prescribes"));
        assertThat(client.get(up).json().at("/request/parameters/oneMonthYield").asDouble())
                .isEqualTo(0.047);
        assertThat(client.post(
                                Client.SETS,
                                "{'model':'goes-form','parameters':{'factor2':{'sigma':0.2},'floor':{'mbar':0.9}}}")
                        .expect(422)
                        .text())
                .contains("/parameters/factor2/sigma", "/parameters/floor");
    }
}
