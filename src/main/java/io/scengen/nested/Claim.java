package io.scengen.nested;

import static java.util.Objects.requireNonNull;

import io.scengen.consistency.Consistency;
import io.scengen.scenario.Description;
import io.scengen.scenario.Role;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.YieldBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * A payoff whose deflated mean is known at the node: the product of some series' growth since then, and perhaps of a bond's price.
 *
 * @param bond the series that gives that price, and how
 * @param priced whether it is worth a bond at the node, in its currency and perhaps a real one. If not, it is worth 1
 */
record Claim(
        Consistency.Test test,
        String series,
        SeriesRole role,
        List<String> grown,
        @Nullable DoubleUnaryOperator bond,
        boolean priced,
        boolean real) {
    /** A bond-equivalent yield is a spot rate up to this many months. */
    private static final int ONE_COUPON = 6;

    /** Those that the stored series allow. The deflator is among them. */
    static List<Claim> of(Description set, String deflator) {
        List<Claim> claims = new ArrayList<>();
        set.roles().forEach((name, role) -> {
            Function<Role, Optional<String>> its =
                    wanted -> set
                            .where(other -> other.role() == wanted && Objects.equals(other.currency(), role.currency()))
                            .stream()
                            .findFirst();
            Optional<String> exchange = its.apply(Role.EXCHANGE_RATE);
            if (!set.inOwnCurrency(role) && exchange.isEmpty()) {
                return;
            }
            Function<Stream<String>, List<String>> deflated =
                    more -> Stream.of(Stream.of(deflator), exchange.stream(), more)
                            .flatMap(names -> names)
                            .distinct()
                            .toList();
            Optional<DoubleUnaryOperator> price = price(role);
            if (role.role() == Role.DEFLATOR || role.role() == Role.EXCHANGE_RATE || role.role() == Role.PRICE_LEVEL) {
                claims.add(new Claim(
                        role.role() == Role.DEFLATOR
                                ? Consistency.Test.DEFLATOR
                                : role.role() == Role.PRICE_LEVEL
                                        ? Consistency.Test.INFLATION
                                        : Consistency.Test.CURRENCY,
                        name,
                        role,
                        deflated.apply(Stream.of(name)),
                        null,
                        true,
                        role.role() == Role.PRICE_LEVEL));
            } else if (role.role() == Role.TOTAL_RETURN && !role.has(SeriesRole.Trait.OFF_MARKET)) {
                claims.add(new Claim(
                        Consistency.Test.INDEX, name, role, deflated.apply(Stream.of(name)), null, false, false));
            } else if (role.role() == Role.REAL_YIELD) {
                its.apply(Role.PRICE_LEVEL)
                        .ifPresent(level -> claims.add(new Claim(
                                Consistency.Test.REAL_BOND,
                                name,
                                role,
                                deflated.apply(Stream.of(level)),
                                price.orElseThrow(),
                                true,
                                true)));
            } else if (role.role() != Role.SPREAD && price.isPresent()) {
                claims.add(new Claim(
                        Consistency.Test.BOND, name, role, deflated.apply(Stream.empty()), price.get(), true, false));
            }
        });
        return claims;
    }

    /** How a value of this role gives the exact price of a zero-coupon bond, if it does. */
    private static Optional<DoubleUnaryOperator> price(SeriesRole role) {
        Term term = role.term();
        YieldBasis basis = role.basis();
        if (term == null || term.months() == 0) {
            return Optional.empty();
        } else if (basis == null) {
            return Optional.of(value -> value);
        }
        return basis.isSpot() || (basis == YieldBasis.BOND_EQUIVALENT && term.months() <= ONE_COUPON)
                ? Optional.of(rate -> FastMath.pow(1 + basis.compounding().annual(rate), -term.years()))
                : Optional.empty();
    }

    /** The bond's months, or 0. */
    int term() {
        return bond == null ? 0 : requireNonNull(role.term()).months();
    }
}
