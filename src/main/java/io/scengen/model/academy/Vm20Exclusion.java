package io.scengen.model.academy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.MeanReversionFormula;
import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Reverting;
import io.scengen.model.Simulation;
import io.scengen.model.SpotYielding;
import io.scengen.model.Start;
import io.scengen.random.Correlation;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The 16 scenarios of VM-20's stochastic exclusion test: fixed shocks through the workbook's rates and funds. */
public final class Vm20Exclusion
        implements Describing<Vm20Exclusion.Parameters>, SpotYielding<Vm20Exclusion.Parameters>, Reverting {
    /** The standard normal's 90th percentile, as the workbook rounds it. */
    private static final double NINETIETH = 1.282;
    /** The yearly mean return and volatility of the four equity funds. */
    private static final double[][] EQUITIES = {{0.0754, 0.1510}, {0.0774, 0.1703}, {0.0792, 0.2044}, {0.0818, 0.2508}};

    public record Parameters(
            @JsonUnwrapped LogVolatilityRates rates,
            @Meaning(YieldForm.MEANING) YieldForm yields) {}

    @Override
    public String name() {
        return "vm20-exclusion";
    }

    @Override
    public String description() {
        return "The 16 scenarios of VM-20's stochastic exclusion test, as the Academy's workbook makes them.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(new Preset<>(
                "default",
                "The workbook since April 2016",
                new Parameters(LogVolatilityRates.published(LogVolatilityRates.Clamp.AFTER_DRIFT), YieldForm.PAR),
                AcademyAirg.DEFAULT_DATE,
                AcademyAirg.DEFAULT_CURVE));
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.LOG_LONG_RATE;
    }

    @Override
    public OptionalInt fixedCount() {
        return OptionalInt.of(16);
    }

    @Override
    public Parameters complete(Parameters given, Start start, Findings findings) {
        AcademyModel.warnIfSuperseded(start, findings);
        return new Parameters(given.rates().complete(start, MeanReversionFormula.NAIC, findings), given.yields());
    }

    @Override
    public Description describe(Parameters parameters) {
        return AcademySimulation.describe(ProbabilityMeasure.DETERMINISTIC, parameters.yields());
    }

    @Override
    public Parameters withParYields(Parameters parameters) {
        return new Parameters(parameters.rates(), YieldForm.PAR);
    }

    @Override
    public Simulation simulate(Parameters parameters, Start start, int months) {
        Curve curve = start.requiredCurve();
        Correlation correlation = new Correlation(parameters.rates().correlations());
        return new AcademySimulation(
                lanes -> AcademyAirg.curves(
                        curve, new LogVolatilityProcess(parameters.rates(), curve, lanes, (shocks, month) -> {
                            Arrays.setAll(shocks[0], lane -> longRateShock(lanes.number(lane), month));
                            Arrays.setAll(
                                    shocks[1],
                                    lane -> lanes.number(lane) == 10
                                            ? -2 / Math.sqrt(24) * alternating(month, 36)
                                            : -shocks[0][lane]);
                            correlation.apply(shocks);
                            Arrays.fill(shocks[2], 0);
                        })),
                lanes -> (month, equityGrowth, bondShocks) -> {
                    for (int fund = 0; fund < EQUITIES.length; fund++) {
                        double growth = StrictMath.pow(1 + EQUITIES[fund][0], DT);
                        double deviation = EQUITIES[fund][1] * Math.sqrt(DT);
                        Arrays.setAll(
                                equityGrowth[fund],
                                lane -> growth + deviation * equityShock(lanes.number(lane), month));
                    }
                },
                FundParameters.PUBLISHED,
                parameters.yields());
    }

    private static double longRateShock(int scenario, int month) {
        return switch (scenario) {
            case 1, 2 -> popUp(month);
            case 5, 6 -> NINETIETH / Math.sqrt(60) * alternating(month, 60);
            case 3, 4, 7, 8, 15, 16 -> -longRateShock(scenario - 2, month);
            case 12 -> month <= 240 ? -1 / Math.sqrt(240) : 0;
            case 13, 14 -> month <= 120 ? 0 : month <= 240 ? 1.414 * popUp(month - 120) : popUp(month);
            default -> 0;
        };
    }

    private static double equityShock(int scenario, int month) {
        double sign = scenario % 2 == 1 ? 1 : -1;
        return switch (scenario) {
            case 9, 10 -> 0;
            case 11 -> -alternating(month, 24) / Math.sqrt(12);
            case 12 -> longRateShock(12, month);
            case 13, 14, 15, 16 -> sign * longRateShock(13, month);
            default -> sign * popUp(month);
        };
    }

    /** The shocks whose running sum stays at its 90th percentile. */
    private static double popUp(int month) {
        return NINETIETH * (Math.sqrt(month) - Math.sqrt(month - 1));
    }

    private static double alternating(int month, int period) {
        return (month - 1) / period % 2 == 0 ? 1 : -1;
    }
}
