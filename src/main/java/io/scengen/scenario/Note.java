package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A warning or an assumption, with what it is about. A later set inherits it for as long as it keeps that. */
@API(status = INTERNAL)
public record Note(Topic topic, boolean warning, String text) {
    private static final String OF_BASE = "In its base: ";

    @API(status = INTERNAL)
    public enum Topic implements Labelled {
        START,
        MEAN_REVERSION_POINT,
        VOLATILITIES,
        PICKS
    }

    public Note ofBase() {
        return text.startsWith(OF_BASE) ? this : new Note(topic, warning, OF_BASE + text);
    }
}
