package io.scengen.api;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters that say what is measured of a series. */
public record MeasureQuery(
        @Meaning(
                "level (the default); for an index, one of its returns; for a rate, its geometric average; or the least or greatest value so far")
        @Nullable
        Measure measure,

        @Meaning(value = "The months over which a period-return is taken. Default: 12", min = 1) @Nullable
        Integer period) {

    static final String ONE_SERIES = "A series of the set, or spread. Default: rate_20y, else the first";
    static final String PERCENTILES = "Percentiles, from 0 to 100";

    private static final int MOST_PERCENTILES = 201;

    Variable of(ScenarioSet set, @Nullable String series) {
        if (series != null && series.contains(",")) {
            throw new InvalidInputException("series", "This route takes one series. Ask once for each.");
        }
        return Variable.level(set, series != null ? series : usual(set).get(0), "series")
                .as(measure, period, "");
    }

    List<Variable> ofEach(ScenarioSet set, @Nullable List<String> series) {
        Findings findings = new Findings();
        List<String> names = series != null
                ? Series.names(Variable.choose(set, series, "series", findings))
                : Series.names(measurable(set));
        findings.throwIfAny();
        return names.stream().map(name -> of(set, name)).toList();
    }

    static List<Double> levels(@Nullable List<Double> given, List<Double> otherwise) {
        if (given != null && given.size() > MOST_PERCENTILES) {
            throw new InvalidInputException(
                    "percentiles", "Ask for at most " + MOST_PERCENTILES + " percentiles at once.");
        }
        return given == null ? otherwise : given;
    }

    private List<String> usual(ScenarioSet set) {
        List<String> names = Series.names(measurable(set));
        return Description.of(set)
                .keyRate(Tenor.Y20)
                .filter(names::contains)
                .map(List::of)
                .orElse(names);
    }

    /** The series that have this measure; if none has, all, so that the first says why not. */
    private List<Series> measurable(ScenarioSet set) {
        List<Series> fitting = set.layout().series().stream()
                .filter(each ->
                        each.kind() == (measure == Measure.GEOMETRIC_AVERAGE ? Series.Kind.RATE : Series.Kind.INDEX))
                .toList();
        return measure == null || !(measure.isReturn() || measure == Measure.GEOMETRIC_AVERAGE) || fitting.isEmpty()
                ? set.layout().series()
                : fitting;
    }
}
