package io.scengen.model.wilkie;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The core of Wilkie (1986, 1995), which we have at second hand: docs/models/wilkie.md names the sources. */
@API(status = INTERNAL)
public final class Wilkie implements Describing<WilkieParameters> {
    private static final Map<String, SeriesRole> ROLES = new LinkedHashMap<>();

    static {
        ROLES.put("cpi", SeriesRole.of(Role.PRICE_LEVEL));
        ROLES.put("dividends", SeriesRole.OTHER);
        ROLES.put("equity", SeriesRole.of(Role.TOTAL_RETURN, SeriesRole.Trait.MAIN, SeriesRole.Trait.EQUITY));
        ROLES.put("consols", SeriesRole.of(Role.TOTAL_RETURN));
        ROLES.put("dividend_yield", SeriesRole.of(Role.OTHER, SeriesRole.Trait.PROPORTION));
        ROLES.put("consols_yield", SeriesRole.OTHER);
    }

    /** In the order of {@link WilkiePaths#write}. */
    private static final List<Series> SERIES = ROLES.keySet().stream()
            .map(name -> name.endsWith("_yield") ? Series.rate(name) : Series.index(name))
            .toList();

    @Override
    public String name() {
        return "wilkie";
    }

    @Override
    public String description() {
        return "Wilkie's yearly cascade for the United Kingdom: inflation, dividends and their yield, and consols. Its parameters are second hand.";
    }

    @Override
    public List<Preset<WilkieParameters>> presets() {
        return List.of(
                new Preset<>(
                        "1995",
                        "Wilkie's of 1995, from one second-hand source",
                        new WilkieParameters(
                                0.047,
                                0.58,
                                0.0425,
                                1.8,
                                0.0375,
                                0.55,
                                0.155,
                                0.13,
                                0.58,
                                0.016,
                                -0.175,
                                0.57,
                                0.07,
                                0.045,
                                0.0305,
                                0.34,
                                0.185,
                                List.of(0.9),
                                null)),
                new Preset<>(
                        "1986",
                        "Wilkie's full basis of 1986, at second hand",
                        new WilkieParameters(
                                0.05,
                                0.6,
                                0.05,
                                1.35,
                                0.04,
                                0.6,
                                0.175,
                                0.2,
                                0.8,
                                0,
                                -0.2,
                                0.375,
                                0.075,
                                0.045,
                                0.035,
                                0.06,
                                0.14,
                                List.of(1.2, -0.48, 0.2),
                                null)),
                new Preset<>(
                        "1986-reduced",
                        "Wilkie's reduced basis of 1986, at second hand",
                        new WilkieParameters(
                                0.05,
                                0.6,
                                0.05,
                                1.35,
                                0.04,
                                0.6,
                                0.175,
                                0.2,
                                0.8,
                                0,
                                -0.3,
                                0,
                                0.1,
                                0.05,
                                0.035,
                                0,
                                0.165,
                                List.of(0.91),
                                null)));
    }

    @Override
    public Step defaultStep() {
        return Step.YEAR;
    }

    @Override
    public Description describe(WilkieParameters parameters) {
        return new Description(ProbabilityMeasure.REAL_WORLD, ROLES).in("GBP");
    }

    @Override
    public WilkieParameters complete(WilkieParameters given, Start start, Findings findings) {
        Map.of("qa", given.qa(), "ya", given.ya()).forEach((name, weight) -> {
            if (Math.abs(weight) >= 1) {
                findings.problem(
                        "/parameters/" + name, "The autoregression is unstable. Give a weight between -1 and 1.");
            }
        });
        if (given.ca().isEmpty() || given.ca().size() > 3) {
            findings.problem("/parameters/ca", "Give one to three weights, as [0.9].");
        } else if (!isStable(given.ca(0), given.ca(1), given.ca(2))) {
            findings.problem(
                    "/parameters/ca",
                    "The autoregression is unstable: the real yield would never revert. Give weights that sum to less than 1, as [0.9].");
        }
        Double consols = given.conditions().consolsYield();
        if (given.qmu() + given.cmu() < WilkiePaths.LEAST_CONSOLS_YIELD) {
            findings.problem(
                    "/parameters/qmu",
                    "The consols' neutral yield, qmu + cmu, must be at least 0.005, which is the model's floor.");
        } else if (consols != null && (consols <= given.qmu() || consols < WilkiePaths.LEAST_CONSOLS_YIELD)) {
            findings.problem(
                    "/parameters/start/consolsYield",
                    "The consols' yield is expected inflation, which starts at qmu = " + Words.number(given.qmu())
                            + ", plus a real yield above 0, and is at least 0.005. Give a higher yield, or a lower qmu.");
        }
        findings.throwIfAny();
        return given;
    }

    /** Jury's conditions for the roots of z^3 - a z^2 - b z - c to lie within the unit circle. */
    private static boolean isStable(double a, double b, double c) {
        return a + b + c < 1 && b - a - c < 1 && Math.abs(a * c + b) < 1 - c * c;
    }

    @Override
    public Simulation simulate(WilkieParameters parameters, Start start, int months) {
        return Simulation.of(SERIES, lanes -> new WilkiePaths(parameters, lanes, lanes::normals));
    }
}
