package io.scengen.report;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.estimation.Estimate;
import io.scengen.estimation.Estimation;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.history.History;
import io.scengen.history.Periods;
import io.scengen.history.Window;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.HistoryStatistics;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Summary;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.validation.PublishedFigures;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes our figures beside the published ones into docs/validation.md. */
public final class Validation {
    private Validation() {}

    public static void main(String[] args) throws IOException {
        StringBuilder text = new StringBuilder();
        for (PublishedFigures.Table table : PublishedFigures.all()) {
            text.append("### ")
                    .append(table.title())
                    .append("\n\n")
                    .append(table.source())
                    .append("\n\n")
                    .append(Docs.header("Figure", "Published", "Ours", "Allowed gap", "Agrees"));
            table.figures()
                    .get()
                    .forEach(figure -> text.append(Docs.format(
                            "| %s | %s | %s | %s | %s |\n",
                            figure.label(),
                            Words.number(figure.published()),
                            digits(figure.ours(), 4),
                            digits(figure.tolerance(), 2),
                            figure.agrees() ? "yes" : "**no**")));
            text.append('\n');
        }
        Docs.replace("validation.md", "figures", text.toString());
        Docs.replace("validation.md", "returns", stockReturns());
        Docs.replace("models/goes.md", "goes", goes());
        Docs.replace("validation.md", "history", historyOfStocks());
        String rates = "treasury-month-end.csv";
        String shiller = "sp500-monthly.csv";
        String yearly = "annual-returns.csv";
        Docs.replace(
                "validation.md",
                "estimates",
                Docs.header("Model and data", "Parameter", "Preset", "Estimate", "Standard error")
                        + estimates(
                                "2008",
                                "'model':'academy-2008','from':'1953-04','to':'2008-09','meanReversionPoint':0.055",
                                rates)
                        + estimates(
                                "ss8",
                                "'model':'academy-c3p1','from':'1953-04','to':'2006-04','meanReversionPoint':0.054",
                                rates)
                        + estimates("2004", "'model':'cas-soa','from':'1947','to':'2001','step':'year'", "CPIAUCSL.csv")
                        + estimates(
                                "2004",
                                "'model':'cas-soa','from':'1982','to':'2001','part':'real-rates','column':'TB3MS','longColumn':'GS10','tenorMonths':[3,120],'prices':'CPIAUCSL'",
                                "TB3MS.csv",
                                "GS10.csv",
                                "CPIAUCSL.csv")
                        + estimates(
                                "2004",
                                "'model':'cas-soa','from':'1871','to':'2002','part':'dividend-yield','column':'Dividend','prices':'SP500','step':'year'",
                                shiller)
                        + estimates(
                                "2004",
                                "'model':'cas-soa','from':'1978','to':'2001','part':'real-estate','column':'real_estate','values':'returns'",
                                yearly)
                        + estimates(
                                "2004",
                                "'model':'cas-soa','from':'1948','to':'2001','part':'unemployment','column':'UNRATE','prices':'CPIAUCSL','step':'year'",
                                "UNRATE.csv",
                                "CPIAUCSL.csv")
                        + estimates(
                                "default",
                                "'model':'equity-slv','from':'1955-12','to':'2003','column':'SP500'",
                                shiller)
                        + estimates(
                                "default",
                                "'model':'equity-slv','from':'1956','to':'2003','column':'sp500_total','values':'returns'",
                                yearly)
                        + estimates(
                                "default", "'model':'equity-rsln2','from':'1871','to':'2002','column':'SP500'", shiller)
                        + estimates(
                                "default",
                                "'model':'equity-lognormal','from':'1871','to':'2025','column':'SP500','step':'year'",
                                shiller));
    }

    /** The published rows are the comparison paper's Tables 4 and 5. */
    private static String historyOfStocks() {
        StringBuilder table = new StringBuilder(Docs.header(
                "Yearly returns", "Mean", "Median", "Deviation", "Kurtosis", "Skewness", "Least", "Greatest"));
        for (String[] row : new String[][] {
            {
                "sp500_total",
                "2006",
                "| Large stocks, published, 1871 to 2006 | 0.1044 | 0.0996 | 0.1781 | 0.0407 | -0.0266 | -0.4310 | 0.5488 |"
            },
            {
                "small_cap_bottom_decile",
                "2004",
                "| Small stocks, published, 1926 to 2004 | 0.1752 | 0.1975 | 0.3313 | 1.8721 | 0.5787 | -0.5801 | 1.4287 |"
            }
        }) {
            Summary ours = HistoryStatistics.ofReturns(
                            Reference.history("history/annual-returns.csv"),
                            List.of(row[0]),
                            new Window(null, row[1]),
                            List.of(50.0),
                            new HistoryStatistics.Returns(12, false, Periods.Values.RETURNS))
                    .rows()
                    .get(0)
                    .summary();
            table.append(Docs.format(
                    "%s\n| Ours, 1928 to %s | %.4f | %.4f | %.4f | %.4f | %.4f | %.4f | %.4f |\n",
                    row[2],
                    row[1],
                    ours.mean(),
                    ours.percentiles().get("50"),
                    ours.stdDev(),
                    ours.kurtosis(),
                    ours.skewness(),
                    ours.min(),
                    ours.max()));
        }
        return table.toString();
    }

