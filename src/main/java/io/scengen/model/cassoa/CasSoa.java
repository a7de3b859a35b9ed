package io.scengen.model.cassoa;

import io.scengen.model.CurveUse;
import io.scengen.model.Describing;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.SpotYielding;
import io.scengen.model.Start;
import io.scengen.model.equity.Regimes;
import io.scengen.random.CorrelationCheck;
import io.scengen.random.Lanes;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generator of Ahlgrim, D'Arcy and Gorvett, in which inflation and real rates drive the rest. */
public final class CasSoa implements Describing<CasSoaParameters>, SpotYielding<CasSoaParameters> {
    /** A shift of the long run that is worth a warning: 10 bp. */
    private static final double NOTABLE_SHIFT = 0.001;

    private static final int LONG_RUN = 1200;
    private static final Regimes SMALL_STOCKS = new Regimes(0.010, 0.052, 0.024, 0.003, 0.166, 0.100);
    private static final MeanReverting MEDICAL_INFLATION = new MeanReverting(0.0324, 0.0271, 0.0709, 0.0088);
    private static final CasSoaParameters.Unemployment UNEMPLOYMENT =
            new CasSoaParameters.Unemployment(new MeanReverting(0.06, 0.061, 0.13, 0.0076), -0.72);

    private static final CasSoaParameters OF_2004 = new CasSoaParameters(
            new MeanReverting(0.01, 0.048, 0.4, 0.04),
            new CasSoaParameters.RealShortRate(0, 1.0, 0.01),
            new MeanReverting(0.007, 0.028, 0.1, 0.0165),
            Regimes.LARGE_STOCKS,
            SMALL_STOCKS,
            new CasSoaParameters.Dividend(new MeanReverting(0.015, 0.015, 0, 0.13), CasSoaParameters.Scale.LOG),
            new CasSoaParameters.RealEstate(new MeanReverting(0.0167, 0.023, 1.2, 0.026), 3),
            UNEMPLOYMENT,
            MEDICAL_INFLATION,
            new ShockCorrelations(-0.3, 0, 0.9, 0.83, 0, 0, 0.72, List.of()),
            true,
            CasSoaParameters.Yields.SPOT);

    /** Both real rates start at the 3-month yield less inflation, .0014 - .0148. */
    private static final CasSoaParameters OF_2010 = new CasSoaParameters(
            new MeanReverting(0.0148, 0.0259, 0.3852, 0.0215),
            new CasSoaParameters.RealShortRate(-0.0134, 0.1382, 0.0218),
            new MeanReverting(-0.0134, 0.0432, 0.3516, 0.0233),
            Regimes.LARGE_STOCKS,
            SMALL_STOCKS,
            new CasSoaParameters.Dividend(
                    new MeanReverting(0.0183, 0.0417, 0.13, 0.0085), CasSoaParameters.Scale.LEVEL),
            new CasSoaParameters.RealEstate(new MeanReverting(0.0462, 0.0222, 0.87, 0.0282), 12),
            UNEMPLOYMENT,
            MEDICAL_INFLATION,
            new ShockCorrelations(0.02, 0.68, 0.9, 0.9, -0.5, -0.25, 0.72, List.of()),
            true,
            CasSoaParameters.Yields.SPOT);

    @Override
    public String name() {
        return "cas-soa";
    }

    @Override
    public String description() {
        return "The CAS and SOA financial scenario generator: inflation, real and nominal yields, large and small stocks, dividends, real estate, unemployment and medical inflation.";
    }

    @Override
    public List<Preset<CasSoaParameters>> presets() {
        return List.of(
                new Preset<>("2004", "The authors' parameters, with the model's own start curve", OF_2004),
                new Preset<>(
                        "us-2010",
                        "McNichols and Rizzo's sample parameters for the US, fitted to their curve",
                        OF_2010,
                        LocalDate.of(2010, 12, 31),
                        Curve.of(0.0014, 0.0019, 0.0029, 0.0062, 0.0106, 0.0193, 0.0247, 0.0329, 0.0386, 0.0442)));
    }

