package io.scengen.consistency;

import static java.util.Objects.requireNonNull;

import io.scengen.curve.DiscountCurve;
import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.Market;
import io.scengen.model.economy.CurrencyZone;
import io.scengen.model.economy.Exchange;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Role;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A set as the tests see it.
 *
 * @param curve today's prices, which the set must meet
 * @param reach the last month for which that curve is known
 * @param model that which made the set, if it is market-consistent
 * @param abroad null in the set's own currency
 */
record Subject(
        ScenarioSet set,
        Slice.Source source,
        ZeroCurve curve,
        int reach,
        @Nullable Market model,
        @Nullable String deflator,
        @Nullable StoredCurves stored,
        List<ConsistencyOptions.Index> indices,
        @Nullable Abroad abroad) {
    /** The series of a foreign currency's value, by which the deflator is multiplied, and of its cash. */
    record Abroad(String exchangeRate, String cash) {}

    /** A model's set comes with its scenarios simulated again, for a deflator or factors that it does not store. */
    static Subject of(
            ScenarioSet set,
            @Nullable Market model,
            @Nullable WholeRun again,
            @Nullable ZeroCurve given,
            ConsistencyOptions options,
            Findings findings) {
        Layout layout = set.layout();
        Slice.Source source = (series, block) -> {
            double[] paths = new double[block.size() * layout.grid().points()];
            if (layout.has(series)) {
                set.read(block, series, paths);
            } else {
                requireNonNull(again).read(block, series, paths);
            }
            return paths;
        };
        String deflator = options.deflator() != null
                ? Variable.level(set, options.deflator(), "/deflator").series().name()
                : Description.of(set)
                        .deflator()
                        .or(() -> Optional.ofNullable(again)
                                .flatMap(whole -> whole.description().deflator()))
                        .orElse(null);
        StoredCurves stored = StoredCurves.of(set, options.yields(), options.basis(), model == null, findings);
        ZeroCurve curve = given != null ? given : model != null ? model.rates().curve() : null;
        int reach = Integer.MAX_VALUE;
        if (curve == null) {
            if (stored == null) {
                throw findings.fatal(
                        DiscountCurve.PLACE,
                        "The set has no yields from which to take today's curve. Post discountCurve, or name the yields.");
            }
            reach = stored.series.lastKey();
            curve = stored.at(new Slice(source, set.blocks().get(0), layout.grid()), 0, reach)
                    .get(0);
            findings.warn(
                    "The target curve is month 0's, with prices log-linear between its tenors. A test between tenors may fail by that alone. Post discountCurve for exact targets.");
        }
        if (model == null
                && stored != null
                && (options.swaptions() != null
                        || stored.form == StoredCurves.Form.BOND_EQUIVALENT
                        || stored.form == StoredCurves.Form.ANNUAL_PAR)) {
            findings.warn("Bonds between the stored tenors are interpolated log-linearly.");
        }
        if (deflator == null) {
            findings.warn(
                    stored == null
                            ? "The set has no deflator and no yields, so today's curve discounts. That holds only if its rates are not random."
                            : "The set has no deflator, so the one-step bond is rolled. That biases long prices, by about 0.1% over 30 years at a monthly step and 0.8% at a yearly one for a Hull-White model that discounts continuously.");
        } else if (!layout.has(deflator)) {
            findings.assume("The set does not store its deflator, so that was simulated again.");
        }
        return new Subject(
                set, source, curve, reach, model, deflator, stored, indices(set, options, deflator, stored), null);
    }

    private static List<ConsistencyOptions.Index> indices(
            ScenarioSet set, ConsistencyOptions options, @Nullable String deflator, @Nullable StoredCurves stored) {
        List<ConsistencyOptions.Index> given = options.indices();
        if (given == null) {
            Description description = Description.of(set);
            // Beside total returns, a price index is there because it pays dividends.
            boolean pricesToo = description
                    .where(role -> role.role() == Role.TOTAL_RETURN && !role.has(SeriesRole.Trait.CASH))
                    .isEmpty();
            return description
                    .where(role -> (role.role() == Role.TOTAL_RETURN || (pricesToo && role.role() == Role.PRICE_INDEX))
                            && description.inOwnCurrency(role)
                            && !role.has(SeriesRole.Trait.OFF_MARKET))
                    .stream()
                    .filter(name -> !name.equals(deflator) && (stored == null || !stored.series.containsValue(name)))
                    .map(name -> new ConsistencyOptions.Index(name, null, null))
                    .toList();
        } else if (given.stream().map(ConsistencyOptions.Index::name).distinct().count() < given.size()) {
            throw new InvalidInputException("/indices", "Name each index once.");
        }
        IntStream.range(0, given.size())
                .forEach(i -> Variable.index(set, given.get(i).name(), "/indices/" + i + "/name"));
        return given;
    }

    /** The same set, as it is seen from one currency of its economy. */
    Subject in(CurrencyZone zone, Market market, List<ConsistencyOptions.Index> tested) {
        String exchange = zone.exchange().map(Exchange::series).orElse(null);
        if (exchange == null) {
            return new Subject(set, source, curve, reach, market, deflator, stored, tested, null);
        }
        Description own = Description.of(set);
        ScenarioSet foreign =
                DescribedSet.of(set, new Description(own.measure(), zone.code(), own.roles(), own.facts()));
        return new Subject(
                foreign,
                source,
                zone.rates().curve(),
                reach,
                market,
                deflator,
                StoredCurves.of(foreign, null, null, false, new Findings()),
                tested,
                new Abroad(exchange, zone.cashSeries()));
    }

    /** What a line calls something that every currency has. */
    String named(String stem) {
        return model == null ? stem : model.prefix() + stem;
    }

    TimeGrid grid() {
        return set.layout().grid();
    }

    /** An index's place among the model's, or -1. */
    int modelIndex(String name) {
        return model == null ? -1 : model.parameters().indexNames().indexOf(name);
    }
}
