package io.scengen.job;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import io.scengen.engine.Engine;
import io.scengen.storage.FolderStorage;
import io.scengen.storage.S3Storage;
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
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.s3.S3Client;

/** The database, the file store and the engine's threads. */
@Configuration(proxyBeanMethods = false)
class JobConfiguration {
    private static final int CONNECTIONS = 16;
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
            // In seconds. Without it, a server that vanishes without closing its connections holds their threads for
            // ever.
            pool.addDataSourceProperty("socketTimeout", "20");
        }
        return pool;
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
        if (address == null || address.isBlank()) {
            return new FolderStorage(settings.dataPath());
        }
        try {
            return new S3Storage(S3Client.builder(), address, settings.s3Endpoint());
        } catch (IllegalArgumentException | SdkClientException unusable) {
            throw new StartRefusal(
                    "The file store cannot be set up: " + unusable.getMessage(),
                    "Check SCENGEN_STORAGE, SCENGEN_S3_ENDPOINT and AWS_REGION.");
        }
    }

    @Bean(destroyMethod = "shutdown")
    ExecutorService enginePool(Settings settings) {
        return Executors.newFixedThreadPool(settings.threadCount(), new CustomizableThreadFactory("engine-"));
    }

    @Bean
    Engine engine(ExecutorService enginePool, Settings settings) {
        return new Engine(enginePool, settings.threadCount());
    }
}
