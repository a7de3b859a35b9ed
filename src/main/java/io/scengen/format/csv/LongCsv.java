package io.scengen.format.csv;

import io.scengen.scenario.Block;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A set in the long layout: a row for each scenario and month. */
public final class LongCsv {
    private LongCsv() {}

    /** Writes {@code scenario,month,[weight,]series...}. Weights are never rounded. */
    public static void write(ScenarioSet set, int decimals, OutputStream target) throws IOException {
        CsvOutput csv = new CsvOutput(target);
        csv.raw(set.roster().isWeighted() ? "scenario,month,weight" : "scenario,month");
        for (Series series : set.layout().series()) {
            csv.raw(',');
            csv.text(series.name());
        }
        csv.raw('\n');
        writeRows(
                set,
                set.blocks(),
                IntStream.range(0, set.layout().series().size()).toArray(),
                decimals,
                false,
                csv);
    }

    /** The workbook's style has bare numbers, CRLF and no weights. */
    static void writeRows(
            ScenarioSet set, List<Block> blocks, int[] series, int decimals, boolean workbookStyle, CsvOutput csv)
            throws IOException {
        TimeGrid grid = set.layout().grid();
        Roster roster = set.roster();
        double[][] columns = Arrays.stream(series)
                .mapToObj(unused ->
                        new double[blocks.stream().mapToInt(Block::size).max().orElse(0) * grid.points()])
                .toArray(double[][]::new);
        for (Block block : blocks) {
            for (int column = 0; column < columns.length; column++) {
                block.read(series[column], columns[column]);
            }
            for (int s = 0; s < block.size(); s++) {
                for (int point = 0; point < grid.points(); point++) {
                    csv.whole(roster.number(block.first() + s));
                    csv.raw(',');
                    csv.whole(grid.monthAt(point));
                    if (roster.isWeighted() && !workbookStyle) {
                        csv.raw(',');
                        csv.number(roster.weight(block.first() + s), CsvOutput.FULL);
                    }
                    writeValues(columns, s * grid.points() + point, decimals, workbookStyle, csv);
                }
            }
        }
        csv.flush();
    }

    private static void writeValues(double[][] columns, int row, int decimals, boolean workbookStyle, CsvOutput csv)
            throws IOException {
        for (double[] column : columns) {
            csv.raw(',');
            if (workbookStyle) {
                csv.bareNumber(column[row], decimals);
            } else {
                csv.number(column[row], decimals);
            }
        }
        if (workbookStyle) {
            csv.raw('\r');
        }
        csv.raw('\n');
    }
}
