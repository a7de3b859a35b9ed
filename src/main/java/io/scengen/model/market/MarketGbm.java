package io.scengen.model.market;

import io.scengen.model.Describing;
import io.scengen.model.Drivers;
import io.scengen.model.Preset;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.random.Correlation;
import io.scengen.random.CorrelationCheck;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** McNichols and Rizzo's geometric Brownian motion, whose means are the market's forward prices. */
public final class MarketGbm implements Describing<MarketParameters>, Drivers<MarketParameters> {
    private static final int MOST_ASSETS = 64;

    /** Between two readings of a volatility: half a point. */
    private static final double NOTABLE_GAP = 0.005;

    private static final List<MarketParameters.Asset> POUND = List.of(new MarketParameters.Asset(
            "gbp_usd",
            1.4558,
            quotes(
                    1.4558, 1.4557, 1.4557, 1.4556, 1.4556, 1.4556, 1.4556, 1.4555, 1.4555, 1.4555, 1.4554, 1.4554,
                    1.4554, 1.4553, 1.4553),
            quotes(
                    0.1492, 0.1486, 0.1485, 0.1484, 0.1483, 0.14818, 0.14807, 0.14795, 0.14773, 0.14752, 0.1473,
                    0.14735, 0.1474, 0.14745, 0.1475)));

    @Override
    public String name() {
        return "market-gbm";
    }

    @Override
    public String description() {
        return "Correlated prices, such as currencies and commodities, whose mean in each month is their forward price, with a Cox-Ingersoll-Ross short rate.";
    }

    @Override
    public List<Preset<MarketParameters>> presets() {
        return List.of(new Preset<>(
                "gbp-usd-2010",
                "The pound from July 2010, as the paper's spreadsheet ran it",
                new MarketParameters(POUND, Quotes.LINEAR, null, shortRate(0.05 * Math.sqrt(12)), 1, false)));
    }

    /** A request with its own assets does not inherit the spreadsheet's habits. */
    @Override
    public MarketParameters defaults(Preset<MarketParameters> preset, Set<String> overridden) {
        return overridden.contains("assets")
                ? new MarketParameters(POUND, Quotes.LINEAR, null, shortRate(0.05), 0, true)
                : preset.parameters();
    }

    @Override
    public boolean parametersNameSeries() {
        return true;
    }

    @Override
    public int defaultMonths(MarketParameters parameters) {
        return parameters.assets().stream()
                .mapToInt(asset -> Math.max(
                        asset.quotedForwards().size(), asset.volatilities().size()))
                .filter(size -> size > 1)
                .max()
                .orElse(360);
    }

    @Override
    public MarketParameters complete(MarketParameters parameters, Start start, Findings findings) {
        List<MarketParameters.Asset> assets = parameters.assets();
        if (assets.isEmpty() || assets.size() > MOST_ASSETS) {
            throw findings.fatal("/parameters/assets", "Give 1 to " + MOST_ASSETS + " assets.");
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add(MarketSimulation.SHORT_RATE);
        for (int i = 0; i < assets.size(); i++) {
            MarketParameters.Asset asset = assets.get(i);
            String place = "/parameters/assets/" + i;
            Series.faultInName(asset.name(), names).ifPresent(fault -> findings.problem(place + "/name", fault));
            if (asset.volatilities().stream().allMatch(Objects::isNull)) {
                findings.problem(
                        place + "/volatilities", "Give at least one volatility; a single one holds for all months.");
            } else {
                checkVolatilities(parameters, asset, place + "/volatilities", findings);
            }
        }
        if (parameters.volatilityQuotes() == MarketParameters.VolatilityQuotes.IMPLIED
                && !parameters.shockFirstMonth()) {
            findings.problem(
                    "/parameters/shockFirstMonth", "Implied volatilities count the first month too. Set this to true.");
        }
        int before = findings.problemCount();
        List<List<Double>> correlation = parameters.correlation();
        if (correlation != null) {
            CorrelationCheck.check(
                    Correlation.toArray(correlation), assets.size(), "/parameters/correlation", findings);
        }
        if (findings.problemCount() == before) {
            CorrelationCheck.check(
                    parameters.shockCorrelations(), assets.size() + 1, "/parameters/rateCorrelation", findings);
        }
        return parameters;
    }

    @Override
    public Description describe(MarketParameters parameters) {
        Map<String, SeriesRole> roles = new LinkedHashMap<>();
        names(parameters).forEach(name -> roles.put(name, SeriesRole.of(Role.PRICE_INDEX)));
        roles.put(MarketSimulation.SHORT_RATE, SeriesRole.shortRate());
        return new Description(ProbabilityMeasure.RISK_NEUTRAL, roles);
    }

    @Override
    public Optional<String> otherNumbers(MarketParameters before, MarketParameters after, boolean sobol) {
        return Drivers.reordered("assets", names(before), names(after));
    }

    @Override
    public Map<String, String> misfits(MarketParameters before, MarketParameters after) {
        return otherNumbers(before, after, false).isEmpty()
                ? Map.of()
                : Map.of(
                        "correlation",
                        "Its rows are those of " + Words.list(names(before)) + ". Give the matrix of "
                                + Words.list(names(after)) + ", in that order.");
    }

    private static List<String> names(MarketParameters parameters) {
        return parameters.assets().stream().map(MarketParameters.Asset::name).toList();
    }

    @Override
    public Simulation simulate(MarketParameters parameters, Start start, int months) {
        return new MarketSimulation(parameters, months);
    }

    private static MarketParameters.ShortRate shortRate(double volatility) {
        return new MarketParameters.ShortRate(0.0028, 0.06, 0.25, volatility);
    }

    private static List<@Nullable Double> quotes(Double... values) {
        return List.of(values);
    }

    private static void checkVolatilities(
            MarketParameters parameters, MarketParameters.Asset asset, String place, Findings findings) {
        int last = MarketParameters.lastQuote(asset);
        double[] monthly = parameters.monthlyVolatilities(asset, last);
        IntStream.rangeClosed(1, last)
                .filter(month -> Double.isNaN(monthly[month]))
                .findFirst()
                .ifPresent(month -> findings.problem(
                        place,
                        "These implied volatilities fall so fast that month " + month
                                + " would need a negative variance. Check the quotes around it."));
        double implied = Math.sqrt(Arrays.stream(monthly, 1, last + 1)
                        .map(volatility -> volatility * volatility)
                        .sum()
                / last);
        if (parameters.volatilityQuotes() == null && Math.abs(implied - monthly[last]) > NOTABLE_GAP) {
            findings.warn(
                    "The volatilities of " + Words.quote(asset.name())
                            + " are taken as each month's own, so an option of " + last + " months sees "
                            + Words.roughly(100 * implied) + "%, not the " + Words.percent(monthly[last])
                            + " given for that month. If they are implied volatilities, set volatilityQuotes to implied; set it to monthly to confirm this reading.");
        }
    }
}
