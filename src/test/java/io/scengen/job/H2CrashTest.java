package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Trials;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the embedded database, whatever its version, to the promise that an accepted set rests on. */
class H2CrashTest {
    private static final int FILES = Trials.of(50);
    private static final int CRASHES = 8;

    /** Without retention, the file's space is reused at once, as it otherwise is only after 45 s. H2 2.5.252 fails this. */
    @Test
    void whatWasWrittenIsThereAfterACrash(@TempDir Path folder) throws SQLException {
        Random random = new Random(1);
        for (int file = 0; file < FILES; file++) {
            String url = "jdbc:h2:file:" + folder.resolve("file" + file) + ";RETENTION_TIME=0";
            int written = 0;
            for (int crash = 0; crash < CRASHES; crash++) {
                try (Connection connection = DriverManager.getConnection(url);
                        Statement sql = connection.createStatement()) {
                    sql.execute("create table if not exists sets (id int primary key, request varchar)");
                    sql.execute("create table if not exists parts (id int primary key, progress int)");
                    ResultSet count = sql.executeQuery("select count(*) from sets");
                    count.next();
                    assertThat(count.getInt(1))
                            .as("file %d, after crash %d", file, crash)
                            .isEqualTo(written);
                    for (int step = random.nextInt(20); step >= 0; step--) {
                        sql.execute("merge into parts values (" + random.nextInt(1000) + ", 1)");
                        if (random.nextBoolean()) {
                            sql.execute("insert into sets values (" + ++written + ", repeat('x', 3000))");
                        }
                        sql.execute("checkpoint");
                    }
                    sql.execute("shutdown immediately");
                }
            }
        }
    }
}
