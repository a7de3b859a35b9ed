package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A model that starts from {@link Start#prices}, and so takes a discount curve in place of the ten yields. */
@API(status = INTERNAL)
public interface Discounting {}
