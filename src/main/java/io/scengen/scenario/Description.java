package io.scengen.scenario;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a set's series mean. Whoever makes the set states it once, and every reader asks it.
 *
 * @param currency an ISO 4217 code, or null if it is unknown
 * @param roles by name, in the order of the series
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record Description(
        ProbabilityMeasure measure, @Nullable String currency, Map<String, SeriesRole> roles, List<Fact> facts) {
    /** What holds of the scenarios, and so of each set that is made from them. */
    @API(status = INTERNAL)
    public enum Fact implements Labelled {
        /** They are GOES's, or of its form. */
        GOES,
        /** They were drawn towards the tail, and are no sample. */
        ADAPTIVE_BATCH,
        /** They are a variant that changed rates, and nothing else. */
        RATES_SHIFTED
    }

    public Description {
        requireNonNull(measure);
        roles.values().forEach(Objects::requireNonNull);
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
        facts = List.copyOf(facts);
    }

    /** Series in no known currency. */
    public Description(ProbabilityMeasure measure, Map<String, SeriesRole> roles) {
        this(measure, null, roles, List.of());
    }

    /** A set's own, or else what its names suggest. */
    public static Description of(ScenarioSet set) {
        return set instanceof DescribedSet described
                ? described.description()
                : NameRules.describe(set.layout().series());
    }

    public SeriesRole role(String series) {
        return roles.getOrDefault(series, SeriesRole.OTHER);
    }

    /** The series whose role passes a test, in order. */
    public List<String> where(Predicate<SeriesRole> test) {
        return roles.keySet().stream().filter(name -> test.test(role(name))).toList();
    }

    private Optional<String> first(Predicate<SeriesRole> test) {
        return where(test).stream().findFirst();
    }

    /** Whether a series is in the set's own currency, as far as is known. */
    public boolean inOwnCurrency(SeriesRole role) {
        return currency == null || role.currency() == null || currency.equals(role.currency());
    }

    public Optional<String> keyRate(Tenor tenor) {
        return first(role -> role.keyTenor().equals(Optional.of(tenor)));
    }

    /** Whether it has the 1-year and the 20-year, and so offers their spread. */
    public boolean offersSpread() {
        return keyRate(Tenor.Y1).isPresent() && keyRate(Tenor.Y20).isPresent();
    }

    /** The stored series that stand behind one that the set offers. */
    public List<String> storedFor(String series) {
        return !roles.containsKey(series) && series.equals(Series.SPREAD)
                ? Stream.of(Tenor.Y1, Tenor.Y20)
                        .flatMap(tenor -> keyRate(tenor).stream())
                        .toList()
                : List.of(series);
    }

    public Optional<String> fund(Fund fund) {
        return first(role -> role.fund() == fund);
    }

    public Optional<String> deflator() {
        Predicate<SeriesRole> discounts = role -> role.role() == Role.DEFLATOR && inOwnCurrency(role);
        return first(discounts.and(role -> role.has(SeriesRole.Trait.MAIN))).or(() -> first(discounts));
    }

    /** What one can invest in, with cash and other currencies last. */
    public List<String> investments() {
        return where(role -> role.role() == Role.TOTAL_RETURN).stream()
                .sorted(Comparator.comparing(
                        name -> role(name).has(SeriesRole.Trait.CASH) || !inOwnCurrency(role(name))))
                .toList();
    }

    public Optional<String> mainIndex() {
        return first(role -> role.role() == Role.TOTAL_RETURN && role.has(SeriesRole.Trait.MAIN));
    }

    /** The indices, other than deflators. */
    public List<String> indices() {
        return where(role -> role.role() != Role.DEFLATOR && role.role().kind().equals(Optional.of(Series.Kind.INDEX)));
    }

    /** The indices as a default takes them: the main one, then the investments, then the rest. */
    public List<String> indicesByPreference() {
        return Stream.of(mainIndex().stream(), investments().stream(), indices().stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** The curve of the set's currency, by months: its yields of one basis, or with none its bond prices. */
    public NavigableMap<Integer, String> curve(@Nullable YieldBasis basis) {
        NavigableMap<Integer, String> curve = new TreeMap<>();
        roles.forEach((name, role) -> {
            Term term = role.term();
            if (role.role() == (basis == null ? Role.BOND_PRICE : Role.YIELD)
                    && role.basis() == basis
                    && term != null
                    && term.months() > 0
                    && inOwnCurrency(role)) {
                curve.putIfAbsent(term.months(), name);
            }
        });
        return curve;
    }

    /** What every figure of the set must be read with. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (has(Fact.ADAPTIVE_BATCH)) {
            warnings.add(
                    "The scenarios are those of an adaptive batch, drawn towards the tail. They are no sample, so their own statistics mean nothing.");
        }
        if (measure == ProbabilityMeasure.MIXED) {
            warnings.add(
                    "The measure is mixed: each scenario follows an outer path up to its node, and is risk-neutral after it. Figures over all scenarios belong to neither measure, and have no standard errors. For values at the nodes, post results to /node-values.");
        }
        return List.copyOf(warnings);
    }

    /** Refuses a use that needs one measure throughout, such as "selected from". */
    public void refuseIfMixed(String use) {
        if (measure == ProbabilityMeasure.MIXED) {
            throw new InvalidInputException(
                    "id", "A nested set cannot be " + use + ", since its measure is mixed. Take its outer set.");
        }
    }

    public boolean has(Fact fact) {
        return facts.contains(fact);
    }

    public Description with(Collection<Fact> more) {
        return new Description(
                measure,
                currency,
                roles,
                Stream.concat(facts.stream(), more.stream()).distinct().sorted().toList());
    }

    public Description withRoles(UnaryOperator<SeriesRole> change) {
        Map<String, SeriesRole> changed = new LinkedHashMap<>(roles);
        changed.replaceAll((name, role) -> change.apply(role));
        return new Description(measure, currency, changed, facts);
    }

    /** The same in another currency. Series that were in a foreign one stay in it. */
    public Description in(@Nullable String other) {
        return new Description(
                measure,
                other,
                withRoles(role -> role.currency() == null || role.currency().equals(currency) ? role.in(other) : role)
                        .roles,
                facts);
    }

    /** Of these series alone, in their order. */
    public Description restrictedTo(List<Series> series) {
        Map<String, SeriesRole> kept = new LinkedHashMap<>();
        series.forEach(each -> kept.put(each.name(), role(each.name())));
        return new Description(measure, currency, kept, facts);
    }
}
