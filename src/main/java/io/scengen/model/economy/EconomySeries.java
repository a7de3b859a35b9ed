package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.consistent.Offer;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.YieldBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The series that an economy offers, with their roles. */
final class EconomySeries {
    static final String CASH = "cash";

    static final String CLOCK = "credit_clock";
    static final String PRICE = "_price";
    static final String VARIANCE = "_variance";

    private EconomySeries() {}

    static String real(Term tenor) {
        return "real_" + tenor.label();
    }

    static String spread(String rating, Term tenor) {
        return "spread_" + rating.toLowerCase(Locale.ROOT) + "_" + tenor.label();
    }

    /** The names that an index takes. */
    static Stream<String> ofIndex(String name) {
        return Stream.of(name, name + PRICE, name + VARIANCE);
    }

    /** From completed parameters. What one can invest in comes first. */
    static List<Offer<EconomyPaths>> of(EconomyParameters parameters) {
        List<Offer<EconomyPaths>> offers = new ArrayList<>();
        List<Offer<EconomyPaths>> ofIndices = new ArrayList<>();
        for (int i = 0; i < parameters.indices().size(); i++) {
            int place = i;
            IndexParameters index = parameters.indices().get(i);
            int currency = parameters.placeOf(index.currency());
            double dividends = Objects.requireNonNullElse(index.dividendYield(), 0.0);
            offers.add(in(
                    parameters,
                    currency,
                    Offer.ofInvestment(index.name(), (paths, out) -> paths.index(place, 0, out))));
            ofIndices.add(in(
                    parameters,
                    currency,
                    new Offer<>(
                            Series.index(index.name() + PRICE),
                            SeriesRole.of(Role.PRICE_INDEX),
                            dividends > 0,
                            (paths, out) -> paths.index(place, dividends, out))));
            if (index.heston() != null
                    && (!parameters.realWorld()
                            || parameters
                                    .viewsOrNone()
                                    .ofIndex(index.name())
                                    .orElseThrow()
                                    .keepsSkew())) {
                ofIndices.add(state(index.name() + VARIANCE, (paths, out) -> paths.variance(place, out)));
            }
        }
        IntStream.range(0, parameters.bondFunds().size()).forEach(place -> {
            EconomyParameters.BondFund fund = parameters.bondFunds().get(place);
            offers.add(in(
                    parameters,
                    parameters.placeOf(fund.currency()),
                    Offer.ofInvestment(fund.name(), (paths, out) -> paths.fund(place, out))));
        });
        offers.addAll(ofCurrencies(parameters));
        offers.addAll(ofIndices);
        return offers;
    }

    /** Those whose names are the model's own. */
    static List<Offer<EconomyPaths>> ofCurrencies(EconomyParameters parameters) {
        List<Offer<EconomyPaths>> offers = new ArrayList<>();
        offers.add(in(
                parameters,
                0,
                new Offer<>(
                        Series.index(Series.DEFLATOR),
                        SeriesRole.of(Role.DEFLATOR),
                        !parameters.realWorld(),
                        EconomyPaths::deflator)));
        for (int currency = 0; currency < parameters.currencies().size(); currency++) {
            int place = currency;
            if (place > 0) {
                offers.add(in(
                        parameters,
                        place,
                        new Offer<>(
                                Series.index(parameters.named(place, BrownianDrivers.EXCHANGE)),
                                SeriesRole.of(Role.EXCHANGE_RATE),
                                true,
                                (paths, out) -> paths.zones.get(place).exchangeRate(paths.zones.get(0), out))));
            }
            for (Offer<ZonePaths> own : ofCurrency(parameters.currencies().get(place), parameters.tenors())) {
                Series series = own.series();
                offers.add(in(
                        parameters,
                        place,
                        new Offer<>(
                                        new Series(
                                                parameters.named(place, series.name()), series.kind(), series.basis()),
                                        own.role(),
                                        own.usual(),
                                        own.writer())
                                .within(paths -> paths.zones.get(place))));
            }
        }
        return offers;
    }

    private static List<Offer<ZonePaths>> ofCurrency(CurrencyParameters currency, List<Term> tenors) {
        List<Offer<ZonePaths>> offers = new ArrayList<>();
        offers.add(new Offer<>(
                Series.index(CASH), SeriesRole.of(Role.TOTAL_RETURN, SeriesRole.Trait.CASH), true, ZonePaths::cash));
        Offer.ofRates(currency.rateFactors().size(), tenors)
                .forEach(offer -> offers.add(offer.within(paths -> paths.rates)));
        if (currency.inflation() != null) {
            offers.add(new Offer<>(
                    Series.index(BrownianDrivers.PRICES),
                    SeriesRole.of(Role.PRICE_LEVEL),
                    true,
                    ZonePaths::priceIndex));
            tenors.forEach(term -> offers.add(new Offer<>(
                    new Series(real(term), Series.Kind.RATE, Series.Basis.ANNUAL_SPOT),
                    SeriesRole.ofTerm(Role.REAL_YIELD, term.months(), YieldBasis.ANNUAL_SPOT),
                    true,
                    (paths, out) -> paths.realSpot(term.months(), out))));
            offers.add(new Offer<>(
                    Series.rate(BrownianDrivers.INFLATION),
                    SeriesRole.of(Role.STATE),
                    true,
                    (paths, out) -> Vectors.copy(paths.inflation, out)));
        }
        CurrencyParameters.Credit credit = currency.credit();
        if (credit != null) {
            for (String rating : credit.ratings()) {
                int place = credit.ratings().indexOf(rating);
                Set<Integer> quoted = Maturity.byMonths(
                                requireNonNull(credit.spreads().get(rating)), "")
                        .keySet();
                Stream.concat(quoted.stream(), tenors.stream().map(Term::months))
                        .distinct()
                        .sorted()
                        .map(Term::new)
                        .forEach(term -> offers.add(new Offer<>(
                                Series.rate(spread(rating, term)),
                                new SeriesRole(
                                        Role.SPREAD, null, term, YieldBasis.ANNUAL_SPOT, rating, null, List.of()),
                                quoted.contains(term.months()),
                                (paths, out) -> paths.spread(place, term.months(), out))));
            }
            offers.add(state(BrownianDrivers.CREDIT, (paths, out) -> Vectors.copy(paths.credit, out)));
            offers.add(state(CLOCK, (paths, out) -> Vectors.copy(paths.clock, out)));
        }
        return offers;
    }

    private static <S> Offer<S> state(String name, BiConsumer<S, double[]> writer) {
        return new Offer<>(new Series(name, Series.Kind.OTHER, null), SeriesRole.of(Role.STATE), true, writer);
    }

    /** Key rates and the Academy's funds are those of the base currency. A foreign key rate is stored only on request. */
    private static Offer<EconomyPaths> in(EconomyParameters parameters, int currency, Offer<EconomyPaths> offer) {
        SeriesRole role = offer.role().in(parameters.currencies().get(currency).currency());
        return currency == 0
                ? new Offer<>(offer.series(), role, offer.usual(), offer.writer())
                : new Offer<>(
                        offer.series(),
                        role.fund() != null
                                ? SeriesRole.of(role.role()).in(role.currency())
                                : role.without(SeriesRole.Trait.MAIN),
                        offer.usual() && role.keyTenor().isEmpty(),
                        offer.writer());
    }
}
