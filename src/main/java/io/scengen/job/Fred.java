package io.scengen.job;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.stereotype.Service;

/** Downloads series by name from the configured FRED address. */
@Service
@EnableConfigurationProperties(FredClient.Agent.class)
public class Fred {
    private static final List<String> TREASURY =
            List.of("DGS3MO", "DGS6MO", "DGS1", "DGS2", "DGS3", "DGS5", "DGS7", "DGS10", "DGS20", "DGS30");
    private static final int MOST_SERIES = 40;

    private final FredClient client;

    Fred(Settings settings, FredClient.Agent agent) {
        client = new FredClient(settings.fredUrl(), settings.fredTimeout(), agent);
    }

    /** The files of the series, which are fetched as they are read. "treasury" means the ten tenors. */
    public Incoming files(List<String> series) {
        Findings findings = new Findings();
        if (series.isEmpty() || series.size() > MOST_SERIES) {
            findings.problem(
                    "/series", "Name 1 to " + MOST_SERIES + " series, such as DGS10, or treasury for the ten tenors.");
        }
        IntStream.range(0, series.size())
                .filter(i -> !series.get(i).matches("\\w{1,40}"))
                .forEach(i -> findings.problem(
                        "/series/" + i,
                        Words.quote(series.get(i))
                                + " is no FRED name. Those have letters and digits only, as DGS10."));
        findings.throwIfAny();
        List<String> names = series.stream()
                .map(name -> name.toUpperCase(Locale.ROOT))
                .flatMap(name -> name.equals("TREASURY") ? TREASURY.stream() : Stream.of(name))
                .distinct()
                .toList();
        return receiver -> {
            for (String name : names) {
                receiver.receive(name + ".csv", new ByteArrayInputStream(client.download(name)));
            }
        };
    }
}
