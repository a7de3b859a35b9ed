package io.scengen.selection.payoff;

import io.scengen.numeric.Vectors;
import java.util.Arrays;

/** Floors, caps and losses on a rate or another level, on its moving average, and on its rises above that. */
final class LevelPayments {
    private LevelPayments() {}

    static PaymentStream draw(PaymentStream.Draw draw, int ordinal) {
        int series = draw.level();
        return switch (ordinal % 10) {
            case 0, 3, 7 -> option(draw, series, -1, true);
            case 1 -> option(draw, series, -1, false);
            case 2 -> option(draw, series, 1, draw.chance(0.3));
            case 4, 8 -> rises(draw, series, false);
            case 5, 9 -> rises(draw, series, true);
            default -> dated(draw, series);
        };
    }

    /** The share by which a portfolio's yield moves towards the market's in a period. */
    private static double turnover(PaymentStream.Draw draw) {
        return 1 / Math.max(1, draw.between(0.06, 0.45) * draw.periods());
    }

    private static PaymentStream option(PaymentStream.Draw draw, int series, double sign, boolean averaged) {
        double strike = sign < 0 ? draw.percentile(series, 8, 95) : draw.percentile(series, 30, 95);
        double turnover = averaged ? turnover(draw) : 1;
        double least = draw.chance(0.3) ? Double.NEGATIVE_INFINITY : 0;
        return (paths, flows) -> {
            double[][] mean = paths.levels.get(series).mean();
            double[] average = mean[0].clone();
            for (int t = 1; t < flows.length; t++) {
                Vectors.affine(0, 1 - turnover, average, turnover, mean[t], average);
                Vectors.affine(-sign * strike, sign, average, flows[t]);
                Vectors.atLeast(least, flows[t]);
            }
        };
    }

    /** Holders leave when the market is above the portfolio, and bonds are then sold at a loss. A floor may cost as well. */
    private static PaymentStream rises(PaymentStream.Draw draw, int series, boolean withFloor) {
        int market = draw.level();
        double turnover = turnover(draw);
        double range = Math.max(1e-9, draw.percentile(series, 90, 91) - draw.percentile(series, 10, 11));
        double margin =
                draw.between(-0.1, 0.2) * range + draw.percentile(market, 50, 51) - draw.percentile(series, 50, 51);
        double convex = draw.chance(0.6) ? draw.between(1, 8) / range : 0;
        double leaving = draw.between(0, 0.6) * draw.dt() / range;
        double floor = draw.percentile(series, 10, 60);
        double floorWeight = withFloor ? draw.between(0.3, 4) : 0;
        double income = draw.chance(0.5) ? draw.between(0, 0.1) * range : 0;
        return (paths, flows) -> {
            double[][] mean = paths.levels.get(series).mean();
            double[] average = mean[0].clone();
            double[] staying = Vectors.filled(paths.size, 1);
            for (int t = 1; t < flows.length; t++) {
                double[] flow = flows[t];
                Vectors.affine(0, 1 - turnover, average, turnover, mean[t], average);
                Vectors.affine(-margin, 1, paths.levels.get(market).mean()[t], -1, average, flow);
                for (int s = 0; s < flow.length; s++) {
                    double rise = Math.max(0, flow[s]);
                    flow[s] = staying[s]
                            * (rise * (1 + convex * rise) + floorWeight * Math.max(0, floor - average[s]) - income);
                    staying[s] *= Math.max(0.5, 1 - leaving * rise);
                }
            }
        };
    }

    private static PaymentStream dated(PaymentStream.Draw draw, int series) {
        int date = draw.date(0, 1);
        double sign = draw.chance(0.5) ? -1 : 1;
        double strike = draw.percentile(series, 30, 70);
        return (paths, flows) -> {
            Arrays.stream(flows).forEach(flow -> Arrays.fill(flow, 0));
            Vectors.affine(-sign * strike, sign, paths.levels.get(series).end()[date], flows[date]);
        };
    }
}
