package io.scengen.validation;

import io.scengen.calibration.Fit;
import io.scengen.history.Window;
import io.scengen.numeric.Vectors;
import io.scengen.projection.YearRow;
import io.scengen.report.Accuracy;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Shares;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The papers' figures, which the tests assert and docs/validation.md shows. */
public final class PublishedFigures {
    private static final String TAILS = "p5 p50 p95";

    public record Table(String title, String source, Supplier<List<Figure>> figures) {
        @Override
        public String toString() {
            return title;
        }
    }

    private PublishedFigures() {}

    public static List<Table> all() {
        return List.of(
                new Table(
                        "`academy-2008`",
                        "The Academy's report of December 2008, Appendix I.",
                        PublishedFigures::academy2008),
                new Table(
                        "`academy-c3p1`",
                        "The Academy's slides of 2006, from a 1-year of 4.88% and a 20-year of 5.11%; the last rows, from the default start, are from the comparison paper.",
                        PublishedFigures::phaseOne),
                new Table(
                        "The Academy's funds",
                        "Ahlgrim, D'Arcy and Gorvett's comparison paper.",
                        PublishedFigures::funds),
                new Table("`cas-soa`", "Ahlgrim, D'Arcy and Gorvett's comparison paper.", PublishedFigures::casSoa),
                new Table("`market-gbm`", "McNichols and Rizzo, section 3.", PublishedFigures::market),
                new Table(
                        "Fit to history",
                        "The comparison paper's Kolmogorov-Smirnov D at month 12, against FRED's TB3MS from 1934-01 and GS10 from 1953-04, both to 2006-01.",
                        PublishedFigures::fit),
                new Table(
                        "Cash-flow tests at year 10",
                        "The comparison paper, which leaves details out: means may differ by 5%, deviations by 10%, and the share negative by 3 points.",
                        PublishedFigures::cashFlows));
    }

    private static List<Figure> cashFlows() {
        List<Figure> figures = new ArrayList<>();
        double[][] published = {
            {10.42e6, 9.92e6, 0.063}, {1700, 2360, 0.220}, {5.54e6, 3.69e6, 0.028}, {574, 879, 0.269}
        };
        for (String model : List.of("cas-soa", "academy-c3p1")) {
            ScenarioSet set = Sets.generate(
                    "{'model':'%s','scenarios':100000,'years':10,'seed':1,'series':['rate_3m','equity_us','equity_small']}",
                    model);
            for (String product : List.of("loss-reserve", "term-life")) {
                YearRow last = YearRow.of(Accuracy.run(Accuracy.product("{'product':'%s'}", product), set)
                                .cashFlows())
                        .get(9);
                double[] paper = published[figures.size() / 3];
                String label = "`" + model + "`, `" + product + "`, ";
                figures.add(new Figure(label + "mean", paper[0], last.summary().mean(), 0.05 * paper[0]));
                figures.add(
                        new Figure(label + "deviation", paper[1], last.summary().stdDev(), 0.1 * paper[1]));
                figures.add(new Figure(label + "share negative", paper[2], last.negativeShare(), 0.03));
            }
        }
        return figures;
    }

    private static List<Figure> fit() {
        Window window = new Window(null, "2006-01");
        Sample bills = Sample.of(
                window.cut(Reference.history("history/TB3MS.csv").columns().get(0), "")
                        .values());
        Sample bonds = Sample.of(
                window.cut(Reference.history("history/GS10.csv").columns().get(0), "")
                        .values());
        return Stream.of(new String[] {"cas-soa", ".178 .321"}, new String[] {"academy-c3p1", ".290 .533"})
                .flatMap(row -> new Comparison("{'model':'%s','months':12,'step':'year'}", row[0])
                                .add("`" + row[0] + "`", "3-month 10-year", row[1], set -> new double[] {
                                    distance(Sets.at(set, "rate_3m", 12), bills),
                                    distance(Sets.at(set, "rate_10y", 12), bonds)
                                })
                                .figures()
                                .stream())
                .toList();
    }

    public static double distance(double[] values, Sample history) {
        return Fit.of(values, Vectors.filled(values.length, 1), history, 0, null)
                .kolmogorovSmirnov()
                .whole()
                .d();
    }

