package io.scengen.api.http;

import io.scengen.format.ByteAllowance;
import io.scengen.format.json.Json;
import io.scengen.job.Scratch;
import io.scengen.job.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;

/** Reads JSON bodies. The trees of large ones share half of the heap, and wait on disk for their share. */
final class JsonBodies {
    private static final int SMALL_BYTES = 1 << 17;

    /** What one name or value takes, as a tree's node and then in its record. */
    private static final int BYTES_AN_ITEM = 110;

    private final Settings settings;
    private final Json json;
    private final int allKilobytes =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
    private final Semaphore kilobytes = new Semaphore(allKilobytes);

    JsonBodies(Settings settings) {
        this.settings = settings;
        json = new Json(settings.maxJsonSize().toBytes(), settings.maxJsonDepth());
    }

    JsonNode read(InputStream body, HttpServletRequest request) throws IOException {
        byte[] head = body.readNBytes(SMALL_BYTES);
        if (head.length < SMALL_BYTES) {
            return json.read(new ByteArrayInputStream(head));
        }
        try (Scratch scratch = Scratch.create(settings)) {
            Path file = scratch.folder().resolve("0");
            Files.copy(
                    new ByteAllowance("The JSON body", settings.maxJsonSize().toBytes())
                            .meter(new SequenceInputStream(new ByteArrayInputStream(head), body)),
                    file);
            reserve(BYTES_AN_ITEM * items(file) + Files.size(file), request);
            try (InputStream whole = Files.newInputStream(file)) {
                return json.read(whole);
            }
        }
    }

    private static long items(Path file) throws IOException {
        long items = 0;
        try (InputStream text = Files.newInputStream(file)) {
            for (byte[] piece = text.readNBytes(SMALL_BYTES); piece.length > 0; piece = text.readNBytes(SMALL_BYTES)) {
                for (byte sign : piece) {
                    items += sign == ',' || sign == ':' || sign == '{' || sign == '[' ? 1 : 0;
                }
            }
        }
        return items;
    }

    private void reserve(long bytes, HttpServletRequest request) {
        int share = (int) Math.min(allKilobytes, bytes / 1024);
        try {
            if (!kilobytes.tryAcquire(share, settings.busyWait().toMillis(), TimeUnit.MILLISECONDS)) {
                throw Turns.busy();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Turns.busy().causedBy(interrupted);
        }
        Throttle.atEnd(request, () -> kilobytes.release(share));
    }
}
