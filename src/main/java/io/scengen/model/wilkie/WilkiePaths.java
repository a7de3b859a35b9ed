package io.scengen.model.wilkie;

import io.scengen.model.Model;
import io.scengen.model.Stepper;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * A block of scenarios, simulated a year ahead. Brownian bridges of the four logarithms fill the months, on streams of their own, so that
 * a year's end does not depend on them. Wilkie and Sahin (2016) bridge the price index so; the scales are ours.
 */
final class WilkiePaths implements Stepper {
    static final int PRICES = 0;
    static final int DIVIDENDS = 1;
    static final int DIVIDEND_YIELD = 2;
    static final int CONSOLS_YIELD = 3;
    static final double LEAST_CONSOLS_YIELD = 0.005;

    /** The groups of streams are the four yearly shocks, and then the four bridges. */
    private static final int BRIDGES = 4;

    private final List<WilkieYear> ahead;
    private final List<Normals> normals;
    private final double[] scales;
    private final double[][] draws;

    /** The four logarithms now, and at the start of the year. */
    private final double[][] logs;

    private final double[][] opening;
    private final double[] openingEquity;
    private final double[] openingConsols;

    /** Of the year so far. */
    private int months;

    WilkiePaths(WilkieParameters model, Lanes lanes, IntFunction<Normals> groups) {
        ahead = Stream.generate(() -> new WilkieYear(model))
                .limit(lanes.width())
                .toList();
        normals = IntStream.range(0, 2 * BRIDGES).mapToObj(groups).toList();
        scales = new double[] {
            model.qsd(), model.dsd(), model.ysd(), model.csd() * model.cmu() / (model.qmu() + model.cmu())
        };
        draws = lanes.rows(BRIDGES);
        logs = Arrays.stream(ahead.get(0).logs).mapToObj(lanes::filled).toArray(double[][]::new);
        opening = Arrays.stream(logs).map(double[]::clone).toArray(double[][]::new);
        openingEquity = lanes.filled(1);
        openingConsols = lanes.filled(1);
    }

    @Override
    public void advance(int month) {
        if (month % 12 == 1) {
            beginYear();
        }
        int left = 12 - months++;
        for (int k = 0; k < BRIDGES; k++) {
            normals.get(BRIDGES + k).next(draws[k]);
            double deviation = scales[k] * Math.sqrt(Model.DT * (left - 1) / left);
            for (int i = 0; i < draws[k].length; i++) {
                double end = ahead.get(i).logs[k];
                logs[k][i] = left == 1 ? end : logs[k][i] + (end - logs[k][i]) / left + deviation * draws[k][i];
            }
        }
    }

    private void beginYear() {
        Arrays.setAll(openingEquity, this::equity);
        Arrays.setAll(openingConsols, this::consols);
        months = 0;
        for (int k = 0; k < BRIDGES; k++) {
            Vectors.copy(logs[k], opening[k]);
            normals.get(k).next(draws[k]);
        }
        for (int i = 0; i < ahead.size(); i++) {
            ahead.get(i).advance(draws[0][i], draws[1][i], draws[2][i], draws[3][i]);
        }
    }

    /** It grows by (D / D') (1 / Y + u) Y', where u is the year's fraction. */
    private double equity(int lane) {
        double now = FastMath.exp(logs[DIVIDEND_YIELD][lane]);
        return openingEquity[lane]
                * FastMath.exp(logs[DIVIDENDS][lane] - opening[DIVIDENDS][lane])
                * (FastMath.exp(opening[DIVIDEND_YIELD][lane]) / now)
                * (1 + now * months / 12);
    }

    /** They grow by (1 / C + u) C'. */
    private double consols(int lane) {
        double now = consolsYield(logs, lane);
        return openingConsols[lane] * (consolsYield(opening, lane) / now) * (1 + now * months / 12);
    }

    private static double consolsYield(double[][] state, int lane) {
        return Math.max(FastMath.exp(state[CONSOLS_YIELD][lane]), LEAST_CONSOLS_YIELD);
    }

    @Override
    public void write(int series, double[] out) {
        switch (series) {
            case PRICES, DIVIDENDS -> PortableMath.exp(logs[series], out);
            case 2 -> Arrays.setAll(out, this::equity);
            case 3 -> Arrays.setAll(out, this::consols);
            case 4 -> PortableMath.exp(logs[DIVIDEND_YIELD], out);
            default -> Arrays.setAll(out, lane -> consolsYield(logs, lane));
        }
    }
}
