package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.projection.Proxy;
import io.scengen.scenario.Findings;
import io.scengen.scenario.StopSignal;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;

/**
 * Least-squares Monte Carlo. It regresses the nodes' means on every term up to degree 2, and then adds monomials by Akaike's criterion, as
 * Krah, Nikolic and Korn (2018) do. They start from a constant, which misses a hedged book: no linear term enters there, so no square can.
 */
@API(status = INTERNAL)
public final class ProxyFit {
    public static final int MOST_VARIABLES = 10;

    /** The search keeps a column for each term. */
    public static final int MOST_NODES = 200_000;

    private static final int MOST_TERMS = 100;
    private static final int MOST_DEGREE = 4;
    private static final int NODES_A_TERM = 10;

    /** Shares of a variance: of a variable that is dropped, of a term that adds only rounding, and of what an exact fit leaves. */
    private static final double EXPLAINED = 1e-4;

    private static final double SPANNED = 1e-11;
    private static final double EXACT = 1e-20;

    /** The rows that are decomposed at once. */
    private static final int ROWS = 2000;

    private final List<double[]> variables;
    private final int rows;
    private final List<List<Integer>> terms = new ArrayList<>();

    /** An orthonormal basis of the terms, and what they leave of the means. */
    private final List<double[]> basis = new ArrayList<>();

    private final double[] residuals;

    /** For each monomial that may enter: its squared length, and what the basis leaves of that. */
    private final Map<List<Integer>, double[]> candidates = new LinkedHashMap<>();

    /** A variable's x at each node. */
    @API(status = INTERNAL)
    public record Column(String name, boolean log, double[] values) {}

    /** With its value at each node. */
    @API(status = INTERNAL)
    public record Fitted(Proxy proxy, double[] values) {}

    private ProxyFit(List<double[]> variables, double[] means) {
        this.variables = variables;
        rows = means.length;
        residuals = means.clone();
    }

    public static Fitted fit(int month, List<Column> offered, double[] means, Findings findings) {
        List<Column> kept = independent(offered, means.length, findings);
        List<Proxy.ProxyVariable> described = kept.stream()
                .map(column -> new Proxy.ProxyVariable(
                        column.name(),
                        column.log(),
                        StatUtils.mean(column.values()),
                        Math.sqrt(StatUtils.populationVariance(column.values())),
                        StatUtils.min(column.values()),
                        StatUtils.max(column.values())))
                .toList();
        int starting = (kept.size() + 1) * (kept.size() + 2) / 2;
        if (means.length < NODES_A_TERM * starting) {
            throw findings.fatal(
                    "/variables",
                    "A proxy on " + kept.size() + " variables starts with " + starting + " terms, and needs "
                            + NODES_A_TERM * starting + " nodes. The set has " + means.length
                            + ". Take fewer variables, more nodes, or the method average.");
        }
        ProxyFit fit = new ProxyFit(
                IntStream.range(0, kept.size())
                        .mapToObj(i -> Arrays.stream(kept.get(i).values())
                                .map(x -> (x - described.get(i).centre())
                                        / described.get(i).scale())
                                .toArray())
                        .toList(),
                means);
        fit.search();
        double[] coefficients = fit.coefficients(means);
        Proxy proxy = new Proxy(
                month,
                described,
                IntStream.range(0, coefficients.length)
                        .mapToObj(i -> new Proxy.ProxyTerm(fit.terms.get(i), coefficients[i]))
                        .toList(),
                null);
        return new Fitted(proxy, proxy.values(kept.stream().map(Column::values).toList(), means.length));
    }

    /** Drops each variable that the earlier ones explain. */
    private static List<Column> independent(List<Column> offered, int rows, Findings findings) {
        List<double[]> basis = new ArrayList<>(List.of(Vectors.filled(rows, 1 / Math.sqrt(rows))));
        List<Column> kept = new ArrayList<>();
        for (Column column : offered) {
            double[] left = orthogonal(column.values().clone(), basis);
            if (StatUtils.min(column.values()) < StatUtils.max(column.values())
                    && dot(left, left) >= EXPLAINED * rows * StatUtils.populationVariance(column.values())) {
                basis.add(MathArrays.scale(1 / Math.sqrt(dot(left, left)), left));
                kept.add(column);
            } else {
                findings.assume("The variable " + Words.quote(column.name())
                        + " is dropped, since it is constant or the earlier ones explain it.");
            }
        }
        return kept;
    }

