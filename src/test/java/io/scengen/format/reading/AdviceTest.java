package io.scengen.format.reading;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.scenario.InvalidInputException;
import io.scengen.testing.Readers;
import io.scengen.testing.Uploads;
import java.io.File;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case is sent to both routes. Where a refusal names options with values, each must get the upload further. */
class AdviceTest {
    private static final Pattern OPTION = Pattern.compile(
            "\\b(units|layout|values|dateOrder|decimalMark|headerRow|start|series|timeUnit|step|kinds)=([^ ,;]*[^ ,;.])");

    static Stream<Arguments> cases() {
        return Stream.of(new File("src/test/resources/cases").list())
                .sorted()
                .flatMap(file -> Stream.of(Arguments.of(file, true), Arguments.of(file, false)));
    }

    /** Empty if the upload is read. */
    private static String refusal(String file, boolean history, String query) {
        try {
            byte[] bytes = Uploads.caseFile(file);
            assertThat(history ? Readers.history(query, file, bytes) : Readers.scenarios(query, file, bytes))
                    .isNotNull();
            return "";
        } catch (InvalidInputException refused) {
            return refused.problems().get(0).detail();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void followingTheAdviceGetsFurther(String file, boolean history) {
        String refusal = refusal(file, history, "");
        assertThat(OPTION.matcher(refusal).results().map(MatchResult::group))
                .allSatisfy(option -> assertThat(refusal(file, history, option))
                        .as("%s after: %s", option, refusal)
                        .isNotEqualTo(refusal));
    }
}
