package io.scengen.selection.adaptive;

import io.scengen.scenario.Findings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Importance sampling with the proxy as a control variate: the difference estimator of Sarndal, Swensson and Wretman (1992).
 * For any v, CTE is at most v + E[(loss - v)+] / (1 - p), with equality
 * at the value at risk. That mean is estimated without bias, however poor the proxy: the earlier runs count as they are, all other
 * scenarios by their guesses g, and the batch adds ((loss - v)+ - g) / inclusion.
 */
final class TailEstimator {
    private static final int FEW_IN_THE_TAIL = 8;
    private static final double POOR_PROXY = 0.5;

    private final BatchDesign design;
    private final List<BatchDesign.Run> earlier;
    private final List<BatchDesign.Drawn> drawn;
    private final double[] losses;
    private final double alpha;

    /** A total over the parent, and its standard error. */
    private record Total(double value, double error) {}

    TailEstimator(BatchDesign design, List<BatchDesign.Run> earlier, double[] losses) {
        this.design = design;
        this.earlier = earlier;
        this.losses = losses;
        drawn = design.drawn();
        alpha = 1 - design.level() / 100;
    }

    TailEstimate estimate(Findings findings) {
        double[] known = DoubleStream.concat(earlier.stream().mapToDouble(BatchDesign.Run::loss), Arrays.stream(losses))
                .sorted()
                .toArray();
        double[] values = DoubleStream.concat(
                        Arrays.stream(known),
                        Arrays.stream(design.nodes()).filter(node -> node > known[0] && node < known[known.length - 1]))
                .sorted()
                .distinct()
                .toArray();
        // The tail's weight falls through alpha at the value at risk. The proxy's value stands, unless the batch speaks
        // against it.
        double low = lowestWithTail(values, -1);
        double high = Math.max(low, lowestWithTail(values, 1));
        double middle = lowestWithTail(values, 0);
        double valueAtRisk = drawn.get(0).spread() > 0
                ? Math.max(Math.min(low, middle), Math.min(high, (design.valueAtRisk() + middle) / 2))
                : middle;
        Total excess = excess(valueAtRisk);
        double cte = valueAtRisk + Math.max(0, excess.value()) / alpha;
        double t = new TDistribution(Math.max(1, drawn.size() - 1)).inverseCumulativeProbability(0.975);
        double lower = cte - t * excess.error() / alpha;
        for (double value : new double[] {low, middle, high}) {
            Total other = excess(value);
            lower = Math.min(lower, value + Math.max(0, other.value() - t * other.error()) / alpha);
        }
        // Losses are skewed, and a batch that has met no surprise shows too small an error. So the upper end allows for
        // one.
        double upper = cte + (t * excess.error() + surprise(valueAtRisk)) / alpha;
        long inTail = Arrays.stream(known).filter(loss -> loss > valueAtRisk).count();
        warn(inTail, known, findings);
        double variance = total(
                                loss -> square(Math.max(0, loss - valueAtRisk)),
                                (guess, node) -> 0,
                                new double[design.nodes().length],
                                valueAtRisk)
                        .value()
                - square(excess.value());
        return new TailEstimate(
                design.level(),
                cte,
                excess.error() / alpha,
                lower,
                upper,
                valueAtRisk,
                known.length,
                excess.error() > 0 && variance > 0
                        ? Math.round(1 / (square(excess.error()) / variance + 1.0 / design.parentSize()))
                        : null,
                design.proxy(),
                results(),
                findings.warnings());
    }

    private Map<String, Double> results() {
        Map<String, Double> all = new LinkedHashMap<>();
        earlier.forEach(run -> all.put(Integer.toString(run.scenario()), run.loss()));
        IntStream.range(0, losses.length)
                .forEach(i -> all.put(Integer.toString(drawn.get(i).scenario()), losses[i]));
        return all;
    }

