package io.scengen.job.startup;

import io.scengen.job.StartRefusal;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Prints the reason and the remedy, in place of a stack trace, for the usual causes of a failed start. */
final class StartFailures implements FailureAnalyzer {
    private static final int H2_ALREADY_OPEN = 90020;

    /** SQL's classes of state for a failed connection, a refused login and an unknown database. */
    private static final Pattern NO_ENTRY = Pattern.compile("(08|28|3D).*");

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        StartRefusal refusal = ExceptionUtils.throwableOfType(failure, StartRefusal.class);
        if (refusal != null) {
            return new FailureAnalysis(refusal.getMessage(), refusal.remedy(), refusal);
        }
        SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
        if (sql != null && sql.getErrorCode() == H2_ALREADY_OPEN) {
            return new FailureAnalysis(
                    "Another Scengen is running on this data folder.",
                    "Stop it, or give this one its own SCENGEN_DATA_DIR and SERVER_PORT.",
                    sql);
        }
        return sql != null
                        && NO_ENTRY.matcher(String.valueOf(sql.getSQLState())).matches()
                ? new FailureAnalysis(
                        "The catalogue's database cannot be opened: " + sql.getMessage(),
                        "Check that it runs, and check SPRING_DATASOURCE_URL, _USERNAME and _PASSWORD.",
                        sql)
                : null;
    }
}
