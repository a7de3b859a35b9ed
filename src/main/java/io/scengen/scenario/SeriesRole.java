package io.scengen.scenario;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What one series means, whatever it is called.
 *
 * @param fund which of the Academy's nine it is, if any
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@API(status = INTERNAL)
public record SeriesRole(
        Role role,
        @Nullable String currency,
        @Nullable Term term,
        @Nullable YieldBasis basis,
        @Nullable String rating,
        @Nullable Fund fund,
        List<Trait> traits) {
    public static final SeriesRole OTHER = of(Role.OTHER);

    @API(status = INTERNAL)
    public enum Trait implements Labelled {
        /** A yield is the key rate of its tenor, and an investment or a deflator is the one that is taken by default. */
        MAIN,
        /** A broad equity index, to which the equity criteria apply. */
        EQUITY,
        /** The wealth of cash, which is the last investment to be taken by default. */
        CASH,
        /** It lies between 0 and 1. */
        PROPORTION,
        /** It earns a spread or pays a fee, and so is no martingale when deflated. */
        OFF_MARKET,
        /** It stays at 0 once it has run out. */
        EXHAUSTIBLE
    }

    public SeriesRole {
        requireNonNull(role);
        traits = List.copyOf(Objects.requireNonNullElse(traits, List.of()));
    }

    public static SeriesRole of(Role role, Trait... traits) {
        return new SeriesRole(role, null, null, null, null, null, List.of(traits));
    }

    public static SeriesRole ofTerm(Role role, int months, @Nullable YieldBasis basis) {
        return new SeriesRole(role, null, new Term(months), basis, null, null, List.of());
    }

    public static SeriesRole shortRate() {
        return ofTerm(Role.YIELD, 0, YieldBasis.CONTINUOUS_SPOT);
    }

    /** One of the ten yields on which criteria, selection and the workbook's files are defined. */
    public static SeriesRole keyRate(Tenor tenor, YieldBasis basis) {
        return ofTerm(Role.YIELD, (int) (12 * tenor.years()), basis).with(Trait.MAIN);
    }

    public static SeriesRole of(Fund fund) {
        return new SeriesRole(
                Role.TOTAL_RETURN,
                null,
                null,
                null,
                null,
                fund,
                fund == Fund.EQUITY_US ? List.of(Trait.MAIN, Trait.EQUITY) : List.of());
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Its tenor, if it is a key rate. */
    public Optional<Tenor> keyTenor() {
        return role == Role.YIELD && has(Trait.MAIN) && term != null ? Tenor.ofYears(term.years()) : Optional.empty();
    }

    /** Whether it is a key rate that is stored as a spot rate, and so needs converting wherever par yields are meant. */
    public boolean quotesKeyRateAsSpot() {
        return keyTenor().isPresent() && basis != null && basis.isSpot();
    }

    public SeriesRole with(Trait trait) {
        return new SeriesRole(
                role,
                currency,
                term,
                basis,
                rating,
                fund,
                Stream.concat(traits.stream(), Stream.of(trait))
                        .distinct()
                        .sorted()
                        .toList());
    }

    public SeriesRole without(Trait trait) {
        return new SeriesRole(
                role,
                currency,
                term,
                basis,
                rating,
                fund,
                traits.stream().filter(each -> each != trait).toList());
    }

    public SeriesRole on(YieldBasis other) {
        return new SeriesRole(role, currency, term, other, rating, fund, traits);
    }

    public SeriesRole in(@Nullable String other) {
        return role.hasCurrency() ? new SeriesRole(role, other, term, basis, rating, fund, traits) : this;
    }
}
