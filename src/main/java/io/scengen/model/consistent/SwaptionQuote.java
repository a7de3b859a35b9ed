package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The market's price of a swaption at the money. */
@API(status = INTERNAL)
public record SwaptionQuote(
        @Meaning("When the option expires, as 5y") Term expiry,
        @Meaning("The length of the swap, as 10y") Term tenor,

        @Meaning(value = "The normal volatility: 66 bp is 0.0066", positive = true)
        double volatility,

        @Meaning(value = "Its weight in a fit. Default: 1", min = 0, max = 1e6) @Nullable
        Double weight) {

    private static final int MOST_QUOTES = 400;
    private static final double HIGHEST = 0.05;
    private static final double LOWEST = 0.0002;

    double weightOrOne() {
        return Objects.requireNonNullElse(weight, 1.0);
    }

    /** The fixed legs pay so many times a year. */
    public static void check(List<SwaptionQuote> quotes, int frequency, Findings findings) {
        if (12 % frequency != 0) {
            throw findings.fatal("/frequency", "A fixed leg pays 1, 2, 3, 4, 6 or 12 times a year.");
        } else if (quotes.size() > MOST_QUOTES) {
            throw findings.fatal("/swaptions", "Give at most " + MOST_QUOTES + " swaptions.");
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < quotes.size(); i++) {
            SwaptionQuote quote = quotes.get(i);
            String name = quote.expiry.label() + " x " + quote.tenor.label();
            if (quote.volatility > HIGHEST) {
                findings.problem(
                        "/swaptions/" + i + "/volatility",
                        "The " + name + " quote of " + Words.number(quote.volatility)
                                + " is no normal volatility as a decimal, where 66 bp is 0.0066. It may be in percent, in basis points, or lognormal. A lognormal quote times the swap rate is roughly the normal one.");
            } else if (quote.volatility < LOWEST) {
                findings.warn("The " + name + " quote is taken as " + Words.roughly(1e4 * quote.volatility)
                        + " bp. Check its units.");
            }
            if (quote.tenor.months() * frequency % 12 != 0) {
                findings.problem(
                        "/swaptions/" + i + "/tenor",
                        "The swap of " + name
                                + " is no whole number of its fixed leg's periods. Leave it out, or raise frequency.");
            } else if (!seen.add(name)) {
                findings.problem("/swaptions/" + i, name + " comes twice. Keep one.");
            }
        }
        findings.throwIfAny();
    }
}
