package io.scengen.analysis;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.engine.Run;
import io.scengen.estimation.Estimate;
import io.scengen.estimation.Estimation;
import io.scengen.estimation.Fitted;
import io.scengen.estimation.Replay;
import io.scengen.format.json.Json;
import io.scengen.job.Datasets;
import io.scengen.job.Owner;
import io.scengen.request.RequestResolver;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Estimates a model, and checks the result by simulating histories like the one that it came from. */
@Service
@API(status = INTERNAL)
public class Estimations {
    private static final int HISTORIES = 500;
    private static final long SEED = 1;
    private static final int LONG_RUN = 600;

    /** Percent of the simulated histories that lie beyond each end of a figure's range. */
    private static final double TAIL = 1;

    /** One history's share of months varies so widely that its range says little. The median must be near as well. */
    private static final double SHARE_GAP = 0.25;

    private final Datasets datasets;
    private final Engine engine;

    /** A figure of history beside the median, and the 1st and 99th percentiles, of the simulated histories. */
    @API(status = INTERNAL)
    public record CheckLine(String figure, double history, double model, double low, double high, boolean farApart) {}

    @API(status = INTERNAL)
    public record Checked(
            Estimate estimate,
            JsonNode parameters,
            JsonNode standardErrors,
            List<CheckLine> check,
            List<String> warnings) {}

    Estimations(Datasets datasets, Engine engine) {
        this.datasets = datasets;
        this.engine = engine;
    }

    public Checked estimate(Owner owner, Estimation request) {
        Fitted fitted = request.fit(datasets.namedAt(owner, "/dataset").apply(request.dataset()));
        Estimate estimate = fitted.estimate();
        ObjectNode parameters = Json.MAPPER.createObjectNode();
        put(estimate.parameters(), parameters);
        put(fitted.choices(), parameters);
        List<CheckLine> check = check(request.model().label(), parameters, fitted.replay());
        List<String> warnings = new ArrayList<>(estimate.warnings());
        check.stream()
                .filter(CheckLine::farApart)
                .forEach(line -> warnings.add("The fitted model is far from history in its " + line.figure()
                        + ": history has " + Words.roughly(line.history()) + ", the model has "
                        + Words.roughly(line.model())
                        + (line.low() == line.high()
                                ? ""
                                : ", and 98% of its histories lie between " + Words.roughly(line.low()) + " and "
                                        + Words.roughly(line.high()))
                        + "."
                        + (line.figure().equals(Replay.DECADES)
                                        && request.model() == Estimation.Subject.CAS_SOA
                                        && request.step() != Step.YEAR
                                ? " With \"step\": \"year\", the noise of single months counts for less."
                                : "")));
        return new Checked(
                estimate, parameters, put(estimate.standardErrors(), Json.MAPPER.createObjectNode()), check, warnings);
    }

    private List<CheckLine> check(String model, ObjectNode parameters, Replay replay) {
        ObjectNode request = Json.MAPPER
                .createObjectNode()
                .put("model", model)
                .put("months", replay.months())
                .put("seed", SEED);
        request.set("parameters", put(replay.start(), parameters.deepCopy()));
        request.set("series", Json.MAPPER.valueToTree(replay.series()));
        request.set("curve", Json.MAPPER.valueToTree(replay.curve()));
        List<CheckLine> lines = sameWindow(run(request), replay);
        if (!replay.levels().isEmpty()) {
            lines.addAll(longRun(run(request.put("months", LONG_RUN)), replay));
        }
        return lines;
    }

    private Run run(ObjectNode request) {
        try {
            return new RequestResolver(Limits.NONE, datasets.namedAt(Owner.LOCAL, "/history"))
                    .resolve(request)
                    .run();
        } catch (InvalidInputException unusable) {
            throw new InvalidInputException(
                            "/column",
                            "The most likely parameters are outside the model's range, so it does not suit this series. Check the units. "
                                    + unusable.getMessage())
                    .causedBy(unusable);
        }
    }

    /** Parameters that fit a short window may still drift away or explode after it. */
    private List<CheckLine> longRun(Run run, Replay replay) {
        MemorySet set = new MemorySet(run.layout(), Roster.consecutive(HISTORIES, Roster.Design.INDEPENDENT));
        engine.generate(run, 0, HISTORIES, set, done -> {});
        List<double[]> ends = replay.series().stream()
                .map(series -> Variable.level(set, series, "").at(LONG_RUN))
                .toList();
        List<CheckLine> lines = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) {
            Distribution real = Distribution.of(replay.levels().get(i));
            Distribution end = Distribution.of(ends.get(i), TAIL, 25, 50, 75, 100 - TAIL);
            boolean far = end.percentile(50) < real.min()
                    || end.percentile(50) > real.max()
                    || end.percentile(75) - end.percentile(25) > real.max() - real.min();
            lines.add(new CheckLine(
                    replay.series().get(i) + " after 50 years",
                    real.mean(),
                    end.percentile(50),
                    end.percentile(TAIL),
                    end.percentile(100 - TAIL),
                    far));
        }
        if (ends.size() == 2) {
            double real = invertedShare(replay.levels());
            double share = invertedShare(ends);
            lines.add(new CheckLine(
                    "share inverted after 50 years", real, share, share, share, Math.abs(share - real) > SHARE_GAP));
        }
        return lines;
    }

    private static double invertedShare(List<double[]> shortAndLong) {
        return Arrays.stream(MathArrays.ebeSubtract(shortAndLong.get(1), shortAndLong.get(0)))
                .map(spread -> spread < 0 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private List<CheckLine> sameWindow(Run run, Replay replay) {
        List<Map<String, Double>> histories = new ArrayList<>();
        int points = replay.months() + 1;
        engine.generate(
                run,
                0,
                HISTORIES,
                block -> {
                    double[][] paths = new double[replay.series().size()][block.size() * points];
                    IntStream.range(0, paths.length).forEach(series -> block.read(series, paths[series]));
                    List<Map<String, Double>> figures = IntStream.range(0, block.size())
                            .mapToObj(s -> replay.figures()
                                    .apply(Arrays.stream(paths)
                                            .map(all -> Arrays.copyOfRange(all, s * points, (s + 1) * points))
                                            .toArray(double[][]::new)))
                            .toList();
                    return () -> histories.addAll(figures);
                },
                done -> {});
        List<CheckLine> lines = new ArrayList<>();
        replay.history().forEach((figure, real) -> {
            Distribution simulated = Distribution.of(
                    histories.stream()
                            .mapToDouble(each -> requireNonNull(each.get(figure)))
                            .filter(Double::isFinite)
                            .toArray(),
                    TAIL,
                    50,
                    100 - TAIL);
            double low = simulated.percentile(TAIL);
            double high = simulated.percentile(100 - TAIL);
            if (Double.isFinite(real + low + high)) {
                lines.add(new CheckLine(
                        figure,
                        real,
                        simulated.percentile(50),
                        low,
                        high,
                        real < low
                                || real > high
                                || (figure.startsWith("share")
                                        && Math.abs(simulated.percentile(50) - real) > SHARE_GAP)));
            }
        });
        return lines;
    }

    /** A path has at most one dot. */
    private static <V> ObjectNode put(Map<String, V> byPath, ObjectNode root) {
        byPath.forEach((path, value) -> {
            int dot = path.indexOf('.');
            (dot < 0 ? root : root.withObjectProperty(path.substring(0, dot)))
                    .set(path.substring(dot + 1), Json.MAPPER.valueToTree(value));
        });
        return root;
    }
}
