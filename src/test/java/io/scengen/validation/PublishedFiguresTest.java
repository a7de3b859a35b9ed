package io.scengen.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedFiguresTest {
    @ParameterizedTest
    @MethodSource("io.scengen.validation.PublishedFigures#all")
    void oursAgreeWithinSamplingError(PublishedFigures.Table table) {
        assertThat(table.figures().get())
                .isNotEmpty()
                .filteredOn(figure -> !figure.agrees())
                .isEmpty();
    }
}
