package io.scengen.format.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.scenario.Block;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A set as an xlsx workbook: a sheet for each series, with a row for each scenario, then the weights and the request. */
@API(status = INTERNAL)
public final class SetWorkbook {
    /** Excel takes minutes to open more. */
    private static final long MOST_VALUES = 10_000_000;

    private static final int LONGEST_CELL = 32_000;

    private final ScenarioSet set;
    private final JsonNode request;

    /** Refuses a set that does not fit. */
    public SetWorkbook(ScenarioSet set, JsonNode request) {
        this.set = set;
        this.request = request;
        checkFits(set.layout(), set.roster());
    }

    public static void checkFits(Layout layout, Roster roster) {
        long values = (long) roster.size() * layout.valuesPerScenario();
        if (values > MOST_VALUES) {
            throw new InvalidInputException(
                    "series",
                    "A workbook may hold " + Words.count(MOST_VALUES) + " values, and this would hold "
                            + Words.count(values) + ". Take fewer series or scenarios, a coarser step, or CSV.");
        }
    }

    public void write(OutputStream target) throws IOException {
        Workbook book = new Workbook(target, "Scengen", null);
        book.setCompressionLevel(Deflater.BEST_SPEED);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(List.of("Weights", "Request", "History", "Data", "Scenarios"));
        for (int series = 0; series < set.layout().series().size(); series++) {
            String name = set.layout().series().get(series).name();
            // A name that a sheet cannot have stands in a column instead.
            boolean fits = name.matches("\\w[\\w ]{0,30}") && !name.matches("(?i)sheet ?\\d*") && taken.add(name);
            writeSeries(book.newWorksheet(fits ? name : "Series-" + (series + 1)), series, fits ? null : name);
        }
        Worksheet weights = book.newWorksheet("Weights");
        weights.value(0, 0, "scenario");
        weights.value(0, 1, "weight");
        for (int position = 0; position < set.roster().size(); position++) {
            weights.value(position + 1, 0, set.roster().number(position));
            weights.value(position + 1, 1, set.roster().weight(position));
            if (position % 1000 == 999) {
                weights.flush();
            }
        }
        weights.finish();
        Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(new LineCells(book.newWorksheet("Request")), request);
        book.finish();
    }

    /** Puts each line into a row of its own as it comes, since a request may have a million. */
    private static final class LineCells extends Writer {
        private static final int MOST_ROWS = 1_000_000;

        private final Worksheet sheet;
        private final StringBuilder line = new StringBuilder();
        private int row;

        LineCells(Worksheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                if (text[i] == '\n') {
                    endLine();
                } else if (text[i] != '\r') {
                    line.append(text[i]);
                }
            }
        }

        private void endLine() throws IOException {
            if (row < MOST_ROWS) {
                sheet.inlineString(row++, 0, StringUtils.abbreviate(line.toString(), LONGEST_CELL));
                if (row % 1000 == 0) {
                    sheet.flush();
                }
            }
            line.setLength(0);
        }

        @Override
        public void flush() {}

        @Override
        public void close() throws IOException {
            endLine();
        }
    }

    private void writeSeries(Worksheet sheet, int series, @Nullable String name) throws IOException {
        TimeGrid grid = set.layout().grid();
        Roster roster = set.roster();
        List<String> labels = Stream.of("scenario", roster.isWeighted() ? "weight" : "", name == null ? "" : "series")
                .filter(label -> !label.isEmpty())
                .toList();
        sheet.freezePane(labels.size(), 1);
        IntStream.range(0, labels.size() + grid.points())
                .forEach(cell -> sheet.value(
                        0,
                        cell,
                        cell < labels.size() ? labels.get(cell) : "month " + grid.monthAt(cell - labels.size())));
        double[] paths = set.newBuffer();
        for (Block block : set.blocks()) {
            block.read(series, paths);
            for (int s = 0; s < block.size(); s++) {
                int row = block.first() + s + 1;
                sheet.value(row, 0, roster.number(row - 1));
                if (roster.isWeighted()) {
                    sheet.value(row, 1, roster.weight(row - 1));
                }
                if (name != null) {
                    sheet.value(row, labels.size() - 1, name);
                }
                for (int point = 0; point < grid.points(); point++) {
                    sheet.value(row, labels.size() + point, paths[s * grid.points() + point]);
                }
            }
            sheet.flush();
        }
        sheet.finish();
    }
}
