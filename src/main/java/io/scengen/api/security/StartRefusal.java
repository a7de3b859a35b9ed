package io.scengen.api.security;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Settings with which the service will not start. */
final class StartRefusal extends RuntimeException {
    private final String remedy;

    StartRefusal(String reason, String remedy) {
        super(reason);
        this.remedy = remedy;
    }

    /** Prints the reason and the remedy in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<StartRefusal> {
        @Override
        protected FailureAnalysis analyze(Throwable root, StartRefusal cause) {
            return new FailureAnalysis(cause.getMessage(), cause.remedy, cause);
        }
    }
}
