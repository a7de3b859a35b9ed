package io.scengen.model.academy;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.model.Stepper;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.YieldBasis;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** The 11 scenarios of New York's Special Considerations Letter for 2025. They pop at month 0, and a yearly change is spread evenly over its months. */
@API(status = INTERNAL)
public final class NewYorkLetter implements Describing<NewYorkLetter.Parameters> {
    private static final double THRESHOLD = 0.025;
    /** A rate that is the threshold but for rounding counts as at it. */
    private static final double ROUNDING = 1e-12;

    @API(status = INTERNAL)
    public enum Floor implements Labelled {
        PARALLEL,
        PROPORTIONATE
    }

    @API(status = INTERNAL)
    public record Parameters(
            @Meaning(
                    "Of scenarios 5 to 7: each tenor's start less half the 5-year's, or half of each tenor's own start")
            Floor floor) {}

    @Override
    public String name() {
        return "new-york-letter";
    }

    @Override
    public String description() {
        return "The 11 scenarios of New York's Special Considerations Letter for 2025: the New York 7, three modified falls, and a rise of 5%.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(new Preset<>(
                "default",
                "The letter's shifts, with parallel floors",
                new Parameters(Floor.PARALLEL),
                AcademyAirg.DEFAULT_DATE,
                AcademyAirg.DEFAULT_CURVE));
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.REQUIRED;
    }

    @Override
    public OptionalInt fixedCount() {
        return OptionalInt.of(11);
    }

    @Override
    public Parameters complete(Parameters parameters, Start start, Findings findings) {
        findings.assume(
                "Two readings of the letter are ours: scenario 9 rises by its falls in reverse order, and scenarios 8 to 10 have no floor but zero.");
        return parameters;
    }

    @Override
    public Description describe(Parameters parameters) {
        return new Description(ProbabilityMeasure.DETERMINISTIC, Describing.keyRates(YieldBasis.BOND_EQUIVALENT))
                .in("USD");
    }

    @Override
    public Simulation simulate(Parameters parameters, Start start, int months) {
        Curve curve = start.requiredCurve();
        return Simulation.of(Series.yields(Series.Basis.BOND_EQUIVALENT), lanes -> new Stepper() {
            private int now;

            @Override
            public void advance(int month) {
                now = month;
            }

            @Override
            public void write(int series, double[] out) {
                double level = curve.at(Tenor.ALL.get(series));
                double floor =
                        Math.max(0, parameters.floor() == Floor.PARALLEL ? level - curve.at(Tenor.Y5) / 2 : level / 2);
                // A floor stops a fall. It never lifts a yield that starts below zero.
                Arrays.setAll(
                        out,
                        lane -> Math.max(
                                Math.min(level, lanes.number(lane) <= 7 ? floor : 0),
                                unfloored(lanes.number(lane), level, Math.min(now, 120))));
            }
        });
    }

    private static double unfloored(int scenario, double level, int month) {
        return switch (scenario) {
            case 8 -> falling(level, month, 0.004, 0.001);
            case 9 -> falling(level, Math.min(month, 120 - month), 0.008, 0.002);
            case 10 ->
                level
                        - (level >= 2 * THRESHOLD
                                ? THRESHOLD
                                : level <= THRESHOLD
                                        ? THRESHOLD / 4
                                        : (level - THRESHOLD) + (2 * THRESHOLD - level) / 4);
            case 11 -> level + 0.05;
            default -> level + NewYork7.shift(scenario, month);
        };
    }

    /** Each year's fall is the smaller one if the year begins at the threshold or below. */
    private static double falling(double level, int month, double usual, double small) {
        double rate = level;
        for (int begun = 0; begun < month; begun += 12) {
            rate -= (rate <= THRESHOLD + ROUNDING ? small : usual) * Math.min(12, month - begun) / 12;
        }
        return rate;
    }
}
