package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InputProblem;
import java.util.List;
import org.apiguardian.api.API;

/**
 * How an upload would be read. Nothing is stored.
 *
 * @param whole false if only the start of a file was read, so that units and kinds may yet be settled otherwise
 * @param firstValues of each series; for a set, those of its first scenario
 * @param problems why the upload would be refused; empty if none was found
 */
@API(status = INTERNAL)
public record Preview(
        Reading reading,
        boolean whole,
        List<Values> firstValues,
        List<String> warnings,
        List<String> assumptions,
        List<InputProblem> problems) {
    /** How many values of each series are shown. */
    public static final int SHOWN = 6;

    /** The times are months for a set, and dates for a dataset. */
    @API(status = INTERNAL)
    public record Values(String series, List<String> times, List<Double> values) {}
}
