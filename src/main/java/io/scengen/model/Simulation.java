package io.scengen.model;

import io.scengen.random.Lanes;
import io.scengen.scenario.Series;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A model with its parameters and start settled. It is shared by all threads. */
public interface Simulation {
    List<Series> series();

    /**
     * Sets a block of scenarios at month 0.
     *
     * @param wanted the positions of the series that will be read; work that only others need may be skipped
     */
    Stepper start(Lanes lanes, BitSet wanted);

    /** The series that are stored unless a request or the model names others. */
    default List<String> defaultSeries() {
        return Series.names(series());
    }

    /** The means by month that some series, by name, are scaled to meet over the whole set. */
    default Map<String, double[]> targetMeans() {
        return Map.of();
    }

    /** A simulation whose every block does the same work, whichever series are wanted. */
    static Simulation of(List<Series> series, Function<Lanes, Stepper> starter) {
        return new Simulation() {
            @Override
            public List<Series> series() {
                return series;
            }

            @Override
            public Stepper start(Lanes lanes, BitSet wanted) {
                return starter.apply(lanes);
            }
        };
    }
}
