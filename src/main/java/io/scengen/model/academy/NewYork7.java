package io.scengen.model.academy;

import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.model.Stepper;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.YieldBasis;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The seven parallel shifts of New York's Regulation 126. A yearly change is spread evenly over its months. */
public final class NewYork7 implements Describing<NewYork7.Parameters> {
    /** The scenarios are prescribed, and have none. */
    public record Parameters() {}

    @Override
    public String name() {
        return "new-york-7";
    }

    @Override
    public String description() {
        return "The New York 7: level, rising, up and down, and popped up, and the mirror images of the last three. For what New York asks today, see new-york-letter.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(new Preset<>(
                "default",
                "The prescribed shifts",
                new Parameters(),
                AcademyAirg.DEFAULT_DATE,
                AcademyAirg.DEFAULT_CURVE));
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.REQUIRED;
    }

    @Override
    public OptionalInt fixedCount() {
        return OptionalInt.of(7);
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
            private final double[] shifts = lanes.row();

            @Override
            public void advance(int month) {
                Arrays.setAll(shifts, lane -> shift(lanes.number(lane), month));
            }

            @Override
            public void write(int series, double[] out) {
                double level = curve.at(Tenor.ALL.get(series));
                Vectors.affine(level, 1, shifts, out);
                // The floor stops a fall. It never lifts a yield that starts below zero.
                Vectors.atLeast(Math.min(level, Math.max(0, level - curve.at(Tenor.Y5) / 2)), out);
            }
        });
    }

    static double shift(int scenario, int month) {
        double years = Math.min(month, 120) / 12.0;
        return switch (scenario) {
            case 1 -> 0;
            case 2 -> 0.005 * years;
            case 3 -> 0.01 * Math.min(years, 10 - years);
            case 4 -> 0.03;
            default -> -shift(scenario - 3, month);
        };
    }
}
