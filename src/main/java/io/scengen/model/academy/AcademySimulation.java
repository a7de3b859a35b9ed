package io.scengen.model.academy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.Describing;
import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Description;
import io.scengen.scenario.Fund;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.YieldBasis;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Ten yields and nine funds. The Academy's models differ only in how a block's curves and fund shocks are made. */
record AcademySimulation(
        Function<Lanes, ParCurves> curveSource,
        Function<Lanes, FundShocks> shockSource,
        FundParameters funds,
        YieldForm form)
        implements Simulation {
    static final int RATE_STREAM = 0;
    static final int FUND_STREAM = 1;

    AcademySimulation(Function<Lanes, ParCurves> curveSource, FundParameters funds, YieldForm form) {
        this(curveSource, lanes -> FundShocks.random(funds, lanes), funds, form);
    }

    @Override
    public List<Series> series() {
        List<Series> yields =
                Series.yields(form == YieldForm.PAR ? Series.Basis.BOND_EQUIVALENT : Series.Basis.ANNUAL_SPOT);
        return Stream.concat(yields.stream(), Fund.ALL.stream().map(fund -> Series.index(fund.seriesName())))
                .toList();
    }

    @Override
    public Stepper start(Lanes lanes, BitSet wanted) {
        ParCurves curves = curveSource.apply(lanes);
        SpotCurves spots = form == YieldForm.SPOT ? new SpotCurves(curves, lanes) : null;
        FundProcess fundProcess =
                wanted.length() > Tenor.COUNT ? new FundProcess(funds, shockSource.apply(lanes), curves, lanes) : null;
        return new Stepper() {
            @Override
            public void advance(int month) {
                curves.advance(month);
                if (spots != null) {
                    spots.invalidate();
                }
                if (fundProcess != null) {
                    fundProcess.advance(month);
                }
            }

            @Override
            public void write(int series, double[] out) {
                if (series >= Tenor.COUNT) {
                    Vectors.copy(requireNonNull(fundProcess).wealth(series - Tenor.COUNT), out);
                } else if (spots != null) {
                    spots.write(Tenor.ALL.get(series), out);
                } else {
                    curves.write(Tenor.ALL.get(series), out);
                }
            }
        };
    }

    static Description describe(ProbabilityMeasure measure, YieldForm form) {
        Map<String, SeriesRole> roles =
                Describing.keyRates(form == YieldForm.PAR ? YieldBasis.BOND_EQUIVALENT : YieldBasis.ANNUAL_SPOT);
        Fund.ALL.forEach(fund -> roles.put(fund.seriesName(), SeriesRole.of(fund)));
        return new Description(measure, roles).in("USD");
    }
}
