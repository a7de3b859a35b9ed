package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.apiguardian.api.API;

/** A length of time in whole months, up to 150 years. A request spells it as "3m" or "10y", or as a number of years. */
@API(status = INTERNAL)
public record Term(int months) {
    public double years() {
        return months / 12.0;
    }

    @JsonValue
    public String label() {
        return Maturity.label(months);
    }

    /** From its label. Only the short rate has a term of 0. */
    @JsonCreator
    public static Term of(String label) {
        return new Term(label.matches("0[my]?") ? 0 : Maturity.months(label, "term"));
    }
}
