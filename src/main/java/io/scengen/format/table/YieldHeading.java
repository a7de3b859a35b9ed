package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A heading that names a nominal Treasury yield.
 *
 * @param published whether it is a publisher's own code, whose values are in percent
 * @param averages whether the publisher's values are means over a period
 */
public record YieldHeading(double years, boolean published, boolean averages) {
    private static final Pattern FRED = Pattern.compile("([dw]?)gs(\\d{1,2})(mo?|yr)?");
    private static final Pattern H15 = Pattern.compile("(?:h15 )*riflgfc([my])(\\d\\d) n ([a-z]+)");
    private static final Pattern MATURITY =
            Pattern.compile("(\\d{0,3}\\.?\\d{1,2}) ?(?:(m|mo|mos|mth|mths|months?)|y|yr|yrs|years?)");
    /** Any other word, such as real, swap, spot or corporate, makes it another series. */
    private static final Pattern HARMLESS = Pattern.compile(
            "\\b(u s|us|usd|treasury|treasuries|tsy|ust|cmt|par|yields?|rates?|constant|maturity|nominal|coupon|market|on|at|in|securities|quoted|an|investment|basis|percent|pct|decimal|bc|p a)\\b|%");

    public static Optional<YieldHeading> of(String heading) {
        String words = Cells.words(heading);
        Matcher fred = FRED.matcher(words);
        if (fred.matches()) {
            boolean months = fred.group(3) != null && fred.group(3).startsWith("m");
            return Optional.of(new YieldHeading(
                    Integer.parseInt(fred.group(2)) / (months ? 12.0 : 1),
                    true,
                    !fred.group(1).equals("d")));
        }
        if (words.matches("svenpy\\d\\d")) {
            // The par yields of the Federal Reserve's fitted curve (Gurkaynak, Sack and Wright).
            return Optional.of(new YieldHeading(Integer.parseInt(words.substring(6)), true, false));
        }
        Matcher h15 = H15.matcher(words);
        if (h15.matches()) {
            return Optional.of(new YieldHeading(
                    Integer.parseInt(h15.group(2)) / (h15.group(1).equals("m") ? 12.0 : 1),
                    true,
                    !h15.group(3).equals("b")));
        }
        // Without "yield" or "rate", a bond's column may as well hold its returns.
        String bare = words.matches(".*\\b(yield|rate).*") ? words.replaceAll("\\b(bond|note)\\b", "") : words;
        Matcher maturity = MATURITY.matcher(HARMLESS.matcher(bare.replaceAll("^ust(?=\\d)", ""))
                .replaceAll("")
                .replaceAll(" +", " ")
                .strip());
        return maturity.matches()
                ? Optional.of(new YieldHeading(
                        Double.parseDouble(maturity.group(1)) / (maturity.group(2) != null ? 12 : 1), false, false))
                : Optional.empty();
    }

    /** A reading of each heading. Two or more that are bare numbers are maturities, unless they only count 1, 2, 3 and so on. */
    public static List<Optional<YieldHeading>> ofAll(List<String> headings) {
        return ofAll(headings, false);
    }

    /** As {@link #ofAll(List)}, where the table may have said that its bare numbers are years. */
    @API(status = INTERNAL)
    public static List<Optional<YieldHeading>> ofAll(List<String> headings, boolean saidYears) {
        List<Double> numbers = headings.stream()
                .map(heading -> heading.matches("\\d{0,3}[.,]?\\d{1,17}")
                        ? Double.parseDouble(heading.replace(',', '.'))
                        : Double.NaN)
                .toList();
        List<Double> bare = numbers.stream().filter(number -> !number.isNaN()).toList();
        double longest = bare.stream().mapToDouble(number -> number).max().orElse(0);
        boolean counts = longest - bare.size() <= 0 && bare.stream().allMatch(number -> number == Math.rint(number));
        boolean months =
                !saidYears && longest >= 60 && bare.stream().allMatch(number -> number == 1 || number % 3 == 0);
        double unit = months ? 12 : 1;
        long tenors = bare.stream()
                .filter(number -> Tenor.ofYears(number / unit).isPresent())
                .count();
        boolean years = longest / unit <= 150
                && (saidYears
                        || (tenors > 1 && longest > 3 && !counts && (2 * tenors >= bare.size() || bare.contains(0.5))));
        return IntStream.range(0, headings.size())
                .mapToObj(i -> years && !numbers.get(i).isNaN()
                        ? Optional.of(new YieldHeading(numbers.get(i) / unit, false, false))
                        : of(headings.get(i)))
                .toList();
    }

    public Optional<Tenor> tenor() {
        return Tenor.ofYears(years);
    }

    /** Our name for a yield of this maturity, such as rate_1m or rate_15y. */
    @API(status = INTERNAL)
    public String seriesName() {
        return "rate_" + (years < 1 ? Words.roughly(Math.rint(120 * years) / 10) + "m" : Words.number(years) + "y");
    }
}
