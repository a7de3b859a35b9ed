package io.scengen.derivation;

import io.scengen.curve.FlatForwards;
import io.scengen.curve.ZeroCurve;
import io.scengen.model.Start;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Curve;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Each derived kind for one scenario, written plainly from the manual. It shares no code with the derivations. */
record BruteForce(MemorySet set, int scenario, IntFunction<IntToDoubleFunction> curves) {
    /** By month, the prices by term that the ten yields give as a start curve, or that spot rates give log-linearly. */
    static IntFunction<IntToDoubleFunction> storedCurves(MemorySet set, int scenario) {
        return month -> {
            Map<Tenor, Double> yields = new EnumMap<>(Tenor.class);
            Tenor.ALL.stream()
                    .filter(tenor -> set.layout().has(tenor.seriesName()))
                    .forEach(tenor -> yields.put(tenor, at(set, tenor.seriesName(), scenario, month)));
            Series.Basis basis =
                    set.layout().series().get(set.layout().indexOf("rate_1y")).basis();
            ZeroCurve curve = basis == Series.Basis.BOND_EQUIVALENT
                    ? new Start(null, Curve.interpolated(yields), null).prices()
                    : new FlatForwards(
                            DoubleStream.concat(
                                            DoubleStream.of(0),
                                            yields.keySet().stream().mapToDouble(Tenor::years))
                                    .toArray(),
                            DoubleStream.concat(
                                            DoubleStream.of(0),
                                            yields.keySet().stream()
                                                    .mapToDouble(tenor -> -tenor.years()
                                                            * Math.log1p(basis.annual(yields.get(tenor)))))
                                    .toArray());
            return term -> curve.price(term / 12.0);
        };
    }

    static double at(MemorySet set, String series, int scenario, int month) {
        return Sets.path(set, series, scenario)[set.layout().grid().pointOf(month)];
    }

    private int step() {
        return set.layout().grid().step().months();
    }

    private IntToDoubleFunction curve(int month, double spread) {
        IntToDoubleFunction plain = curves.apply(month);
        return term ->
                term == 0 ? 1 : Math.pow(Math.pow(plain.applyAsDouble(term), -12.0 / term) + spread, -term / 12.0);
    }

    double[] bondFund(int term, int frequency, double spread) {
        double[] values = Vectors.filled(set.layout().grid().points(), 1);
        for (int point = 1; point < values.length; point++) {
            IntToDoubleFunction bought = curve((point - 1) * step(), spread);
            IntToDoubleFunction sold = curve(point * step(), spread);
            Map<Integer, Double> flows = new TreeMap<>();
            for (int date = term; frequency > 0 && date > 0; date -= 12 / frequency) {
                flows.put(date, Math.min(date / 12.0, 1.0 / frequency));
            }
            double coupon = (1 - bought.applyAsDouble(term)) / worth(flows, bought);
            flows.replaceAll((date, accrual) -> accrual * coupon);
            flows.merge(term, 1.0, Double::sum);
            values[point] = values[point - 1]
                    * worth(
                            flows,
                            date -> date < step()
                                    ? bought.applyAsDouble(date) / bought.applyAsDouble(step())
                                    : sold.applyAsDouble(date - step()))
                    / worth(flows, bought);
        }
        return values;
    }

    private static double worth(Map<Integer, Double> flows, IntToDoubleFunction price) {
        return flows.entrySet().stream()
                .mapToDouble(flow -> flow.getValue() * price.applyAsDouble(flow.getKey()))
                .sum();
    }

    double[] cashFlows(Map<Integer, Double> amounts, double spread) {
        return IntStream.range(0, set.layout().grid().points())
                .map(point -> point * step())
                .mapToDouble(month -> {
                    IntToDoubleFunction curve = curve(month, spread);
                    return worth(amounts, date -> date > month ? curve.applyAsDouble(date - month) : 0);
                })
                .toArray();
    }

    double[] portfolio(
            List<double[]> holdings,
            double[] weights,
            double start,
            int interval,
            double fee,
            IntToDoubleFunction payments) {
        double[] values = Vectors.filled(set.layout().grid().points(), start);
        double[] money = MathArrays.scale(start, weights);
        for (int point = 1; point < values.length; point++) {
            for (int k = 0; k < money.length; k++) {
                money[k] *= holdings.get(k)[point] / holdings.get(k)[point - 1] * Math.pow(1 - fee, step() / 12.0);
            }
            double before = Arrays.stream(money).sum();
            values[point] = before <= 0 ? 0 : Math.max(0, before - payments.applyAsDouble(point * step()));
            money = values[point] == 0 || point * step() % interval == 0
                    ? MathArrays.scale(values[point], weights)
                    : MathArrays.scale(values[point] / before, money);
        }
        return values;
    }
}
