package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apiguardian.api.API;

/** The wording that messages share. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LINE = 500;
    private static final int MOST_LISTED = 24;

    /** A name of which more than this share would have to change is not suggested. */
    private static final double FARTHEST_GUESS = 0.65;

    private Words() {}

    /** A user's text in quotes, shortened and on one line. */
    public static String quote(String text) {
        return "'" + shorten(text).replaceAll("\\p{Cntrl}", " ") + "'";
    }

    /** Text that may hold a user's, fit for one line of a log. */
    public static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_LINE)).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** "Unknown series 'rate_20'. Did you mean 'rate_20y'? Known: ...". */
    public static String unknown(String kind, String given, Collection<String> known) {
        String opening = "Unknown " + kind + " " + quote(given) + ".";
        String wanted = shorten(given).toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits =
                name -> LevenshteinDistance.getDefaultInstance().apply(wanted, name.toLowerCase(Locale.ROOT));
        Predicate<String> abbreviated =
                name -> (wanted.length() > 2 && name.toLowerCase(Locale.ROOT).contains(wanted))
                        || initials(name).equals(wanted);
        // From 'rate_20', both 'rate_2y' and 'rate_20y' are one edit away. Take the one that holds it.
        Comparator<String> nearness =
                Comparator.comparing((String name) -> !abbreviated.test(name)).thenComparingInt(edits);
        if (known.isEmpty()) {
            return opening + " None is taken here.";
        }
        return known.stream()
                        .min(nearness)
                        .filter(name -> abbreviated.test(name)
                                || edits.applyAsInt(name) <= FARTHEST_GUESS * Math.max(name.length(), wanted.length()))
                        .map(nearest -> opening + " Did you mean " + quote(nearest) + "?")
                        .orElse(opening)
                + " Known: " + list(known) + ".";
    }

    /** "mrp" of meanReversionPoint, and "va" of variable-annuity. */
    private static String initials(String name) {
        return Arrays.stream(name.split("[-_ ]+|(?=\\p{Lu})"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
    }

    public static String list(Collection<?> items) {
        String shown = items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }

    /** The shortest plain spelling: 5, 2.5, 0.0001. */
    public static String number(double value) {
        boolean plain = value == 0 || (Math.abs(value) > 1e-15 && Math.abs(value) < 1e15);
        return plain
                ? new BigDecimal(value, new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static String shorten(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    /** A decimal as a percentage of at most six digits: 3.62503%. */
    public static String percent(double value) {
        return (Double.isFinite(value)
                        ? number(new BigDecimal(100 * value, new MathContext(6)).doubleValue())
                        : String.valueOf(value))
                + "%";
    }

    /** A measured figure to three digits. */
    public static String roughly(double value) {
        return Double.isFinite(value)
                ? number(new BigDecimal(value, new MathContext(3)).doubleValue())
                : String.valueOf(value);
    }

    /** A number as 1st, 22nd or 2.5th. */
    @API(status = INTERNAL)
    public static String ordinal(String number) {
        return number
                + (number.contains(".") || number.matches("1\\d")
                        ? "th"
                        : number.endsWith("1")
                                ? "st"
                                : number.endsWith("2") ? "nd" : number.endsWith("3") ? "rd" : "th");
    }
}
