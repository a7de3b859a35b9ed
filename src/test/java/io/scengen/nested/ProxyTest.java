package io.scengen.nested;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.numeric.Vectors;
import io.scengen.request.NestingResolver;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Roster;
import io.scengen.testing.Liability;
import io.scengen.testing.ProxyTrial;
import io.scengen.testing.Sets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyTest {
    private static final NestingResolver.Outer WORKBOOK = ProxyTrial.workbook();

    /** From our trial in NumPy: the value in outer scenario 1, the mean, the 99.5th percentile and CTE(90). */
    @ParameterizedTest
    @CsvSource({
        "GUARANTEE,5.3450,7.0009,17.4711,12.7087",
        "ANNUITY_OPTION,2.7005,4.1548,11.1505,8.2724",
        "HEDGED,-0.4900,-0.3384,4.0037,1.7543"
    })
    void theExactValuesAreThoseOfTheTrialAndTheCheckedProxyMeetsThem(
            Liability liability, double first, double mean, double percentile, double cte) {
        ProxyTrial trial = ProxyTrial.of(WORKBOOK, ProxyTrial.ONE_FACTOR, liability);
        ProxyTrial.Fit fit = trial.fit(29, false);

        assertThat(new double[] {
                    trial.exact()[0],
                    StatUtils.mean(trial.exact()),
                    trial.truth(Tail.Figure.VALUE_AT_RISK),
                    trial.truth(Tail.Figure.CTE)
                })
                .containsExactly(new double[] {first, mean, percentile, cte}, within(1e-4));
        Sets.assertMean(MathArrays.ebeSubtract(trial.losses(fit.set()).means(), trial.exact()), 0);
        for (Tail.Figure figure : Tail.Figure.values()) {
            TailFigure found = trial.check(fit, figure).figures(true).get(figure);

            assertThat(trial.truth(figure))
                    .isBetween(found.lower() - 2 * found.standardError(), found.upper() + 2 * found.standardError());
        }
    }

    @Test
    void aProxyThatLacksAVariableFailsItsCheck() {
        ProxyTrial trial = ProxyTrial.of(WORKBOOK, ProxyTrial.ONE_FACTOR, Liability.RATCHET);

        assertThat(trial.check(trial.fit(29, false), Tail.Figure.VALUE_AT_RISK).proxyError())
                .isGreaterThan(ProxyCheck.LARGEST_ERROR);
        assertThat(trial.check(trial.fit(29, true), Tail.Figure.VALUE_AT_RISK).proxyError())
                .isLessThan(ProxyCheck.LARGEST_ERROR);
    }

    @Test
    void plainAveragesOverstateTheTailAndTheirIntervalStillHoldsIt() {
        ProxyTrial trial = ProxyTrial.of(WORKBOOK, ProxyTrial.ONE_FACTOR, Liability.GUARANTEE);
        NodeLosses losses = trial.losses(trial.nest(29, 8));
        for (Tail.Figure figure : Tail.Figure.values()) {
            TailFigure found = NodeAverages.estimate(losses, trial.tail(figure), figure, true);

            assertThat(found.estimate() - trial.truth(figure)).isGreaterThan(0.2 * trial.excess(figure));
            assertThat(Math.abs(found.estimate() - found.bias() - trial.truth(figure)))
                    .isLessThan(found.estimate() - trial.truth(figure));
            assertThat(trial.truth(figure)).isBetween(found.lower(), found.upper());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aPolynomialGivesBackItsFormula(int count) {
        SplittableRandom random = new SplittableRandom(count);
        List<double[]> columns = Stream.generate(
                        () -> random.doubles(4500, 1, 3).toArray())
                .limit(count)
                .toList();
        double[] first = columns.get(0);
        double[] last = columns.get(count - 1);
        List<ProxyFit.Column> offered = Stream.concat(
                        columns.stream(), Stream.of(MathArrays.ebeAdd(first, last), Vectors.filled(4500, 0.1)))
                .map(values -> new ProxyFit.Column("x" + random.nextInt(), false, values))
                .toList();
        for (int degree : List.of(2, 3)) {
            double[] values = IntStream.range(0, 4500)
                    .mapToDouble(i -> 7 - 2 * last[i] + 5 * Math.pow(first[i], degree - 1) * last[i])
                    .toArray();
            ProxyFit.Fitted fitted = ProxyFit.fit(12, offered, values, new Findings());

            assertThat(fitted.values()).containsExactly(values, within(1e-10));
            assertThat(fitted.proxy().variables()).hasSize(count);
            assertThat(fitted.proxy().terms()).hasSize((count + 1) * (count + 2) / 2 + degree - 2);
        }
    }

    @Test
    void aCheckTakesAHundredDifferentNodesAtAnySizeAndLevel() {
        SplittableRandom random = new SplittableRandom(29);
        for (int size : List.of(100, 101, 137, 1000, 20_000)) {
            for (double level : List.of(70.0, 90.0, 99.9)) {
                assertThat(new ProxyCheck(
                                        random.doubles(size).toArray(),
                                        new Tail(level, Roster.consecutive(size, Roster.Design.CHOSEN)))
                                .scenarios())
                        .hasSize(100)
                        .doesNotHaveDuplicates();
            }
        }
    }
}
