package io.scengen.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.stereotype.Component;

/** What every node of one catalogue shares: its identity, and a secret to sign with. The first node to start draws them. */
@Component
public class Installation {
    private static final int IDENTITY = 1;
    private static final int SECRET = 2;

    private final String id;
    private final String secret;

    Installation(Database database) {
        id = slot(database, IDENTITY);
        secret = slot(database, SECRET);
    }

    String id() {
        return id;
    }

    public byte[] secret() {
        return secret.getBytes(UTF_8);
    }

    private static String slot(Database database, int slot) {
        database.sql("insert into installation (slot, id) values (?, ?) on conflict do nothing", slot, Database.newId())
                .update();
        database.sync();
        return database.sql("select id from installation where slot = ?", slot)
                .query(String.class)
                .single();
    }
}
