package io.scengen.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Builds a page. Whatever is passed as text is escaped, so that users' text stays text. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    /** Markup of our own. */
    Html markup(String html) {
        page.append(html).append('\n');
        return this;
    }

    Html element(String tag, String text) {
        return markup("<" + tag + ">" + escaped(text) + "</" + tag.replaceFirst(" .*", "") + ">");
    }

    Html list(String kind, List<String> items) {
        if (!items.isEmpty()) {
            markup("<ul class='" + kind + "'>");
            items.forEach(item -> element("li", item));
            markup("</ul>");
        }
        return this;
    }

    /** Rows of a name and its value. */
    Html facts(Map<String, String> facts) {
        markup("<dl>");
        facts.forEach((name, value) -> markup("<div>")
                .element("dt", name)
                .element(value.matches("[0-9a-f]{32,64}") ? "dd class='hash'" : "dd", value)
                .markup("</div>"));
        return markup("</dl>");
    }

    /** So many columns at the left hold words, and the rest numbers. A column of dashes alone is left out. The notes stay with the table. */
    Html table(String caption, List<String> headings, int wordColumns, List<List<String>> rows, String... notes) {
        int[] shown = IntStream.range(0, headings.size())
                .filter(column -> column < wordColumns
                        || rows.stream()
                                .anyMatch(row ->
                                        column < row.size() && !row.get(column).equals(Figures.NONE)))
                .toArray();
        markup(rows.size() < 25 ? "<div class='whole'><table>" : "<div><table>")
                .element("caption", caption)
                .markup("<thead>");
        cells("th", headings, shown, wordColumns);
        markup("</thead>");
        rows.forEach(row -> cells("td", row, shown, wordColumns));
        markup("</table>");
        Arrays.stream(notes).forEach(note -> element("p class='note'", note));
        return markup("</div>");
    }

    /** The cells of a table's row: some words, and then the figures. */
    static List<String> row(List<String> words, Stream<String> figures) {
        return Stream.concat(words.stream(), figures).toList();
    }

    /** A row for each distinct key, in order, with a cell for each line that has the key. */
    static <T> List<List<String>> rowsBy(List<T> lines, Function<T, List<String>> key, Function<T, String> cell) {
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        lines.forEach(line -> rows.computeIfAbsent(key.apply(line), words -> new ArrayList<>(words))
                .add(cell.apply(line)));
        return List.copyOf(rows.values());
    }

    private void cells(String tag, List<String> cells, int[] shown, int wordColumns) {
        markup("<tr>");
        Arrays.stream(shown)
                .filter(i -> i < cells.size())
                .forEach(i -> element(
                        tag
                                + (cells.get(i).equals(Figures.FAIL)
                                        ? " class='fail'"
                                        : i < wordColumns ? " class='words'" : ""),
                        cells.get(i)));
        markup("</tr>");
    }

    byte[] bytes() {
        return page.toString().getBytes(UTF_8);
    }
}
