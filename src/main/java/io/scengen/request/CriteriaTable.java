package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.OwnCriteria;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a user's criteria from a table: a header with the fields of a test, then a row for each test. */
@API(status = INTERNAL)
public final class CriteriaTable {
    private static final List<String> TEXTS = List.of("series", "measure", "name");
    private static final List<String> NUMBERS =
            List.of("month", "year", "period", "percentile", "above", "below", "min", "max");
    private static final Map<String, String> SYNONYMS =
            Map.of("minimum", "min", "maximum", "max", "months", "month", "years", "year", "test", "name");
    private static final int MOST_ROWS = 1000;

    private final ArrayNode tests = Json.MAPPER.createArrayNode();
    private final List<Place> places = new ArrayList<>();

    private record Place(String file, long line, boolean inYears) {}

    /** The criteria are checked against the set here, so that a fault names its line. */
    public static OwnCriteria read(List<Upload> files, ScenarioSet set) throws IOException {
        CriteriaTable table = new CriteriaTable();
        Findings findings = new Findings();
        for (Table sheet : Tables.filled(files)) {
            try (Rows rows = sheet.open(null, List.of())) {
                table.read(rows, findings);
            }
        }
        findings.throwIfAny();
        try {
            OwnCriteria criteria =
                    Binder.bind(Json.MAPPER.createObjectNode().set("tests", table.tests), OwnCriteria.class);
            criteria.judge(set, "");
            return criteria;
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                            invalid.problems().stream().map(table::located).toList())
                    .causedBy(invalid);
        }
    }

    private InputProblem located(InputProblem problem) {
        String[] steps = String.valueOf(problem.pointer()).split("/", -1);
        if (steps.length < 3) {
            return problem;
        }
        Place place = places.get(Integer.parseInt(steps[2]));
        String field = steps.length > 3 ? steps[3] : null;
        return place.inYears() && "month".equals(field)
                ? InputProblem.inFile(place.file(), place.line(), "year", "Counted in months: " + problem.detail())
                : InputProblem.inFile(place.file(), place.line(), field, problem.detail());
    }

    private void read(Rows rows, Findings findings) {
        List<String> fields = header(rows, findings);
        rows.beginValues();
        while (rows.next() && tests.size() < MOST_ROWS) {
            if (!rows.checkWidth(fields.size(), findings)) {
                continue;
            }
            ObjectNode test = tests.addObject();
            places.add(new Place(rows.file(), rows.line(), fields.contains("year")));
            for (int cell = 0; cell < fields.size(); cell++) {
                if (!rows.text(cell).isEmpty() || !Double.isNaN(rows.number(cell))) {
                    put(test, fields.get(cell), rows, cell, findings);
                }
            }
        }
        rows.checkEnding(findings);
    }

    private static void put(ObjectNode test, String field, Rows rows, int cell, Findings findings) {
        if (!NUMBERS.contains(field)) {
            String text = rows.text(cell);
            test.put(
                    field,
                    field.equals("measure") ? text.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-") : text);
            return;
        }
        double value = rows.number(cell);
        if (Double.isNaN(value)) {
            findings.problem(rows.notANumber(cell, field));
            return;
        }
        // In decimals, so that 7% is the 7th percentile and not a hair more.
        BigDecimal scaled = BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(
                        field.equals("year") ? 12 : field.equals("percentile") && rows.wasPercent() ? 100 : 1));
        String name = field.equals("year") ? "month" : field;
        if (scaled.doubleValue() == scaled.intValue()) {
            test.put(name, scaled.intValue());
        } else {
            test.put(name, scaled.doubleValue());
        }
    }

    /** Titles above the header are passed over. A heading that is no field is refused, since it might have been meant as one. */
    private static List<String> header(Rows rows, Findings findings) {
        List<String> known = Stream.concat(TEXTS.stream(), NUMBERS.stream()).toList();
        for (int row = 0; row < Tables.MOST_TITLE_ROWS && rows.next(); row++) {
            List<String> fields = rows.texts().stream()
                    .limit(rows.usedWidth())
                    .map(text -> text.toLowerCase(Locale.ROOT))
                    .map(text -> SYNONYMS.getOrDefault(text, text))
                    .toList();
            if (fields.contains("series")) {
                fields.stream()
                        .filter(field -> !field.isEmpty() && !known.contains(field))
                        .forEach(field -> findings.problem(rows.problem(field, Words.unknown("column", field, known))));
                List<String> named = fields.stream()
                        .filter(field -> !field.isEmpty())
                        .map(field -> field.equals("year") ? "month" : field)
                        .toList();
                if (Set.copyOf(named).size() < named.size()) {
                    findings.problem(rows.problem(null, "A column comes twice, or both month and year do. Keep one."));
                }
                findings.throwIfAny();
                return fields;
            }
        }
        throw findings.fatal(
                InputProblem.inFile(
                        rows.file(),
                        "No header was found. Head the columns series, month, one of percentile, above and below, and min or max. If this sheet holds no tests, hide it."));
    }
}
