package io.scengen.validation;

import io.scengen.testing.Sets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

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
        return List.of(new Table(
                "`academy-2008`", "The Academy's report of December 2008, Appendix I.", PublishedFigures::academy2008));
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
