package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All that a series' name is taken to say. The rules describe sets that were stored without roles, and propose those of an import.
 * A standard name, such as rate_1y, also stands for the series that has its role.
 */
@API(status = INTERNAL)
public final class NameRules {
    private static final Pattern TERMED =
            Pattern.compile("(\\p{L}[\\p{L} ]*?) ?(\\d{1,4}) ?(m|mo|months?|y|yr|years?|)");
    private static final Map<String, String> TITLES = Map.of(
            "equity_us",
            "US equity",
            "equity_intl",
            "International equity",
            "equity_small",
            "Small-cap equity",
            "equity_aggressive",
            "Aggressive equity",
            "equity",
            "Equity",
            "cpi",
            "Consumer prices",
            Series.SPREAD,
            "Spread, 20-year less 1-year");

    private NameRules() {}

    /** A set with a deflator is taken for risk-neutral. */
    public static Description describe(List<Series> series) {
        Map<String, SeriesRole> roles = new LinkedHashMap<>();
        series.forEach(each -> roles.put(each.name(), role(each)));
        return new Description(
                roles.values().stream().anyMatch(role -> role.role() == Role.DEFLATOR)
                        ? ProbabilityMeasure.RISK_NEUTRAL
                        : ProbabilityMeasure.UNKNOWN,
                roles);
    }

    public static SeriesRole role(Series series) {
        return recognised(series)
                .orElse(series.kind() == Series.Kind.INDEX ? SeriesRole.of(Role.TOTAL_RETURN) : SeriesRole.OTHER);
    }

