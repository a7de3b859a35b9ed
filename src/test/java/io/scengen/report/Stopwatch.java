package io.scengen.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Medians of repeated runs, in seconds, and the rows that compare them with yardsticks. */
final class Stopwatch {
    interface Step {
        void run() throws Exception;
    }

    private Stopwatch() {}

    static double once(Step step) throws Exception {
        long start = System.nanoTime();
        step.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** After as many runs again, at most three, to warm up. */
    static double median(int runs, Step step) throws Exception {
        return medianOf(runs, () -> once(step));
    }

    static double medianOf(int runs, Callable<Double> seconds) throws Exception {
        double[] times = new double[runs];
        for (int run = -Math.min(3, runs); run < runs; run++) {
            times[Math.max(0, run)] = seconds.call();
        }
        return Distribution.of(times, 50).percentile(50);
    }

    static String row(String what, double seconds) {
        return Docs.format("| %s | %s | | | |\n", what, spelled(seconds));
    }

    static String row(String what, double seconds, String yardstick, double itsSeconds) {
        return Docs.format(
                "| %s | %s | %s | %s | %.2f |\n",
                what, spelled(seconds), yardstick, spelled(itsSeconds), seconds / itsSeconds);
    }

    private static String spelled(double seconds) {
        return Docs.format(seconds < 0.1 ? "%.3f s" : seconds < 10 ? "%.2f s" : "%.1f s", seconds);
    }

    static String header() {
        return Docs.header("What", "Time", "Beside", "Its time", "Ratio");
    }

    /** The seconds from connecting to the last byte. curl takes less of the shared processors than a client in this JVM would. */
    static double curl(String... arguments) throws Exception {
        Process curl = new ProcessBuilder(
                        Stream.concat(Stream.of("curl", "-sSf", "-w", "%{stderr}%{time_total}"), Stream.of(arguments))
                                .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String said = new String(curl.getErrorStream().readAllBytes(), UTF_8);
        assertThat(curl.waitFor()).as(said).isZero();
        return Double.parseDouble(said.replace(',', '.'));
    }

    /** The median of each, after a round to warm up. They take turns, since a shared machine's pace drifts. */
    @SafeVarargs
    static double[] inTurns(int rounds, Callable<Double>... seconds) throws Exception {
        double[][] times = new double[seconds.length][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < seconds.length; i++) {
                times[i][Math.max(0, round)] = seconds[i].call();
            }
        }
        return Arrays.stream(times)
                .mapToDouble(each -> Distribution.of(each, 50).percentile(50))
                .toArray();
    }
}
