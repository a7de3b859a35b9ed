package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a user may say of any table, to overrule the proposed reading. */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TableOptions(
        @Meaning("The one sheet to read, by name or by number from 1. Default: every visible sheet that holds a table")
        @Nullable
        String sheet,

        @Meaning(
                value =
                        "The row of the headings, counted from 1, or 0 if there is none. Default: the first that heads a table",
                min = 0)
        @Nullable
        Integer headerRow,

        @Meaning("How the table is laid out. Default: told from its headings and first rows") @Nullable
        TableLayout layout,

        @Meaning("New names for series, each as heading:name. A standard name, such as rate_1y, brings its kind")
        @Nullable
        List<String> rename,

        @Meaning("The kinds of series, each as name:kind, with rate, index, return or other") @Nullable
        List<String> kinds,

        @Meaning("Further codes for a missing value") @Nullable
        List<String> missing,

        @Meaning("The units of single columns, each as name:percent or name:decimal. They may also be given as units")
        @Nullable
        List<String> unitsByColumn) {
    public TableOptions(
            @Nullable String sheet,
            @Nullable Integer headerRow,
            @Nullable TableLayout layout,
            @Nullable List<String> rename,
            @Nullable List<String> kinds,
            @Nullable List<String> missing) {
        this(sheet, headerRow, layout, rename, kinds, missing, null);
    }

    public static final TableOptions NONE = new TableOptions(null, null, null, null, null, null);

    public List<String> missingCodes() {
        return Objects.requireNonNullElse(missing, List.of());
    }
}
