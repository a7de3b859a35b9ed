package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import org.apiguardian.api.API;

/** The bond-equivalent par yields of a block's scenarios, 2 (1 - P(T)) / (the sum of half-yearly P), worked out as far as they are asked for. */
@API(status = INTERNAL)
public final class ParWalk {
    private final HalfYear step;
    private final double[][] par;
    private final double[] price;
    private final double[] annuity;
    private int reached;

    @API(status = INTERNAL)
    @FunctionalInterface
    public interface HalfYear {
        /** Turns the prices of the bonds that mature a half-year earlier into those of so many half-years. */
        void discount(int halfYears, double[] price);
    }

    public ParWalk(Lanes lanes, HalfYear step) {
        this.step = step;
        par = lanes.rows(Tenor.COUNT);
        price = lanes.row();
        annuity = lanes.row();
    }

    /** To be called whenever the curve has moved. */
    public void restart() {
        reached = 0;
    }

    /** For six months or more. The row is reused. */
    public double[] at(Tenor tenor) {
        if (reached == 0) {
            Arrays.fill(price, 1);
            Arrays.fill(annuity, 0);
        }
        for (Tenor next : Tenor.ALL.subList(Tenor.M6.ordinal(), tenor.ordinal() + 1)) {
            if (reached < 2 * next.years()) {
                while (reached < 2 * next.years()) {
                    step.discount(++reached, price);
                    Vectors.addScaled(1, price, annuity);
                }
                Vectors.parYield(2, price, annuity, par[next.ordinal()]);
            }
        }
        return par[tenor.ordinal()];
    }
}
