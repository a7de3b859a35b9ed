package io.scengen.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameRulesTest {
    @ParameterizedTest
    @CsvSource({
        "Deflator,INDEX,deflator,",
        "DiscountFactor,INDEX,deflator,",
        "stochastic_deflator,INDEX,deflator,",
        "GDP deflator,INDEX,price-level,",
        "CPI,INDEX,price-level,",
        "FX EUR,INDEX,exchange-rate,",
        "Discount fund,INDEX,total-return,",
        "SPX price index,INDEX,price-index,",
        "ZCB_10Y,INDEX,bond-price,10y",
        "zcb_6m,OTHER,bond-price,6m",
        "Spot 5y,RATE,yield,5y",
        "ShortRate,RATE,yield,0y",
        "real_rate_1m,RATE,real-yield,1m",
        "inflation_1y,RATE,other,",
        "discount rate,RATE,other,",
        "factor_2,RATE,state,",
        "rate_999y,RATE,other,",
        "ZC10,INDEX,bond-price,10y",
        "Spot 10,RATE,other,",
        "EURUSD,INDEX,exchange-rate,",
        "BBB Spread 5y,RATE,spread,5y"
    })
    void aNameProposesARoleInAnyLetterCase(String name, Series.Kind kind, String role, String term) {
        SeriesRole found = NameRules.role(new Series(name, kind, null));
        assertThat(found.role().label()).isEqualTo(role);
        assertThat(found.term()).isEqualTo(term == null ? null : Term.of(term));
    }

    @Property(seed = "24")
    void anyNameGivesARoleThatSuitsItsKindAndSurvivesStorage(
            @ForAll String stem, @ForAll @IntRange(min = 0, max = 200) int term, @ForAll Series.Kind kind) {
        for (String name : List.of(stem, "spot_" + term + "y", "zcb" + term + "m" + stem, stem + " deflator")) {
            Description description = NameRules.describe(List.of(new Series(name, kind, null)));
            Role role = description.role(name).role();
            assertThat(role == Role.BOND_PRICE || role.kind().orElse(kind) == kind)
                    .isTrue();
            assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(description), Description.class))
                    .isEqualTo(description);
        }
    }
}
