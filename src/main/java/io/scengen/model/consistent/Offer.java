package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import io.scengen.scenario.YieldBasis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A series that a model offers, and how it is written from a block's state.
 *
 * @param usual whether it is stored unless a request names others
 */
@API(status = INTERNAL)
public record Offer<S>(Series series, SeriesRole role, boolean usual, BiConsumer<S, double[]> writer) {
    public static String factorName(int index) {
        return "factor_" + (index + 1);
    }

    /** The yields, factors and bond prices of one currency. */
    public static List<Offer<RatePaths>> ofRates(int factors, List<Term> tenors) {
        List<Offer<RatePaths>> offers = new ArrayList<>();
        offers.add(new Offer<>(Series.rate("short_rate"), SeriesRole.shortRate(), true, RatePaths::shortRate));
        Tenor.ALL.forEach(tenor -> offers.add(new Offer<>(
                new Series(tenor.seriesName(), Series.Kind.RATE, Series.Basis.BOND_EQUIVALENT),
                SeriesRole.keyRate(tenor, YieldBasis.BOND_EQUIVALENT),
                true,
                (paths, out) -> paths.bonds().treasuryPar(tenor, out))));
        tenors.forEach(term -> offers.add(new Offer<>(
                new Series("spot_" + term.label(), Series.Kind.RATE, Series.Basis.ANNUAL_SPOT),
                SeriesRole.ofTerm(Role.YIELD, term.months(), YieldBasis.ANNUAL_SPOT),
                true,
                (paths, out) -> paths.bonds().annualSpot(term.months(), out))));
        IntStream.range(0, factors)
                .forEach(i -> offers.add(new Offer<>(
                        Series.rate(factorName(i)),
                        SeriesRole.of(Role.STATE),
                        true,
                        (paths, out) -> Vectors.copy(paths.factors()[i], out))));
        tenors.forEach(term -> offers.add(new Offer<>(
                new Series("zcb_" + term.label(), Series.Kind.OTHER, null),
                SeriesRole.ofTerm(Role.BOND_PRICE, term.months(), null),
                false,
                (paths, out) -> paths.bonds().price(term.months(), out))));
        tenors.forEach(term -> offers.add(new Offer<>(
                Series.rate("par_" + term.label()),
                SeriesRole.ofTerm(Role.YIELD, term.months(), YieldBasis.ANNUAL_PAR),
                false,
                (paths, out) -> paths.bonds().annualPar(term.months(), out))));
        return offers;
    }

    public static <S> Offer<S> ofInvestment(String name, BiConsumer<S, double[]> writer) {
        return new Offer<>(Series.index(name), NameRules.ofInvestment(name), true, writer);
    }

    /** The same, written from a larger state. */
    public <T> Offer<T> within(Function<T, S> part) {
        return new Offer<>(series, role, usual, (whole, out) -> writer.accept(part.apply(whole), out));
    }

    public static <S> Map<String, SeriesRole> roles(List<Offer<S>> offers) {
        Map<String, SeriesRole> roles = new LinkedHashMap<>();
        offers.forEach(offer -> roles.put(offer.series().name(), offer.role()));
        return roles;
    }
}