    private static String stockReturns() {
        History history = Reference.history("history/annual-returns.csv");
        StringBuilder table = new StringBuilder(Docs.header("Model", "Series", "Published D", "Ours"));
        for (String[] row : new String[][] {
            {"cas-soa", "equity_us", "0.069"},
            {"cas-soa", "equity_small", "0.140"},
            {"academy-c3p1", "equity_us", "0.097"},
            {"academy-c3p1", "equity_small", "0.200"}
        }) {
            double[] wealth = Sets.at(
                    Sets.generate(
                            "{'model':'%s','series':['%s'],'months':12,'scenarios':50000,'seed':1}", row[0], row[1]),
                    row[1],
                    12);
            Sample past =
                    Sample.of(history.column(row[1].equals("equity_us") ? "sp500_total" : "small_cap_bottom_decile", "")
                            .values());
            table.append(Docs.format(
                    "| `%s` | `%s` | %s | %.3f |\n",
                    row[0],
                    row[1],
                    row[2],
                    PublishedFigures.distance(
                            Arrays.stream(wealth).map(value -> value - 1).toArray(), past)));
        }
        return table.toString();
    }

    private static String estimates(String preset, String fields, String... files) {
        Estimation request = Binder.bind(Sets.json("{'dataset':'',%s}", fields), Estimation.class);
        Estimation.Subject model = request.model();
        Window window = request.window();
        JsonNode published = Sets.resolve(Sets.json("{'model':'%s','preset':'%s'}", model.label(), preset))
                .request()
                .parameters();
        Estimate estimate = request.run(new History(Stream.of(files)
                .flatMap(file -> Reference.history("history/" + file).columns().stream())
                .toList()));
        StringBuilder rows = new StringBuilder();
        estimate.standardErrors()
                .forEach((name, error) -> rows.append(Docs.format(
                        "| %s | `%s` | %s | %s | %s |\n",
                        rows.isEmpty()
                                ? Docs.format(
                                        "`%s` (`%s`), %s to %s", model.label(), preset, window.from(), window.to())
                                : "",
                        name,
                        Words.number(published.at("/" + name.replace('.', '/')).asDouble()),
                        digits(estimate.parameters().get(name), 3),
                        digits(error, 2))));
        return rows.toString();
    }

    static String digits(double value, int significant) {
        return new BigDecimal(value, new MathContext(significant)).toPlainString();
    }

    /** GOES's figures are second hand. */
    private static String goes() throws IOException {
        ObjectNode request = (ObjectNode) Json.MAPPER.readTree(Files.readString(Path.of("examples", "goes-form.json")));
        request.putArray("series").add("rate_3m").add("rate_1y").add("rate_20y");
        double[] means = new double[14];
        for (int seed = 1; seed <= 10; seed++) {
            MemorySet set = Sets.generate(Sets.resolve(request.put("seed", seed)), Sets.ENGINE);
            Calibration found = Judge.of(Calibration.Criteria.NAIC_GOES, set, null, () -> null, new Findings())
                    .test(set);
            double[] tests = IntStream.of(0, 4, 2, 6)
                    .mapToDouble(i -> found.tests().get(i).value())
                    .toArray();
            double[] information = IntStream.of(0, 1, 5, 10)
                    .mapToDouble(i -> found.information().get(i).value())
                    .toArray();
            double[] bills = IntStream.of(120, 360)
                    .mapToObj(month -> Distribution.of(Sets.at(set, "rate_3m", month), 50, 95, 99))
                    .flatMapToDouble(each -> DoubleStream.of(50, 95, 99).map(each::percentile))
                    .toArray();
            Vectors.addScaled(10, MathArrays.concatenate(tests, information, bills), means);
        }
        return Docs.header("Figure", "Ours", "GOES, at second hand")
                + Docs.format("""
| T1, 1-year / 20-year | %.2f / %.2f | 17.65 / 16.41 |
| T6 | %.2f / %.2f | 3.09 / 4.83 |
| Share ever above T1's caps | %.2f / %.2f | 3.06 / 2.57 |
| 99th percentile of the 20-year's average over 10 / 30 years | %.2f / %.2f | 10.01 / 10.61 |
| 3-month in year 10: 50th / 95th / 99th | %.2f / %.2f / %.2f | 3.21 / 10.61 / 14.13 |
| The same in year 30 | %.2f / %.2f / %.2f | 2.80 / 10.88 / 15.42 |
""", Arrays.stream(means).boxed().toArray());
    }
}
