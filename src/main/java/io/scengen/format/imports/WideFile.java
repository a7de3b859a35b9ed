package io.scengen.format.imports;

import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** A file as the workbook writes it: no header and no id, a row for each scenario, month 0 first. */
final class WideFile {
    private WideFile() {}

    /** Reads from the present row on. */
    static SeriesGroup read(Table table, TableReading reading, Rows rows, ImportContext context) throws IOException {
        Findings findings = context.findings();
        int points = reading.width();
        if (points - 1 > context.limits().months()) {
            throw findings.fatal(rows.problem(
                    null,
                    TimeAxis.tooLong(points - 1, context.limits().months())
                            + " If each column is a scenario, add layout=scenario-columns."));
        }
        Spool spool = context.newSpool(Spool.LARGE_BUFFER);
        ColumnProfile profile = new ColumnProfile();
        int scenarios = 0;
        boolean numbered = true;
        double lastStart = Double.NEGATIVE_INFINITY;
        do {
            context.count(rows, ++scenarios, points);
            numbered &= rows.number(0) > lastStart && rows.number(0) == Math.rint(rows.number(0));
            lastStart = rows.number(0);
            if (rows.checkWidth(points, findings)) {
                readPath(rows, spool.append(points * Double.BYTES), points, profile, context);
            }
        } while (context.next(rows));
        if (numbered && scenarios > 1) {
            findings.problem(
                    InputProblem.inFile(
                            rows.file(),
                            1,
                            "1",
                            "The first column counts the rows. Remove it, or add layout=scenario-rows to take it as the scenarios' numbers."));
        }

        rows.checkEnding(findings);
        spool.flush();
        return new SeriesGroup(
                table,
                List.of(new ImportedColumn(
                        reading.series().get(0),
                        rows.file(),
                        true,
                        false,
                        points,
                        profile,
                        (first, size, paths) -> spool.read(
                                        (long) first * points * Double.BYTES, size * points * Double.BYTES)
                                .asDoubleBuffer()
                                .get(paths, 0, size * points))),
                scenarios,
                null,
                null,
                reading.time().step());
    }

    private static void readPath(Rows rows, ByteBuffer path, int points, ColumnProfile profile, ImportContext context) {
        for (int point = 0; point < points; point++) {
            double value = rows.number(point);
            if (!Double.isNaN(value)) {
                profile.add(value, point == 0, rows.wasPercent());
            } else if (point == 0 && rows.isMissing(0)) {
                profile.addEmptyStart(() -> rows.notANumber(0, "1"));
                value = 0;
            } else {
                context.findings().problem(rows.notANumber(point, Integer.toString(point + 1)));
            }
            path.putDouble(value);
        }
    }
}
