package io.scengen.job;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Settings with which the service will not start. */
public final class StartRefusal extends RuntimeException {
    private final String remedy;

    public StartRefusal(String reason, String remedy) {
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
