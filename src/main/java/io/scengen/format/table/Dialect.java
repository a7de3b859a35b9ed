package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * How a text file spells its table, told from its first part.
 *
 * @param certain whether the numbers themselves show the decimal mark; only then is the other sign read as a grouping
 * @param doubt a number whose point may group thousands, where no other number says
 */
record Dialect(
        char separator,
        DecimalMark mark,
        boolean certain,
        @Nullable InputProblem doubt) {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\\t|])");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int SAMPLED_CELLS = 20_000;
    /** As most cells are, and quicker to tell. */
    private static final Pattern SURELY_POINT = Pattern.compile("-?(0\\.\\d{1,30}|\\d{1,30}\\.\\d{4,30})");

    /** UTF-16 by its mark or by its zero bytes. Otherwise UTF-8, which stands for all that agree with ASCII. */
    static Charset encoding(byte[] head) {
        if (head.length >= 2 && (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        } else if (head.length >= 2 && (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        int pairs = Math.min(head.length, FileKind.HEAD_BYTES) / 2;
        for (int high = 0; high < 2; high++) {
            int zero = high;
            if (2
                            * IntStream.range(0, pairs)
                                    .filter(pair -> head[2 * pair + zero] == 0 && head[2 * pair + 1 - zero] != 0)
                                    .count()
                    > pairs) {
                return high == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        return UTF_8;
    }

    /** The first of tab, semicolon and bar that most lines with digits have outside quotes; else the space or the comma. */
    static char separator(String sample) {
        Matcher declared = SEPARATOR_LINE.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines = sample.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .limit(2000)
                .map(line -> unquoted(line).strip())
                .toList();
        for (char candidate : new char[] {';', '\t', '|'}) {
            if (!standsInNotes(candidate, sample)
                    && 2
                                    * lines.stream()
                                            .filter(line -> line.indexOf(candidate) >= 0
                                                    && !(candidate == '\t' && line.contains(",\t")))
                                            .count()
                            > lines.size()) {
                return candidate;
            }
        }
        // NumPy and R part their cells with spaces. Then most lines are several cells, at least half of them numbers or
        // dates.
        return 2 * lines.stream().filter(Dialect::isSpaced).count() > lines.size() ? ' ' : ',';
    }

    /** Whether the line before the sign's first has as many commas, and so heads or continues a table that commas part. */
    private static boolean standsInNotes(char sign, String sample) {
        List<String> lines = sample.lines().limit(200).map(Dialect::unquoted).toList();
        int first = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).indexOf(sign) >= 0)
                .findFirst()
                .orElse(0);
        int commas = first == 0 ? 0 : StringUtils.countMatches(lines.get(first - 1), ',');
        return commas > 1
                && commas == StringUtils.countMatches(lines.get(first), ',')
                && !lines.get(first - 1).contains(", ");
    }

    /** Each cell that is a number under only one mark is a vote for it. 1,234 and 1.234 could be either. */
    static Dialect of(char separator, Rows sample, @Nullable DecimalMark given) {
        int points = 0;
        int commas = 0;
        InputProblem doubt = null;
        InputProblem ofPoint = null;
        for (int seen = 0; given == null && seen < SAMPLED_CELLS && sample.next(); seen += sample.width()) {
            for (int column = 0; column < sample.width(); column++) {
                String cell = sample.text(column);
                // 11.2024 and 1871.01 at the start of a row are dates.
                if ((cell.indexOf('.') < 0 && cell.indexOf(',') < 0)
                        || (column == 0 && cell.matches("\\d\\d?\\.[12]\\d{3}|[12]\\d{3}\\.\\d\\d?"))) {
                    continue;
                }
                boolean usual = SURELY_POINT.matcher(cell).matches();
                boolean withPoint = usual || !Double.isNaN(DecimalMark.POINT.parse(cell, true));
                boolean withComma = !usual && !Double.isNaN(DecimalMark.COMMA.parse(cell, true));
                points += withPoint && !withComma ? 1 : 0;
                commas += withComma && !withPoint ? 1 : 0;
                if (withPoint && withComma && cell.indexOf(',') >= 0 && doubt == null) {
                    doubt = new InputProblem(
                            null,
                            "decimalMark",
                            sample.file(),
                            sample.line(),
                            null,
                            Words.quote(cell)
                                    + " may have a decimal comma or a thousands comma. Add decimalMark=comma or decimalMark=point.");
                } else if (withPoint && withComma && ofPoint == null && separator != ',' && separator != ' ') {
                    ofPoint = new InputProblem(
                            null,
                            "decimalMark",
                            sample.file(),
                            sample.line(),
                            null,
                            Words.quote(cell)
                                    + " may have a decimal point or a thousands point. Add decimalMark=point or decimalMark=comma.");
                }
            }
        }
        if (given != null || points != commas) {
            return new Dialect(
                    separator,
                    given != null ? given : points > commas ? DecimalMark.POINT : DecimalMark.COMMA,
                    true,
                    null);
        }
        if (doubt != null && separator != ';') {
            throw new InvalidInputException(doubt);
        }
        return new Dialect(
                separator,
                doubt == null ? DecimalMark.POINT : DecimalMark.COMMA,
                false,
                doubt == null && points == 0 ? ofPoint : null);
    }

    private static boolean isSpaced(String line) {
        if (line.indexOf(',') >= 0) {
            return false;
        }
        String[] cells = line.split(" +", -1);
        return cells.length > 1
                && Arrays.stream(cells)
                                        .filter(cell -> !Double.isNaN(DecimalMark.POINT.parse(cell, false))
                                                || cell.matches("\\d+([-/.]\\d+){1,2}"))
                                        .count()
                                * 2
                        >= cells.length;
    }

    private static String unquoted(String line) {
        return QUOTED.matcher(line).replaceAll("q");
    }
}
