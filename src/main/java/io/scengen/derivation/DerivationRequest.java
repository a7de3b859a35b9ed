package io.scengen.derivation;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The series to work out from a set, and what to keep of it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record DerivationRequest(
        @Meaning("The new series. Each may use those before it")
        List<DerivedSeries> add,

        @Meaning("Which of the set's own series to keep; rates and funds name those groups. Default: all") @Nullable
        List<String> series,

        @Meaning(value = "A shorter horizon, in years", min = 1) @Nullable
        Integer years,

        @Meaning(value = "A shorter horizon in months, in place of years", min = 1) @Nullable
        Integer months) {

    /** The field of a request for a set that lists these. */
    public static final String FIELD = "derivations";

    /** A name, and one of the four kinds. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record DerivedSeries(
            @Meaning("The new series' name") String name,

            @Meaning("The total return, from 1, of a bond that is renewed at each stored date") @Nullable
            RolledBond bondFund,

            @Meaning("The value of a mix of total returns") @Nullable
            RebalancedPortfolio portfolio,

            @Meaning("The value, on each date's curve, of the amounts that fall due after it") @Nullable
            CashFlowSchedule cashFlows,

            @Meaning("One series over another") @Nullable SeriesRatio ratio) {
        List<Definition> definitions() {
            return Stream.of(
                            Optional.<Definition>ofNullable(bondFund),
                            Optional.<Definition>ofNullable(portfolio),
                            Optional.<Definition>ofNullable(cashFlows),
                            Optional.<Definition>ofNullable(ratio))
                    .flatMap(Optional::stream)
                    .toList();
        }
    }

    /** The longest term that is priced, in months. */
    int longestTerm() {
        return add.stream()
                .flatMap(entry -> entry.definitions().stream())
                .mapToInt(Definition::longestTerm)
                .max()
                .orElse(0);
    }
}
