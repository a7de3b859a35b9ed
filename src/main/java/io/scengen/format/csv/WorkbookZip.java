package io.scengen.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.ArchiveComment;
import io.scengen.format.json.Json;
import io.scengen.scenario.Block;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.Description;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Spares;
import io.scengen.scenario.Tenor;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A set as the files that the Academy's workbook writes, in one archive. */
public final class WorkbookZip {
    public static final String ALL_YIELDS = "UST";
    public static final String WEIGHTS = "weights";

    private static final int LONGEST_COMMENT = 60_000;

    /** Beside its decimals, a cell has on average fewer signs than this: its whole part, its point and its separator. */
    private static final int MOST_OTHER_SIGNS = 10;

    private WorkbookZip() {}

    /** The archive is finished only if all of it was written, so a failure never looks complete. */
    public static void write(ScenarioSet set, int decimals, OutputStream target) throws IOException {
        write(
                set,
                decimals,
                true,
                null,
                (whole, sink) ->
                        whole.blocks().forEach(block -> sink.accept(block).run()),
                target);
    }

    /** The request, if given, goes into a file that an import passes over. The runner may give blocks to a sink on many threads. */
    @API(status = INTERNAL)
    public static void write(
            ScenarioSet set,
            int decimals,
            boolean compress,
            @Nullable JsonNode request,
            BiConsumer<ScenarioSet, BlockSink> runner,
            OutputStream target)
            throws IOException {
        PiecewiseZip zip = new PiecewiseZip(new BufferedOutputStream(target, 1 << 16), compress);
        Layout layout = set.layout();
        Description description = Description.of(set);
        List<String> names = fileNames(layout.series(), description);
        int points = layout.grid().points();
        for (int position = 0; position < names.size(); position++) {
            int series = position;
            entry(
                    zip,
                    names.get(series),
                    set,
                    points,
                    decimals,
                    runner,
                    "",
                    (block, csv) -> writePaths(block, series, points, decimals, csv));
        }
        int[] yields = Tenor.ALL.stream()
                .mapToInt(
                        tenor -> description.keyRate(tenor).map(layout::indexOf).orElse(-1))
                .toArray();
        if (Arrays.stream(yields).allMatch(position -> position >= 0)) {
            entry(
                    zip,
                    ALL_YIELDS,
                    set,
                    points * (Tenor.COUNT + 2),
                    decimals,
                    runner,
                    "\"// Scenario\",\"Month\",.25,.5,1,2,3,5,7,10,20,30\r\n",
                    (block, csv) -> LongCsv.writeRows(set, List.of(block), yields, decimals, true, csv));
        }
        zip.begin(WEIGHTS + ".csv");
        piece(zip, 0, csv -> writeWeights(set.roster(), csv)).run();
        zip.end();
        if (request != null) {
            zip.begin("request.json");
            zip.add(zip.pack(ByteBuffer.wrap(Json.pretty(request))));
            zip.end();
        }
        zip.finish(Stream.of(description, null)
                .map(stated -> Json.MAPPER.writeValueAsString(
                        new ArchiveComment(layout.series(), layout.grid(), layout.precision(), stated)))
                .filter(comment -> comment.getBytes(UTF_8).length < LONGEST_COMMENT)
                .findFirst()
                .orElse(""));
    }

    @FunctionalInterface
    private interface Text {
        void write(CsvOutput csv) throws IOException;
    }

    @FunctionalInterface
    private interface BlockText {
        void write(Block block, CsvOutput csv) throws IOException;
    }

    private static void entry(
            PiecewiseZip zip,
            String name,
            ScenarioSet set,
            int cellsAScenario,
            int decimals,
            BiConsumer<ScenarioSet, BlockSink> runner,
            String header,
            BlockText text)
            throws IOException {
        // Only a file that could pass 4 GB is spelled twice, to learn its size.
        AtomicLong size = new AtomicLong(header.length());
        if ((long) set.roster().size()
                        * cellsAScenario
                        * ((decimals == CsvOutput.FULL ? CsvOutput.MOST_DECIMALS : decimals) + MOST_OTHER_SIGNS)
                >= PiecewiseZip.LARGEST_32) {
            runner.accept(set, block -> {
                if (size.get() < PiecewiseZip.LARGEST_32) {
                    CountingOutputStream count = new CountingOutputStream(OutputStream.nullOutputStream());
                    CsvOutput csv = new CsvOutput(count);
                    Failable.run(() -> {
                        text.write(block, csv);
                        csv.flush();
                    });
                    size.addAndGet(count.getByteCount());
                }
                return () -> {};
            });
        }
        zip.begin(name + ".csv", size.get() >= PiecewiseZip.LARGEST_32);
        if (!header.isEmpty()) {
            piece(zip, 0, csv -> csv.raw(header)).run();
        }
        runner.accept(
                set,
                block -> piece(zip, block.size() * cellsAScenario * (decimals + 3), csv -> text.write(block, csv)));
        zip.end();
    }

    /** Spells and compresses now. What is returned adds the piece to the archive. */
    private static Runnable piece(PiecewiseZip zip, int likelyBytes, Text text) {
        class Plain extends ByteArrayOutputStream {
            Plain() {
                super(likelyBytes);
            }

            ByteBuffer bytes() {
                return ByteBuffer.wrap(buf, 0, count);
            }
        }
        Plain plain = new Plain();
        CsvOutput csv = new CsvOutput(plain);
        Failable.run(() -> {
            text.write(csv);
            csv.flush();
        });
        PiecewiseZip.Piece piece = zip.pack(plain.bytes());
        return () -> Failable.run(() -> zip.add(piece));
    }

    /** Each series' file name, without its ending: safe as a path, and distinct in any letter case. */
    public static List<String> fileNames(List<Series> series) {
        return fileNames(series, NameRules.describe(series));
    }

    @API(status = INTERNAL)
    public static List<String> fileNames(List<Series> series, Description description) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(List.of(ALL_YIELDS, WEIGHTS));
        List<String> names = new ArrayList<>();
        for (Series each : series) {
            SeriesRole role = description.role(each.name());
            String wanted = role.keyTenor()
                    .map(tenor -> ALL_YIELDS + "_" + tenor.label())
                    .or(() -> Optional.ofNullable(role.fund()).map(Fund::workbookName))
                    .orElse(each.name().replaceAll("[^\\p{L}\\p{N} _-]", "_"));
            String name = wanted;
            for (int copy = 2; !taken.add(name); copy++) {
                name = wanted + "_" + copy;
            }
            names.add(name);
        }
        return names;
    }

    private static void writePaths(Block block, int series, int points, int decimals, CsvOutput csv) {
        Spares.DOUBLES.lend(
                block.size() * points,
                paths -> Failable.run(() -> {
                    block.read(series, paths);
                    for (int s = 0; s < block.size(); s++) {
                        for (int point = 0; point < points; point++) {
                            csv.bareNumber(paths[s * points + point], decimals);
                            csv.raw(point < points - 1 ? ',' : '\r');
                        }
                        csv.raw('\n');
                    }
                }));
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
