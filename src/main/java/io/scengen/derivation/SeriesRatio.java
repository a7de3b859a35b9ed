package io.scengen.derivation;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Description;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** One series over another, such as assets over liabilities. */
@API(status = INTERNAL)
public record SeriesRatio(
        @Meaning("The series above the line") String of,
        @Meaning("The divisor, which must never reach 0") String to) implements Definition {
    @Override
    public Formula in(Scope scope, String name, String entry) {
        String place = entry + "/ratio/to";
        String dividend = scope.series(of, entry + "/ratio/of");
        String divisor = scope.series(to, place);
        CashFlowSchedule schedule = scope.schedules.get(divisor);
        if (schedule != null && schedule.byMonth("").lastKey() <= scope.grid.months()) {
            throw reachesZero(place, schedule.byMonth("").lastKey() + ", when its last amount falls due");
        }
        Description known = scope.description();
        if (Stream.of(dividend, divisor)
                        .map(known::role)
                        .anyMatch(role -> !known.inOwnCurrency(role) && role.role() != Role.EXCHANGE_RATE)
                && !Objects.equals(
                        known.role(dividend).currency(), known.role(divisor).currency())) {
            scope.findings.warn(
                    Words.quote(name)
                            + " divides series in different currencies, and converts neither. A portfolio of one holding converts it.");
        }
        // An index over another, such as the price level, has returns.
        boolean ofIndices = Stream.of(dividend, divisor).allMatch(known.indices()::contains);
        return new Formula(SeriesRole.OTHER, ofIndices ? Series.Kind.INDEX : Series.Kind.OTHER, cursor -> {
            double[] start = cursor.newRow();
            return out -> {
                double[] above = cursor.row(dividend);
                double[] below = cursor.row(divisor);
                if (cursor.month() == 0) {
                    Arrays.setAll(start, i -> Math.signum(below[i]));
                }
                for (int i = 0; i < out.length; i++) {
                    if (below[i] * start[i] <= 0) {
                        throw reachesZero(place, cursor.month() + " of scenario " + cursor.number(i));
                    }
                    out[i] = above[i] / below[i];
                }
            };
        });
    }

    private InvalidInputException reachesZero(String place, String when) {
        return new InvalidInputException(
                place,
                "The divisor " + Words.quote(to) + " reaches 0 in month " + when
                        + ". End the derivation earlier, with months, or divide by another series.");
    }
}
