package io.scengen.job;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** SQL and transactions on the catalogue. */
@Component
@DependsOnDatabaseInitialization
class Database {
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final boolean embedded;

    Database(JdbcClient jdbc, PlatformTransactionManager transactions, HikariDataSource pool) {
        this.jdbc = jdbc;
        this.transactions = new TransactionTemplate(transactions);
        this.embedded = pool.getJdbcUrl().startsWith("jdbc:h2:file:");
    }

    JdbcClient.StatementSpec sql(String statement, @Nullable Object... parameters) {
        return jdbc.sql(statement).params(Arrays.asList(parameters));
    }

    long count(String statement, Object... parameters) {
        return sql(statement, parameters).query(Long.class).single();
    }

    <T> T inTransaction(Supplier<T> work) {
        return requireNonNull(transactions.execute(status -> work.get()));
    }

    /** H2 writes a commit up to half a second later. This is called before a user is told of one, or a file depends on it. */
    void sync() {
        if (embedded) {
            // Only a checkpoint that has a change to write waits for a write that H2's own thread has begun.
            jdbc.sql("checkpoint").update();
            jdbc.sql("update installation set id = id where slot = 1").update();
            jdbc.sql("checkpoint sync").update();
        }
    }

    /** Whether this process alone can have the database open. */
    boolean isEmbedded() {
        return embedded;
    }

    static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
    }

    static String newId() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
