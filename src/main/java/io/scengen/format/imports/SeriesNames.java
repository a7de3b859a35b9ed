package io.scengen.format.imports;

import io.scengen.format.table.Cells;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the names of files and columns say of their series. */
final class SeriesNames {
    /** The files of 2005, which hold factors, name two funds differently. */
    static final Map<String, Fund> OF_2005 = Map.of("INTL", Fund.EQUITY_INTL, "ITGVT", Fund.FUND_GOVT);

    private static final Pattern RATE = Pattern.compile(
            "(?!.*\\b(exchange|fx|index|price|fund|equity|bond)\\b).*\\b(rates?|yields?|inflation|unemployment)\\b.*");
    private static final Pattern INDEX = Pattern.compile("equity.*|fund .*|cpi|real estate");

    private SeriesNames() {}

    /** Our spelling of one of the nine funds' series; any other name as it is. */
    static String standard(String name) {
        return Fund.ofSeries(Cells.words(name).replace(' ', '_'))
                .map(Fund::seriesName)
                .orElse(name);
    }

    static String ofFile(String stem) {
        String upper = stem.toUpperCase(Locale.ROOT);
        return Fund.ALL.stream()
                .filter(fund -> fund.workbookName().equals(upper))
                .findFirst()
                .or(() -> Optional.ofNullable(OF_2005.get(upper)))
                .map(Fund::seriesName)
                .or(() -> YieldHeading.of(stem).flatMap(YieldHeading::tenor).map(Tenor::seriesName))
                .orElseGet(() -> standard(Cells.name(stem)));
    }

    /** A Treasury yield of any tenor, par or spot, whose units follow those of the ten. */
    static boolean isYield(String name) {
        return YieldHeading.of(name.replaceAll("(?i)\\bspot\\b", "")).isPresent();
    }

    /** A series whose file does not describe it. */
    static Series guess(ImportedColumn column) {
        String name = column.name();
        String words = Cells.words(name);
        if (Tenor.ofSeries(name).isPresent()) {
            return new Series(name, Series.Kind.RATE, Series.Basis.BOND_EQUIVALENT);
        } else if (isYield(name) || RATE.matcher(words).matches()) {
            return Series.rate(name);
        } else if (words.contains("return") && !column.profile().looksLikeIndex()) {
            return new Series(name, Series.Kind.RETURN, null);
        }
        boolean index = column.profile().looksLikeIndex()
                || (INDEX.matcher(words).matches() && column.profile().start() != 0);
        return new Series(name, index ? Series.Kind.INDEX : Series.Kind.OTHER, null);
    }
}
