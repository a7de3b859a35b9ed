package io.scengen.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.json.Binder;
import io.scengen.history.History;
import io.scengen.request.SurfaceFitRequest;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;

/** The preset of economy beside the NumPy script that NUMPY_ECONOMY names, in turns, and fits of a surface. It writes docs/performance.md. */
public final class EconomySpeed {
    private static final String REQUEST =
            "{'model':'economy','seed':1,'series':['deflator','cash','usd_cash','usd_fx','cpi','equity','sp500','corporate']}";

    private EconomySpeed() {}

    public static void main(String[] args) throws Exception {
        double[] times = Stopwatch.inTurns(
                3,
                () -> EngineSpeed.millis("generate", REQUEST, 1) / 1000,
                () -> EngineSpeed.millis("generate", REQUEST, 2) / 1000,
                EconomySpeed::numPy);
        Docs.replace(
                "performance.md",
                "economy",
                Docs.header("What", "Time", "Times as fast as NumPy")
                        + Docs.format(
                                "| NumPy | %.2f s | |\n| One thread | %.2f s | %.1f |\n| Two threads | %.2f s | %.1f |\n",
                                times[2], times[0], times[2] / times[0], times[1], times[2] / times[1])
                        + Docs.format(
                                "| A surface fit of 80 quotes | %.2f s | |\n| The same with jumps | %.2f s | |\n\n",
                                fit(false), fit(true))
                        + Docs.platform());
    }

    private static double numPy() throws IOException {
        Process script = new ProcessBuilder("python3", System.getenv("NUMPY_ECONOMY"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return Double.parseDouble(new String(script.getInputStream().readAllBytes(), UTF_8).strip());
    }

    /** Five of each seven of the Euro Stoxx quotes. */
    private static double fit(boolean jumps) throws Exception {
        List<String> rows = Files.readAllLines(Reference.file("economy/sx5e_volatilities_20100301.csv"));
        List<String> options = IntStream.range(1, rows.size())
                .filter(row -> row % 7 < 5)
                .mapToObj(row -> rows.get(row).split(","))
                .map(row -> "{'expiry':'%s','strike':%s,'volatility':%s}".formatted(row[0], row[2], row[3]))
                .toList();
        SurfaceFitRequest request = Binder.bind(
                Sets.json("{'discountCurve':{'kind':'zero','rates':{'1y':0}},'jumps':%b,'options':%s}", jumps, options),
                SurfaceFitRequest.class);
        return Stopwatch.median(3, () -> request.fit(id -> new History(List.of())));
    }
}
