package io.scengen.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** A chart's frame, with marks in the units of its axes. The colours are Okabe and Ito's, which the colour-blind can tell apart. */
final class Canvas {
    static final String BLUE = "#0072B2";
    static final String ORANGE = "#D55E00";
    static final String INK = "#1c2530";
    static final String GREY = "#566270";

    private static final int WIDTH = 900;
    private static final int LEFT = 84;
    private static final int RIGHT = WIDTH - 32;
    private static final int TOP = 84;
    private static final int BOTTOM = 444;
    private static final int LEGEND_ROW = 22;
    private static final String NARROW_LETTERS = " .,:;()-'fijlrt";

    private final Caption caption;
    private final Axis x;
    private final Axis y;
    private final StringBuilder marks = new StringBuilder();
    private double legendX = LEFT;
    private int legendY = BOTTOM + 72;

    /** A line's colour, width, opacity and dashes. */
    record Pen(String colour, double width, double opacity, String dashes) {
        String attributes() {
            return format(
                    "fill='none' stroke='%s' stroke-width='%s' stroke-opacity='%s' stroke-dasharray='%s' stroke-linejoin='round'",
                    colour, width, opacity, dashes);
        }
    }

    Canvas(Caption caption, Axis x, String xLabel, Axis y, String yLabel) {
        this.caption = caption;
        this.x = x;
        this.y = y;
        text(24, 36, "font-size='20' font-weight='600' fill='" + INK + "'", shorten(caption.title(), 75));
        text(24, 58, "", caption.subtitle());
        for (double tick : y.ticks()) {
            marks.append(format(
                    "<path d='M%d %.1fH%d' stroke='%s'/>", LEFT, down(tick), RIGHT, tick == 0 ? "#9aa5b1" : "#e3e7ec"));
            text(LEFT - 10, down(tick) + 4, "text-anchor='end'", y.label().apply(tick));
        }
        for (double tick : x.ticks()) {
            marks.append(format("<path d='M%.1f %dv5' stroke='%s'/>", across(tick), BOTTOM, GREY));
            text(across(tick), BOTTOM + 21, "text-anchor='middle'", x.label().apply(tick));
        }
        marks.append(format("<path d='M%d %dH%d' stroke='%s'/>\n", LEFT, BOTTOM, RIGHT, GREY));
        text((LEFT + RIGHT) / 2.0, BOTTOM + 43, "text-anchor='middle'", xLabel);
        text(-(TOP + BOTTOM) / 2.0, 28, "text-anchor='middle' transform='rotate(-90)'", yLabel);
    }

    /** Points whose value is NaN are left out. */
    void line(double[] xs, double[] ys, Pen pen) {
        marks.append(format(
                "<polyline points='%s' %s/>\n", points(xs, ys, IntStream.range(0, xs.length)), pen.attributes()));
    }

    void area(double[] xs, double[] lows, double[] highs, String colour, double opacity) {
        marks.append(format(
                "<polygon points='%s %s' fill='%s' fill-opacity='%.2f'/>\n",
                points(xs, lows, IntStream.range(0, xs.length)),
                points(xs, highs, IntStream.range(0, xs.length).map(i -> xs.length - 1 - i)),
                colour,
                opacity));
    }

    /** A label beside the gap between two rising lines, where they leave room for it, with a white edge. */
    void note(double atX, double low, double high, String label) {
        boolean left = x.share(atX) > 0.7;
        double atY = low + (left ? 0.15 : 0.85) * (high - low);
        text(
                across(atX) + (left ? -8 : 8),
                down(atY) + 4,
                format(
                        "text-anchor='%s' font-weight='600' fill='%s' stroke='#fff' stroke-width='4' paint-order='stroke'",
                        left ? "end" : "start", INK),
                label);
    }

    void legend(String label, Pen pen) {
        double start = legendEntry(label);
        marks.append(format("<path d='M%.1f %dh22' %s/>\n", start, legendY - 4, pen.attributes()));
    }

    void legend(String label, String colour, double opacity) {
        legend(label, new Pen(colour, 12, opacity, "none"));
    }

    byte[] bytes() {
        int height = legendY + 20;
        return format("""
                <svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img' \
                font-family='Helvetica, Arial, sans-serif' font-size='13' fill='%s'>
                <title>%s</title>
                <rect width='100%%' height='100%%' fill='#fff'/>
                %s</svg>
                """, WIDTH, height, GREY, escape(caption.title()), marks).getBytes(UTF_8);
    }

    static String shorten(String text, int most) {
        return text.length() <= most ? text : text.substring(0, most - 1) + "\u2026";
    }

    private double legendEntry(String label) {
        // About Helvetica's widths at 13 pixels. A fallback font may be wider, which the gap allows for.
        double width = 58
                + label.chars()
                        .mapToDouble(letter -> NARROW_LETTERS.indexOf(letter) >= 0
                                ? 3.8
                                : Character.isUpperCase(letter) || letter == 'm' || letter == 'w' ? 9.8 : 7.3)
                        .sum();
        if (legendX > LEFT && legendX + width > WIDTH) {
            legendX = LEFT;
            legendY += LEGEND_ROW;
        }
        double start = legendX;
        text(start + 28, legendY, "", label);
        legendX += width;
        return start;
    }

    private String points(double[] xs, double[] ys, IntStream order) {
        return order.filter(i -> Double.isFinite(down(ys[i])))
                .mapToObj(i -> format("%.1f,%.1f", across(xs[i]), down(ys[i])))
                .collect(Collectors.joining(" "));
    }

    private void text(double left, double top, String attributes, String text) {
        marks.append(format("<text x='%.1f' y='%.1f' %s>%s</text>\n", left, top, attributes, escape(text)));
    }

    private double across(double value) {
        return LEFT + x.share(value) * (RIGHT - LEFT);
    }

    private double down(double value) {
        return BOTTOM - y.share(value) * (BOTTOM - TOP);
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
