package io.scengen.selection;

import io.scengen.scenario.Series;
import io.scengen.selection.payoff.KeyPaths;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Chueh's key vector of each scenario: its discount factor at each year's end. That is 1 / wealth for an index, and the
 * product of 1 / (1 + the rate at the start of each year) for a rate. Any other series stands for itself.
 */
final class KeyVectors {
    private KeyVectors() {}

    /** Each series is scaled to a total variance of 1. */
    static Points of(KeyPaths paths) {
        int periods = paths.periods();
        int count = paths.variables().size();
        float[][] keys = new float[count * periods][paths.roster().size()];
        paths.scan((position, path) -> {
            for (int series = 0; series < count; series++) {
                Series.Kind kind = paths.kind(series);
                double discount = 1;
                for (int t = 1; t <= periods; t++) {
                    double growth = 1 + path[series][t - 1];
                    discount /= paths.dt() == 1 || kind != Series.Kind.RATE ? growth : FastMath.pow(growth, paths.dt());
                    double key = kind == Series.Kind.INDEX
                            ? 1 / path[series][t]
                            : kind == Series.Kind.RATE ? discount : path[series][t];
                    keys[series * periods + t - 1][position] = Points.narrow(key);
                }
            }
        });
        double[] weights = paths.roster().weights();
        for (int series = 0; series < count; series++) {
            Points.standardise(Arrays.copyOfRange(keys, series * periods, (series + 1) * periods), weights);
        }
        return new Points(keys, weights);
    }
}
