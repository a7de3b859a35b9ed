package io.scengen.consistency;

import static java.util.Objects.requireNonNull;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.consistent.Market;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Maturity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** How a block's scenarios discount, and what their bonds are worth at a later date. One is made for each block. */
final class Valuation {
    final Slice slice;

    private final Subject subject;
    private final Map<Integer, double[]> deflators = new HashMap<>();
    private final Map<Integer, List<ZeroCurve>> curves = new HashMap<>();
    private final Map<List<Integer>, double[]> modelBonds = new HashMap<>();

    Valuation(Subject subject, Slice slice) {
        this.subject = subject;
        this.slice = slice;
    }

    /** Without a deflator, the one-step bond is rolled. Without yields either, today's curve discounts. The array is shared. */
    double[] deflator(int month) {
        String name = subject.deflator();
        StoredCurves stored = subject.stored();
        if (name != null) {
            return deflators.computeIfAbsent(
                    month,
                    unused -> subject.abroad() == null
                            ? slice.grown(name, month)
                            : MathArrays.ebeMultiply(
                                    slice.grown(name, month),
                                    slice.grown(subject.abroad().exchangeRate(), month)));
        } else if (stored == null) {
            return Vectors.filled(slice.size(), subject.curve().price(month / 12.0));
        }
        int step = subject.grid().step().months();
        deflators.computeIfAbsent(0, unused -> Vectors.filled(slice.size(), 1));
        for (int from = step * (deflators.size() - 1); from < month; from += step) {
            deflators.put(
                    from + step,
                    MathArrays.ebeMultiply(
                            requireNonNull(deflators.get(from)), prices(stored.at(slice, from, step), step)));
        }
        return requireNonNull(deflators.get(month));
    }

    /** From the stored yields. */
    double[] storedBond(int month, int term) {
        return prices(
                curves.computeIfAbsent(
                        month, unused -> requireNonNull(subject.stored()).at(slice, month, Maturity.LONGEST)),
                term);
    }

    /** From the model's factors if there is a model, which is exact at any term. The array is shared. */
    double[] bond(int month, int term) {
        Market model = subject.model();
        if (model == null) {
            return storedBond(month, term);
        }
        return modelBonds.computeIfAbsent(List.of(month, term), unused -> {
            double[] logs = new double[slice.size()];
            model.logBond(month, term, series -> slice.at(series, month), logs);
            double[] prices = new double[logs.length];
            PortableMath.exp(logs, prices);
            return prices;
        });
    }

    /** D(t) S(t) / S(0), with any dividends put back. */
    double[] martingale(ConsistencyOptions.Index index, int month) {
        return MathArrays.scale(
                FastMath.exp(Objects.requireNonNullElse(index.dividendYield(), 0.0) * month / 12),
                MathArrays.ebeMultiply(deflator(month), slice.grown(index.name(), month)));
    }

    /** The index over its own currency's cash, which no exchange rate moves. */
    double[] overCash(ConsistencyOptions.Index index, int month) {
        Subject.Abroad abroad = subject.abroad();
        return abroad == null
                ? martingale(index, month)
                : MathArrays.ebeDivide(slice.grown(index.name(), month), slice.grown(abroad.cash(), month));
    }

    private static double[] prices(List<ZeroCurve> curves, int term) {
        return curves.stream().mapToDouble(curve -> curve.price(term / 12.0)).toArray();
    }
}
