package io.scengen.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.Tenor;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Two models beside vectorised NumPy versions of their equations, in turns. It writes docs/performance.md. */
public final class NumPySpeed {
    private static final int ROUNDS = 3;

    private NumPySpeed() {}

    public static void main(String[] args) throws Exception {
        String spots =
                Tenor.ALL.stream().map(tenor -> ",'spot_" + tenor.label() + "'").collect(Collectors.joining());
        Docs.replace(
                "performance.md",
                "numpy",
                Docs.header("Model", "NumPy", "One thread", "Two threads", "Times as fast as NumPy")
                        + row(
                                "`goes-form`, ten par yields",
                                "{'model':'goes-form','seed':1,'series':['rates']}",
                                "rate_20y")
                        + row(
                                "Hull-White, ten spot yields and the deflator",
                                "{'model':'market-consistent','seed':1,'discountCurve':{'kind':'zero','rates':{'1y':"
                                        + Math.expm1(0.03) + "}},'series':['deflator'" + spots + "]}",
                                "spot_10y")
                        + "\n" + Docs.platform());
    }

    private static String row(String label, String request, String checked) throws Exception {
        double[] last =
                Sets.at(Sets.generate(Sets.resolve(Sets.json(request).put("step", "year")), Sets.ENGINE), checked, 360);
        double[][] seconds = new double[3][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Process python = new ProcessBuilder(
                            "python3",
                            "src/test/resources/baselines.py",
                            Sets.json(request).path("model").asString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            double[] said = Client.numbers(new String(python.getInputStream().readAllBytes(), UTF_8)
                    .strip()
                    .replace(' ', ','));
            // NumPy's mean is of its last 1,000 scenarios at least.
            assertThat(said[1])
                    .as("Both must simulate the same")
                    .isCloseTo(
                            Distribution.of(last).mean(),
                            within(4 * Distribution.of(last).stdDev() * Math.sqrt(1e-3 + 1e-4)));
            seconds[0][round] = said[0];
            seconds[1][round] = EngineSpeed.millis("generate", request, 1) / 1000;
            seconds[2][round] = EngineSpeed.millis("generate", request, 2) / 1000;
        }
        double[] medians = Arrays.stream(seconds)
                .mapToDouble(times -> Distribution.of(times, 50).percentile(50))
                .toArray();
        return Docs.format(
                "| %s | %.3f s | %.3f s | %.3f s | %.1f on one, %.1f on two |\n",
                label, medians[0], medians[1], medians[2], medians[0] / medians[1], medians[0] / medians[2]);
    }
}
