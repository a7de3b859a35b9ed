package io.scengen.model.academy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The C-3 Phase I generator of 1999, and the parameter sets that the Academy tried for it in 2006. */
public final class AcademyC3p1 implements AcademyModel<AcademyC3p1.Parameters> {
    public record Parameters(
            @JsonUnwrapped PhaseOneRates rates,
            @Meaning(YieldForm.MEANING) YieldForm yields,
            @Meaning(FundParameters.MEANING) FundParameters funds) {}

    @Override
    public String name() {
        return "academy-c3p1";
    }

    @Override
    public String description() {
        return "The Academy's C-3 Phase I generator and its 2006 reparameterisations: Treasury yields with stochastic variance, and nine funds.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(
                preset(
                        "1999",
                        "The original, whose variance moves once a year",
                        new PhaseOneRates(
                                0.0655, 0.0048, -6.92, 0.347, 0.59, 0.0105, 0.042, 0.003809, 0.21, 0.00024, 0.16, 12,
                                null, null)),
                preset(
                        "ss4",
                        "Maximum likelihood with a mean reversion point of 5.4%",
                        of2006(0.00072, -7.345, 0.01155, null, null)),
                preset(
                        "ss5",
                        "As ss4, with stronger reversion. We read the table's dBar of .0155 as .01155",
                        of2006(0.00401, -7.345, 0.01155, null, null)),
                preset("ss6", "As ss4, with moderate reversion", of2006(0.00265, -7.345, 0.01155, null, null)),
                preset("ss7", "The same published parameters as ss6", of2006(0.00265, -7.345, 0.01155, null, null)),
                preset("ss8", "As ss7, with less variance", of2006(0.00265, -7.525, 0.01155, null, null)),
                preset("ss8a", "As ss8, with a steeper curve", of2006(0.00265, -7.525, 0.01271, null, null)),
                preset(
                        "ss8b",
                        "The recommended set. Its starting variance and its cap are our inference",
                        of2006(0.00265, -7.525, 0.01271, -6.2, 0.18)));
    }

    private static PhaseOneRates of2006(
            double beta, double hBar, double dBar, @Nullable Double initialLogVariance, @Nullable Double cap) {
        return new PhaseOneRates(
                0.054,
                beta,
                hBar,
                0.02808,
                0.22854,
                dBar,
                0.02777,
                0.00322,
                0.21375,
                0.0002,
                0.12296,
                1,
                initialLogVariance,
                cap);
    }

    private static Preset<Parameters> preset(String name, String description, PhaseOneRates rates) {
        return new Preset<>(
                name,
                description,
                new Parameters(rates, YieldForm.PAR, FundParameters.PUBLISHED),
                LocalDate.of(2004, 12, 31),
                Curve.of(0.0222, 0.0250, 0.0267, 0.0301, 0.0321, 0.0360, 0.0393, 0.0423, 0.0488, 0.0500));
    }

    @Override
    public Parameters complete(Parameters parameters, Start start, Findings findings) {
        AcademyModel.warnIfSuperseded(start, findings);
        parameters.funds().check(findings);
        return parameters;
    }

    @Override
    public Description describe(Parameters parameters) {
        return AcademySimulation.describe(ProbabilityMeasure.REAL_WORLD, parameters.yields());
    }

    @Override
    public Parameters withParYields(Parameters parameters) {
        return new Parameters(parameters.rates(), YieldForm.PAR, parameters.funds());
    }

    @Override
    public Simulation simulate(Parameters parameters, Start start, int months) {
        Curve curve = start.requiredCurve();
        return new AcademySimulation(
                lanes -> new ParCurves(
                        curve,
                        new PhaseOneProcess(parameters.rates(), curve, lanes),
                        ShortRateFloor.QUARTER_OF_LONG_RATE,
                        new ForwardCompletion(lanes)),
                parameters.funds(),
                parameters.yields());
    }
}
