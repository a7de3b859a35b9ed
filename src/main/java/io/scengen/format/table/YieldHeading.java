package io.scengen.format.table;

import io.scengen.scenario.Tenor;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

    /** A reading of each heading. Two or more that are bare numbers, all of them among the ten tenors, are years. */
    public static List<Optional<YieldHeading>> ofAll(List<String> headings) {
        List<Double> numbers = headings.stream()
                .map(heading -> heading.matches("\\d{0,2}[.,]?\\d{1,9}")
                        ? Double.parseDouble(heading.replace(',', '.'))
                        : Double.NaN)
                .toList();
        List<Double> bare = numbers.stream().filter(number -> !number.isNaN()).toList();
        boolean years = bare.size() > 1
                && bare.stream().allMatch(number -> Tenor.ofYears(number).isPresent())
                && bare.stream().anyMatch(number -> number > 3);
        return IntStream.range(0, headings.size())
                .mapToObj(i -> years && !numbers.get(i).isNaN()
                        ? Optional.of(new YieldHeading(numbers.get(i), false, false))
                        : of(headings.get(i)))
                .toList();
    }

    public Optional<Tenor> tenor() {
        return Tenor.ofYears(years);
    }
}
