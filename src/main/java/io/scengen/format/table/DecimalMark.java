package io.scengen.format.table;

import io.scengen.scenario.Labelled;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** What parts a number's units from its fraction. The other sign may then group its thousands. */
public enum DecimalMark implements Labelled {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");
    private static final Pattern SPACE = Pattern.compile("\\h");

    private final char sign;
    private final Pattern grouped;
    private final Pattern grouping;
    private final Pattern plain;

    DecimalMark(char sign, char other) {
        this.sign = sign;
        this.grouped = Pattern.compile("[-+]?[1-9]\\d{0,2}([" + other + " '\u2019]\\d{3})+([" + sign + "]\\d*)?");
        this.grouping = Pattern.compile("[^-\\d" + sign + "]");
        this.plain = Pattern.compile("[-+]?(\\d+([" + sign + "]\\d*)?|[" + sign + "]\\d+)([eE][-+]?\\d{1,3})?");
    }

    char sign() {
        return sign;
    }

    /** A number as people write it, or NaN: with a currency or percent sign, in brackets, or with groups if allowed. */
    double parse(String cell, boolean groupsAllowed) {
        if (isNameOrDate(cell)) {
            return Double.NaN;
        }
        String bare = CURRENCY.matcher(cell.replace('\u2212', '-').replace('\u2013', '-'))
                .replaceAll("");
        String text = SPACE.matcher(bare).replaceAll(" ").strip();
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1).strip();
        }
        boolean percent = text.endsWith("%");
        text = percent ? text.substring(0, text.length() - 1).strip() : text;
        if (grouped.matcher(text).matches() && (groupsAllowed || text.contains(" "))) {
            text = grouping.matcher(text).replaceAll("");
        }
        if (text.length() > 400 || !plain.matcher(text).matches()) {
            return Double.NaN;
        }
        double value = new BigDecimal(text.replace(sign, '.'))
                .movePointLeft(percent ? 2 : 0)
                .doubleValue();
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Spares the patterns a column of names or dates. */
    private static boolean isNameOrDate(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if ((Character.isLetter(next) && next != 'e' && next != 'E')
                    || next == '/'
                    || (next == '-' && i > 0 && Character.isDigit(cell.charAt(i - 1)))) {
                return true;
            }
        }
        return false;
    }
}
