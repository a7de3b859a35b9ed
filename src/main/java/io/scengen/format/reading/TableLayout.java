package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Labelled;
import org.apiguardian.api.API;

/** How a table is laid out. */
@API(status = INTERNAL)
public enum TableLayout implements Labelled {
    /** A row for each time, and scenario if there are any, and a column for each series. */
    LONG,
    /** A row for each value, with its series named in a column. */
    TIDY,
    /** One series, with a row for each scenario and time across. */
    SCENARIO_ROWS,
    /** One series, with a column for each scenario and time down. */
    SCENARIO_COLUMNS,
    /** A row for each series, and scenario if there are any, and time across. */
    SERIES_ROWS,
    /** One series of history, with a row for each year and its months or quarters across. */
    MONTHS_ACROSS
}
