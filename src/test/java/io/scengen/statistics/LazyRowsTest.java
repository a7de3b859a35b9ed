package io.scengen.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LazyRowsTest {
    @Test
    void aLargeTableIsComputedAsItIsReadAndEachPieceOnce() {
        List<Integer> computed = new ArrayList<>();
        List<Integer> subjects = IntStream.range(0, 7).boxed().toList();
        List<Integer> rows = LazyRows.of(subjects, 2, 50_000, some -> {
            computed.addAll(some);
            return some.stream()
                    .flatMap(subject -> Stream.of(2 * subject, 2 * subject + 1))
                    .toList();
        });

        assertThat(computed).containsExactly(0, 1);
        assertThat(new ArrayList<>(rows))
                .isEqualTo(IntStream.range(0, 14).boxed().toList());
        assertThat(computed).isEqualTo(subjects);
    }
}
