package io.scengen.format.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.imports.ImportContext;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.imports.ImportedSet;
import io.scengen.format.imports.ScenarioReader;
import io.scengen.format.json.Binder;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Step;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random set, written in a random layout, dialect, time axis and unit, comes back the same or is refused with its remedy. */
class RandomLayoutsTest {
    /** The options are those that describe the file in full. */
    private record Written(String text, Map<String, String> options, Step step, Map<String, double[]> values) {}

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Written write(Random random) {
        int scenarios = random.nextInt(2, 7);
        int points = random.nextInt(3, 9);
        Step step = any(random, List.of(Step.values()));
        TableLayout layout = any(random, List.of(TableLayout.values()).subList(0, 5));
        boolean lone = layout == TableLayout.SCENARIO_ROWS || layout == TableLayout.SCENARIO_COLUMNS;
        List<String> names = lone ? List.of(any(random, List.of("rate_10y", "equity"))) : List.of("rate_10y", "equity");
        boolean percent = random.nextBoolean() && names.contains("rate_10y");
        String separator = any(random, List.of(",", ";", "\t", "|"));
        String mark = separator.equals(",") ? "." : any(random, List.of(".", ","));
        Map<String, double[]> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(
                name,
                IntStream.range(0, scenarios * points)
                        .mapToDouble(i -> name.equals("equity")
                                ? (i % points == 0 ? 100 : random.nextInt(5000, 20_000) / 100.0)
                                : (i % points == 0 ? 0.0425 : random.nextInt(100, 900) / 1e4))
                        .toArray()));
        String axis = any(random, List.of("month", "years", "date", "t"));
        List<String> times = IntStream.range(0, points)
                .map(point -> point * step.months())
                .mapToObj(month -> switch (axis) {
                    case "years" ->
                        BigDecimal.valueOf(month / 12.0)
                                .setScale(4, RoundingMode.HALF_UP)
                                .toString()
                                .replace(".", mark);
                    case "date" ->
                        YearMonth.of(2025, 12).plusMonths(month).atEndOfMonth().toString();
                    default -> Integer.toString(month);
                })
                .toList();
        String label = any(random, List.of("", "path ", "run-"));
        List<List<String>> rows = table(
                layout,
                axis,
                times,
                IntStream.rangeClosed(1, scenarios).mapToObj(s -> label + s).toList(),
                names,
                (name, i) -> BigDecimal.valueOf(values.get(name)[i])
                        .movePointRight(percent && !name.equals("equity") ? 2 : 0)
                        .toPlainString()
                        .replace(".", mark));
        if (layout != TableLayout.SCENARIO_COLUMNS || random.nextBoolean()) {
            Collections.shuffle(rows.subList(1, rows.size()), random);
        }
        String newline = any(random, List.of("\n", "\r\n"));
        Map<String, String> options = new LinkedHashMap<>(Map.of(
                "layout",
                layout.label(),
                "series",
                String.join(",", names),
                "units",
                percent ? "percent" : "decimal",
                "decimalMark",
                mark.equals(".") ? "point" : "comma"));
        if (axis.equals("years")) {
            options.put("timeUnit", "year");
        }
        return new Written(
                any(random, List.of("", "Our scenarios" + newline + newline))
                        + rows.stream()
                                .map(row -> String.join(separator, row) + newline)
                                .collect(Collectors.joining()),
                options,
                step,
                values);
    }

    private static List<List<String>> table(
            TableLayout layout,
            String axis,
            List<String> times,
            List<String> ids,
            List<String> names,
            BiFunction<String, Integer, String> cell) {
        int points = times.size();
        List<String> across = times.stream()
                .map(time -> axis.equals("years") ? "Year " + time : time)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                switch (layout) {
                    case LONG -> row(List.of("scenario", axis), names.stream());
                    case TIDY -> List.of("trial", axis, "variable", "value");
                    case SCENARIO_COLUMNS -> row(List.of(axis), ids.stream());
                    case SCENARIO_ROWS -> row(List.of("scenario"), across.stream());
                    default -> row(List.of("Trial", "Parameter"), across.stream());
                });
        for (int i = 0; i < ids.size() * points; i++) {
            int at = i;
            List<String> key = List.of(ids.get(i / points), times.get(i % points));
            if (layout == TableLayout.LONG) {
                rows.add(row(key, names.stream().map(name -> cell.apply(name, at))));
            } else if (layout == TableLayout.TIDY) {
                names.forEach(name -> rows.add(row(key, Stream.of(name, cell.apply(name, at)))));
            } else if (layout == TableLayout.SCENARIO_COLUMNS && i < points) {
                rows.add(row(
                        List.of(times.get(i)),
                        IntStream.range(0, ids.size()).mapToObj(s -> cell.apply(names.get(0), s * points + at))));
            } else if (layout != TableLayout.SCENARIO_COLUMNS && i % points == 0) {
                names.forEach(name -> rows.add(row(
                        layout == TableLayout.SERIES_ROWS ? List.of(key.get(0), name) : key.subList(0, 1),
                        IntStream.range(at, at + points).mapToObj(j -> cell.apply(name, j)))));
            }
        }
        return rows;
    }

    private static List<String> row(List<String> labels, Stream<String> rest) {
        return Stream.concat(labels.stream(), rest).toList();
    }

    private record Read(Step step, Map<String, double[]> values, List<TableReading> tables) {}

    private static Read read(String text, Map<String, String> query) throws IOException {
        Path file = Files.writeString(Files.createTempFile(Path.of("target"), "layout", ""), text);
        try (ImportContext context =
                new ImportContext(Path.of("target"), Limits.DEFAULT, new Findings(), share -> {})) {
            ImportOptions options = Binder.bindQuery(
                    query.entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, option -> List.of(option.getValue()))),
                    ImportOptions.class);
            ImportedSet set =
                    ScenarioReader.read(List.of(new Upload(Upload.UNNAMED, file)), List.of(), options, context);
            Map<String, double[]> values = new LinkedHashMap<>();
            set.layout()
                    .series()
                    .forEach(series -> set.read(
                            set.blocks().get(0),
                            series.name(),
                            values.computeIfAbsent(series.name(), unused -> set.newBuffer())));
            return new Read(
                    set.layout().grid().step(),
                    values,
                    context.log().reading(List.of(), options).tables());
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "14", tries = 600)
    void theSameValuesComeBackOrARefusalNamesTheOptionThatGivesThem(@ForAll long seed) throws IOException {
        Written file = write(new Random(seed));
        Map<String, String> given = new HashMap<>();
        Read read = null;
        while (read == null) {
            try {
                read = read(file.text(), given);
            } catch (InvalidInputException refused) {
                List<String> named = file.options().keySet().stream()
                        .filter(option -> refused.getMessage().contains(option + "=") && !given.containsKey(option))
                        .toList();
                assertThat(named)
                        .as("%s%n%s", refused.getMessage(), file.text())
                        .isNotEmpty();
                named.forEach(option -> given.put(option, file.options().get(option)));
            }
        }
        for (Read each : List.of(read, read(file.text(), file.options()))) {
            assertThat(each.step()).as(file.text()).isEqualTo(file.step());
            file.values()
                    .forEach((name, values) ->
                            assertThat(each.values().get(name)).as(file.text()).containsExactly(values, within(1e-15)));
        }
    }

    @Property(seed = "15", tries = 600)
    void anOptionThatSaysOtherwiseChangesTheReadingOrIsRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Written file = write(random);
        Read plain = read(file.text(), file.options());
        String series = any(random, List.copyOf(file.values().keySet()));
        Map.Entry<String, String> option = any(
                random,
                List.of(
                        Map.entry("sheet", "2"),
                        Map.entry("headerRow", "4"),
                        Map.entry("headerRow", "0"),
                        Map.entry("rename", series + ":other"),
                        Map.entry("kinds", series + ":return"),
                        Map.entry("missing", "100"),
                        Map.entry("values", "returns"),
                        Map.entry("values", "factors"),
                        Map.entry("start", series + ":1"),
                        Map.entry("dateOrder", "dmy"),
                        Map.entry("timeUnit", file.options().containsKey("timeUnit") ? "month" : "year"),
                        Map.entry("units", file.options().get("units").equals("percent") ? "decimal" : "percent"),
                        Map.entry("step", plain.step() == Step.YEAR ? "quarter" : "year"),
                        Map.entry(
                                "layout",
                                any(
                                        random,
                                        Arrays.stream(TableLayout.values())
                                                .map(TableLayout::label)
                                                .filter(label -> !label.equals(
                                                        file.options().get("layout")))
                                                .toList()))));
        Map<String, String> options = new HashMap<>(file.options());
        options.put(option.getKey(), option.getValue());
        try {
            assertThat(read(file.text(), options).tables())
                    .as("%s%n%s", option, file.text())
                    .isNotEqualTo(plain.tables());
        } catch (InvalidInputException refused) {
            assertThat(refused.problems()).isNotEmpty();
        }
    }
}