    private void warn(long inTail, double[] known, Findings findings) {
        if (drawn.stream().allMatch(each -> each.inclusion() == 1)) {
            return;
        }
        if (known[0] == known[known.length - 1]) {
            findings.warn(
                    "Every run has the same loss, so nothing is known of rarer ones, and the interval means nothing. Run more scenarios.");
        } else if (inTail < FEW_IN_THE_TAIL) {
            findings.warn("Only " + inTail
                    + " runs lie beyond the value at risk, so the interval is rough. Run another batch.");
        }
        if (design.proxy().runs() == 0) {
            findings.warn(
                    "This is a first batch, drawn without a proxy. Post its results for another batch, and the interval will narrow.");
        } else if (design.proxy().explained() < POOR_PROXY) {
            findings.warn(
                    "The proxy explains little of the losses, so the interval is wide. Name the series that your model depends on, or give scores.");
        }
    }

    /** The effect of one more run, where the proxy expects nothing, that turns out as far off as the runs have shown possible. It counts less, the more the proxy explains. */
    private double surprise(double valueAtRisk) {
        double worst = IntStream.range(0, losses.length)
                .mapToDouble(i -> losses[i] - Math.max(valueAtRisk, drawn.get(i).guess()))
                .max()
                .orElseThrow();
        return design.typicalWeight()
                * Math.max(0, Math.max(worst, design.worstSurprise()))
                * 2.5
                * StrictMath.pow(1 - design.proxy().explained(), 1.5);
    }

    /** The lowest of the values above which the tail's weight, moved by so many standard errors, is at most alpha. */
    private double lowestWithTail(double[] values, int errors) {
        int index = values.length - 1;
        for (; index > 0; index--) {
            double value = values[index - 1];
            Total tail =
                    total(loss -> loss > value ? 1 : 0, PredictiveDistribution::chanceAbove, design.chances(), value);
            if (tail.value() + errors * tail.error() > alpha + 1e-12) {
                break;
            }
        }
        return values[index];
    }

    /** Its error is the larger of what the batch shows and what the proxy's spread implies. */
    private Total excess(double value) {
        Total found =
                total(loss -> Math.max(0, loss - value), PredictiveDistribution::excess, design.excesses(), value);
        return new Total(
                found.value(),
                Math.sqrt(Math.max(square(found.error()), between(value, node -> design.variances()[node]))));
    }

    /** The guesses are taken between the nodes on straight lines, for each scenario as for their sum, which keeps the total unbiased. */
    private Total total(
            DoubleUnaryOperator figure,
            ToDoubleBiFunction<PredictiveDistribution, Double> guessed,
            double[] sums,
            double value) {
        double total = between(value, node -> sums[node])
                + earlier.stream()
                        .mapToDouble(run -> run.weight() * figure.applyAsDouble(run.loss()))
                        .sum();
        double squares = 0;
        double sum = 0;
        double uncertain = 0;
        for (int i = 0; i < losses.length; i++) {
            BatchDesign.Drawn each = drawn.get(i);
            PredictiveDistribution guess = new PredictiveDistribution(each.guess(), each.spread());
            double term = each.weight()
                    / each.inclusion()
                    * (figure.applyAsDouble(losses[i])
                            - between(value, node -> guessed.applyAsDouble(guess, design.nodes()[node])));
            total += term;
            squares += (1 - each.inclusion()) * term * term;
            sum += (1 - each.inclusion()) * term;
            uncertain += 1 - each.inclusion();
        }
        // Hajek's (1964) variance for draws without replacement.
        return new Total(
                total,
                uncertain <= 0
                        ? 0
                        : Math.sqrt(
                                losses.length < 2
                                        ? squares
                                        : Math.max(0, squares - sum * sum / uncertain)
                                                * losses.length
                                                / (losses.length - 1)));
    }

    private double between(double value, IntToDoubleFunction atNode) {
        double[] nodes = design.nodes();
        int found = Arrays.binarySearch(nodes, value);
        int above = found >= 0 ? found : -found - 1;
        if (found >= 0 || above == 0 || above == nodes.length) {
            return atNode.applyAsDouble(Math.min(above, nodes.length - 1));
        }
        double share = (value - nodes[above - 1]) / (nodes[above] - nodes[above - 1]);
        return (1 - share) * atNode.applyAsDouble(above - 1) + share * atNode.applyAsDouble(above);
    }

    private static double square(double value) {
        return value * value;
    }
}
