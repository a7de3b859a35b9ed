package io.scengen.report;

import io.scengen.statistics.Distribution;
import java.util.concurrent.Callable;

/** Medians of repeated runs, in seconds, and the rows that compare them with targets. */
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

    static String row(String what, double seconds, String yardstick, double allowed) {
        String row = Docs.format(
                "| %s | %.3f s | %s | %.3f s | %s |\n",
                what, seconds, yardstick, allowed, seconds <= allowed ? "met" : "**missed**");
        System.err.print(row);
        return row;
    }

    static String header() {
        return Docs.header("What", "Time", "Target", "Which allows", "Result");
    }
}
