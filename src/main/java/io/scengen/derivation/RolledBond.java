package io.scengen.derivation;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A bond fund. At each stored date it buys a bond, and at the next it sells what is left of it. A coupon that falls due in between earns
 * the forward rate of the day of purchase, so that the deflated fund is a martingale at any step.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record RolledBond(
        @Meaning("The bond's term when it is bought, as 10y. One step is cash")
        Term term,

        @Meaning(
                value = "0 for a zero-coupon bond, which is the default, or the coupons a year of a bond at par",
                min = 0,
                max = 2)
        @Nullable
        Integer frequency,

        @Meaning(
                value = "Added to the annual spot rates. Nothing defaults",
                unit = "decimal a year",
                min = -0.05,
                max = 0.2)
        @Nullable
        Double spread,

        @Meaning("The currency of the curve, and so of the fund. Default: the set's own") @Nullable
        String currency)
        implements Definition {

    @Override
    public int longestTerm() {
        return term.months();
    }

    @Override
    public Formula in(Scope scope, String name, String place) {
        int step = scope.grid.step().months();
        if (term.months() < step) {
            throw new InvalidInputException(
                    place + "/bondFund/term",
                    "The set is stored by " + scope.grid.step().label() + ", so the shortest term is "
                            + Maturity.label(step) + ", which is cash.");
        }
        String code = currency == null ? null : currency.toUpperCase(Locale.ROOT);
        TermStructure curve = scope.curve(code, false, IntStream.of(term.months()), name, place + "/bondFund");
        SeriesRole role = scope.investment(name, code, spread != null && spread != 0);
        return new Formula(
                term.months() == step ? role.with(SeriesRole.Trait.CASH) : role,
                cursor -> new Holding(
                        cursor,
                        cursor.prices(curve).plus(spread),
                        term.months(),
                        Objects.requireNonNullElse(frequency, 0),
                        step));
    }

    private static final class Holding implements Consumer<double[]> {
        private final Cursor cursor;
        private final TermStructure.Prices prices;
        private final int term;
        private final int period;
        private final int step;

        /** The coupons' terms at purchase. They count back from the end, so the first period may be short. */
        private final int[] dates;

        private final double[] face;
        private final double[] couponRate;

        /** For a coupon rate of 1, what the coupons of the coming step are worth at its end. */
        private final double[] due;

        private final double[] price;
        private final double[] annuity;

        Holding(Cursor cursor, TermStructure.Prices prices, int term, int frequency, int step) {
            this.cursor = cursor;
            this.prices = prices;
            this.term = term;
            this.step = step;
            period = frequency == 0 ? term : 12 / frequency;
            dates = IntStream.iterate(
                            (term - 1) % period + 1, date -> frequency > 0 && date <= term, date -> date + period)
                    .toArray();
            face = cursor.newRow();
            couponRate = cursor.newRow();
            due = cursor.newRow();
            price = cursor.newRow();
            annuity = cursor.newRow();
        }

        @Override
        public void accept(double[] value) {
            if (cursor.month() == 0 || term == step) {
                Arrays.fill(value, 1);
            } else {
                prices.write(term - step, value);
            }
            if (cursor.month() > 0) {
                addCoupons(step, term, step, due);
                Vectors.multiply(couponRate, due);
                Vectors.addScaled(1, due, value);
                Vectors.multiply(face, value);
            }
            buy(value);
        }

        private void buy(double[] value) {
            if (dates.length == 0) {
                prices.write(term, price);
                Arrays.setAll(face, i -> value[i] / price[i]);
                return;
            }
            Arrays.fill(due, 0);
            addCoupons(0, step, 0, due);
            Vectors.copy(due, annuity);
            addCoupons(step, term, 0, annuity);
            prices.write(term, price);
            Vectors.parYield(1, price, annuity, couponRate);
            if (dates[0] <= step) {
                prices.write(step, price);
                Arrays.setAll(due, i -> due[i] / price[i]);
            }
            Vectors.copy(value, face);
        }

        /** Adds the value of the coupons after one term and up to another, for a rate of 1, so many months after purchase. */
        private void addCoupons(int after, int upTo, int elapsed, double[] sum) {
            for (int date : dates) {
                if (date > after && date <= upTo) {
                    prices.write(date - elapsed, price);
                    Vectors.addScaled(Math.min(date, period) / 12.0, price, sum);
                }
            }
        }
    }
}
