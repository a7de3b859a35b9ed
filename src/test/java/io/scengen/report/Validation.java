package io.scengen.report;

import io.scengen.estimation.Estimate;
import io.scengen.estimation.Estimation;
import io.scengen.history.History;
import io.scengen.history.Window;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import io.scengen.statistics.Sample;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.validation.PublishedFigures;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;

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
        Docs.replace(
                "validation.md",
                "estimates",
                Docs.header("Model and data", "Parameter", "Preset", "Estimate", "Standard error")
                        + estimates(
                                Estimation.Subject.ACADEMY_2008,
                                "2008",
                                "treasury-month-end.csv",
                                null,
                                new Window("1953-04", "2008-09"),
                                null)
                        + estimates(
                                Estimation.Subject.ACADEMY_C3P1,
                                "ss8",
                                "treasury-month-end.csv",
                                null,
                                new Window("1953-04", "2006-04"),
                                null)
                        + estimates(
                                Estimation.Subject.CAS_SOA,
                                "2004",
                                "CPIAUCSL.csv",
                                null,
                                new Window("1947", "2001"),
                                Step.YEAR)
                        + estimates(
                                Estimation.Subject.EQUITY_RSLN2,
                                "default",
                                "sp500-monthly.csv",
                                "SP500",
                                new Window("1871", "2002"),
                                null)
                        + estimates(
                                Estimation.Subject.EQUITY_LOGNORMAL,
                                "default",
                                "sp500-monthly.csv",
                                "SP500",
                                new Window("1871", "2025"),
                                Step.YEAR));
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

    private static String estimates(
            Estimation.Subject model, String preset, String file, String column, Window window, Step step) {
        JsonNode published = Sets.resolve(Sets.json("{'model':'%s','preset':'%s'}", model.label(), preset))
                .request()
                .parameters();
        Double point = published.has("meanReversionPoint")
                ? published.path("meanReversionPoint").asDouble()
                : null;
        Estimate estimate =
                new Estimation(model, "", column, window, step, point).run(Reference.history("history/" + file));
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
}
