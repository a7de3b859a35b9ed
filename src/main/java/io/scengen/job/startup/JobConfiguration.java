package io.scengen.job.startup;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import io.scengen.engine.Engine;
import io.scengen.format.parquet.ReadAhead;
import io.scengen.job.Settings;
import io.scengen.job.StartRefusal;
import io.scengen.storage.FolderStorage;
import io.scengen.storage.Storage;
import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import software.amazon.awssdk.services.s3.S3Client;

/** The database, the file store and the engine's threads. */
@Configuration(proxyBeanMethods = false)
class JobConfiguration {
    private static final int FETCHES = 24;
    private static final long MOST_BYTES_AHEAD = 128L << 20;
    private static final int CONNECTIONS = 16;
    private static final int IDLE_CONNECTIONS = 2;
    private static final int H2_DATABASE_CLOSED = 90098;
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(3);

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Settings settings, Environment environment) {
        HikariDataSource pool = new HikariDataSource();
        String url = environment.getProperty("spring.datasource.url", "");
        checkFolder(settings.dataPath());
        // With WRITE_DELAY=0, H2 never compacts its file. Database.sync makes commits durable instead.
        pool.setJdbcUrl(
                !url.isEmpty()
                        ? url
                        : "jdbc:h2:file:" + settings.dataPath().resolve("catalogue")
                                + ";MODE=PostgreSQL;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000");
        pool.setUsername(environment.getProperty("spring.datasource.username"));
        pool.setPassword(environment.getProperty("spring.datasource.password"));
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        // H2 closes itself when its disk is full. Only a new connection opens it again, so the old ones must go.
        pool.setExceptionOverride(new SQLExceptionOverride() {
            @java.lang.Override
            public SQLExceptionOverride.Override adjudicate(SQLException failure) {
                return failure.getErrorCode() == H2_DATABASE_CLOSED
                        ? SQLExceptionOverride.Override.MUST_EVICT
                        : SQLExceptionOverride.Override.CONTINUE_EVICT;
            }
        });
        if (url.startsWith("jdbc:postgresql:")) {
            limitSessions(pool);
        }
        return pool;
    }

    /** A node that freezes or is cut off must not keep its locks or its connections. */
    private static void limitSessions(HikariDataSource pool) {
        // In seconds. The server gives a statement up sooner, so that none takes effect after its client has left.
        pool.addDataSourceProperty("socketTimeout", "20");
        pool.setMinimumIdle(IDLE_CONNECTIONS);
        pool.setIdleTimeout(Duration.ofSeconds(30).toMillis());
        pool.setKeepaliveTime(Duration.ofSeconds(30).toMillis());
        // In milliseconds. The join skips settings that an older server lacks, and a stricter value stays.
        pool.setConnectionInitSql("""
                select set_config(name, cast(most as text), false) from pg_settings
                join (values ('lock_timeout', 5000), ('idle_in_transaction_session_timeout', 10000),
                             ('statement_timeout', 15000), ('tcp_user_timeout', 30000),
                             ('idle_session_timeout', 90000)) as limits (name, most) using (name)
                where case when vartype = 'integer' then cast(setting as bigint) not between 1 and most end""");
    }

    /** H2 takes what follows a semicolon in its file's path for options. */
    private static void checkFolder(Path folder) {
        File data = folder.toFile();
        if (folder.toString().contains(";") || !(data.mkdirs() || data.isDirectory()) || !data.canWrite()) {
            throw new StartRefusal(
                    "The data folder " + folder + " cannot be written, or has a semicolon in its path.",
                    "Set SCENGEN_DATA_DIR to another folder.");
        }
    }

    @Bean
    Storage storage(Settings settings) {
        String address = settings.storage();
        return address == null || address.isBlank()
                ? new FolderStorage(settings.dataPath())
                : BucketConnector.connect(address, settings.s3Endpoint(), S3Client::builder);
    }

    @Bean(destroyMethod = "shutdown")
    ExecutorService enginePool(Settings settings) {
        return Executors.newFixedThreadPool(settings.threadCount(), new CustomizableThreadFactory("engine-"));
    }

    @Bean(destroyMethod = "shutdown")
    ExecutorService fetchPool() {
        return Executors.newFixedThreadPool(FETCHES, new CustomizableThreadFactory("fetch-"));
    }

    @Bean
    ReadAhead readAhead(Storage storage, ExecutorService fetchPool) {
        return storage.isRemote()
                ? new ReadAhead(
                        fetchPool,
                        Math.min(MOST_BYTES_AHEAD, Runtime.getRuntime().maxMemory() / 8))
                : ReadAhead.NONE;
    }

    @Bean
    Engine engine(ExecutorService enginePool, Settings settings) {
        return new Engine(enginePool, settings.threadCount());
    }
}
