package io.scengen.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** SHA-256, which every JDK has. */
public final class Digests {
    private Digests() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static byte[] sha256(String text) {
        return sha256().digest(text.getBytes(UTF_8));
    }

    /** Of the rows of a set's long CSV, each cell as a little-endian double: number, month, the weight if they differ, and the values. */
    @API(status = INTERNAL)
    public static String ofValues(ScenarioSet set) {
        MessageDigest digest = sha256();
        Roster roster = set.roster();
        TimeGrid grid = set.layout().grid();
        int keys = roster.isWeighted() ? 3 : 2;
        double[][] columns =
                set.layout().series().stream().map(series -> set.newBuffer()).toArray(double[][]::new);
        double[] rows = new double[grid.points() * (keys + columns.length)];
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * rows.length).order(ByteOrder.LITTLE_ENDIAN);
        for (Block block : set.blocks()) {
            IntStream.range(0, columns.length).forEach(series -> block.read(series, columns[series]));
            for (int s = 0; s < block.size(); s++) {
                for (int point = 0, at = 0; point < grid.points(); point++) {
                    rows[at] = roster.number(block.first() + s);
                    rows[at + 1] = grid.monthAt(point);
                    // Without weights, the first value takes this place.
                    rows[at + 2] = roster.weight(block.first() + s);
                    at += keys;
                    for (double[] column : columns) {
                        rows[at++] = column[s * grid.points() + point];
                    }
                }
                bytes.asDoubleBuffer().put(rows);
                digest.update(bytes.array());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