    /** Empty if the name says nothing, in any letter case. */
    public static Optional<SeriesRole> recognised(Series series) {
        String words = series.name()
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d.]+", " ")
                .strip();
        return Optional.ofNullable(ofTerm(series, words))
                .or(() -> Optional.ofNullable(
                        series.kind() == Series.Kind.INDEX
                                ? ofIndex(series.name(), words)
                                : ofOther(series.kind(), words)));
    }

    private static @Nullable SeriesRole ofTerm(Series series, String words) {
        Matcher termed = TERMED.matcher(words);
        int months = termed.matches()
                ? Maturity.months(termed.group(2) + (termed.group(3).startsWith("m") ? "m" : "y"))
                        .orElse(0)
                : 0;
        // Only a bond's term goes without its unit, as in ZC10.
        if (months == 0 || (termed.group(3).isEmpty() && !termed.group(1).matches("zcb?"))) {
            return null;
        }
        String stem = termed.group(1);
        if (series.kind() != Series.Kind.RATE) {
            return stem.matches("zcb?( price)?|zero coupon( bond)?( price)?|bond price|discount factor")
                    ? SeriesRole.ofTerm(Role.BOND_PRICE, months, null)
                    : null;
        }
        Optional<YieldBasis> stated = Optional.ofNullable(series.basis()).map(YieldBasis::of);
        Optional<Tenor> key = Tenor.ofSeries(series.name());
        if (key.isPresent()) {
            return SeriesRole.keyRate(key.get(), stated.orElse(YieldBasis.BOND_EQUIVALENT));
        } else if (stem.matches("(a{1,3}|b{1,3}|c{1,3}) spread")) {
            return new SeriesRole(
                    Role.SPREAD,
                    null,
                    new Term(months),
                    null,
                    stem.replace(" spread", "").toUpperCase(Locale.ROOT),
                    null,
                    List.of());
        } else if (stem.matches("real( rate| yield)?")) {
            return SeriesRole.ofTerm(Role.REAL_YIELD, months, stated.orElse(null));
        }
        YieldBasis usual = stem.matches("(spot|zero)( rate| yield)?")
                ? YieldBasis.ANNUAL_SPOT
                : stem.equals("par")
                        ? YieldBasis.ANNUAL_PAR
                        : stem.matches("rate|yield") ? YieldBasis.BOND_EQUIVALENT : null;
        return usual == null ? null : SeriesRole.ofTerm(Role.YIELD, months, stated.orElse(usual));
    }

    private static @Nullable SeriesRole ofIndex(String name, String words) {
        if (words.matches("(.* )?(cpi|rpi|hicp|price level|consumer prices?|inflation index|gdp deflator)( .*)?")) {
            return SeriesRole.of(Role.PRICE_LEVEL);
        } else if (words.matches(".*deflator.*|(.* )?(discount|discount ?(factor|rate)s?|s?df|defl)")) {
            return SeriesRole.of(Role.DEFLATOR);
        } else if (words.matches("(.* )?(fx|exchange rate)( .*)?") || isCurrencyPair(words.replace(" ", ""))) {
            return SeriesRole.of(Role.EXCHANGE_RATE);
        } else if (words.matches("(.* )?price (index|return)")) {
            return SeriesRole.of(Role.PRICE_INDEX);
        }
        if (words.matches("(.* )?(cash|bank|money market)( (account|index|fund))?|numeraire")) {
            return SeriesRole.of(Role.TOTAL_RETURN, SeriesRole.Trait.CASH);
        }
        return words.equals("equity")
                ? SeriesRole.of(Role.TOTAL_RETURN, SeriesRole.Trait.EQUITY)
                : Fund.ofSeries(name).map(SeriesRole::of).orElse(null);
    }

    private static boolean isCurrencyPair(String letters) {
        return letters.length() == 6
                && Stream.of(letters.substring(0, 3), letters.substring(3))
                        .allMatch(code -> Currency.getAvailableCurrencies().stream()
                                .anyMatch(known -> known.getCurrencyCode().equalsIgnoreCase(code)));
    }

    private static @Nullable SeriesRole ofOther(Series.Kind kind, String words) {
        if (words.matches("factor ?\\d") && kind == Series.Kind.RATE) {
            return SeriesRole.of(Role.STATE);
        } else if (words.matches("short ?rate") && kind == Series.Kind.RATE) {
            return SeriesRole.shortRate();
        }
        return words.matches("dividend yield|unemployment") && kind != Series.Kind.RETURN
                ? SeriesRole.of(Role.OTHER, SeriesRole.Trait.PROPORTION)
                : null;
    }

    /** An investment that is named as one of the Academy's funds stands for it. */
    public static SeriesRole ofInvestment(String name) {
        return Fund.ofSeries(name).map(SeriesRole::of).orElse(SeriesRole.of(Role.TOTAL_RETURN));
    }

    public static String standardName(Tenor tenor) {
        return tenor.seriesName();
    }

    public static String standardName(Fund fund) {
        return fund.seriesName();
    }

    /** The name that a request may use for any series of this role. */
    public static Optional<String> standardName(SeriesRole role) {
        return role.keyTenor()
                .map(Tenor::seriesName)
                .or(() -> Optional.ofNullable(role.fund()).map(Fund::seriesName));
    }

    /** The series that a name stands for: the one of that name, else the one whose role has that standard name. */
    public static String resolve(String name, Description description) {
        return description.roles().containsKey(name)
                ? name
                : name.equals(Series.DEFLATOR)
                        ? description.deflator().orElse(name)
                        : description
                                .where(role -> description.inOwnCurrency(role)
                                        && standardName(role).equals(Optional.of(name)))
                                .stream()
                                .findFirst()
                                .orElse(name);
    }

    /** The group, rates or funds, that takes in a series of this role. */
    public static Optional<String> group(SeriesRole role) {
        return role.keyTenor()
                .map(tenor -> Series.RATES)
                .or(() -> Optional.ofNullable(role.fund()).map(fund -> Series.FUNDS));
    }

    /** What a chart calls a series. */
    public static String title(String name, SeriesRole role) {
        return role.keyTenor()
                .map(tenor -> tenor.label().replace("m", "-month").replace("y", "-year") + " yield")
                .orElse(TITLES.getOrDefault(name, name));
    }
}
