package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A model whose {@link Model#complete} fills in parameters that a changed request must fill in anew. */
@API(status = INTERNAL)
public interface Completing<P extends Record> extends Model<P> {
    /** Completed parameters without what was filled in. */
    P asStated(P completed);
}
