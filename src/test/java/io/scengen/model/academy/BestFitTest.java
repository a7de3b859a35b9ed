package io.scengen.model.academy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.history.History;
import io.scengen.request.RequestResolver;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BestFitTest {
    @Property(seed = "1")
    void theIndexFindsWhatThePlainSearchFindsAndTheEarliestOnATie(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 900) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        // Multiples of 1/128 are exact in binary, so there are many true ties.
        List<Curve> curves = Stream.generate(() -> Curve.of(
                        random.ints(10, 1, 9).mapToDouble(n -> n / 128.0).toArray()))
                .limit(size)
                .toList();
        CurveIndex index = new CurveIndex(curves);
        for (int query = 0; query < 40; query++) {
            double[] at = query % 2 == 0
                    ? random.ints(3, 0, 20).mapToDouble(n -> n / 256.0).toArray()
                    : random.doubles(3, -0.02, 0.2).toArray();
            double[] distances = curves.stream()
                    .mapToDouble(curve -> CurveIndex.distance(
                            curve.at(Tenor.Y1) - at[0], curve.at(Tenor.Y7) - at[1], curve.at(Tenor.Y20) - at[2]))
                    .toArray();
            int plain = IntStream.range(0, size)
                    .reduce((best, next) -> distances[next] < distances[best] ? next : best)
                    .orElseThrow();
            assertThat(index.nearest(at[0], at[1], at[2], random.nextInt(size))).isEqualTo(plain);
        }
    }

    @Test
    void aScenarioFollowsAppendixTwoMonthByMonth() {
        History history = Reference.history("history/treasury-month-end.csv");
        List<Curve> curves = history.completeMonthEnds(LocalDate.of(2008, 9, 30));
        assertThat(curves).hasSize(666);
        MemorySet set = Sets.generate(
                new RequestResolver(Limits.DEFAULT, id -> history)
                        .resolve(
                                Sets.json(
                                        "{'model':'academy-2008','history':'h','valuationDate':'2008-09-30','scenarios':1,'seed':1}")),
                Sets.ENGINE);
        double sample = 0.0338;
        for (int month = 1; month <= 360; month++) {
            double one = Sets.at(set, "rate_1y", month)[0];
            double twenty = Sets.at(set, "rate_20y", month)[0];
            double seven = (1 - 0.6487417) * sample
                    + 0.6487417
                            * (one
                                    + (twenty >= one
                                            ? 0.0009903 + 0.6845636 * (twenty - one)
                                            : 0.0007359 + 0.7453071 * (twenty - one)));
            sample = seven;
            Curve best = Collections.min(
                    curves,
                    Comparator.comparingDouble(curve -> 40 * Math.pow(curve.at(Tenor.Y1) - one, 2)
                            + 20 * Math.pow(curve.at(Tenor.Y7) - seven, 2)
                            + 40 * Math.pow(curve.at(Tenor.Y20) - twenty, 2)));
            assertThat(Sets.at(set, "rate_3m", month)[0])
                    .isCloseTo(one * best.at(Tenor.M3) / best.at(Tenor.Y1), within(1e-15));
            assertThat(Sets.at(set, "rate_30y", month)[0])
                    .isCloseTo(twenty * best.at(Tenor.Y30) / best.at(Tenor.Y20), within(1e-15));
            assertThat(Sets.at(set, "rate_5y", month)[0])
                    .isCloseTo(
                            best.at(Tenor.Y5) * (15 * one / best.at(Tenor.Y1) + 4 * twenty / best.at(Tenor.Y20)) / 19,
                            within(1e-15));
        }
    }
}
