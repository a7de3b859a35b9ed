package io.scengen.nested;

import io.scengen.model.Stepper;
import io.scengen.scenario.Description;
import io.scengen.scenario.Series;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The risk-neutral model that goes on from each node. */
public abstract class InnerModel {
    /** What a nested set may store of it, with their roles. */
    public abstract List<Series> series();

    public abstract Description description();

    public abstract List<String> defaultSeries();

    /**
     * Sets a block at its node. The stepper takes months from 0, and gives every series but the indices from then on. It gives an index from
     * the node on, and at any level.
     */
    abstract Stepper start(NodeLanes nodes, BitSet wanted);

    /** The outer series that gives an index its level. */
    abstract String outerIndex(String series);

    /** The index whose shift also moves this one. */
    String shiftedWith(String series) {
        return series;
    }

    abstract NodePrices prices(NodeLanes nodes);

    /** The variance of the logarithm of the deflator, or of an index that is converted and deflated, so many months after a node. NaN unless it is lognormal. */
    abstract double logVariance(String series, int nodeMonth, int term);

    /** What bonds cost at a block's nodes. */
    @FunctionalInterface
    interface NodePrices {
        /** ln P in each scenario. A null currency is the set's own. */
        double[] logPrices(@Nullable String currency, boolean real, int term);
    }
}
