package io.scengen.request;

import io.scengen.history.History;
import io.scengen.model.CurveUse;
import io.scengen.model.Model;
import io.scengen.model.Preset;
import io.scengen.model.Start;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Settles a request's date, curve and history. */
final class StartResolver {
    private StartResolver() {}

    static Start resolve(
            ScenarioRequest request,
            Model<?> model,
            Preset<?> preset,
            Function<String, History> datasets,
            Findings findings) {
        LocalDate date = request.valuationDate();
        Map<Tenor, Double> given = request.curve();
        if (model.curveUse() == CurveUse.NONE) {
            if (given != null || request.history() != null) {
                findings.warn(model.name() + " takes no curve and no history, so what was given is not used.");
            }
            return new Start(date, null, null);
        }
        History history = request.history() == null ? null : datasets.apply(request.history());
        String place = "/curve";
        if (history != null) {
            if (date == null) {
                throw findings.fatal(
                        "/valuationDate", "A history needs a valuationDate, which says where in it to start.");
            }
            if (given == null) {
                History.DatedCurve found = history.curveOn(date, "/valuationDate");
                given = found.curve();
                place = "/history";
                findings.assume(
                        "The start curve is that of " + found.date() + " in dataset " + request.history() + ".");
            }
        }
        if (given != null) {
            return new Start(date, curve(given, model.curveUse(), place, findings), history);
        }
        if (date == null) {
            if (preset.curve() != null) {
                findings.assume("The start curve is the preset's, "
                        + (preset.valuationDate() == null
                                ? "which is made up."
                                : "of " + preset.valuationDate() + "."));
            }
            return new Start(preset.valuationDate(), preset.curve(), null);
        }
        if (model.curveUse() != CurveUse.OPTIONAL || preset.curve() != null) {
            throw findings.fatal(
                    "/curve",
                    "A valuationDate needs the curve of that day. Give curve or history, or leave the date out to start from the preset's curve"
                            + (preset.valuationDate() == null ? "." : " of " + preset.valuationDate() + "."));
        }
        return new Start(date, null, null);
    }

    static Curve curve(Map<Tenor, Double> given, CurveUse use, String place, Findings findings) {
        if (given.isEmpty()) {
            throw findings.fatal(
                    place, "The curve is empty. Give yields by tenor, as {\"1y\": 0.035, \"20y\": 0.048}.");
        }
        Curve.checkDecimals(given, place, findings);
        List<String> absent = Tenor.ALL.stream()
                .filter(tenor -> !given.containsKey(tenor))
                .map(Tenor::label)
                .toList();
        if (use == CurveUse.LOG_LONG_RATE) {
            Double longRate = given.get(Tenor.Y20);
            if (longRate == null || !given.containsKey(Tenor.Y1)) {
                findings.problem(
                        place,
                        "The Academy's models start from the 1y and 20y yields, and the curve lacks "
                                + Words.list(absent.stream()
                                        .filter(List.of("1y", "20y")::contains)
                                        .toList())
                                + (place.equals("/history")
                                        ? " on that date. Take another date, or give the curve yourself; no 20-year was published from 1987 to 1993."
                                        : ". Give both."));
            } else if (longRate <= 0) {
                findings.problem(
                        place + "/20y", "The 20y yield must be above 0, since this model takes its logarithm.");
            }
        }
        if (!absent.isEmpty()) {
            findings.warn("The curve lacks " + Words.list(absent)
                    + ". They are interpolated linearly in maturity, and held flat beyond the tenors given.");
        }
        return Curve.interpolated(given);
    }
}
