package io.scengen.estimation;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.StopSignal;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Maximises a log likelihood within bounds, by Powell's BOBYQA, and takes standard errors from its curvature. */
record Likelihood(List<Unknown> unknowns, ToDoubleFunction<double[]> logLikelihood, int observations) {
    private static final int MOST_EVALUATIONS = 8000;
    /** In units of each unknown's scale. */
    private static final double PRECISION = 1e-4;

    private static final double DIFFERENCE = 0.01;
    private static final int MOST_WIDENINGS = 4;

    /** The scale is a change that matters: about a standard error. */
    record Unknown(String name, double min, double max, double scale) {}

    /** The best point reached from any of the starts. */
    double[] maximise(List<double[]> starts) {
        return peaks(starts).get(0);
    }

    /** The points reached from the starts, the best first. */
    List<double[]> peaks(List<double[]> starts) {
        double[] lower = unknowns.stream()
                .mapToDouble(unknown -> unknown.min() / unknown.scale())
                .toArray();
        double[] upper = unknowns.stream()
                .mapToDouble(unknown -> unknown.max() / unknown.scale())
                .toArray();
        List<double[]> found = new ArrayList<>();
        for (double[] start : starts) {
            double[] guess = IntStream.range(0, start.length)
                    .mapToDouble(i -> Math.min(
                            upper[i],
                            Math.max(lower[i], start[i] / unknowns.get(i).scale())))
                    .toArray();
            // A full quadratic model follows narrow ridges, along which the usual 2n + 1 points crawl.
            SimpleBounds bounds = new SimpleBounds(lower, upper);
            search(guess, bounds, (guess.length + 1) * (guess.length + 2) / 2)
                    .or(() -> search(guess, bounds, 2 * guess.length + 1))
                    .ifPresent(found::add);
        }
        List<double[]> peaks = found.stream()
                .filter(point -> Double.isFinite(logLikelihood.applyAsDouble(point)))
                .sorted(Comparator.comparingDouble(logLikelihood).reversed())
                .toList();
        if (peaks.isEmpty()) {
            throw new InvalidInputException(
                    "/dataset",
                    "The search for the most likely parameters did not settle. Check the series for outliers, or give a longer one.");
        }
        return peaks;
    }

    /** Empty if it does not converge, which another start may. */
    private Optional<double[]> search(double[] guess, SimpleBounds bounds, int points) {
        try {
            return Optional.of(unscaled(new BOBYQAOptimizer(points, 0.5, PRECISION)
                    .optimize(
                            new MaxEval(MOST_EVALUATIONS),
                            GoalType.MAXIMIZE,
                            new ObjectiveFunction(point -> {
                                StopSignal.current().check();
                                return logLikelihood.applyAsDouble(unscaled(point));
                            }),
                            new InitialGuess(guess),
                            bounds)
                    .getPoint()));
        } catch (MathIllegalStateException didNotConverge) {
            System.getLogger(Likelihood.class.getName())
                    .log(System.Logger.Level.DEBUG, "A search did not converge", didNotConverge);
            return Optional.empty();
        }
    }

