package io.scengen.format.svg;

import io.scengen.scenario.NameRules;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a chart shows, in words. */
public record Caption(String title, String subtitle, String valueLabel, boolean percent) {

    /** The title is the user's own if given. The month is given for a chart of one date. */
    public static Caption of(Variable variable, String setName, @Nullable Integer month, @Nullable String title) {
        Series series = variable.series();
        Optional<Tenor> tenor = variable.role().keyTenor();
        String subject = NameRules.title(series.name(), variable.role());
        String value = switch (variable.measure()) {
            case LEVEL ->
                series.kind() == Series.Kind.INDEX
                        ? "Index level"
                        : tenor.isPresent() ? "Yield" : series.kind() == Series.Kind.RATE ? "Rate" : "Value";
            case PERIOD_RETURN -> variable.period() + "-month return";
            case ANNUALIZED_RETURN -> "Annualised return";
            case GEOMETRIC_AVERAGE -> "Geometric average";
            case RUNNING_MINIMUM -> "Least so far";
            case RUNNING_MAXIMUM -> "Greatest so far";
        };
        String when =
                month == null ? "" : month > 0 && month % 12 == 0 ? " at year " + month / 12 : " at month " + month;
        String measured = variable.measure() == Measure.LEVEL ? "" : ": " + value.toLowerCase(Locale.ROOT);
        String count = Words.count(variable.roster().size())
                + (variable.roster().isWeighted() ? " weighted" : "") + " scenarios";
        return new Caption(
                title != null ? title : subject + measured + when,
                Canvas.shorten(setName, 70) + " \u00b7 " + count,
                value + (series.basis() == null ? "" : " (" + series.basis().label() + ")"),
                variable.measure().isReturn()
                        || series.kind() == Series.Kind.RATE
                        || series.kind() == Series.Kind.RETURN);
    }

    /** The name of a second set in a chart, with the basis of its yields if that is not the axis's. */
    public static String ofOther(String setName, Series other, Series first) {
        Series.Basis basis = other.basis();
        return Canvas.shorten(setName, 45)
                + (basis == null || basis == first.basis() ? "" : " (" + basis.label() + ")");
    }
}
