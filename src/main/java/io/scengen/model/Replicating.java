package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A model that gives the scenarios of the Academy's workbook, as long as it has the workbook's parameters. */
@API(status = INTERNAL)
public interface Replicating<P extends Record> extends Model<P> {
    boolean givesTheWorkbooks(P parameters);
}
