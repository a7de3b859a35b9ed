package io.scengen.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Binder;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each estimator is given one long simulated history, at every step, with months missing, and as returns. */
class RecoveryAtEachStepTest {
    private static final int MONTHS = 2400;

    static List<Arguments> estimators() {
        String casSoa = "'model':'cas-soa','preset':'us-2010'";
        return Trials.of(Stream.of(
                        List.of(casSoa, "'column':'cpi'", "3"),
                        List.of("'model':'cas-soa'", "'part':'real-estate','column':'real_estate'", "3"),
                        List.of(
                                "'model':'cas-soa','parameters':{'dividendYield':{'speed':0.3}}",
                                "'part':'dividend-yield','column':'dividend_yield'",
                                "3"),
                        List.of(casSoa, "'part':'dividend-yield','column':'dividend_yield','scale':'level'", "3"),
                        List.of(
                                "'model':'cas-soa'",
                                "'part':'unemployment','column':'unemployment','prices':'cpi'",
                                "4"),
                        List.of(
                                "'model':'cas-soa'",
                                "'part':'real-rates','column':'real_rate_1y','longColumn':'real_rate_10y','tenorMonths':[12,120]",
                                "6"),
                        List.of("'model':'equity-lognormal'", "'column':'equity'", "2"),
                        List.of("'model':'equity-rsln2'", "'column':'equity'", "4"),
                        List.of("'model':'equity-slv'", "'column':'equity'", "2"))
                .flatMap(row -> Arrays.stream(Step.values())
                        .map(step -> Arguments.of(row.get(0), row.get(1), Integer.parseInt(row.get(2)), step)))
                .toList());
    }

    private static Resolved truth(String model) {
        return new RequestResolver(Limits.NONE, id -> null)
                .resolve(Sets.json("{%s,'scenarios':1,'months':%d,'seed':13}", model, MONTHS));
    }

    private static DatedSeries column(String name, int[] months, IntToDoubleFunction value) {
        return new DatedSeries(
                name,
                null,
                DatedSeries.Units.DECIMAL,
                DatedSeries.Frequency.MONTHLY,
                false,
                Arrays.stream(months)
                        .map(month ->
                                (int) LocalDate.of(1800, 1, 1).plusMonths(month).toEpochDay())
                        .toArray(),
                Arrays.stream(months).mapToDouble(value).toArray());
    }

    private static Estimate estimate(Resolved truth, String options, Step step, List<DatedSeries> columns) {
        return Binder.bind(
                        Sets.json(
                                "{'model':'%s','dataset':'','step':'%s',%s}",
                                truth.request().model(), step.label(), options),
                        Estimation.class)
                .run(new History(columns));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void knownParametersAreRecoveredAcrossGaps(String model, String options, int leastErrors, Step step) {
        Resolved truth = truth(model);
        MemorySet set = Sets.generate(truth, Sets.ENGINE);
        int[] months = IntStream.rangeClosed(0, MONTHS)
                .filter(month -> month != 600 && (month < 1200 || month > 1203))
                .toArray();
        Estimate estimate = estimate(
                truth,
                options,
                step,
                Series.names(set.layout().series()).stream()
                        .map(name -> column(name, months, month -> set.paths(name)[month]))
                        .toList());
        assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("lacks 1850-01, 1900-01"));
        assertThat(estimate.standardErrors())
                .hasSizeGreaterThanOrEqualTo(leastErrors)
                .allSatisfy((path, error) -> assertThat(estimate.parameters().get(path))
                        .as(path)
                        .isCloseTo(
                                truth.request()
                                        .parameters()
                                        .at("/" + path.replace('.', '/'))
                                        .asDouble(),
                                within(4 * error)));
    }

    @ParameterizedTest
    @EnumSource(Step.class)
    void returnsGiveWhatTheirPricesGive(Step step) {
        Resolved truth = truth("'model':'cas-soa'");
        double[] prices = Sets.generate(truth, Sets.ENGINE).paths("cpi");
        Estimate ofPrices = estimate(
                truth,
                "'values':'levels'",
                step,
                List.of(column("cpi", IntStream.rangeClosed(0, MONTHS).toArray(), month -> prices[month])));
        Estimate ofReturns = estimate(
                truth,
                "'values':'returns'",
                step,
                List.of(column(
                        "cpi",
                        IntStream.rangeClosed(1, MONTHS).toArray(),
                        month -> prices[month] / prices[month - 1] - 1)));
        assertThat(ofReturns.observations()).isEqualTo(ofPrices.observations());
        ofPrices.standardErrors()
                .forEach((path, error) -> assertThat(ofReturns.parameters().get(path))
                        .isCloseTo(ofPrices.parameters().get(path), within(error / 100)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'part':'inflation'",
                "'prices':'x'",
                "'scale':'log'",
                "'longColumn':'x'",
                "'tenorMonths':[1,2]",
                "'meanReversionPoint':0.04"
            })
    void anOptionThatWouldNotBeUsedIsRefused(String option) {
        assertThatThrownBy(() -> estimate(truth("'model':'equity-slv'"), option, Step.MONTH, List.of()))
                .hasMessageContaining("does not take this");
    }

    /** By year, the likelihood has a second peak with the speeds swapped. */
    @Test
    void theFasterSpeedIsTheShortRatesOrTheDataAreSaidNotToTell() {
        int[] months = IntStream.rangeClosed(0, 1200).toArray();
        for (int seed = 1; seed <= Trials.of(60); seed++) {
            Resolved truth = Sets.resolve(Sets.json(
                    "{'model':'cas-soa','scenarios':1,'years':100,'seed':%d,'parameters':{'realShort':{'speed':1.5},'realLong':{'speed':0.3}}}",
                    seed));
            MemorySet set = Sets.generate(truth, Sets.ENGINE);
            Estimate estimate = estimate(
                    truth,
                    "'part':'real-rates','column':'real_rate_1y','longColumn':'real_rate_10y','tenorMonths':[12,120]",
                    Step.YEAR,
                    Stream.of("real_rate_1y", "real_rate_10y")
                            .map(name -> column(name, months, month -> set.paths(name)[month]))
                            .toList());
            assertThat(estimate.parameters().get("realShort.speed"))
                    .as("Seed %d: %s", seed, estimate)
                    .isGreaterThan(estimate.parameters().get("realLong.speed"));
        }
    }
}
