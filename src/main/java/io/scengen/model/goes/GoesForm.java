package io.scengen.model.goes;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.CurveShifting;
import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.model.Stepper;
import io.scengen.model.academy.AcademyAirg;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.YieldBasis;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Conning's published equations for GOES's Treasuries and large-cap equity, with parameters of our own. */
@API(status = INTERNAL)
public final class GoesForm implements Describing<GoesParameters>, CurveShifting<GoesParameters> {
    private static final List<Series> SERIES = Stream.concat(
                    Series.yields(Series.Basis.BOND_EQUIVALENT).stream(),
                    Stream.of(Series.index(Fund.EQUITY_US.seriesName()), Series.rate("dividend_yield")))
            .toList();

    @Override
    public String name() {
        return "goes-form";
    }

    @Override
    public String description() {
        return "Treasuries and large-cap equity in the form of NAIC's GOES. It is not the prescribed generator: the equations and the floor are Conning's, and all other parameters are ours.";
    }

    @Override
    public List<Preset<GoesParameters>> presets() {
        Preset<?> usual = new AcademyAirg().presets().get(0);
        return List.of(new Preset<>(
                "default",
                "Our fit to GOES's statistics of 2026-09-30, which we have at second hand",
                GoesParameters.OURS,
                usual.valuationDate(),
                usual.curve()));
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.REQUIRED;
    }

    @Override
    public GoesParameters complete(GoesParameters parameters, Start start, Findings findings) {
        findings.warn(
                "These are not the scenarios that the NAIC prescribes. The equations and the default floor are Conning's. The other default parameters are ours, fitted to figures that we have at second hand.");
        for (int i = 0; i < AffineCurve.FACTORS; i++) {
            GoesParameters.Factor factor = parameters.factors().get(i);
            SquareRootStep.check(
                    factor.theta() + factor.lambda0(),
                    factor.sigma(),
                    "theta + lambda0",
                    "/parameters/factor" + (i + 1) + "/sigma",
                    findings);
        }
        GoesParameters.Equity equity = parameters.equity();
        SquareRootStep.check(equity.alpha(), equity.sigma(), "alpha", "/parameters/equity/sigma", findings);
        SquareRootStep.check(
                equity.kappaD() * equity.alphaD(),
                equity.sigmaD(),
                "kappaD x alphaD",
                "/parameters/equity/sigmaD",
                findings);
        if (equity.startVariance() == null && equity.alpha() > equity.beta()) {
            findings.problem(
                    "/parameters/equity/alpha",
                    "The variance would settle at alpha / beta, which is above 1. Lower alpha, or raise beta.");
        }
        if (equity.thetaD() == 0
                && equity.tenorD() != GoesParameters.OURS.equity().tenorD()) {
            findings.warn("tenorD has no effect while thetaD is 0.");
        }
        Optional<String> fault = new FractionalFloor(parameters.floor()).fault();
        if (fault.isPresent()) {
            findings.problem(
                    "/parameters/floor",
                    "With these values a lower rate could be floored to a higher one, so the start curve cannot be fitted. "
                            + fault.get());
        } else if (Arrays.stream(new AffineCurve(parameters, start.requiredCurve()).residuals)
                .anyMatch(gap -> Math.abs(gap) > 0.02)) {
            findings.warn(
                    "The factors miss the start curve by over 2 points before the floor. Month 0 is exact, but yields then drift to the model's own curve.");
        }
        if (parameters.oneMonthYield() == null) {
            findings.assume("The 1-month yield is taken to be the 3-month's.");
        }
        return parameters;
    }

    @Override
    public Description describe(GoesParameters parameters) {
        Map<String, SeriesRole> roles = Describing.keyRates(YieldBasis.BOND_EQUIVALENT);
        roles.put(Fund.EQUITY_US.seriesName(), SeriesRole.of(Fund.EQUITY_US));
        roles.put("dividend_yield", SeriesRole.of(Role.OTHER, SeriesRole.Trait.PROPORTION));
        return new Description(ProbabilityMeasure.REAL_WORLD, roles).in("USD").with(List.of(Description.Fact.GOES));
    }

    @Override
    public List<String> curveParameters() {
        return List.of("oneMonthYield");
    }

    @Override
    public GoesParameters shiftCurve(GoesParameters given, Shift shift) {
        Double oneMonth = given.oneMonthYield();
        return oneMonth == null
                ? given
                : new GoesParameters(
                        given.factor1(),
                        given.factor2(),
                        given.factor3(),
                        given.shift(),
                        given.decay(),
                        shift.apply(1, oneMonth),
                        given.floor(),
                        given.equity());
    }

    @Override
    public Simulation simulate(GoesParameters parameters, Start start, int months) {
        AffineCurve curve = new AffineCurve(parameters, start.requiredCurve());
        return new Simulation() {
            @Override
            public List<Series> series() {
                return SERIES;
            }

            @Override
            public Stepper start(Lanes lanes, BitSet wanted) {
                return stepper(parameters, curve, lanes, wanted);
            }
        };
    }

    private static Stepper stepper(GoesParameters parameters, AffineCurve curve, Lanes lanes, BitSet wanted) {
        Treasuries treasuries = new Treasuries(parameters, curve, lanes, lanes.normals(0));
        LargeCap equity = new LargeCap(parameters.equity(), lanes, lanes.normals(1));
        boolean linked = parameters.equity().thetaD() != 0;
        return new Stepper() {
            @Override
            public void advance(int month) {
                if (wanted.length() > Tenor.COUNT) {
                    equity.advance(linked ? treasuries.par(parameters.equity().tenorD()) : null);
                }
                if (linked || wanted.nextSetBit(0) < Tenor.COUNT) {
                    treasuries.advance(month);
                }
            }

            @Override
            public void write(int series, double[] out) {
                if (series == Tenor.COUNT) {
                    PortableMath.exp(equity.logWealth, out);
                } else {
                    Vectors.copy(
                            series < Tenor.COUNT ? treasuries.par(Tenor.ALL.get(series)) : equity.dividendYield, out);
                }
            }
        };
    }
}
