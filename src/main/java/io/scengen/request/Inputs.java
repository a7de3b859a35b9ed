package io.scengen.request;

import io.scengen.curve.DiscountCurve;
import io.scengen.model.Start;
import org.jspecify.annotations.Nullable;

/** What a model starts from, before it completes its parameters. The discount curve is as it is stated once built. */
record Inputs<P extends Record>(
        P parameters, Start start, @Nullable DiscountCurve discountCurve) {}
