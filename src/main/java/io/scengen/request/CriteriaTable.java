package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.OwnCriteria;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.reading.HeadedTables;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Rows;
import io.scengen.format.table.TableSample;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a user's criteria from a table: a header with the fields of a test, then a row for each test. */
@API(status = INTERNAL)
public final class CriteriaTable implements HeadedTables.Form {
    private static final List<String> TEXTS = List.of("series", "measure", "name", "statistic");
    private static final List<String> NUMBERS =
            List.of("month", "year", "period", "percentile", "above", "below", "min", "max");
    private static final Map<String, String> SYNONYMS =
            Map.of("minimum", "min", "maximum", "max", "months", "month", "years", "year", "test", "name");
    private static final int MOST_ROWS = 1000;

    private final ArrayNode tests = Json.MAPPER.createArrayNode();
    private final List<Place> places = new ArrayList<>();

    private final Findings findings;
    private List<String> fields = List.of();

    private record Place(String file, long line, boolean inYears) {}

    public CriteriaTable(Findings findings) {
        this.findings = findings;
    }

    /** The criteria are checked against the set here, so that a fault names its line. */
    public OwnCriteria criteria(ScenarioSet set) {
        try {
            OwnCriteria criteria = Binder.bind(Json.MAPPER.createObjectNode().set("tests", tests), OwnCriteria.class);
            criteria.checkAgainst(set);
            return criteria;
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                            invalid.problems().stream().map(this::located).toList())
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

    @Override
    public boolean read(Rows rows) {
        if (rows.texts().stream().filter(text -> !text.isEmpty()).count() == 1
                && IntStream.range(0, rows.width()).allMatch(cell -> Double.isNaN(rows.number(cell)))) {
            return false;
        } else if (tests.size() == MOST_ROWS) {
            throw findings.fatal(rows.problem(null, "The table has more rows than there may be tests. Split it."));
        } else if (rows.checkWidth(fields.size(), findings)) {
            ObjectNode test = tests.addObject();
            places.add(new Place(rows.file(), rows.line(), fields.contains("year")));
            IntStream.range(0, fields.size())
                    .filter(cell -> !rows.text(cell).isEmpty() || !Double.isNaN(rows.number(cell)))
                    .forEach(cell -> put(test, fields.get(cell), rows, cell, findings));
        }
        return true;
    }

    private static void put(ObjectNode test, String field, Rows rows, int cell, Findings findings) {
        if (!NUMBERS.contains(field)) {
            String text = rows.text(cell);
            test.put(
                    field,
                    field.matches("measure|statistic")
                            ? text.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-")
                            : text);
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

    private static List<String> fieldsOf(TableSample.Line line) {
        return line.texts().stream()
                .limit(line.usedWidth())
                .map(text -> text.toLowerCase(Locale.ROOT))
                .map(text -> SYNONYMS.getOrDefault(text, text))
                .toList();
    }

    @Override
    public boolean isHeader(TableSample.Line line) {
        return fieldsOf(line).contains("series");
    }

    @Override
    public boolean isFirstRow(TableSample.Line line) {
        return false;
    }

    @Override
    public String needs() {
        return "Head the columns series, month, one of percentile, above, below and statistic, and min or max.";
    }

    /** A heading that is no field is refused, since it might have been meant as one. */
    @Override
    public List<TableReading.Column> begin(TableSample.Line header, TableSample.Line first, String file) {
        List<String> known = Stream.concat(TEXTS.stream(), NUMBERS.stream()).toList();
        fields = fieldsOf(header);
        fields.stream()
                .filter(field -> !field.isEmpty() && !known.contains(field))
                .forEach(field -> findings.problem(
                        InputProblem.inFile(file, header.number(), field, Words.unknown("column", field, known))));
        List<String> named = fields.stream()
                .filter(field -> !field.isEmpty())
                .map(field -> field.equals("year") ? "month" : field)
                .toList();
        if (Set.copyOf(named).size() < named.size()) {
            findings.problem(InputProblem.inFile(
                    file, header.number(), null, "A column comes twice, or both month and year do. Keep one."));
        }
        return IntStream.range(0, fields.size())
                .mapToObj(cell -> TableReading.Column.at(
                        cell,
                        header.text(cell),
                        fields.get(cell).equals("series")
                                ? TableReading.Role.VARIABLE
                                : fields.get(cell).matches("month|year")
                                        ? TableReading.Role.TIME
                                        : TableReading.Role.VALUE))
                .toList();
    }
}
