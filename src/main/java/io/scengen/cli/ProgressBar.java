package io.scengen.cli;

import io.scengen.scenario.Words;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.commons.lang3.function.Failable;
import picocli.CommandLine;

/** One line on standard error, drawn only if that is a terminal. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean visible = isTerminal();
    private String shown = "";

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    /** Java asks only about standard input and output. Linux can say it of standard error. */
    private static boolean isTerminal() {
        Path stream = Path.of("/proc/self/fd/2");
        return Files.isSymbolicLink(stream)
                ? Failable.get(() -> Files.readSymbolicLink(stream)).toString().matches("/dev/(pts/|tty).*")
                : CommandLine.Help.Ansi.AUTO.enabled();
    }

    void show(String what, double share) {
        int done = (int) (WIDTH * share);
        draw(what + " [" + "#".repeat(done) + " ".repeat(WIDTH - done) + "] " + (int) (100 * share) + "%");
    }

    /** Shows the bytes that are written, whose total is not known beforehand. */
    OutputStream counting(OutputStream target) {
        return new CountingOutputStream(target) {
            @Override
            protected void afterWrite(int bytes) {
                draw("Writing " + Words.count(getByteCount() / 1_000_000) + " MB");
            }
        };
    }

    private void draw(String line) {
        if (visible && !line.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            err.flush();
            shown = line;
        }
    }

    @Override
    public void close() {
        draw("");
    }
}
