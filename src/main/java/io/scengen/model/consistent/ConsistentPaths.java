package io.scengen.model.consistent;

import io.scengen.model.Model;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.Arrays;
import java.util.List;

/** The state of a block's scenarios: the factors, their integral, and each index's martingale M = D S. */
final class ConsistentPaths {
    final double[][] factors;
    final Bonds bonds;

    private final Market market;
    private final ExactStep step;
    private final List<Normals> normals;
    private final Correlation correlation;
    private final double[][] drivers;
    private final double[][] residuals;
    private final double[][] logMartingales;
    private final double[] integral;
    private final double[] scratch;
    private int month;

    /** There are normals for each driver that is needed, factors first, and then for each factor's residual. */
    ConsistentPaths(Market market, ExactStep step, double[][] loadings, Lanes lanes, List<Normals> normals) {
        this.market = market;
        this.step = step;
        this.normals = normals;
        int count = market.rates().count();
        factors = lanes.rows(count);
        residuals = lanes.rows(count);
        drivers = lanes.rows(normals.size() - count);
        logMartingales = lanes.rows(drivers.length - count);
        correlation = new Correlation(Correlation.toArray(market.parameters().correlationOf(drivers.length)));
        integral = lanes.row();
        scratch = lanes.row();
        bonds = new Bonds(market.rates(), loadings, factors, lanes);
    }

    void advance(int now) {
        month = now;
        for (int i = 0; i < normals.size(); i++) {
            normals.get(i).next(i < drivers.length ? drivers[i] : residuals[i - drivers.length]);
        }
        correlation.apply(drivers);
        step.advance(factors, integral, drivers, residuals);
        for (int index = 0; index < logMartingales.length; index++) {
            double own = market.indices().get(index).in(now);
            Vectors.affine(
                    -own * own * Model.DT / 2,
                    1,
                    logMartingales[index],
                    own * Math.sqrt(Model.DT),
                    drivers[factors.length + index],
                    logMartingales[index]);
        }
        bonds.moveTo(now);
    }

    void deflator(double[] out) {
        Vectors.affine(market.rates().logDeflator(month), -1, integral, scratch);
        PortableMath.exp(scratch, out);
    }

    void index(int index, double[] out) {
        Vectors.affine(-market.rates().logDeflator(month), 1, integral, 1, logMartingales[index], scratch);
        PortableMath.exp(scratch, out);
    }

    void shortRate(double[] out) {
        Arrays.fill(out, market.rates().shortRate(month));
        Arrays.stream(factors).forEach(factor -> Vectors.addScaled(1, factor, out));
    }
}
