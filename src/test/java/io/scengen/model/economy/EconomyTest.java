package io.scengen.model.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.curve.ZeroCurve;
import io.scengen.format.json.Json;
import io.scengen.scenario.InputProblem;
import io.scengen.testing.Economies;
import io.scengen.testing.EuroMarket;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class EconomyTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private static UnitVectors thirtyYears(String measure) {
        return new UnitVectors(
                Economies.hard(measure),
                360,
                "deflator",
                "cash",
                "usd_cash",
                "usd_fx",
                "cpi",
                "usd_cpi",
                "usd_real_10y",
                "spot_1y",
                "spot_10y",
                "usd_spot_10y",
                "property",
                "sp500",
                "bunds",
                "tips");
    }

    @ParameterizedTest
    @ValueSource(strings = {"risk-neutral", "real-world"})
    void everyLognormalPriceIsAMartingaleExactly(String measure) {
        UnitVectors paths = thirtyYears(measure);
        CurrencyZone dollar =
                Economies.settled(Economies.hard(measure), 360).zones().get(1);
        ZeroCurve euros = EuroMarket.curve(EuroMarket.CURVE_2016).prices();
        for (int years : List.of(1, 10, 30)) {
            int month = 12 * years;
            Map.of(
                            "deflator",
                            euros.price(years),
                            "deflator*property",
                            1.0,
                            "deflator*bunds",
                            1.0,
                            "deflator*cpi",
                            euros.price(years)
                                    * (years == 1
                                            ? 1.01
                                            : Math.pow(1.015, 10)
                                                    * Math.pow(Math.pow(1.015, 10) / 1.01, (years - 10) / 9.0)),
                            "deflator*usd_fx",
                            dollar.rates.curve().price(years),
                            "deflator*usd_fx*usd_cash",
                            1.0,
                            "deflator*usd_fx*sp500",
                            1.0,
                            "deflator*usd_fx*tips",
                            1.0,
                            "deflator*usd_fx*usd_cpi",
                            dollar.rates.curve().price(years) * Math.pow(1.025, years),
                            "deflator*usd_fx*usd_cpi" + "/usd_real_10y".repeat(10),
                            dollar.rates.curve().price(years + 10) * Math.pow(1.025, years + 10))
                    .forEach((product, price) -> assertThat(UnitVectors.meanOfExp(paths.log(product, month)))
                            .as("%s in year %d", product, years)
                            .isCloseTo(price, EXACT));
        }
        if (measure.equals("risk-neutral")) {
            assertThat(UnitVectors.variance(paths.log("usd_fx", 60))).isCloseTo(5 * 0.11 * 0.11, EXACT);
            assertThat(UnitVectors.variance(paths.log("property", 120))).isCloseTo(10 * 0.13 * 0.13, EXACT);
        }
    }

    @Test
    void everyViewOfALognormalPartIsMetExactly() {
        UnitVectors paths = thirtyYears("real-world");
        for (int year : List.of(1, 2, 11, 30)) {
            assertThat(UnitVectors.meanOfExp(paths.growthInYear("sp500", year))).isCloseTo(1.07, EXACT);
            assertThat(UnitVectors.variance(paths.growthInYear("sp500/usd_cash", year)))
                    .isCloseTo(0.16 * 0.16, EXACT);
            assertThat(UnitVectors.meanOfExp(paths.growthInYear("property/cash", year)))
                    .isCloseTo(1.02, EXACT);
            assertThat(Math.exp(paths.growthInYear("usd_fx", year)[0])).isCloseTo(0.995, EXACT);
            assertThat(Math.exp(paths.growthInYear("cpi", year)[0]))
                    .isCloseTo(year == 1 ? 1.03 : year == 2 ? Math.sqrt(1.03 * 1.02) : 1.02, EXACT);
        }
        Map.of("spot_1y", 1.01, "spot_10y", 1.02, "usd_spot_10y", 1.04, "usd_real_10y", 1.018)
                .forEach((spot, mean) -> assertThat(UnitVectors.meanOfExp(paths.log(spot, 360)))
                        .as(spot)
                        .isCloseTo(mean, EXACT));
        assertThat(UnitVectors.meanOfExp(paths.log("spot_10y", 120))).isCloseTo(1.016, EXACT);
    }

    /** Each line changes one field of the preset, and gives the place of the fault. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /views/indices/equity/expectedReturn            | 7                                  |
            /views/indices/equity/volatility                | 17                                 |
            /views/currencies/EUR/inflation/1y              | 2                                  |
            /views/currencies/EUR/yields/0/expected/10y     | 2                                  |
            /currencies/0/inflation/breakEvens/1y           | 1.8                                |
            /currencies/0/credit/spreads/A/2y               | 0.6                                |
            /currencies/1/discountCurve/rates/10y           | 4                                  |
            /currencies/1/discountCurve/currency            | 'GBP'                              |
            /currencies/1/exchangeRate/volatility           | 9                                  |
            /currencies/1/currency                          | 'EUR'                              |
            /currencies/0/factorCorrelation                 | 0.5                                |
            /indices/1/name                                 | 'usd_cash'                         |
            /indices/1/currency                             | 'JPY'                              |
            /indices/0/heston/meanReversion                 | 7                                  |
            /indices/0/heston                               | null                               | /indices/0/jumps
            /bondFunds/0/rating                             | 'AA'                               |
            /drivers/1                                      | 'equty'                            |
            /correlation/0/1                                | 0.3                                | /correlation/1/0
            /currencies/0/credit/ratings/1                  | 'BBB-'                             |
            /currencies/0/credit/transitions/0              | [0.95,0.04,0.001]                  |
            /currencies/0/credit/transitions/0              | [0.5,0.499,0.001]                  | /currencies/0/credit/transitions/0/0
            /currencies/0/credit/spreads                    | {'A':{'2y':0.006}}                 |
            /currencies/0/credit/volatility                 | 1.5                                |
            /views/currencies/EUR/spreadLevel               | 0.05                               |
            /views/indices                                  | {}                                 | /views/indices/equity
            /views/indices/sp500/keepSkew                   | true                               |
            /views/indices/equity                           | {'expectedReturn':0.05,'volatility':0.05,'keepSkew':true} | /views/indices/equity/volatility
            /currencies/0/inflation/indexVolatility         | 0                                  | /views/currencies/EUR/inflation
            /currencies/1/exchangeRate/volatility           | 0                                  | /views/currencies/USD/exchangeRate/drift
            /views/currencies/EUR/yields                    | [{'tenor':'1y','expected':{'1y':0}},{'tenor':'5y','expected':{'1y':0}}] |
            """)
    void aFaultIsRefusedAtItsField(String field, String value, String place) {
        ObjectNode request = Economies.with(Economies.example("real-world"), field, value);

        assertThat(Sets.problems(() -> Sets.resolve(request)))
                .extracting(InputProblem::pointer)
                .contains("/parameters" + Objects.requireNonNullElse(place, field));
    }

    @Test
    void correlationsThatCannotHoldAreRefused() {
        BiFunction<String, String, ObjectNode> named = (drivers, matrix) -> Economies.with(
                Economies.with(Economies.hard("real-world"), "/drivers", drivers), "/correlation", matrix);
        ObjectNode asOne = named.apply("['property','sp500']", "[[1,1],[1,1]]");

        assertThat(Sets.problems(() -> Sets.resolve(named.apply(
                                "['factor_1','factor_2','sp500']", "[[1,-0.95,0.2],[-0.95,1,0.2],[0.2,0.2,1]]")))
                        .toString())
                .contains("Name rates");
        assertThat(Sets.problems(() -> Sets.resolve(named.apply("['factor_1','factor_2']", "[[1,0],[0,1]]")))
                        .toString())
                .contains("contradicts");
        assertThat(Sets.problems(() -> Sets.resolve(named.apply("['usd_rates','tech']", "[[1,0.999],[0.999,1]]")))
                        .toString())
                .contains("no room for its skew");
        assertThat(Sets.resolve(asOne).warnings().toString()).doesNotContain("deflator");
        asOne.putArray("series").add("deflator");
        assertThat(Sets.problems(() -> Sets.resolve(asOne)).toString()).contains("arbitrage");
    }

    @Test
    void ratingsThatMoveInACycleAreRefused() {
        ObjectNode request = Economies.with(
                Economies.example("risk-neutral"),
                "/currencies/0/credit",
                "{'ratings':['A','B','C'],'transitions':[[0.7,0.3,0,0],[0,0.7,0.3,0],[0.3,0,0.7,0]],'recovery':0.4,'spreads':{'A':{'1y':0.01},'B':{'1y':0.01},'C':{'1y':0.01}},'meanReversion':0.25,'volatility':0.4}");

        assertThat(Sets.problems(() -> Sets.resolve(request)).toString()).contains("/transitions", "complex");
    }

    @Test
    void oneRatingWithOneQuoteIsMet() {
        ObjectNode request = Economies.with(
                Economies.example("real-world"),
                "/currencies/0/credit",
                "{'ratings':['A'],'transitions':[[0.998,0.002]],'recovery':0.4,'spreads':{'A':{'7y':0.009}},'meanReversion':0.25,'volatility':0.4}");

        assertThat(
                        Sets.at(
                                Sets.generate(
                                        Sets.resolve(request.put("scenarios", 1).put("months", 1)), Sets.ENGINE),
                                "spread_a_7y",
                                0)[0])
                .isCloseTo(0.009, within(1e-12));
    }

    @Test
    void aSetSaysWhichOfThePresetsFiguresItUses() throws IOException {
        assertThat(Sets.resolve(Sets.json("{'model':'economy'}")).warnings().toString())
                .contains("currencies, indices", "illustrative");
        assertThat(Sets.resolve(Json.MAPPER.readTree(Path.of("examples", "economy.json")))
                        .warnings()
                        .toString())
                .contains("its factors of rates. They are illustrative");
        assertThat(Sets.resolve(Economies.hard("risk-neutral")).warnings().toString())
                .doesNotContain("illustrative");
    }
}
