package io.scengen.job;

import io.scengen.scenario.Limits;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code scengen}; docs/operations.md describes each.
 *
 * @param threads 0 for all processors
 * @param maxAnalyses null for as many as the processors and the heap can serve
 */
@ConfigurationProperties("scengen")
public record Settings(
        @DefaultValue("./data") String dataDir,
        @DefaultValue("0") int threads,
        @DefaultValue("all") Role role,
        @Nullable String storage,
        @Nullable URI s3Endpoint,
        @Nullable Duration retention,
        @DefaultValue("10m") Duration sweepInterval,
        @DefaultValue("6h") Duration orphanAge,

        @DefaultValue("https://fred.stlouisfed.org/graph/fredgraph.csv")
        String fredUrl,

        @DefaultValue("20s") Duration fredTimeout,
        @DefaultValue("40000000") long partValues,
        @DefaultValue("10") int maxAttempts,
        @DefaultValue("1000000") int maxScenarios,
        @DefaultValue("1200") int maxMonths,
        @DefaultValue("4000000000") long maxValues,
        @DefaultValue("1000") int maxQueuedSets,
        @Nullable Integer maxAnalyses,
        @DefaultValue("8") int maxTransfers,
        @DefaultValue("5s") Duration busyWait,
        @DefaultValue("20GB") DataSize maxImportSize,
        @DefaultValue("100MB") DataSize maxDatasetSize,
        @DefaultValue("32MB") DataSize maxJsonSize,
        @DefaultValue("32") int maxJsonDepth,
        @DefaultValue("256MB") DataSize minFreeSpace) {

    private static final long HEAP_PER_ANALYSIS = 128L << 20;

    public enum Role {
        ALL,
        API,
        WORKER
    }

    public Path dataPath() {
        return Path.of(dataDir).toAbsolutePath().normalize();
    }

    public int threadCount() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** More analyses than processors would end no sooner, and would make status polls wait behind them. */
    public int analysisCount() {
        return maxAnalyses != null
                ? maxAnalyses
                : (int) Math.max(2, Math.min(threadCount(), Runtime.getRuntime().maxMemory() / HEAP_PER_ANALYSIS));
    }

    public Limits limits() {
        return new Limits(maxScenarios, maxMonths, maxValues);
    }
}
