package io.scengen.format.imports;

import io.scengen.format.table.Table;
import io.scengen.scenario.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Series that were read together, and so have the same scenarios and times.
 *
 * @param ids ascending; null if the rows are not numbered
 * @param step null if the table gives no times
 */
record SeriesGroup(
        Table table,
        List<ImportedColumn> columns,
        int scenarios,
        long @Nullable [] ids,
        double @Nullable [] weights,
        @Nullable Step step) {}
