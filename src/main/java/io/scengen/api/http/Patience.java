package io.scengen.api.http;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import org.apiguardian.api.API;

/** The header {@code Prefer: wait=N} of a request that reads a set. */
@API(status = INTERNAL)
public record Patience(Duration longest) {}
