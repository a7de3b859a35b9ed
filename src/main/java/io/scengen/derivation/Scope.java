package io.scengen.derivation;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an entry of a derivation may use: the set's series and curves, and the entries before it. */
final class Scope {
    /** A term is far from the stored tenors beyond the first of these, in months, or beyond the second and half of itself. */
    private static final int FAR = 60;

    private static final int NEAR = 12;

    final TimeGrid grid;
    final Findings findings;

    /** Those of the series of cash flows, by name. */
    final Map<String, CashFlowSchedule> schedules;

    private final Description set;
    private final Map<String, SeriesRole> roles;
    private final @Nullable ModelPrices model;
    private final int longestTerm;
    private final Map<String, TermStructure> curves = new HashMap<>();

    Scope(
            Description set,
            TimeGrid grid,
            Map<String, CashFlowSchedule> schedules,
            @Nullable ModelPrices model,
            int longestTerm,
            Findings findings) {
        this.set = set;
        this.grid = grid;
        this.schedules = new HashMap<>(schedules);
        this.model = model;
        this.longestTerm = longestTerm;
        this.findings = findings;
        roles = new LinkedHashMap<>(set.roles());
    }

    /** Of the set's series, and of the entries so far. */
    Description description() {
        return new Description(set.measure(), set.currency(), roles, set.facts());
    }

    void add(String name, SeriesRole role) {
        roles.put(name, role);
    }

    /** The series that a user named at a place. */
    String series(String name, String place) {
        String meant = NameRules.resolve(name, description());
        if (!roles.containsKey(meant)) {
            throw new InvalidInputException(
                    place,
                    Words.unknown("series", name, roles.keySet()) + " An entry may use only the entries before it.");
        }
        return meant;
    }

    /** The first series whose role passes a test, which the model may have to simulate again. */
    Optional<String> find(Predicate<SeriesRole> test) {
        return Stream.concat(Stream.of(description()), Stream.ofNullable(model).map(ModelPrices::description))
                .flatMap(each -> each.where(test).stream())
                .findFirst();
    }

    /** The role of a new investment. One that is named as one of the Academy's funds stands for it, unless another series does. */
    SeriesRole investment(String name, @Nullable String currency, boolean offMarket) {
        SeriesRole named = NameRules.ofInvestment(name);
        boolean free = isOwn(currency) && roles.values().stream().noneMatch(other -> other.fund() == named.fund());
        SeriesRole role =
                (free ? named : SeriesRole.of(Role.TOTAL_RETURN)).in(currency != null ? currency : set.currency());
        return offMarket ? role.with(SeriesRole.Trait.OFF_MARKET) : role;
    }

    private boolean isOwn(@Nullable String currency) {
        return currency == null || currency.equals(set.currency());
    }

    /** The curve of a currency, by default the set's own, on which the series of this name prices these terms. */
    TermStructure curve(@Nullable String currency, boolean real, IntStream terms, String name, String place) {
        String other = isOwn(currency) ? null : currency;
        TermStructure curve = curves.computeIfAbsent(
                other + " " + real,
                unused -> (model != null ? model.curve(other, real) : stored(other, real))
                        .orElseThrow(() -> lacksCurve(other, real, place)));
        terms.filter(term -> curve.gap(term) > Math.min(FAR, Math.max(NEAR, term / 2)))
                .boxed()
                .max(Comparator.comparingInt(curve::gap))
                .ifPresent(
                        term -> findings.warn(
                                Words.quote(name) + " needs prices at terms such as " + Maturity.label(term)
                                        + ", far from any tenor that the set stores. They are interpolated, or the last forward rate continues. Store more tenors if you can."));
        return curve;
    }

    private Optional<TermStructure> stored(@Nullable String other, boolean real) {
        Optional<StoredYields> found = StoredYields.of(
                set,
                role -> (real
                                ? role.role() == Role.REAL_YIELD
                                : role.role() == Role.YIELD || role.role() == Role.BOND_PRICE)
                        && (other == null ? set.inOwnCurrency(role) : other.equals(role.currency())),
                longestTerm);
        found.ifPresent(curve -> {
            findings.assume("Each date's " + (real ? "real " : "") + "curve comes from " + curve.described() + ".");
            if (set.measure() == ProbabilityMeasure.RISK_NEUTRAL || set.measure() == ProbabilityMeasure.MIXED) {
                findings.warn(
                        "The set's risk-neutral bonds are priced on its stored yields, and not by a model. Those curves are interpolated, so they roll down wrongly, and a deflated bond fund is no exact martingale. /market-consistency shows the leak.");
            }
        });
        return found.map(curve -> curve);
    }

    private InvalidInputException lacksCurve(@Nullable String other, boolean real, String place) {
        return other != null
                ? new InvalidInputException(
                        place + "/currency",
                        "The set has no curve in " + Words.quote(other) + ". Leave this out for its own"
                                + (set.currency() == null ? "." : ", which is in " + set.currency() + "."))
                : new InvalidInputException(
                        place,
                        "The set has no " + (real ? "real " : "")
                                + "yields to price this on. Store them, if its model has any, or give an import's their roles.");
    }
}
