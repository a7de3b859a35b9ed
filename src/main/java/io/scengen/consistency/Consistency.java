package io.scengen.consistency;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Term;
import java.util.EnumSet;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Whether a set's discounted means are today's prices. The rule is ours: every line must lie within Bonferroni's band, so that a
 * correct set fails at most one time in twenty.
 *
 * @param passed null where the scenarios are no random sample
 * @param criticalValue Bonferroni's band, in standard errors
 * @param skipped the tests that could not be run, each with the reason
 * @param nodeGap for a nested set with antithetic pairs: the most by which any pair's mean logarithm misses its node's price
 */
@API(status = INTERNAL)
public record Consistency(
        @Nullable Boolean passed,
        @Nullable Double criticalValue,
        List<Line> tests,
        List<String> skipped,
        List<String> warnings,
        List<String> assumptions,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double nodeGap) {
    @API(status = INTERNAL)
    public enum Test implements Labelled {
        DEFLATOR,
        BOND,
        INDEX,
        SWAPTION,
        INDEX_OPTION,
        INDEX_CORRELATION,
        RATE_CORRELATION,
        CURRENCY,
        INFLATION,
        REAL_BOND,
        BOND_FUND,
        SPREAD,
        FX_OPTION,
        VIEW
    }

    /** What a test of a view measures, in one year. */
    @API(status = INTERNAL)
    public enum Statistic implements Labelled {
        MEAN,
        VOLATILITY,
        CORRELATION
    }

    /** A gap to the model's target is sampling error. One to the market's adds the error of the fit. */
    @API(status = INTERNAL)
    public enum Against implements Labelled {
        MARKET,
        MODEL
    }

    /**
     * One test. Options are given as volatilities.
     *
     * @param tenor of a bond or a swap
     * @param lower with upper, the estimate's 95% band
     * @param inBand whether that band holds the target
     * @param passed whether Bonferroni's wider band does
     * @param spotGap for the deflator: the annual spot rate of the estimate less that of the target
     * @param strike of an option that is not at the money, or has skew: a share of the forward
     */
    @API(status = INTERNAL)
    public record Line(
            Test test,
            String series,
            int month,
            @Nullable Term tenor,
            Against against,
            double target,
            @Nullable Double estimate,
            @Nullable Double standardError,
            @Nullable Double lower,
            @Nullable Double upper,
            @Nullable Boolean inBand,
            @Nullable Boolean passed,
            @Nullable Double spotGap,
            @Nullable String currency,
            @Nullable Double strike,
            @Nullable Statistic statistic) {
        /** Whether the line is of a discounted price, and not of a volatility or a correlation. */
        public boolean martingale() {
            return EnumSet.of(
                            Test.DEFLATOR,
                            Test.BOND,
                            Test.INDEX,
                            Test.CURRENCY,
                            Test.INFLATION,
                            Test.REAL_BOND,
                            Test.BOND_FUND)
                    .contains(test);
        }
    }
}
