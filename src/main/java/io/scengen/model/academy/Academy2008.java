package io.scengen.model.academy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.History;
import io.scengen.history.MeanReversionFormula;
import io.scengen.model.Completing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The generator of the Academy's report of December 2008, which is also the benchmark of its calibration criteria. */
public final class Academy2008 implements AcademyModel<Academy2008.Parameters>, Completing<Academy2008.Parameters> {
    public static final String NAME = "academy-2008";

    public enum Completion implements Labelled {
        BEST_FIT,
        NELSON_SIEGEL
    }

    public record Parameters(
            @JsonUnwrapped LogVolatilityRates rates,

            @Meaning("Where the other eight tenors come from. If absent: best-fit with a history, else nelson-siegel")
            @Nullable
            Completion curveCompletion,

            @Meaning(YieldForm.MEANING) YieldForm yields,
            @Meaning(FundParameters.MEANING) FundParameters funds) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "The Academy's report of December 2008: Treasury yields with stochastic volatility, completed from the best-fitting historical curve, and nine funds.";
    }

    @Override
    public List<Preset<Parameters>> presets() {
        Parameters published = new Parameters(
                LogVolatilityRates.published(LogVolatilityRates.Clamp.AFTER_DRIFT),
                null,
                YieldForm.PAR,
                FundParameters.PUBLISHED);
        return List.of(new Preset<>(
                "2008",
                "The report's parameters and start",
                published,
                LocalDate.of(2008, 9, 30),
                Curve.of(0.0092, 0.0160, 0.0178, 0.0200, 0.0228, 0.0298, 0.0338, 0.0385, 0.0443, 0.0431)));
    }

    @Override
    public Parameters complete(Parameters given, Start start, Findings findings) {
        AcademyModel.warnIfSuperseded(start, findings);
        given.funds().check(findings);
        Completion completion = given.curveCompletion();
        if (completion == null) {
            completion = start.history() == null ? Completion.NELSON_SIEGEL : Completion.BEST_FIT;
            if (completion == Completion.NELSON_SIEGEL) {
                findings.warn(
                        "Without a history, the tenors other than the 1-year and 20-year come from a Nelson-Siegel curve, and not from the report's best-fitting historical curve.");
            }
        }
        if (completion == Completion.BEST_FIT) {
            int curves = historicalCurves(start).size();
            if (curves == 0) {
                findings.problem(
                        "/history",
                        "Best-fit completion needs a history with a month-end, on or before the valuation date, that has all ten tenors above zero. Give one, or set curveCompletion to nelson-siegel.");
            }
            findings.assume("Best-fit completion chooses among " + curves
                    + " historical month-ends with all ten tenors above zero.");
        }
        return new Parameters(
                given.rates().complete(start, formula(), findings), completion, given.yields(), given.funds());
    }

    @Override
    public Parameters asStated(Parameters completed) {
        return new Parameters(completed.rates(), null, completed.yields(), completed.funds());
    }

    @Override
    public MeanReversionFormula formula() {
        return MeanReversionFormula.ACADEMY_2008;
    }

    @Override
    public boolean readsHistory(Parameters parameters) {
        return parameters.curveCompletion() == Completion.BEST_FIT;
    }

    @Override
    public Description describe(Parameters parameters) {
        return AcademySimulation.describe(ProbabilityMeasure.REAL_WORLD, parameters.yields());
    }

    @Override
    public Parameters withParYields(Parameters parameters) {
        return new Parameters(parameters.rates(), parameters.curveCompletion(), YieldForm.PAR, parameters.funds());
    }

    @Override
    public Simulation simulate(Parameters parameters, Start start, int months) {
        Curve curve = start.requiredCurve();
        CurveIndex index = readsHistory(parameters) ? new CurveIndex(historicalCurves(start)) : null;
        return new AcademySimulation(
                lanes -> new ParCurves(
                        curve,
                        LogVolatilityProcess.random(parameters.rates(), curve, lanes),
                        ShortRateFloor.QUARTER_OF_LONG_RATE,
                        index == null ? new NelsonSiegelCompletion(curve) : new BestFitCompletion(index, curve, lanes)),
                parameters.funds(),
                parameters.yields());
    }

    private static List<Curve> historicalCurves(Start start) {
        History history = start.history();
        LocalDate date = start.date();
        return history == null || date == null ? List.of() : history.completeMonthEnds(date);
    }
}
