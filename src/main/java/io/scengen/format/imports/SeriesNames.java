package io.scengen.format.imports;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.table.Cells;
import io.scengen.format.table.RateUnits;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the names of files and columns say of their series. */
final class SeriesNames {

    private static final Pattern RATE = Pattern.compile(
            "(?!.*\\b(exchange|fx|index|price|fund|equity|bond)\\b).*\\b(rates?|yields?|inflation|unemployment)\\b.*");
    private static final Pattern INDEX = Pattern.compile("equity.*|fund .*|cpi|real estate");

    /** A fund of high-yield bonds, and anything in basis points, which is left as it is. */
    static final Pattern NO_RATE = Pattern.compile(".*\\b(bps?|basis points?|high yield(?! (spread|rate|yield)))\\b.*");

    private SeriesNames() {}

    /** Our spelling of one of the nine funds' series; any other name as it is. */
    static String standard(String name) {
        return Fund.ofSeries(Cells.words(name).replace(' ', '_'))
                .map(Fund::seriesName)
                .orElse(name);
    }

    /** The series of a file, a sheet or a row that has this name. After UST, a bare number counts years. */
    static String ofFile(String stem) {
        boolean inYears = stem.matches("(?i)UST[-_ ]?[\\d.]+")
                && YieldHeading.of(stem + "y").flatMap(YieldHeading::tenor).isPresent();
        return KnownLayouts.fund(stem).map(Fund::seriesName).orElseGet(() -> ofHeading(inYears ? stem + "y" : stem));
    }

    static String ofHeading(String heading) {
        return YieldHeading.of(heading)
                .flatMap(YieldHeading::tenor)
                .map(Tenor::seriesName)
                .orElseGet(() -> standard(Cells.name(heading)));
    }

    /** A Treasury yield of any tenor, par or spot, whose units follow those of the ten. */
    static boolean isYield(String name) {
        return YieldHeading.of(name.replaceAll("(?i)\\bspot\\b", "")).isPresent();
    }

    /** A series whose file does not describe it. */
    static Series guess(ImportedColumn column) {
        String name = column.name();
        String words = Cells.camelWords(name);
        Series.Kind proposed = column.series().kind();
        if (Tenor.ofSeries(name).isPresent()) {
            return new Series(name, Series.Kind.RATE, Series.Basis.BOND_EQUIVALENT);
        } else if (proposed == null && NO_RATE.matcher(words).matches()) {
            return new Series(
                    name,
                    words.contains("yield") && column.profile().looksLikeIndex()
                            ? Series.Kind.INDEX
                            : Series.Kind.OTHER,
                    null);
        } else if (proposed != null) {
            return new Series(name, proposed, null);
        } else if (isBondPrice(name)) {
            return new Series(name, Series.Kind.OTHER, null);
        } else if (name.matches("spot_\\d+[my]")
                || isYield(name)
                || RATE.matcher(words).matches()
                || RATE.matcher(Cells.words(name)).matches()) {
            return Series.rate(name);
        } else if (words.contains("return") && !column.profile().looksLikeIndex()) {
            return new Series(name, Series.Kind.RETURN, null);
        }
        boolean index = column.profile().looksLikeIndex()
                || (INDEX.matcher(words).matches() && column.profile().start() != 0);
        return new Series(name, index ? Series.Kind.INDEX : Series.Kind.OTHER, null);
    }

    /** As {@link #guess(ImportedColumn)}, unless the values or the units that were stated say more than the name. */
    static Series guess(
            ImportedColumn column, List<ImportedColumn> all, SeriesOverrides naming, ImportOptions options) {
        Series named = guess(column);
        String name = column.name();
        Optional<RateUnits> units = naming.statedUnits(name);
        if (naming.isStated(name) || isYield(name)) {
            return named;
        } else if (named.kind() == Series.Kind.RATE) {
            return column.profile().fallsFromOne()
                            && units.isEmpty()
                            && options.units() != RateUnits.PERCENT
                            && all.stream()
                                    .noneMatch(other -> !other.profile().fallsFromOne()
                                            && other.profile().largeShare() > 0
                                            && guess(other).kind() == Series.Kind.RATE)
                    ? Series.index(name)
                    : named;
        }
        return units.equals(Optional.of(RateUnits.PERCENT))
                        && named.kind() != Series.Kind.RETURN
                        && !options.givesReturns()
                ? Series.rate(name)
                : named;
    }

    static boolean isIndex(String name) {
        return INDEX.matcher(Cells.camelWords(name)).matches();
    }

    static boolean isBondPrice(String name) {
        return name.matches("zcb_\\d+[my]");
    }
}
