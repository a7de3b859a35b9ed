package io.scengen.model.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Binder;
import io.scengen.history.History;
import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.request.SurfaceFitRequest;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Series;
import io.scengen.testing.Client;
import io.scengen.testing.Economies;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Values from QuantLib 1.29, and from a separate implementation of the model's equations in NumPy. */
class ReferenceValuesTest {
    private static final String STILL = "[{'meanReversion':0.03,'volatility':0}]";

    private static ObjectNode example() {
        return Economies.example("risk-neutral");
    }

    private static ObjectNode uncorrelated() {
        return Economies.with(Economies.with(example(), "/drivers", "null"), "/correlation", "null");
    }

    private static double put(double forward, double strike, int years, DoubleUnaryOperator volatility) {
        double share = strike / forward;
        return Math.pow(1.025, -years)
                * forward
                * (Black.price(share, volatility.applyAsDouble(share) * Math.sqrt(years)) + Math.max(0, share - 1));
    }

    private static double equityPut(ObjectNode request, int years, double strike) {
        EconomyIndex equity = Economies.settled(request, 360).indices().get(0);
        return put(
                Math.pow(1.025, years) * Math.exp(-0.03 * years),
                strike,
                years,
                share -> equity.impliedVolatility(12 * years, share));
    }

    private static double exchangePut(ObjectNode request) {
        return put(
                Math.pow(1.025 / 1.04, 10),
                1,
                10,
                share -> Economies.settled(request, 120)
                        .zones()
                        .get(1)
                        .exchange
                        .volatility()
                        .implied(120));
    }

    @Test
    void optionsAreQuantLibs() {
        assertThat(equityPut(Economies.with(uncorrelated(), "/currencies/0/factors", STILL), 10, 0.8))
                .isCloseTo(0.1117155119, within(1e-9));
        assertThat(equityPut(Economies.with(uncorrelated(), "/indices/0/jumps", "null"), 30, 1))
                .isCloseTo(0.2205135804, within(1e-9));
        assertThat(exchangePut(Economies.with(example(), "/currencies/1/factors", STILL)))
                .isCloseTo(0.1464039563, within(1e-9));

        UnitVectors still = new UnitVectors(
                Economies.with(
                        Economies.with(example(), "/currencies/0/factors", STILL), "/currencies/1/factors", STILL),
                120,
                "sp500");
        double[] quanto = still.log("sp500", 120);
        assertThat(put(UnitVectors.meanOfExp(quanto), 1, 10, share -> Math.sqrt(UnitVectors.variance(quanto) / 10)))
                .isCloseTo(0.0680641528, within(1e-9));
    }

    @Test
    void optionsBondsAndCreditAreNumPys() {
        CurrencyZone euro = Economies.settled(example(), 120).zones().get(0);
        ZonePaths paths = new ZonePaths(euro, new Lanes(1, 1, 1L, false));
        paths.advance(60, new double[8][1]);
        paths.rates.factors()[0][0] = 0.01;
        paths.inflation[0] = 0.004;
        paths.credit[0] = 1.5;
        double[] value = new double[1];

        assertThat(equityPut(example(), 10, 0.8)).isCloseTo(0.1198835048, within(1e-9));
        assertThat(exchangePut(example())).isCloseTo(0.1543520549, within(1e-9));
        paths.logRealBond(120, value);
        assertThat(Math.exp(value[0])).isCloseTo(0.8878976766, within(1e-9));
        paths.spread(0, 60, value);
        assertThat(new double[] {euro.credit.losses[0], euro.credit.losses[1], euro.credit.clock.centre(), value[0]})
                .containsExactly(new double[] {0.00312857, 0.00937741, 1.521875, 0.01018237}, within(1e-6));
    }

