package io.scengen.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.scengen.engine.Engine;
import io.scengen.engine.MeanAlignment;
import io.scengen.engine.Run;
import io.scengen.format.json.Json;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sets made in memory, from requests written with single quotes or from given paths. */
public final class Sets {
    public static final Engine ENGINE = engine(2);

    private Sets() {}

    public static Engine engine(int threads) {
        return new Engine(
                Executors.newFixedThreadPool(threads, task -> {
                    Thread thread = new Thread(task);
                    thread.setDaemon(true);
                    return thread;
                }),
                threads);
    }

    public static ObjectNode json(String singleQuoted, Object... arguments) {
        return (ObjectNode) Json.MAPPER.readTree(
                String.format(Locale.ROOT, singleQuoted, arguments).replace('\'', '"'));
    }

    public static Resolved resolve(JsonNode request) {
        return RequestResolver.standalone().resolve(request);
    }

    public static MemorySet generate(String request, Object... arguments) {
        return generate(resolve(json(request, arguments)), ENGINE);
    }

    public static MemorySet generate(Resolved resolved, Engine engine) {
        Run run = resolved.run();
        if (!run.simulation().targetMeans().isEmpty()) {
            run = run.scaledBy(MeanAlignment.scales(engine, run, resolved.scenarios(), done -> {}));
        }
        if (resolved.design() != Roster.Design.SOBOL && resolved.derivation() == null) {
            return engine.inMemory(run, resolved.scenarios());
        }
        MemorySet set = new MemorySet(resolved.layout(), resolved.roster());
        engine.generate(
                run,
                set.roster()::number,
                0,
                set.roster().size(),
                resolved.blockSize(),
                resolved.into(set),
                done -> {});
        return set;
    }

    /** One series with the given paths. Null weights are equal. */
    public static MemorySet of(Series series, Step step, double[] weights, double[]... paths) {
        int points = paths[0].length;
        Layout layout = new Layout(List.of(series), new TimeGrid((points - 1) * step.months(), step), Precision.DOUBLE);
        MemorySet set = new MemorySet(
                layout,
                Roster.of(IntStream.rangeClosed(1, paths.length).toArray(), weights, Roster.Design.INDEPENDENT));
        for (int s = 0; s < paths.length; s++) {
            System.arraycopy(paths[s], 0, set.paths(series.name()), s * points, points);
        }
        return set;
    }

    public static Variable level(ScenarioSet set, String series) {
        return Variable.level(set, series, "series");
    }

    public static double[] at(ScenarioSet set, String series, int month) {
        return level(set, series).at(set.layout().grid().pointOf(month));
    }

    public static double[] path(MemorySet set, String series, int scenario) {
        int points = set.layout().grid().points();
        return Arrays.copyOfRange(set.paths(series), (scenario - 1) * points, scenario * points);
    }

    /** Asserts that a sample's mean lies within four standard errors of what is expected. */
    public static void assertMean(double[] sample, double expected) {
        Distribution distribution = Distribution.of(sample);
        assertThat(distribution.mean())
                .isCloseTo(expected, within(4 * distribution.stdDev() / Math.sqrt(sample.length)));
    }

    /** Asserts that a sample passes the Kolmogorov-Smirnov test against a distribution function, at the 0.1% level. */
    public static void assertDistributed(double[] sample, DoubleUnaryOperator distribution) {
        double[] sorted = Arrays.stream(sample).sorted().map(distribution).toArray();
        double distance = IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.abs(sorted[i] - (i + 0.5) / sorted.length))
                .max()
                .orElseThrow();
        assertThat(distance).isLessThan(1.949 / Math.sqrt(sorted.length));
    }

    /** The faults for which something is refused, as it must be. */
    public static List<InputProblem> problems(ThrowableAssert.ThrowingCallable refused) {
        Throwable thrown = catchThrowable(refused);
        assertThat(thrown).isInstanceOf(InvalidInputException.class);
        return ((InvalidInputException) thrown).problems();
    }

    /** The places of the faults in a request. */
    public static List<String> pointers(String request, Object... arguments) {
        return problems(() -> resolve(json(request, arguments))).stream()
                .map(InputProblem::pointer)
                .toList();
    }
}