    @Override
    public CurveUse curveUse() {
        return CurveUse.OPTIONAL;
    }

    @Override
    public int defaultMonths(CasSoaParameters parameters) {
        return 600;
    }

    @Override
    public CasSoaParameters complete(CasSoaParameters parameters, Start start, Findings findings) {
        if (parameters.correlations().others().stream().anyMatch(pair -> pair.first() == pair.second())) {
            findings.problem("/parameters/correlations/others", "A pair must name two different shocks.");
        } else {
            CorrelationCheck.check(
                    parameters.correlations().matrix(), Shock.values().length, "/parameters/correlations", findings);
        }
        MeanReverting dividend = parameters.dividendYield().process();
        if (parameters.dividendYield().scale() == CasSoaParameters.Scale.LOG
                && Math.min(dividend.start(), dividend.mean()) <= 0) {
            findings.problem("/parameters/dividendYield", "On the log scale, the start and the mean must be above 0.");
        }
        Curve curve = start.curve();
        if (curve != null && TermStructure.marketExponents(curve, 1).isEmpty()) {
            findings.problem(
                    "/curve",
                    "These par yields rise so steeply that they imply a negative discount factor. Check the long tenors.");
        } else if (curve != null && findings.problemCount() == 0) {
            double shift = 12 * new TermStructure(parameters, curve, LONG_RUN).shiftDuring(LONG_RUN);
            if (Math.abs(shift) >= NOTABLE_SHIFT) {
                findings.warn("The start curve's gap to the model's own never fades, so it "
                        + (shift > 0 ? "raises" : "lowers") + " nominal yields and stock returns by "
                        + Words.roughly(100 * Math.abs(shift))
                        + " points in the long run. To keep the model's own long run, leave the curve out.");
            }
        }
        return parameters;
    }

    @Override
    public Description describe(CasSoaParameters parameters) {
        Map<String, SeriesRole> roles = Describing.keyRates(
                parameters.yields() == CasSoaParameters.Yields.PAR
                        ? YieldBasis.BOND_EQUIVALENT
                        : YieldBasis.CONTINUOUS_SPOT);
        IntStream.of(1, 12, 120).forEach(months -> roles.put("inflation_" + Maturity.label(months), SeriesRole.OTHER));
        IntStream.of(1, 12, 120)
                .forEach(months -> roles.put(
                        "real_rate_" + Maturity.label(months),
                        SeriesRole.ofTerm(Role.REAL_YIELD, months, YieldBasis.CONTINUOUS_SPOT)));
        roles.put("cpi", SeriesRole.of(Role.PRICE_LEVEL));
        Stream.of(Fund.EQUITY_US, Fund.EQUITY_SMALL).forEach(fund -> roles.put(fund.seriesName(), SeriesRole.of(fund)));
        roles.put("dividend_yield", SeriesRole.of(Role.OTHER, SeriesRole.Trait.PROPORTION));
        roles.put("real_estate", SeriesRole.of(Role.TOTAL_RETURN));
        roles.put("unemployment", SeriesRole.of(Role.OTHER, SeriesRole.Trait.PROPORTION));
        roles.put("medical_inflation", SeriesRole.OTHER);
        return new Description(ProbabilityMeasure.REAL_WORLD, roles).in("USD");
    }

    @Override
    public CasSoaParameters withParYields(CasSoaParameters given) {
        return new CasSoaParameters(
                given.inflation(),
                given.realShort(),
                given.realLong(),
                given.largeStocks(),
                given.smallStocks(),
                given.dividendYield(),
                given.realEstate(),
                given.unemployment(),
                given.medicalInflation(),
                given.correlations(),
                given.floorNominal(),
                CasSoaParameters.Yields.PAR);
    }

    @Override
    public Simulation simulate(CasSoaParameters parameters, Start start, int months) {
        TermStructure terms = new TermStructure(parameters, start.curve(), months);
        Function<Lanes, Economy> economy = lanes -> new Economy(parameters, terms, start.curve(), lanes);
        return Simulation.of(economy.apply(new Lanes(1, 1, 0L, false)).series(), economy::apply);
    }
}
