package io.scengen.format.imports;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.table.DecimalMark;
import io.scengen.format.table.RateUnits;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Step;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user may say of the files. Once they are read, it states what was taken. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ImportOptions(
        @Meaning("A name for the set") @Nullable String name,

        @Meaning("The series that a lone file without a header holds; otherwise the series to keep. Default: all")
        @Nullable
        List<String> series,

        @Meaning("How the yields are written, where the files leave doubt") @Nullable
        RateUnits units,

        @Meaning("The distance between the columns of files without a header. Default: month") @Nullable
        Step step,

        @Meaning("Whether funds hold wealth, or each step's growth factor, where the files leave doubt") @Nullable
        Values values,

        @Meaning("The date of month 0, from which calibration finds its mean reversion point") @Nullable
        LocalDate valuationDate,

        @Meaning("The decimal mark, where the files leave doubt") @Nullable
        DecimalMark decimalMark) {

    public enum Values implements Labelled {
        CUMULATIVE,
        FACTORS
    }
}
