package io.scengen.nested;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.consistency.Consistency;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.model.Start;
import io.scengen.request.NestingRequest;
import io.scengen.request.NestingResolver;
import io.scengen.scenario.Curve;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Economies;
import io.scengen.testing.Nested;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class NestedPathsTest {
    private static final NestingResolver.Outer OUTER = Nested.outer(
            Sets.json("{'model':'academy-airg','seed':29,'scenarios':700,'years':3,'series':['rates','funds']}"));
    private static final String ALL = "'series':['rates','equity_us','deflator','spot_5y','zcb_20y','par_10y']";

    private static double[] after(MemorySet set, String series, int scenario, int point) {
        double[] path = Sets.path(set, series, scenario);
        return Arrays.copyOfRange(path, point, path.length);
    }

    private static double[] outer(String series, int scenario, int points) {
        return IntStream.range(0, points)
                .mapToDouble(month -> Sets.at(OUTER.set(), series, month)[scenario - 1])
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hull-white", "g2"})
    void aScenarioIsItsOuterPathAndThenMarketConsistentOnItsNodesYields(String preset) {
        String model = "'preset':'" + preset
                + "','parameters':{'indices':[{'name':'equity_us','impliedVolatilities':{'1y':0.18,'5y':0.21}}]},'seed':5,"
                + ALL;
        MemorySet nested = Nested.of(
                        OUTER,
                        "{%s,'nodeMonths':[7],'outerScenarios':[3,650],'inner':6,'commonNumbers':true,'months':127}",
                        model)
                .values();
        Map<String, Double> curve = Tenor.ALL.stream()
                .collect(Collectors.toMap(Tenor::label, tenor -> outer(tenor.seriesName(), 650, 8)[7]));
        MemorySet plain = Sets.generate(
                "{'model':'market-consistent',%s,'curve':%s,'scenarios':6,'antithetic':true,'years':10}",
                model, Json.MAPPER.writeValueAsString(curve));

        for (int inner = 1; inner <= 6; inner++) {
            for (String series : Series.names(plain.layout().series())) {
                assertThat(after(nested, series, 6 + inner, 7))
                        .as(series)
                        .containsExactly(
                                MathArrays.scale(
                                        series.equals("equity_us") ? outer(series, 650, 8)[7] : 1,
                                        Sets.path(plain, series, inner)),
                                within(1e-12));
                if (OUTER.set().layout().has(series)) {
                    assertThat(Arrays.copyOf(Sets.path(nested, series, 6 + inner), 8))
                            .isEqualTo(outer(series, 650, 8));
                }
            }
        }
        assertThat(Arrays.copyOf(Sets.path(nested, "deflator", 1), 8)).containsOnly(1);
        assertThat(Sets.path(nested, "zcb_20y", 7)[3])
                .isCloseTo(
                        new Start(
                                        null,
                                        Curve.of(Tenor.ALL.stream()
                                                .mapToDouble(tenor -> outer(tenor.seriesName(), 650, 4)[3])
                                                .toArray()),
                                        null)
                                .prices()
                                .price(20),
                        within(1e-14));
    }

    /** One neighbour's curve is so steep that it takes the exact exponential. */
    @Test
    void aNodesPathsDependOnNoOtherNodeAndNoThread() {
        NestingResolver.Outer outer = Nested.outer(
                Sets.json(
                        "{'model':'academy-airg','seed':29,'scenarios':700,'years':3,'step':'year','series':['rates','funds']}"));
        MemorySet wild = new MemorySet(outer.set().layout(), outer.set().roster());
        outer.set().blocks().forEach(wild::accept);
        wild.paths("rate_30y")[4 * 298 + 2] = 0.19;
        NestingResolver.Outer steep =
                new NestingResolver.Outer(DescribedSet.of(wild, outer.set().description()), null, null);
        String request = "{" + Nested.HULL_WHITE.formatted("") + "," + ALL + ",'seed':5,'years':40,%s}";
        Nested few = Nested.of(
                steep,
                Binder.bind(Sets.json(request, "'nodeMonths':[24],'outerScenarios':[300]"), NestingRequest.class),
                Sets.engine(1));
        Nested many = Nested.of(steep, request, "'nodeMonths':[24,0,12],'inner':4");

        assertThat(((GaussianInner) many.resolved().simulation().model()).irregularNodes())
                .isEqualTo(1);
        assertThat(many.nodes().row(many.nodes().first(24, 299) + 1))
                .isEqualTo(new Nodes.NodeRow(2 * 2800 + 4 * 299 + 2, 300, 24, 2));
        Series.names(few.values().layout().series())
                .forEach(series -> assertThat(Sets.path(many.values(), series, 2 * 2800 + 4 * 299 + 2))
                        .isEqualTo(Sets.path(few.values(), series, 2)));
        assertThat(Sets.path(many.values(), "deflator", 1)).isNotEqualTo(Sets.path(many.values(), "deflator", 5));
        assertThat(many.test().nodeGap()).isLessThan(1e-11);
    }

    @Test
    void aShiftMovesYieldsInTheNodesRowAndAnIndexJustAfterIt() {
        String request = "{" + Nested.HULL_WHITE.formatted("")
                + ",'seed':5,'years':2,'outerScenarios':[9],'hold':['fund_corp']%s}";
        MemorySet plain = Nested.of(OUTER, request, "").values();
        Nested bumped = Nested.of(OUTER, request, ",'indexShift':{'equity_us':0.01}");
        Nested shifted =
                Nested.of(OUTER, request, ",'curveShift':{'1y':0.01},'volatilityShift':{'rates':0.001,'indices':0.05}");
        double[] ratios =
                MathArrays.ebeDivide(Sets.path(bumped.values(), "equity_us", 1), Sets.path(plain, "equity_us", 1));

        assertThat(ratios)
                .containsExactly(
                        IntStream.rangeClosed(0, 24)
                                .mapToDouble(month -> month > 12 ? 1.01 : 1)
                                .toArray(),
                        within(1e-15));
        assertThat(Arrays.copyOfRange(
                        MathArrays.ebeSubtract(
                                Sets.path(shifted.values(), "rate_10y", 1), Sets.path(plain, "rate_10y", 1)),
                        11,
                        13))
                .containsExactly(new double[] {0, 0.01}, within(1e-15));
        assertThat(after(plain, "fund_corp", 2, 12)).containsOnly(outer("fund_corp", 9, 13)[12]);
        assertThat(Stream.of(bumped, shifted).map(set -> set.test().nodeGap())).allMatch(gap -> gap < 1e-13);
    }

    @Test
    void thePooledTestsPassAndOneWrongNodeFailsThem() {
        Nested nested = Nested.of(
                OUTER,
                "{%s,%s,'seed':5,'years':12,'step':'year','nodeMonths':[12,36],'inner':4}",
                Nested.HULL_WHITE.formatted(""),
                ALL);
        Consistency correct = nested.test();
        nested.values().paths("deflator")[13 * 77 + 5] *= 1 + 1e-8;

        assertThat(correct.passed()).isTrue();
        assertThat(correct.tests())
                .extracting(Consistency.Line::series)
                .contains("deflator", "equity_us", "rate_6m", "spot_5y", "zcb_20y");
        assertThat(correct.tests())
                .allSatisfy(line -> assertThat(line.estimate()).isCloseTo(1, within(4 * line.standardError())));
        assertThat(nested.test().nodeGap()).isCloseTo(5e-9, within(1e-12));
        assertThat(nested.test().passed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ",'curveShift':{'1y':0.01,'10y':0.002},'indexShift':{'tech':-0.2},'volatilityShift':{'indices':0.02}"
            })
    void anEconomyGoesOnFromEachNodesStateInTheRiskNeutralMeasure(String shifts) {
        ObjectNode request = Economies.hard("real-world")
                .put("scenarios", 1500)
                .put("years", 4)
                .put("step", "year")
                .put("seed", 29);
        NestingResolver.Outer whole = Nested.outer(request);
        NestingResolver.Outer thin = Nested.outer(request.setAll(Sets.json("{'series':['property']}")));
        String nesting =
                "{'seed':5,'nodeMonths':[36],'years':9,'inner':4,'series':['deflator','usd_fx','usd_cash','cpi','usd_cpi','usd_real_10y','spot_10y','usd_spot_10y','usd_spread_bb_3y','property','sp500','tech','tips','junk','tech_variance']"
                        + shifts + "}";
        Nested nested = Nested.of(whole, nesting);
        Consistency found = nested.test();

        assertThat(found.nodeGap()).isLessThan(1e-11);
        assertThat(found.tests())
                .extracting(Consistency.Line::series)
                .contains("usd_fx", "usd_cpi", "usd_real_10y", "usd_spot_10y", "tech", "tips", "junk");
        assertThat(found.tests())
                .allSatisfy(line -> assertThat(line.estimate())
                        .as(line.toString())
                        .isCloseTo(1, within(4 * line.standardError() + 1e-9)));
        assertThat(Nested.of(thin, nesting).values().paths("junk"))
                .isEqualTo(nested.values().paths("junk"));
        Stream.of("tech", "usd_fx", "usd_real_10y")
                .forEach(series -> assertThat(Sets.at(nested.values(), series, 36)[4 * 41])
                        .isCloseTo(Sets.at(whole.set(), series, 36)[41], within(1e-15)));
    }

    /** With no views but the prices' own, an outer path is a risk-neutral one, so nesting changes no distribution. */
    @Test
    void aRiskNeutralEconomyHasTheSameSpreadsAndVariancesWithANodeOnTheWay() {
        NestingResolver.Outer outer = Nested.outer(
                Sets.json(
                        "{'model':'economy','seed':29,'scenarios':6000,'years':3,'step':'year','series':['spread_a_2y','equity_variance','real_1y','credit_clock']}"));
        MemorySet nested = Nested.of(
                        outer,
                        "{'seed':5,'nodeMonths':[24],'years':3,'inner':1,'antithetic':false,'series':['spread_a_2y','equity_variance','real_1y','credit_clock']}")
                .values();

        for (String series : Series.names(nested.layout().series())) {
            double[] node = Sets.at(nested, series, 24);
            Sets.assertMean(MathArrays.ebeSubtract(Sets.at(nested, series, 36), Sets.at(outer.set(), series, 36)), 0);
            Sets.assertMean(
                    MathArrays.ebeMultiply(
                            MathArrays.ebeSubtract(Sets.at(nested, series, 36), Sets.at(outer.set(), series, 36)),
                            node),
                    0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'nodeMonths':[48]                                                 | /nodeMonths/0
            'nodeMonths':[12,7],'step':'year'                                 | /nodeMonths/1
            'years':1                                                         | /nodeMonths/0
            'inner':3                                                         | /inner
            'inner':2000                                                      | /inner
            'outerScenarios':[701]                                            | /outerScenarios
            'parameters':{'indices':[{'name':'equity','volatility':0.2}]}     | /parameters/indices/0/name
            'curve':{'1y':0.02}                                               | /curve
            'hold':['rate_1y']                                                | /hold
            'series':['short_rate']                                           | /series/0
            'indexShift':{'equity_us':0.01}                                   | /indexShift/equity_us
            'volatilityShift':{'rates':-0.01}                                 | /volatilityShift
            'curveShift':{'1y':1}                                             | /curveShift/1y
            """)
    void aFaultIsRefusedAtItsField(String fields, String pointer) {
        assertThat(Sets.problems(() -> Nested.of(OUTER, "{%s}", fields)))
                .extracting(InputProblem::pointer)
                .containsExactly(pointer);
    }
}
