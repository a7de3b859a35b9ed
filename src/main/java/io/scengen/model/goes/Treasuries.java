package io.scengen.model.goes;

import io.scengen.model.Model;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.List;

/** The three factors of a block's scenarios, and the par yields that follow from their floored spot rates. */
final class Treasuries {
    private final AffineCurve curve;
    private final FractionalFloor floor;
    private final List<SquareRootStep> steps;
    private final double decay;
    private final Normals normals;
    private final double[][] states;
    private final double[][] par;
    private final double[] price;
    private final double[] annuity;
    private final double[] exponent;
    private final double[] spot;
    private final double[] scratch;
    private double fade = 1;
    /** The half-years to which this month's curve has been worked out. */
    private int reached;

    Treasuries(GoesParameters parameters, AffineCurve curve, Lanes lanes, Normals normals) {
        this.curve = curve;
        this.normals = normals;
        floor = new FractionalFloor(parameters.floor());
        steps = parameters.factors().stream()
                .map(factor -> new SquareRootStep(
                        factor.theta() + factor.lambda0(), factor.kappa() - factor.lambda1(), factor.sigma()))
                .toList();
        decay = parameters.decay();
        states = Arrays.stream(curve.startState).mapToObj(lanes::filled).toArray(double[][]::new);
        par = lanes.rows(Tenor.COUNT);
        price = lanes.row();
        annuity = lanes.row();
        exponent = lanes.row();
        spot = lanes.row();
        scratch = lanes.row();
    }

    void advance(int month) {
        for (int i = 0; i < states.length; i++) {
            normals.next(spot);
            steps.get(i).advance(states[i], spot, scratch);
        }
        fade = StrictMath.exp(-decay * month * Model.DT);
        reached = 0;
    }

    /** The sum of the factors, which with the shift is the unfloored short rate. */
    double stateSum(int lane) {
        return states[0][lane] + states[1][lane] + states[2][lane];
    }

    /** The par yield 2 (1 - P(T)) / (sum of half-yearly P), or at three months (1 - P) / (P / 2 - 1 / 4). The row is reused. */
    double[] par(Tenor tenor) {
        double[] out = par[tenor.ordinal()];
        if (tenor == Tenor.M3) {
            flooredSpot(AffineCurve.THREE_MONTHS);
            Vectors.affine(0, -0.25, spot, spot);
            PortableMath.exp(spot, out);
            for (int i = 0; i < out.length; i++) {
                out[i] = (1 - out[i]) / (0.5 * out[i] - 0.25);
            }
            return out;
        }
        if (reached == 0) {
            Arrays.fill(price, 1);
            Arrays.fill(annuity, 0);
            Arrays.fill(exponent, 0);
        }
        for (Tenor next : Tenor.ALL.subList(1, tenor.ordinal() + 1)) {
            if (reached < 2 * next.years()) {
                while (reached < 2 * next.years()) {
                    addHalfYear();
                }
                Vectors.parYield(2, price, annuity, par[next.ordinal()]);
            }
        }
        return out;
    }

    private void addHalfYear() {
        reached++;
        flooredSpot(reached + 1);
        double years = reached / 2.0;
        for (int i = 0; i < spot.length; i++) {
            double next = spot[i] * years;
            scratch[i] = exponent[i] - next;
            exponent[i] = next;
        }
        PortableMath.multiplyByExpOfSmall(scratch, price);
        Vectors.addScaled(1, price, annuity);
    }

    private void flooredSpot(int node) {
        double[] loading = curve.loadings[node];
        combine(
                curve.intercepts[node] + fade * curve.residuals[node],
                loading[0],
                states[0],
                loading[1],
                states[1],
                loading[2],
                states[2]);
        floor.apply(spot, scratch);
    }

    private void combine(double a, double b, double[] x, double c, double[] y, double d, double[] z) {
        double[] out = spot;
        for (int i = 0; i < out.length; i++) {
            out[i] = a + b * x[i] + c * y[i] + d * z[i];
        }
    }
}
