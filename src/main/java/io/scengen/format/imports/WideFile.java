package io.scengen.format.imports;

import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** A file as the workbook writes it: no header and no id, a row for each scenario, month 0 first. */
final class WideFile {
    private WideFile() {}

    /** Reads from the present row on. */
    static ImportedColumn read(String series, Rows rows, ImportContext context) throws IOException {
        Findings findings = context.findings();
        int points = rows.usedWidth();
        if (points < 2 || points - 1 > context.limits().months()) {
            throw findings.fatal(rows.problem(
                    null,
                    "A row has " + points + " cells, and must hold a scenario from month 0 to a horizon of 1 to "
                            + context.limits().months() + " months."));
        }
        if (countsMonths(rows, points)) {
            throw findings.fatal(
                    rows.problem(
                            null,
                            "This row looks like a header of months. Remove it, and any column of scenario numbers; or give the columns scenario, month and one for each series."));
        }
        Spool spool = context.newSpool();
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
        } while (rows.next());
        if (numbered && scenarios > 1) {
            findings.problem(InputProblem.inFile(
                    rows.file(),
                    1,
                    "1",
                    "The first column counts the rows. Remove it: a row starts with the value at month 0."));
        }
        if (Double.isNaN(profile.start())) {
            findings.warn(
                    rows.file()
                            + ": the scenarios do not all start at the same value. Check that each row is one scenario, and that its first cell is month 0.");
        }
        rows.checkEnding(findings);
        spool.flush();
        return new ImportedColumn(
                series,
                rows.file(),
                true,
                scenarios,
                points,
                profile,
                (first, size, paths) -> spool.read((long) first * points * Double.BYTES, size * points * Double.BYTES)
                        .asDoubleBuffer()
                        .get(paths, 0, size * points));
    }

    /** Whether the present row, after its first cell, is such as 1, 2, 3 or 0, 12, 24. */
    private static boolean countsMonths(Rows rows, int points) {
        double step = rows.number(2) - rows.number(1);
        return points > 3
                && step >= 1
                && rows.number(points - 1) >= 2
                && IntStream.range(1, points).allMatch(i -> rows.number(i) == rows.number(1) + (i - 1) * step)
                && (rows.number(1) == 0 || rows.number(1) == step || (step == 1 && rows.number(1) == 2));
    }

    private static void readPath(Rows rows, ByteBuffer path, int points, ColumnProfile profile, ImportContext context) {
        for (int point = 0; point < points; point++) {
            double value = rows.number(point);
            if (Double.isNaN(value)) {
                context.findings().problem(rows.notANumber(point, Integer.toString(point + 1)));
            }
            path.putDouble(value);
            profile.add(value, point == 0, rows.wasPercent());
        }
    }
}
