package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The spellings of cells that every table shares. */
public final class Cells {
    private static final Set<String> MISSING = Set.of(
            "", ".", "-", "--", "\u2013", "\u2014", "nd", "n.d.", "nc", "na", "n/a", "n.a.", "#n/a", "#nv", "nan",
            "null", "none");
    private static final Pattern ODD_SPACE = Pattern.compile("[\u00A0\u202F\u2007\u2009]");
    private static final Pattern INVISIBLE = Pattern.compile("[\u200B\uFEFF]");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d.%]+|(?<!\\d)\\.(?!\\d)");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private Cells() {}

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Without surrounding spaces of any kind, and without the ="..." in which Excel users protect text. */
    static String tidy(String cell) {
        String text = isAscii(cell)
                ? cell.strip()
                : INVISIBLE
                        .matcher(ODD_SPACE.matcher(cell).replaceAll(" "))
                        .replaceAll("")
                        .strip();
        return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                ? text.substring(2, text.length() - 1)
                : text;
    }

    /** A heading as a name: on one line, with no comma, and without the apostrophe that guards a formula sign. */
    public static String name(String heading) {
        return heading.replaceFirst("^'(?=[-=+@])", "")
                .replaceAll("[,\\p{Cntrl}\\s]+", " ")
                .strip();
    }

    /** A heading in lower case, as words with one space between them. */
    public static String words(String heading) {
        String pointed = DECIMAL_COMMA.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll(".");
        return SPACES.matcher(BETWEEN_WORDS.matcher(pointed).replaceAll(" "))
                .replaceAll(" ")
                .strip();
    }

    /** A percentage as a decimal, by moving the point: 4.07 gives the very double that 0.0407 does. */
    public static double fromPercent(double percentage) {
        return BigDecimal.valueOf(percentage).movePointLeft(2).doubleValue();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** As {@link #words}, and also parted where a capital follows a small letter: IntRate is "int rate". */
    @API(status = INTERNAL)
    public static String camelWords(String heading) {
        return words(CAMEL_HUMP.matcher(heading).replaceAll(" "));
    }
}