    private void search() {
        List<Integer> constant = Collections.nCopies(variables.size(), 0);
        enter(constant);
        double total = dot(residuals, residuals);
        Stream.concat(multiples(constant), multiples(constant).flatMap(this::multiples))
                .distinct()
                .forEach(this::enter);
        List.copyOf(terms).forEach(this::offerMultiples);
        while (terms.size() < MOST_TERMS && dot(residuals, residuals) > EXACT * total && total > 0) {
            StopSignal.current().check();
            Map.Entry<List<Integer>, Double> best = candidates.entrySet().stream()
                    .filter(each -> each.getValue()[1] > SPANNED * each.getValue()[0])
                    .map(each -> Map.entry(
                            each.getKey(), FastMath.pow(dot(column(each.getKey()), residuals), 2) / each.getValue()[1]))
                    .max(Map.Entry.comparingByValue())
                    .orElse(null);
            // n ln(RSS before / after) must exceed 2.
            if (best == null || best.getValue() <= -FastMath.expm1(-2.0 / rows) * dot(residuals, residuals)) {
                return;
            }
            candidates.remove(best.getKey());
            if (enter(best.getKey())) {
                candidates.forEach((powers, lengths) ->
                        lengths[1] -= FastMath.pow(dot(column(powers), basis.get(basis.size() - 1)), 2));
                offerMultiples(best.getKey());
            }
        }
    }

    /** Says whether the term adds anything. The square of a variable with two values does not. */
    private boolean enter(List<Integer> powers) {
        double[] column = column(powers);
        double length = dot(column, column);
        double left = dot(orthogonal(column, basis), column);
        if (left <= SPANNED * length) {
            return false;
        }
        MathArrays.scaleInPlace(1 / Math.sqrt(left), column);
        Vectors.addScaled(-dot(column, residuals), column, residuals);
        basis.add(column);
        terms.add(powers);
        return true;
    }

    /** Each monomial whose divisors are now all in. */
    private void offerMultiples(List<Integer> term) {
        multiples(term)
                .filter(powers -> powers.stream().mapToInt(power -> power).sum() <= MOST_DEGREE
                        && !terms.contains(powers)
                        && !candidates.containsKey(powers)
                        && IntStream.range(0, powers.size())
                                .allMatch(i -> powers.get(i) == 0 || terms.contains(raised(powers, i, -1))))
                .forEach(powers -> {
                    double[] column = column(powers);
                    double length = dot(column, column);
                    candidates.put(powers, new double[] {
                        length,
                        length
                                - basis.stream()
                                        .mapToDouble(unit -> FastMath.pow(dot(unit, column), 2))
                                        .sum()
                    });
                });
    }

    private Stream<List<Integer>> multiples(List<Integer> powers) {
        return IntStream.range(0, powers.size()).mapToObj(i -> raised(powers, i, 1));
    }

    private static List<Integer> raised(List<Integer> powers, int variable, int by) {
        return IntStream.range(0, powers.size())
                .mapToObj(i -> powers.get(i) + (i == variable ? by : 0))
                .toList();
    }

    private double[] column(List<Integer> powers) {
        return Proxy.monomial(powers, variables, rows);
    }

    /** Gram-Schmidt in place, done twice, since once loses digits. */
    private static double[] orthogonal(double[] column, List<double[]> basis) {
        Stream.concat(basis.stream(), basis.stream())
                .forEach(unit -> Vectors.addScaled(-dot(unit, column), unit, column));
        return column;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** By QR of the terms beside the means, a run of rows at a time: each run is stacked under the R of those before it. */
    private double[] coefficients(double[] means) {
        int width = terms.size() + 1;
        double[][] triangle = new double[width][width];
        for (int from = 0; from < rows; from += ROWS) {
            int first = from;
            int count = Math.min(ROWS, rows - from);
            List<double[]> some = variables.stream()
                    .map(column -> Arrays.copyOfRange(column, first, first + count))
                    .toList();
            List<double[]> columns = Stream.concat(
                            terms.stream().map(powers -> Proxy.monomial(powers, some, count)),
                            Stream.of(Arrays.copyOfRange(means, first, first + count)))
                    .toList();
            double[][] stacked = Stream.concat(
                            Arrays.stream(triangle),
                            IntStream.range(0, count)
                                    .mapToObj(row -> columns.stream()
                                            .mapToDouble(column -> column[row])
                                            .toArray()))
                    .toArray(double[][]::new);
            triangle = new QRDecomposition(new Array2DRowRealMatrix(stacked, false))
                    .getR()
                    .getSubMatrix(0, width - 1, 0, width - 1)
                    .getData();
        }
        RealMatrix whole = new Array2DRowRealMatrix(triangle, false);
        RealVector solution = whole.getColumnVector(width - 1).getSubVector(0, width - 1);
        MatrixUtils.solveUpperTriangularSystem(whole.getSubMatrix(0, width - 2, 0, width - 2), solution);
        return solution.toArray();
    }
}
