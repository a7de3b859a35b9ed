package io.scengen.format.imports;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.reading.ReadingLog;
import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Words;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.IOUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the readers of one import share: its limits, its findings, its scratch files and its progress. */
public final class ImportContext implements Closeable {
    private static final int VALUES_BETWEEN_REPORTS = 100_000;

    private final Path scratch;
    private final Limits limits;
    private final Findings findings;
    private final DoubleConsumer progress;
    private final List<Spool> spools = new ArrayList<>();
    private final ReadingLog log;
    private long sampledValues = Long.MAX_VALUE;
    private long tableBegan;
    private boolean cut;
    private double done;
    private double fileShare;
    private long values;
    private long reported;
    private @Nullable DirectWrite direct;

    /** Progress is told the share of the files that has been read. It may throw to stop the import. */
    public ImportContext(Path scratch, Limits limits, Findings findings, DoubleConsumer progress) {
        this.scratch = scratch;
        this.limits = limits;
        this.findings = findings;
        this.progress = progress;
        log = new ReadingLog(findings);
    }

    @API(status = INTERNAL)
    public ReadingLog log() {
        return log;
    }

    /** For a preview: reads only about so many values of each table, whose file may have been cut already. */
    @API(status = INTERNAL)
    public void sample(long valuesOfATable, boolean filesWereCut) {
        sampledValues = valuesOfATable;
        cut = filesWereCut;
    }

    /** Has the rows written to the set as they are read. */
    @API(status = INTERNAL)
    public void writeTo(DirectWrite writer) {
        direct = writer;
    }

    @Nullable
    DirectWrite direct() {
        return direct;
    }

    /** Whether some table was not read to its end, so that its last scenarios may be incomplete. */
    @API(status = INTERNAL)
    public boolean isCut() {
        return cut;
    }

    /** Moves to the next row, unless a preview has seen enough. */
    boolean next(Rows rows) {
        boolean more = rows.next();
        if (more && values - tableBegan >= sampledValues) {
            cut = true;
            return false;
        }
        return more;
    }

    Limits limits() {
        return limits;
    }

    Findings findings() {
        return findings;
    }

    Spool newSpool(int bufferBytes) throws IOException {
        Spool spool = new Spool(scratch, bufferBytes);
        spools.add(spool);
        return spool;
    }

    void beginFile(double share) {
        done += fileShare;
        tableBegan = values;
        fileShare = share;
    }

    /** Counts a row of so many values, with the scenarios seen so far, against the limits. */
    void count(Rows rows, int scenarios, int cells) {
        values += cells;
        if (scenarios > limits.scenarios() || values > limits.values()) {
            throw findings.fatal(rows.problem(
                    null,
                    "A set may have at most " + Words.count(limits.scenarios()) + " scenarios and "
                            + Words.count(limits.values())
                            + " values. Split the file, or keep fewer columns with the parameter series."));
        }
        if (values - reported > VALUES_BETWEEN_REPORTS) {
            reported = values;
            progress.accept(done + fileShare * rows.shareRead());
        }
    }

    @Override
    public void close() {
        spools.forEach(IOUtils::closeQuietly);
    }

    /** Notes a row that is not kept, so that a preview still ends. */
    void skip() {
        tableBegan--;
    }
}
