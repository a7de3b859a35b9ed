package io.scengen.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Trials;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedFiguresTest {
    /**
     * The one figure that the published equations do not give. A separate NumPy program of them, with 200,000 scenarios,
     * has .00667 where the comparison paper has .0069. docs/validation.md reports the gap.
     */
    private static final Figure NOT_REPRODUCED = new Figure("`rate_10y`, month 12, deviation", 0.0069, 0.00667, 0.0001);

    static List<PublishedFigures.Table> tables() {
        return Trials.of(PublishedFigures.all());
    }

    @ParameterizedTest
    @MethodSource("tables")
    void oursAgreeWithinSamplingError(PublishedFigures.Table table) {
        assertThat(table.figures().get()).isNotEmpty().allSatisfy(figure -> {
            if (figure.label().equals(NOT_REPRODUCED.label()) && figure.published() == NOT_REPRODUCED.published()) {
                assertThat(figure.ours()).isCloseTo(NOT_REPRODUCED.ours(), within(NOT_REPRODUCED.tolerance()));
            } else {
                assertThat(figure.agrees()).as(figure.toString()).isTrue();
            }
        });
    }
}
