package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A model that can store its ten yields as spot rates, and give the same scenarios with par yields. */
@API(status = INTERNAL)
public interface SpotYielding<P extends Record> extends Model<P> {
    P withParYields(P parameters);
}
