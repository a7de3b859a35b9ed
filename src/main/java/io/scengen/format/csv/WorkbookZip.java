package io.scengen.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.json.Json;
import io.scengen.scenario.Block;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A set as the files that the Academy's workbook writes, in one archive. */
public final class WorkbookZip {
    public static final String ALL_YIELDS = "UST";
    public static final String WEIGHTS = "weights";

    private static final int LONGEST_COMMENT = 60_000;

    private WorkbookZip() {}

    /** The archive is finished only if all of it was written, so a failure never looks complete. */
    public static void write(ScenarioSet set, int decimals, OutputStream target) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(target, 1 << 16));
        zip.setLevel(Deflater.BEST_SPEED);
        CsvOutput csv = new CsvOutput(zip);
        Layout layout = set.layout();
        List<String> names = fileNames(layout.series());
        for (int series = 0; series < names.size(); series++) {
            zip.putNextEntry(entry(names.get(series)));
            writePaths(set, series, decimals, csv);
        }
        int[] yields = Tenor.ALL.stream()
                .mapToInt(tenor -> layout.indexOf(tenor.seriesName()))
                .toArray();
        if (Arrays.stream(yields).allMatch(position -> position >= 0)) {
            zip.putNextEntry(entry(ALL_YIELDS));
            csv.raw("\"// Scenario\",\"Month\",.25,.5,1,2,3,5,7,10,20,30\r\n");
            LongCsv.writeRows(set, yields, decimals, true, csv);
        }
        zip.putNextEntry(entry(WEIGHTS));
        writeWeights(set.roster(), csv);
        // The files have no place for the step, or for a series' kind and true name.
        String comment = Json.MAPPER.writeValueAsString(layout);
        zip.setComment(comment.getBytes(UTF_8).length < LONGEST_COMMENT ? comment : "");
        zip.close();
    }

    /** Each series' file name, without its ending: safe as a path, and distinct in any letter case. */
    public static List<String> fileNames(List<Series> series) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(List.of(ALL_YIELDS, WEIGHTS));
        List<String> names = new ArrayList<>();
        for (Series each : series) {
            String wanted = Tenor.ofSeries(each.name())
                    .map(tenor -> ALL_YIELDS + "_" + tenor.label())
                    .or(() -> Fund.ofSeries(each.name()).map(Fund::workbookName))
                    .orElse(each.name().replaceAll("[^\\p{L}\\p{N} _-]", "_"));
            String name = wanted;
            for (int copy = 2; !taken.add(name); copy++) {
                name = wanted + "_" + copy;
            }
            names.add(name);
        }
        return names;
    }

    /** With a fixed time, the same set gives the same archive. */
    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name + ".csv");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    private static void writePaths(ScenarioSet set, int series, int decimals, CsvOutput csv) throws IOException {
        int points = set.layout().grid().points();
        double[] paths = set.newBuffer();
        for (Block block : set.blocks()) {
            block.read(series, paths);
            for (int s = 0; s < block.size(); s++) {
                for (int point = 0; point < points; point++) {
                    csv.bareNumber(paths[s * points + point], decimals);
                    csv.raw(point < points - 1 ? ',' : '\r');
                }
                csv.raw('\n');
            }
        }
        csv.flush();
    }

    private static void writeWeights(Roster roster, CsvOutput csv) throws IOException {
        csv.raw("scenario,weight\r\n");
        for (int position = 0; position < roster.size(); position++) {
            csv.whole(roster.number(position));
            csv.raw(',');
            csv.number(roster.weight(position), CsvOutput.FULL);
            csv.raw("\r\n");
        }
        csv.flush();
    }
}
