package io.scengen.format.imports;

import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the files of the Academy's workbook, and of NAIC's GOES. */
final class KnownLayouts {
    static final String WORKBOOK = "academy-workbook";
    static final String GOES = "goes";

    /** The files of 2005, which hold factors, name two funds differently. */
    private static final Map<String, Fund> OF_2005 = Map.of("INTL", Fund.EQUITY_INTL, "ITGVT", Fund.FUND_GOVT);
    /** This mapping is ours. */
    private static final Map<String, Fund> GOES_FUNDS = Map.of(
            "Large Cap",
            Fund.EQUITY_US,
            "Small Cap",
            Fund.EQUITY_SMALL,
            "International Diversified Equity",
            Fund.EQUITY_INTL,
            "Aggressive Equity",
            Fund.EQUITY_AGGRESSIVE,
            "Money Market",
            Fund.FUND_MONEY,
            "Int Govt Bonds",
            Fund.FUND_GOVT,
            "Long Inv Corp Bonds",
            Fund.FUND_CORP,
            "Diversified Fixed Income",
            Fund.FUND_FIXED,
            "Diversified Balanced Allocation",
            Fund.FUND_BALANCED);

    private static final Pattern SIDE_FILE =
            Pattern.compile("(?i)ust_z\\d.*|.*(normal ?_?draws|random ?_?numbers|significance|scenario ?_?subsets).*");
    private static final Pattern OWN_NAME = Pattern.compile(
            "(?i)(UST_\\d+[my]|UST|US|INTGOV|INT|SMALL|AGGR|MONEY|LTCORP|FIXED|BALANCED)([-_ .].+|\\d.*)");

    private final String suffix;

    /** The workbook may add one suffix to the names of all its files. */
    KnownLayouts(List<Upload> files) {
        List<String> suffixes = files.stream()
                .map(Upload::stem)
                .filter(stem -> !SIDE_FILE.matcher(stem).matches() && !stem.matches("(?i)UST_\\d+[my]"))
                .map(OWN_NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(2))
                .toList();
        List<String> stems = files.stream()
                .map(Upload::stem)
                .filter(stem -> !stem.equalsIgnoreCase(WorkbookZip.WEIGHTS))
                .toList();
        suffix = suffixes.stream()
                .filter(each -> stems.stream()
                        .allMatch(stem ->
                                stem.endsWith(each) || SIDE_FILE.matcher(stem).matches()))
                .filter(each -> stems.size() > 1
                        || (each.matches("[-_ ]?\\d{4,}.*") || stems.get(0).matches("(?i)UST_\\d+[my].+")))
                .min(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** A file's name without its ending and the workbook's suffix. */
    String stem(Upload file) {
        return file.stem().endsWith(suffix)
                ? file.stem().substring(0, file.stem().length() - suffix.length())
                : file.stem();
    }

    /** The workbook's random numbers and rankings, which are no series. */
    static boolean isSideFile(Upload file) {
        return SIDE_FILE.matcher(file.stem()).matches();
    }

    boolean holdsAllYields(Upload file) {
        return stem(file).equalsIgnoreCase(WorkbookZip.ALL_YIELDS);
    }

    static boolean isOf2005(String stem) {
        return OF_2005.containsKey(stem.toUpperCase(Locale.ROOT));
    }

    static Optional<Fund> fund(String stem) {
        String upper = stem.toUpperCase(Locale.ROOT);
        return Fund.ALL.stream()
                .filter(fund -> fund.workbookName().equals(upper))
                .findFirst()
                .or(() -> Optional.ofNullable(OF_2005.get(upper)));
    }

    static @Nullable String of(List<String> headings) {
        // In another letter case those two headings are common, so one of the funds must be there too.
        return (headings.contains("Scen") && headings.contains("TIME"))
                        || Stream.of("Scen", "TIME", "Large Cap Price")
                                .allMatch(heading -> position(headings, heading) > 0)
                ? GOES
                : headings.get(0).startsWith("// Scenario") ? WORKBOOK : null;
    }

    /** GOES gives each fund as a price return and an income return. Its wealth compounds their sum. */
    static List<SeriesReading> goesFunds(List<String> headings) {
        return headings.stream()
                .filter(heading -> heading.matches("(?is).* Price"))
                .map(heading -> heading.substring(0, heading.length() - " Price".length()))
                .map(fund -> GOES_FUNDS.keySet().stream()
                        .filter(fund::equalsIgnoreCase)
                        .findFirst()
                        .orElse(fund))
                .filter(fund -> position(headings, fund + " Income") > 0 && position(headings, fund) == 0)
                .map(fund -> new SeriesReading(
                        fund,
                        List.of(position(headings, fund + " Price"), position(headings, fund + " Income")),
                        GOES_FUNDS.containsKey(fund) ? GOES_FUNDS.get(fund).seriesName() : Cells.name(fund),
                        null,
                        Series.Kind.INDEX,
                        null,
                        ImportOptions.Values.RETURNS.label()))
                .toList();
    }

    /** From 1, in any letter case; 0 if the heading is not there. */
    private static int position(List<String> headings, String wanted) {
        return 1
                + IntStream.range(0, headings.size())
                        .filter(i -> headings.get(i).equalsIgnoreCase(wanted))
                        .findFirst()
                        .orElse(-1);
    }

    /** A sentence on those of the series that are GOES's funds under the Academy's names, or nothing. */
    static String mapping(List<SeriesReading> series) {
        List<String> pairs = series.stream()
                .filter(each -> each.values() != null && GOES_FUNDS.containsKey(each.heading()))
                .map(each -> each.heading() + " is " + each.name())
                .toList();
        return pairs.isEmpty()
                ? ""
                : " These matches with the Academy's funds are our choice: " + Words.list(pairs) + ".";
    }

    /** Says why one of the nine funds is not among the series that the files offer under the name that a user would expect. */
    static void checkFunds(List<String> offered, List<String> wanted, Findings findings) {
        new TreeMap<>(GOES_FUNDS).forEach((heading, fund) -> {
            List<String> lacking = Stream.of(heading + " Price", heading + " Income")
                    .filter(part -> !offered.contains(part))
                    .toList();
            if (lacking.size() == 1 && !offered.contains(fund.seriesName())) {
                String reason = "There is no " + fund.seriesName() + ", since the column " + Words.quote(lacking.get(0))
                        + " is missing. A fund needs both its Price and its Income.";
                if (wanted.contains(fund.seriesName())) {
                    findings.problem("series", reason);
                } else {
                    findings.warn(reason);
                }
            } else if (lacking.isEmpty() && wanted.contains(heading) && !offered.contains(heading)) {
                findings.problem(
                        "series", Words.quote(heading) + " is named " + fund.seriesName() + " here. Ask for that.");
            }
        });
        findings.throwIfAny();
    }

    /** One of GOES's pairs of Price and Income, which stay as they are. Outside a GOES file, the fund's index must stand beside them. */
    static boolean isPartOfFund(String name, List<String> names, boolean inGoesFile) {
        String fund = name.replaceFirst("(?i) (Price|Income)$", "");
        return !fund.equals(name)
                && position(names, fund + " Price") > 0
                && position(names, fund + " Income") > 0
                && (inGoesFile
                        || names.contains(
                                GOES_FUNDS.containsKey(fund)
                                        ? GOES_FUNDS.get(fund).seriesName()
                                        : fund));
    }
}
