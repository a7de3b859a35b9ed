package io.scengen.job;

import io.scengen.format.ByteAllowance;
import io.scengen.format.history.HistoryReader;
import io.scengen.format.reading.Reading;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Makes a dataset from files, at once and not through the queue. */
@Service
public class DatasetUploads {
    private final Datasets datasets;
    private final Settings settings;

    DatasetUploads(Datasets datasets, Settings settings) {
        this.datasets = datasets;
        this.settings = settings;
    }

    public Dataset add(Owner owner, @Nullable String name, HistoryReader.Options options, Incoming incoming)
            throws IOException {
        Findings findings = new Findings();
        Limits.checkName(name, "name", findings);
        findings.throwIfAny();
        long limit = settings.maxDatasetSize().toBytes();
        new ByteAllowance("The dataset", limit).take(incoming.announcedBytes());
        ByteAllowance allowance = new ByteAllowance("The dataset", limit);
        try (Scratch scratch = Scratch.create(settings)) {
            List<Upload> uploads = new ArrayList<>();
            incoming.forEach((file, content) -> {
                Upload upload = new Upload(file, scratch.folder().resolve(Integer.toString(uploads.size())));
                Files.copy(allowance.meter(content), upload.path());
                uploads.add(upload);
            });
            ReadingLog log = new ReadingLog(findings);
            History history = HistoryReader.read(
                    new Unpacker(scratch.folder(), limit, findings).unpack(uploads), options, log, findings);
            return datasets.add(
                    owner,
                    name,
                    history,
                    findings.warnings(),
                    log.reading(uploads.stream().map(Reading.File::of).toList(), options));
        }
    }
}