    @Test
    void bothBranchesOfTheVariancesStepAreNumPys() {
        double[] variances = {0.04, 0.001};
        double[] moves = new double[2];
        new VarianceStep(EconomyPresets.INDICES.get(0).heston(), new Lanes(1, 2, 1L, false))
                .advance(variances, new double[] {-1, -1}, new double[] {0.5, 0.5}, moves);

        assertThat(variances).containsExactly(new double[] {0.0613340752, 0.0063119455}, within(1e-9));
        assertThat(moves).containsExactly(new double[] {-0.0617213833, -0.0122263669}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "risk-neutral,0.9694853 1.1326412 1.0410171 1.2931952 1.3045304 0.9656573",
        "real-world,1.2507136 1.1538860 1.0431199 1.2294537 1.3108449 0.9775968"
    })
    void aYearOfEqualNormalsIsNumPys(String measure, String expected) {
        Simulation simulation = Sets.resolve(Economies.example(measure)).run().simulation();
        BitSet all = new BitSet();
        all.set(0, simulation.series().size());
        Stepper stepper =
                ((EconomySimulation) simulation).start(new Lanes(1, 1, 1L, false), all, group -> into -> into[0] = 0.5);
        IntStream.rangeClosed(1, 12).forEach(stepper::advance);

        assertThat(Stream.of("deflator", "usd_fx", "cpi", "equity", "sp500", "corporate")
                        .mapToDouble(name -> {
                            double[] value = new double[1];
                            stepper.write(Series.names(simulation.series()).indexOf(name), value);
                            return value[0];
                        })
                        .toArray())
                .containsExactly(Client.numbers(expected.replace(' ', ',')), within(1e-6));
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(Reference.file("economy/" + file)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static SurfaceFit.Result fit(String fields, Stream<String> options) {
        return Binder.bind(Sets.json("{%s,'options':%s}", fields, options.toList()), SurfaceFitRequest.class)
                .fit(id -> new History(List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'jumps':false                                                                | 0.055452,0.108394,0.56411,0.53533,-0.68418,0.0033011
            'factors':[{'meanReversion':0.03,'volatility':0.007}],'rateCorrelation':0.2  | 0.056230,0.115182,0.43731,0.52071,-0.73053,0.0038752
            """)
    void theEuroStoxxSurfaceIsFittedAsByQuantLibAndWithRatesAsByNumPy(String fields, String expected)
            throws IOException {
        SurfaceFit.Result fit = fit(
                "'discountCurve':{'kind':'zero','rates':{'1y':0}}," + fields,
                rows("sx5e_volatilities_20100301.csv").stream()
                        .map(row -> "{'expiry':'%s','strike':%s,'volatility':%s}".formatted(row[0], row[2], row[3])));
        IndexParameters.Heston heston = fit.parameters().heston();

        assertThat(MathArrays.ebeDivide(
                        new double[] {
                            heston.initialVariance(),
                            heston.longRunVariance(),
                            heston.meanReversion(),
                            heston.volatilityOfVariance(),
                            heston.correlation(),
                            fit.rmsError()
                        },
                        Client.numbers(expected)))
                .containsExactly(Vectors.filled(6, 1), within(0.001));
        assertThat(fit.warnings().toString()).contains("At 30 years");
    }

    /** Its best fit has a mean reversion far above the bound. */
    @Test
    void theDaxSurfaceEndsOnABound() throws IOException {
        SurfaceFit.Result fit = fit(
                "'discountCurve':{'kind':'zero','rates':{'1y':0.037}}",
                rows("dax_volatilities_20020705.csv").stream()
                        .map(row -> "{'expiry':'%dm','strike':%s,'volatility':%s}"
                                .formatted(
                                        Math.max(1, Math.round(Double.parseDouble(row[0]) * 12 / 365)),
                                        Double.parseDouble(row[3]) / Double.parseDouble(row[2]),
                                        row[4])));

        assertThat(fit.bounds()).isNotEmpty();
        assertThat(fit.warnings().toString()).contains("ends on a bound");
    }

    /** The spreads are made up. */
    @ParameterizedTest
    @ValueSource(strings = {"transitions_sp_1981_1991.csv", "transitions_sp_2002.csv"})
    void realTransitionsMeetEveryQuoteAndKeepAFundAMartingale(String file) throws IOException {
        List<String[]> live = rows(file).subList(0, 7);
        double[] spreads = {0.003, 0.004, 0.007, 0.012, 0.025, 0.045, 0.1};
        ObjectNode request = Economies.with(
                example(),
                "/currencies/0/credit",
                "{'ratings':%s,'transitions':%s,'spreads':{%s},'recovery':0.4,'meanReversion':0.25,'volatility':0.4}"
                        .formatted(
                                live.stream().map(row -> "'" + row[0] + "'").toList(),
                                live.stream()
                                        .map(row -> List.of(row).subList(1, row.length))
                                        .toList(),
                                IntStream.range(0, 7)
                                        .mapToObj(i -> "'%s':{'2y':%s,'10y':%s}"
                                                .formatted(live.get(i)[0], spreads[i], 0.8 * spreads[i] + 0.004))
                                        .collect(Collectors.joining(","))));
        Economies.with(request, "/bondFunds/0/rating", "'B'")
                .put("seed", 27)
                .put("scenarios", 2000)
                .put("years", 10)
                .put("step", "year");
        MemorySet set = Sets.generate(Sets.resolve(request), Sets.ENGINE);

        IntStream.range(0, 7)
                .forEach(i -> assertThat(
                                Sets.at(set, "spread_" + live.get(i)[0].toLowerCase(Locale.ROOT) + "_2y", 0)[0])
                        .isCloseTo(spreads[i], within(1e-12)));
        Sets.assertMean(MathArrays.ebeMultiply(Sets.at(set, "deflator", 120), Sets.at(set, "corporate", 120)), 1);
    }

    @Test
    void anOptionThatIsWorthNothingIsRefused() {
        assertThat(Sets.problems(() -> fit(
                        "'curve':{'1y':0.02}",
                        Stream.of(0.3, 0.9, 0.95, 1.0, 1.1)
                                .map(strike -> "{'expiry':'1m','volatility':0.15,'strike':" + strike + "}"))))
                .extracting(InputProblem::pointer)
                .containsExactly("/options/0/strike");
    }

    @Test
    void spreadsThatJumpAsTimePassesAQuoteAreWarnedOf() {
        String request =
                "{'model':'economy','parameters':{'indices':[],'currencies':[{'currency':'EUR','factors':[{'meanReversion':0.03,'volatility':0.007}],'credit':{'ratings':['A'],'transitions':[[0.999,0.001]],'recovery':0.4,'meanReversion':0.3,'volatility':0.4,'spreads':{'A':{'1y':0.005,'5y':%s,'10y':0.005}}}}]}}";

        assertThat(Sets.resolve(Sets.json(request, 0.009)).warnings())
                .anyMatch(warning -> warning.contains("will jump"));
        assertThat(Sets.resolve(Sets.json(request, 0.005)).warnings())
                .noneMatch(warning -> warning.contains("will jump"));
    }
}
