package io.scengen.selection;

import java.util.function.ToDoubleFunction;

/** A generic discounted payoff of a scenario's key path. */
record Payoff(String series, String kind, ToDoubleFunction<double[][]> value) {}
