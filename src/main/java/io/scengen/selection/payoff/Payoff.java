package io.scengen.selection.payoff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** A generic discounted payoff of a scenario's key path. */
@API(status = INTERNAL)
public record Payoff(String series, String kind, ToDoubleFunction<double[][]> value) {}
