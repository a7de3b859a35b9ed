package io.scengen.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.history.HistoryReader;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.testing.EuroMarket;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscountCurveTest {
    private static ZeroCurve of2025(String extrapolation) {
        return EuroMarket.curve(
                        "{'kind':'swap','spread':-0.001,'rates':%s,'extrapolation':%s}",
                        EuroMarket.RATES_2025, extrapolation)
                .prices();
    }

    private static double[] spots(ZeroCurve curve, double... years) {
        return Arrays.stream(years).map(curve::annualSpot).toArray();
    }

    @Test
    void theBootstrapIsQuantLibs() {
        assertThat(DoubleStream.of(1, 10, 17.5, 60)
                        .map(EuroMarket.curve(EuroMarket.CURVE_2016).prices()::price)
                        .toArray())
                .containsExactly(new double[] {1.0020843354, 0.9715657032, 0.8855265720, 0.6677707760}, within(1e-10));
    }

    /** EIOPA's published euro curves of 2025-12-31, without and with the adjustment of 14 bp. */
    @Test
    void smithWilsonFindsEiopasAlphaAndSpots() {
        SmithWilson curve = (SmithWilson) of2025("{'method':'smith-wilson','ufr':0.033,'lastLiquidPoint':'20y'}");
        assertThat(curve.alpha()).isEqualTo(0.073632);
        assertThat(spots(curve, 1, 14, 20, 30, 60, 150))
                .containsExactly(new double[] {0.02076, 0.03076, 0.03209, 0.03285, 0.03311, 0.03305}, within(5e-6));
        SmithWilson adjusted = (SmithWilson)
                of2025("{'method':'smith-wilson','ufr':0.033,'lastLiquidPoint':20,'volatilityAdjustment':0.0014}");
        assertThat(adjusted.alpha()).isEqualTo(0.0873);
        assertThat(spots(adjusted, 1, 2)).containsExactly(new double[] {0.02216, 0.02303}, within(5e-6));
    }

    @Test
    void theMethodOf2027IsQuantLibs() {
        SmoothingPoint curve = (SmoothingPoint)
                of2025(
                        "{'method':'smoothing-point','ufr':0.033,'weights':{'20y':0.33,'25y':0.12,'30y':0.48,'40y':0.04,'50y':0.03}}");
        assertThat(curve.lastForward()).isCloseTo(0.0322488713, within(1e-10));
        assertThat(spots(curve, 30, 60, 150))
                .containsExactly(new double[] {0.0323481338, 0.0326630642, 0.0328650447}, within(1e-10));
    }

    @Test
    void anyCurveRepricesItsQuotesAndItsForwardsAreItsSlopesAndItsStatedFormIsItself() {
        SplittableRandom random = new SplittableRandom(18);
        for (int trial = 0; trial < Trials.of(150); trial++) {
            int frequency = new int[] {0, 1, 2, 4, 12}[trial % 5];
            double level = random.nextDouble(-0.01, 0.07);
            double slope = random.nextDouble(-0.02, 0.02);
            List<Quote> quotes = IntStream.concat(random.ints(6, 1, 300), IntStream.of(360))
                    .distinct()
                    .sorted()
                    .mapToObj(months -> new Quote(months, level + slope * Math.exp(-months / 60.0), frequency))
                    .toList();
            DiscountCurve.Built built = EuroMarket.curve(
                    "{%s,'rates':{%s},'extrapolation':{'method':%s}}",
                    frequency == 0 ? "'kind':'zero'" : "'kind':'par','frequency':" + frequency,
                    quotes.stream()
                            .map(quote -> "'" + quote.months() + "m':" + quote.rate())
                            .collect(Collectors.joining(",")),
                    List.of("'flat-forward'", "'smith-wilson','ufr':0.04", "'smoothing-point','ufr':0.04")
                            .get(trial % 3));
            ZeroCurve curve = built.prices();
            for (Quote quote : quotes) {
                assertThat(quote.flows().entrySet().stream()
                                .mapToDouble(flow -> flow.getValue() * curve.price(flow.getKey() / 12.0))
                                .sum())
                        .as(built.stated().toString())
                        .isCloseTo(1, within(1e-9));
            }
            for (double years : new double[] {0, quotes.get(0).years(), 7.3, 30, 80, 200}) {
                assertThat(curve.forward(years))
                        .isCloseTo((curve.logPrice(years) - curve.logPrice(years + 1e-5)) / 1e-5, within(1e-6));
                assertThat(built.stated().build(new Findings()).prices().logPrice(years))
                        .isEqualTo(curve.logPrice(years));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'kind':'swap','rates':{'1y':2.1,'5y':0.025}                                                  | /rates/1y                       | percentage
        'kind':'swap','rates':{'10y':0.01,'30y':0.19}                                                | /rates/30y                      | No positive price
        'kind':'swap','rates':{'1y':0.02,'12m':0.02}                                                 | /rates/12m                      | twice
        'kind':'zero','frequency':2,'rates':{'1y':0.02}                                              | /frequency                      | no coupons
        'kind':'zero','rates':{'1y':0.02},'country':'SE'                                             | /kind                           | eiopa
        'kind':'zero','rates':{'1y':0.02},'extrapolation':{'method':'flat-forward','ufr':0.03}       | /extrapolation/ufr              | does not take
        'kind':'zero','rates':{'1y':0.02},'extrapolation':{'method':'smith-wilson','ufr':3.3}        | /extrapolation/ufr              | decimals
        'kind':'zero','rates':{'1y':0.02},'extrapolation':{'method':'smith-wilson','ufr':0.03,'lastLiquidPoint':'20y'} | /extrapolation/lastLiquidPoint | no quote
        'kind':'zero','rates':{'9y':0.1,'10y':0.12},'extrapolation':{'method':'smith-wilson','ufr':0.03,'alpha':0.05}  | /rates/10y    | not positive
        """)
    void aFaultyCurveIsRefusedAtItsPlace(String fields, String place, String words) {
        assertThatThrownBy(() -> Sets.resolve(Sets.json("{'model':'market-consistent','discountCurve':{%s}}", fields)))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refused -> assertThat(refused.problems())
                                .singleElement()
                                .satisfies(problem -> {
                                    assertThat(problem.pointer()).isEqualTo("/discountCurve" + place);
                                    assertThat(problem.detail()).contains(words);
                                }));
    }

    @ParameterizedTest
    @CsvSource({"20160930, 53", "20251231, 41"})
    void everyCurveOfEiopasIsMetToItsRounding(String date, int count) throws IOException {
        Findings read = new Findings();
        List<PublishedCurve> curves = HistoryReader.read(
                        Stream.of("Term_Structures", "Qb_SW")
                                .map(name -> new Upload(
                                        name, Reference.file("eiopa/EIOPA_RFR_" + date + "_" + name + ".xlsx")))
                                .toList(),
                        HistoryReader.Options.NONE,
                        read)
                .curves();
        assertThat(curves.stream().filter(curve -> !curve.adjusted()))
                .hasSize(count)
                .allMatch(curve -> curve.exact() != null);
        DiscountCurve request =
                new DiscountCurve(null, DiscountCurve.Kind.EIOPA, null, null, null, null, "id", null, null, null, null);
        for (PublishedCurve curve : curves) {
            Findings findings = new Findings();
            assertThat(spots(
                            curve.numbers(request, List.of(), findings)
                                    .build(findings)
                                    .prices(),
                            IntStream.rangeClosed(1, 150).asDoubleStream().toArray()))
                    .as(curve.entry().toString())
                    .containsExactly(curve.spots(), within(5.01e-6));
            assertThat(findings.warnings()).as(curve.entry().toString()).hasSize(curve.exact() == null ? 1 : 0);
        }
    }
}