    /** The inverse of the observed information, over the unknowns that are not on a bound. */
    Estimate estimate(double[] best) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        IntStream.range(0, best.length)
                .forEach(i -> parameters.put(unknowns.get(i).name(), best[i]));
        int[] free = IntStream.range(0, best.length)
                .filter(i -> Math.min(
                                best[i] - unknowns.get(i).min(), unknowns.get(i).max() - best[i])
                        > 2 * DIFFERENCE * unknowns.get(i).scale())
                .toArray();
        Map<String, Double> errors = new LinkedHashMap<>();
        if (free.length > 0) {
            RealMatrix information = MatrixUtils.createRealMatrix(free.length, free.length);
            for (int row = 0; row < free.length; row++) {
                for (int column = 0; column <= row; column++) {
                    information.setEntry(row, column, -curvature(best, free[row], free[column]));
                    information.setEntry(column, row, information.getEntry(row, column));
                }
            }
            DecompositionSolver solver = new LUDecomposition(information, 1e-7).getSolver();
            for (int i = 0; i < free.length && solver.isNonSingular(); i++) {
                double variance = solver.getInverse().getEntry(i, i);
                if (variance > 0 && Double.isFinite(variance)) {
                    errors.put(
                            unknowns.get(free[i]).name(),
                            Math.sqrt(variance) * unknowns.get(free[i]).scale());
                }
            }
        }
        List<String> loose = parameters.keySet().stream()
                .filter(name -> !errors.containsKey(name))
                .toList();
        return new Estimate(
                parameters,
                errors,
                logLikelihood.applyAsDouble(best),
                observations,
                loose.isEmpty()
                        ? List.of()
                        : List.of(
                                "These lie on a bound of the search, or are not pinned down by the data, and have no standard error: "
                                        + Words.list(loose) + "."));
    }

    /**
     * For a likelihood that is far from quadratic. Each error is widened until the profile likelihood, four errors away on either
     * side, has fallen as far as a normal's would: by z^2 / 2 with z = 4.
     */
    Estimate estimateAmong(List<double[]> peaks) {
        double[] best = peaks.get(0);
        Estimate local = estimate(best);
        Map<String, Double> errors = new LinkedHashMap<>(local.standardErrors());
        for (int i = 0; i < best.length; i++) {
            int unknown = i;
            errors.computeIfPresent(
                    unknowns.get(i).name(),
                    (name, error) -> Math.max(widened(peaks, unknown, error), widened(peaks, unknown, -error)));
        }
        List<String> warnings = new ArrayList<>(local.warnings());
        if (errors.entrySet().stream()
                .anyMatch(error -> error.getValue() > 2 * local.standardErrors().getOrDefault(error.getKey(), 0.0))) {
            warnings.add(
                    "Quite different parameters fit this history almost as well, and the standard errors are widened to reach them. Monthly data would tell them apart better.");
        }
        return new Estimate(local.parameters(), errors, local.logLikelihood(), observations, warnings);
    }

    private double widened(List<double[]> peaks, int unknown, double signedError) {
        double[] best = peaks.get(0);
        double error = signedError;
        // Another peak is itself a point on or below the profile.
        for (double[] rival : peaks) {
            double z = Math.sqrt(
                    Math.max(4, 2 * (logLikelihood.applyAsDouble(best) - logLikelihood.applyAsDouble(rival))));
            double needed = (rival[unknown] - best[unknown]) / z;
            error = z < 4 && needed / error > 1 ? needed : error;
        }
        for (int round = 0; round < MOST_WIDENINGS; round++) {
            double away = best[unknown] + 4 * error;
            if (away <= unknowns.get(unknown).min()
                    || away >= unknowns.get(unknown).max()) {
                break;
            }
            double z = Math.sqrt(Math.max(4, 2 * (logLikelihood.applyAsDouble(best) - profile(peaks, unknown, away))));
            error *= Math.max(1, 4 / z);
            if (z > 3.5) {
                break;
            }
        }
        return Math.abs(error);
    }

    /** The greatest log likelihood with one unknown held, sought from the best peak and from the nearest. */
    private double profile(List<double[]> peaks, int held, double value) {
        List<Unknown> others = new ArrayList<>(unknowns);
        others.remove(held);
        Likelihood rest = new Likelihood(
                others, point -> logLikelihood.applyAsDouble(ArrayUtils.insert(held, point, value)), observations);
        double[] nearest = Collections.min(peaks, Comparator.comparingDouble(peak -> Math.abs(peak[held] - value)));
        return rest.logLikelihood.applyAsDouble(rest.maximise(Stream.of(peaks.get(0), nearest)
                .distinct()
                .map(peak -> ArrayUtils.remove(peak, held))
                .toList()));
    }

    private double curvature(double[] at, int first, int second) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int along = corner < 2 ? 1 : -1;
            int across = corner % 2 == 0 ? 1 : -1;
            double[] point = at.clone();
            point[first] += along * DIFFERENCE * unknowns.get(first).scale();
            point[second] += across * DIFFERENCE * unknowns.get(second).scale();
            sum += along * across * logLikelihood.applyAsDouble(point);
        }
        return sum / (4 * DIFFERENCE * DIFFERENCE);
    }

    private double[] unscaled(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.min(
                        unknowns.get(i).max(),
                        Math.max(
                                unknowns.get(i).min(),
                                point[i] * unknowns.get(i).scale())))
                .toArray();
    }
}
