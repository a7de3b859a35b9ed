package io.scengen.report;

import java.math.BigDecimal;
import java.io.IOException;
import java.math.MathContext;
import io.scengen.validation.PublishedFigures;
import io.scengen.scenario.Words;

/** Writes our figures beside the published ones into docs/validation.md. */
public final class Validation {
    private Validation() {}

    public static void main(String[] args) throws IOException {
        StringBuilder text = new StringBuilder();
        for (PublishedFigures.Table table : PublishedFigures.all()) {
            text.append("### ").append(table.title()).append("\n\n").append(table.source()).append("\n\n").append(Docs.header("Figure", "Published", "Ours", "Allowed gap", "Agrees"));
            table.figures().get().forEach(figure -> text.append(Docs.format("| %s | %s | %s | %s | %s |\n",
                    figure.label(), Words.number(figure.published()), digits(figure.ours(), 4), digits(figure.tolerance(), 2), figure.agrees() ? "yes" : "**no**")));
            text.append('\n');
        }
        Docs.replace("validation.md", "figures", text.toString());
    }

    static String digits(double value, int significant) {
        return new BigDecimal(value, new MathContext(significant)).toPlainString();
    }
}
