package io.scengen.format.imports;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.format.history.DateOrder;
import io.scengen.format.reading.TableOptions;
import io.scengen.format.table.DecimalMark;
import io.scengen.format.table.RateUnits;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Step;
import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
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

        @Meaning(
                "Whether indices hold wealth, or each step's growth factor, return or log return, which are compounded into wealth from 1")
        @Nullable
        Values values,

        @Meaning("The date of month 0, from which calibration finds its mean reversion point") @Nullable
        LocalDate valuationDate,

        @Meaning("The decimal mark, where the files leave doubt") @Nullable
        DecimalMark decimalMark,

        @Meaning("What the times count, where their heading does not say") @Nullable
        TimeUnit timeUnit,

        @Meaning(
                "For files that lack month 0: each series' value there, as name:value in the file's units; or first, to take the first time as month 0")
        @Nullable
        List<String> start,

        @Meaning("Whether 01/02/2024 has the month or the day first, where the files leave doubt") @Nullable
        DateOrder dateOrder,

        @JsonUnwrapped TableOptions table,

        @Meaning(
                "What series mean, each as name:role. A term, basis, rating, currency or fund may follow, as in ZC10:bond-price/10y. Default: what the files say, or their names suggest")
        @Nullable
        List<String> roles,

        @Meaning("Default: what the files say; else risk-neutral if there is a deflator") @Nullable
        ProbabilityMeasure measure,

        @Meaning("The set's currency, as an ISO code such as EUR") @Nullable
        String currency) {
    public ImportOptions(
            @Nullable String name,
            @Nullable List<String> series,
            @Nullable RateUnits units,
            @Nullable Step step,
            @Nullable Values values,
            @Nullable LocalDate valuationDate,
            @Nullable DecimalMark decimalMark,
            @Nullable TimeUnit timeUnit,
            @Nullable List<String> start,
            @Nullable DateOrder dateOrder,
            TableOptions table) {
        this(
                name,
                series,
                units,
                step,
                values,
                valuationDate,
                decimalMark,
                timeUnit,
                start,
                dateOrder,
                table,
                null,
                null,
                null);
    }

    public ImportOptions(
            @Nullable String name,
            @Nullable List<String> series,
            @Nullable RateUnits units,
            @Nullable Step step,
            @Nullable Values values,
            @Nullable LocalDate valuationDate,
            @Nullable DecimalMark decimalMark) {
        this(name, series, units, step, values, valuationDate, decimalMark, null, null, null, TableOptions.NONE);
    }

    @API(status = INTERNAL)
    public enum TimeUnit implements Labelled {
        MONTH,
        YEAR,
        STEP
    }

    boolean startsAtFirst() {
        return List.of("first").equals(start);
    }

    boolean givesReturns() {
        return values == Values.RETURNS || values == Values.LOG_RETURNS;
    }

    ImportOptions taken(
            List<String> names,
            @Nullable RateUnits foundUnits,
            Step foundStep,
            @Nullable Values foundValues,
            @Nullable LocalDate date) {
        return new ImportOptions(
                name,
                names,
                foundUnits,
                foundStep,
                foundValues,
                date,
                decimalMark,
                timeUnit,
                start,
                dateOrder,
                table,
                roles,
                measure,
                currency);
    }

    public enum Values implements Labelled {
        CUMULATIVE,
        FACTORS,
        RETURNS,
        LOG_RETURNS
    }
}
