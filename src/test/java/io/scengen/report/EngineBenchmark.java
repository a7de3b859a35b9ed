package io.scengen.report;

import io.scengen.engine.Engine;
import io.scengen.engine.MeanAlignment;
import io.scengen.request.Resolved;
import io.scengen.testing.Sets;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The engine with no sink, beside the drawing of as many normals with Commons RNG's ziggurat. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
// On a virtual machine, the first touch of each page of a growing heap would nearly double the times for some seconds.
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
public class EngineBenchmark {
    static final int SCENARIOS = 10_000;
    static final int MONTHS = 360;

    @State(Scope.Benchmark)
    public static class Case {
        @Param("{'model':'academy-airg'}")
        public String request;

        @Param("1")
        public int threads;

        private Engine engine;
        private Resolved resolved;

        @Setup
        public void resolve() {
            engine = Sets.engine(threads);
            resolved = Sets.resolve(Sets.json(request).put("months", MONTHS));
        }
    }

    @Benchmark
    public void generate(Case run, Blackhole sink) {
        sink.consume(
                run.resolved.run().simulation().targetMeans().isEmpty()
                        ? null
                        : MeanAlignment.scales(run.engine, run.resolved.run(), run.resolved.scenarios(), done -> {}));
        run.engine.generate(run.resolved.run(), 0, run.resolved.scenarios(), block -> () -> {}, sink::consume);
    }

    /** One normal for each scenario and month. */
    @Benchmark
    public void normals(Blackhole sink) {
        ZigguratSampler.NormalizedGaussian sampler =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_RO_SHI_RO_128_PP.create(1L));
        double[] row = new double[MONTHS];
        for (int scenario = 0; scenario < SCENARIOS; scenario++) {
            for (int month = 0; month < row.length; month++) {
                row[month] = sampler.sample();
            }
            sink.consume(row);
        }
    }
}