    private static List<Figure> phaseOne() {
        List<Figure> figures = new ArrayList<>();
        for (String[] row : new String[][] {
            {"1999", ".0437 .0527 .0631", ".0343 .0638 .1205", "1.35", ".23"},
            {"ss4", ".0450 .0523 .0611", ".0218 .0541 .1399", null, null},
            {"ss8b", ".0408 .0524 .0672", ".0270 .0542 .1095", "1.52", ".19"}
        }) {
            Comparison comparison = new Comparison(
                            "{'model':'academy-c3p1','preset':'%s','curve':{'1y':0.0488,'20y':0.0511},'series':['rate_1y','rate_20y']}",
                            row[0])
                    .level("rate_20y", 12, TAILS, row[1])
                    .level("rate_20y", 360, TAILS, row[2]);
            if (row[3] != null) {
                comparison.level("rate_20y", 360, "dispersion", row[3]).add("Inverted months", "share", row[4], set ->
                        new double[] {Shares.inversionFrequency(set)});
            }
            comparison
                    .figures()
                    .forEach(figure -> figures.add(new Figure(
                            "`" + row[0] + "`: " + figure.label(),
                            figure.published(),
                            figure.ours(),
                            figure.tolerance())));
        }
        figures.addAll(new Comparison("{'model':'academy-c3p1','months':12}")
                .level("rate_3m", 12, "mean deviation", ".0297 .0140")
                .level("rate_10y", 12, "mean deviation", ".0455 .0069")
                .figures());
        return figures;
    }

    private static List<Figure> funds() {
        List<Figure> figures = new ArrayList<>(new Comparison("{'model':'academy-c3p1','months':12,'series':['funds']}")
                .firstYearReturn("equity_us", ".0895 .1661 -.300 .517")
                .firstYearReturn("equity_small", ".1028 .2255 -.396 .707")
                .figures());
        figures.addAll(new Comparison("{'model':'equity-slv','months':12}")
                .firstYearReturn("equity", ".0895 .1661 -.300 .517")
                .figures());
        return figures;
    }

    private static List<Figure> casSoa() {
        return new Comparison("{'model':'cas-soa','months':12,'step':'year'}")
                .level("rate_3m", 12, "mean deviation p1 p99", ".0328 .0273 .000 .104")
                .level("rate_10y", 12, "mean deviation p1 p99", ".0513 .0131 .021 .082")
                .firstYearReturn("equity_us", ".087 .22 -.526 .627")
                .firstYearReturn("equity_small", ".136 .35 -.618 1.3")
                .add("The two returns", "correlation", ".70", set -> new double[] {
                    Correlations.of(List.of(Sets.level(set, "equity_us"), Sets.level(set, "equity_small")), 12)
                            .matrix()
                            .get(0)
                            .get(1)
                })
                .figures();
    }

    private static List<Figure> market() {
        return new Comparison("{'model':'market-gbm'}")
                .level("gbp_usd", 6, "p10 p50 p90 p99.5", "1.2787 1.4485 1.6409 1.8607")
                .level("gbp_usd", 15, "p10 p50 p90 p99.5", "1.1583 1.4333 1.7813 2.2281")
                .figures();
    }

    private static List<Figure> academy2008() {
        String names = "p1 p5 p10 p50 p90 p95 p99 mean deviation";
        Comparison comparison = new Comparison("{'model':'academy-2008','series':['rate_1y','rate_20y']}")
                .level("rate_1y", 12, names, ".0063 .0096 .0122 .0217 .0319 .0354 .0423 .0220 .0078")
                .level("rate_1y", 60, names, ".0067 .0119 .0157 .0307 .0507 .0583 .0755 .0324 .0144")
                .level("rate_1y", 120, names, ".0086 .0146 .0186 .0356 .0619 .0732 .1021 .0388 .0189")
                .level("rate_1y", 360, names, ".0091 .0167 .0207 .0416 .0794 .0963 .1371 .0469 .0258")
                .level("rate_20y", 12, names, ".0334 .0365 .0378 .0431 .0490 .0511 .0559 .0433 .0045")
                .level("rate_20y", 60, names, ".0243 .0292 .0319 .0428 .0573 .0631 .0782 .0440 .0108")
                .level("rate_20y", 120, names, ".0222 .0282 .0316 .0455 .0664 .0753 .0991 .0479 .0154")
                .level("rate_20y", 360, names, ".0238 .0302 .0341 .0522 .0846 .0986 .1349 .0566 .0221");
        new TreeMap<>(Map.of(
                        12,
                        ".0156 .0240 .0302",
                        60,
                        ".0035 .0176 .0283",
                        120,
                        "-.0011 .0137 .0270",
                        360,
                        "-.0050 .0107 .0261"))
                .forEach((month, published) -> comparison.distribution(
                        "`spread`, months 1 to " + month,
                        set -> Sets.level(set, "spread"),
                        1,
                        month,
                        TAILS,
                        published));
        return comparison.figures();
    }
}
