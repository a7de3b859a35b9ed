package io.scengen.job;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.engine.MeanAlignment;
import io.scengen.engine.Run;
import io.scengen.format.Provenance;
import io.scengen.format.json.PackedJson;
import io.scengen.format.parquet.PartFile;
import io.scengen.format.parquet.ReadAhead;
import io.scengen.format.parquet.SetWriter;
import io.scengen.format.parquet.StoredPart;
import io.scengen.format.parquet.StoredSet;
import io.scengen.history.History;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.request.VariantShifts;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Roster;
import io.scengen.statistics.PlausibilityCheck;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.Instant;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;

/** A generated set outside the service: the same plan, values and description, with no catalogue and no queue. */
@API(status = INTERNAL)
public final class StandaloneSet {
    private final Function<String, History> datasets;
    private final Resolved resolved;
    private final JsonNode request;
    private final Manifest manifest;

    /** Checks the request against the default limits. */
    public StandaloneSet(JsonNode body, Function<String, History> datasets, Findings findings) {
        this.datasets = datasets;
        resolved = new RequestResolver(Limits.DEFAULT, datasets).resolve(body, VariantShifts.NONE, findings);
        GenerationPlan plan = GenerationPlan.of(body, resolved, findings, List.of());
        if (!plan.labels().isEmpty()) {
            findings.warn("Labels are kept by the service alone, so the file has none.");
        }
        request = PackedJson.tree(resolved.request());
        manifest = plan.manifest(request);
    }

    public Layout layout() {
        return resolved.layout();
    }

    public Roster roster() {
        return resolved.roster();
    }

    /** Writes the set to an empty file as one part, and opens it there. Progress runs from 0 to 1. */
    public OpenSet generate(FileChannel file, Engine engine, DoubleConsumer progress) throws IOException {
        Run plain = resolved.run();
        Manifest aligned = plain.simulation().targetMeans().isEmpty()
                ? manifest
                : manifest.withScales(MeanAlignment.scales(engine, plain, resolved.scenarios(), done -> {}));
        Roster roster = roster();
        Provenance provenance = record(aligned).provenance(layout(), roster.design());
        PlausibilityCheck plausibility =
                new PlausibilityCheck(layout(), requireNonNull(provenance.description()), roster, request.has("picks"));
        OutputStream target = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 20);
        SetWriter writer = new SetWriter(target, layout(), roster, plausibility);
        engine.generate(
                plain.scaledBy(aligned.scales()),
                roster::number,
                0,
                roster.size(),
                resolved.blockSize(),
                resolved.into(writer),
                done -> progress.accept((double) done / roster.size()));
        PartFile part = writer.finish("the working file", provenance);
        target.flush();
        return new OpenSet(
                record(aligned.with(aligned.annex().plus(plausibility.tallies()))),
                new StoredSet(
                        layout(),
                        roster.design(),
                        roster.replicates(),
                        roster.isConsecutive(),
                        List.of(new StoredPart(
                                part,
                                (position, into, length) -> read(file, position, ByteBuffer.wrap(into, 0, length)))),
                        ReadAhead.NONE),
                new RequestResolver(Limits.NONE, datasets)::resolve);
    }

    private static void read(FileChannel file, long position, ByteBuffer into) {
        Failable.run(() -> {
            while (into.hasRemaining()) {
                if (file.read(into, position + into.position()) < 0) {
                    throw new EOFException("The working file is cut short");
                }
            }
        });
    }

    private SetRecord record(Manifest whole) {
        Instant now = Instant.now();
        return new SetRecord(
                "",
                0,
                Owner.LOCAL,
                resolved.request().name(),
                Origin.GENERATED,
                Status.SUCCEEDED,
                1,
                request,
                whole,
                null,
                null,
                null,
                now,
                now);
    }
}
