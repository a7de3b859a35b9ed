package io.scengen.model.academy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.MeanReversionFormula;
import io.scengen.model.Preset;
import io.scengen.model.Replicating;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import java.time.LocalDate;
import java.util.List;

/** The Academy Interest Rate Generator, as version 7.1 of its workbook computes it. */
public final class AcademyAirg implements AcademyModel<AcademyAirg.Parameters>, Replicating<AcademyAirg.Parameters> {
    static final LocalDate DEFAULT_DATE = LocalDate.of(2025, 12, 31);
    static final Curve DEFAULT_CURVE =
            Curve.of(0.0367, 0.0359, 0.0348, 0.0347, 0.0355, 0.0373, 0.0394, 0.0418, 0.0479, 0.0484);

    public record Parameters(
            @JsonUnwrapped LogVolatilityRates rates,
            @Meaning(YieldForm.MEANING) YieldForm yields,
            @Meaning(FundParameters.MEANING) FundParameters funds) {}

    @Override
    public String name() {
        return "academy-airg";
    }

    @Override
    public String description() {
        return "The Academy's workbook, version 7.1: Treasury yields with stochastic volatility, and nine funds. Without a seed it gives the workbook's own 10,000 scenarios.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        return List.of(
                new Preset<>(
                        "2016",
                        "The workbook since April 2016",
                        published(LogVolatilityRates.Clamp.AFTER_DRIFT),
                        DEFAULT_DATE,
                        DEFAULT_CURVE),
                new Preset<>(
                        "2014",
                        "The workbook before April 2016",
                        published(LogVolatilityRates.Clamp.BEFORE_DRIFT),
                        LocalDate.of(2013, 12, 31),
                        Curve.of(0.0007, 0.0010, 0.0013, 0.0038, 0.0078, 0.0175, 0.0245, 0.0304, 0.0372, 0.0396)));
    }

    private static Parameters published(LogVolatilityRates.Clamp clamp) {
        return new Parameters(LogVolatilityRates.published(clamp), YieldForm.PAR, FundParameters.PUBLISHED);
    }

    @Override
    public boolean usesWorkbookNumbers() {
        return true;
    }

    /** The workbook's user chooses the start, the mean reversion point and the form of the yields. */
    @Override
    public boolean givesTheWorkbooks(Parameters parameters) {
        LogVolatilityRates rates = parameters.rates();
        return rates.withMeanReversionPoint(0)
                        .equals(LogVolatilityRates.published(rates.clamp()).withMeanReversionPoint(0))
                && parameters.funds().equals(FundParameters.PUBLISHED);
    }

    @Override
    public Parameters complete(Parameters given, Start start, Findings findings) {
        AcademyModel.warnIfSuperseded(start, findings);
        given.funds().check(findings);
        return new Parameters(
                given.rates().complete(start, MeanReversionFormula.NAIC, findings), given.yields(), given.funds());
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
                lanes -> curves(curve, LogVolatilityProcess.random(parameters.rates(), curve, lanes)),
                parameters.funds(),
                parameters.yields());
    }

    static ParCurves curves(Curve start, KeyRates keyRates) {
        return new ParCurves(start, keyRates, ShortRateFloor.BASIS_POINT, new NelsonSiegelCompletion(start));
    }
}
