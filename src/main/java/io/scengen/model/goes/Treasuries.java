package io.scengen.model.goes;

import io.scengen.model.Model;
import io.scengen.model.ParWalk;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.List;

/** The three factors of a block's scenarios, and the par yields that follow from their floored spot rates. */
final class Treasuries {
    /** The factors, whose sum with the shift is the unfloored short rate. */
    final double[][] states;

    private final AffineCurve curve;
    private final FractionalFloor floor;
    private final List<SquareRootStep> steps;
    private final double decay;
    private final Normals normals;

    private final ParWalk walk;
    private final double[] bill;
    private final double[] exponent;
    private final double[] spot;
    private final double[] scratch;
    private final double[] terms;
    private double fade = 1;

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
        walk = new ParWalk(lanes, this::discount);
        bill = lanes.row();
        exponent = lanes.row();
        spot = lanes.row();
        scratch = lanes.row();
        terms = lanes.row();
    }

    void advance(int month) {
        for (int i = 0; i < states.length; i++) {
            normals.next(spot);
            steps.get(i).advance(states[i], spot, scratch);
        }
        fade = StrictMath.exp(-decay * month * Model.DT);
        walk.restart();
    }

    /** The row is reused. At three months, the par yield is (1 - P) / (P / 2 - 1 / 4). */
    double[] par(Tenor tenor) {
        if (tenor != Tenor.M3) {
            return walk.at(tenor);
        }
        flooredSpot(AffineCurve.THREE_MONTHS);
        Vectors.affine(0, -0.25, spot, spot);
        PortableMath.exp(spot, bill);
        for (int i = 0; i < bill.length; i++) {
            bill[i] = (1 - bill[i]) / (0.5 * bill[i] - 0.25);
        }
        return bill;
    }

    private void discount(int halfYears, double[] price) {
        if (halfYears == 1) {
            Arrays.fill(exponent, 0);
        }
        flooredSpot(halfYears + 1);
        double years = halfYears / 2.0;
        for (int i = 0; i < spot.length; i++) {
            double next = spot[i] * years;
            scratch[i] = exponent[i] - next;
            exponent[i] = next;
        }
        PortableMath.multiplyByExpOfSmall(scratch, price, terms);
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
