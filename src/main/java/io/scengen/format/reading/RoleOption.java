package io.scengen.format.reading;

import io.scengen.scenario.Fund;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one value of the option roles: the role, and after slashes what goes with it, in any order. */
final class RoleOption {
    static final String NAME = "roles";
    static final String EXAMPLE = "DF:deflator,ZC10:bond-price/10y";

    private RoleOption() {}

    static SeriesRole parse(String text) {
        List<String> parts = Stream.of(text.split("/", -1)).map(String::strip).toList();
        Role role = labelled(Role.values(), parts.get(0))
                .orElseThrow(() -> new InvalidInputException(
                        NAME,
                        Words.unknown(
                                "role",
                                parts.get(0),
                                Stream.of(Role.values()).map(Role::label).toList())));
        List<String> left = new ArrayList<>(parts.subList(1, parts.size()));
        Term term = take(
                left,
                role.hasTerm(),
                part -> part.matches("0[my]?") && role == Role.YIELD
                        ? Optional.of(new Term(0))
                        : Maturity.months(part.toLowerCase(Locale.ROOT)).stream()
                                .mapToObj(Term::new)
                                .findFirst());
        YieldBasis basis = take(
                left,
                role == Role.YIELD || role == Role.REAL_YIELD || role == Role.SPREAD,
                part -> labelled(YieldBasis.values(), part));
        String rating = take(
                left,
                role == Role.SPREAD,
                part -> Optional.of(part)
                        .filter(each -> each.matches("(A{1,3}|B{1,3}|C{1,3})[-+]?|(Aaa|Aa|A|Baa|Ba|B|Caa|Ca)[123]?")));
        Fund fund = take(left, role == Role.TOTAL_RETURN, part -> labelled(Fund.values(), part.replace('_', '-')));
        String currency =
                take(left, role.hasCurrency(), part -> Optional.of(part).filter(each -> each.matches("[A-Z]{3}")));
        if (!left.isEmpty() || (role.hasTerm() && term == null)) {
            throw new InvalidInputException(
                    NAME,
                    (left.isEmpty()
                                    ? "The role " + role.label() + " needs its term"
                                    : Words.quote(left.get(0)) + " does not go with the role " + role.label())
                            + ". Write it as yield/10y/annual-spot, bond-price/10y, spread/5y/BBB, total-return/equity-us or deflator/EUR.");
        } else if (term != null && term.months() == 0 && basis != null && basis != YieldBasis.CONTINUOUS_SPOT) {
            throw new InvalidInputException(
                    NAME,
                    "A yield of term 0 is the short rate, which is continuously compounded. Leave its basis out, or give its term, as yield/1m.");
        }
        return new SeriesRole(role, currency, term, basis, rating, fund, List.of());
    }

    private static <T> @Nullable T take(List<String> parts, boolean allowed, Function<String, Optional<T>> reader) {
        for (int i = 0; allowed && i < parts.size(); i++) {
            Optional<T> read = reader.apply(parts.get(i));
            if (read.isPresent()) {
                parts.remove(i);
                return read.get();
            }
        }
        return null;
    }

    private static <T extends Labelled> Optional<T> labelled(T[] constants, String label) {
        return Stream.of(constants)
                .filter(each -> each.label().equalsIgnoreCase(label))
                .findFirst();
    }
}
