package io.scengen.job;

import io.scengen.engine.Engine;
import io.scengen.format.Provenance;
import io.scengen.format.json.Json;
import io.scengen.format.json.Seed;
import io.scengen.format.parquet.SetWriter;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Simulates a few blocks and writes them to nowhere, while Spring starts on another processor. The first set then need
 * not wait for Parquet's classes to load, nor for the JIT.
 */
public final class WarmUp implements ApplicationListener<ApplicationPreparedEvent> {
    private static final int SCENARIOS = 1000;

    @Override
    public void onApplicationEvent(ApplicationPreparedEvent event) {
        ExecutorService threads = Executors.newFixedThreadPool(2, new CustomizableThreadFactory("warm-up-"));
        threads.execute(() -> {
            try {
                run(new Engine(threads, 1));
            } finally {
                threads.shutdown();
            }
        });
    }

    private static void run(Engine engine) {
        for (Seed seed : Arrays.asList(null, new Seed(1))) {
            Resolved resolved = RequestResolver.standalone()
                    .resolve(Json.MAPPER
                            .createObjectNode()
                            .put("model", "academy-airg")
                            .set("seed", Json.MAPPER.valueToTree(seed)));
            Layout layout = resolved.run().layout();
            try {
                SetWriter writer = new SetWriter(
                        OutputStream.nullOutputStream(), layout, Roster.consecutive(SCENARIOS, resolved.design()));
                engine.generate(resolved.run(), 0, SCENARIOS, writer, done -> {});
                writer.finish(
                        "",
                        new Provenance(
                                Manifest.FORMAT_VERSION,
                                Manifest.PROGRAM_VERSION,
                                layout,
                                resolved.design(),
                                Json.MAPPER.valueToTree(resolved.request())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
