package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One quantity that every scenario of a set follows through time. Only a yield has a basis. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Series(String name, Kind kind, @Nullable Basis basis) {
    /** The 20-year yield less the 1-year, which any set that has both offers. */
    public static final String SPREAD = "spread";

    /** The index that discounts along a scenario. It is never taken for an investment unless it is named. */
    public static final String DEFLATOR = "deflator";

    public static final String RATES = "rates";
    public static final String FUNDS = "funds";
    public static final List<String> RESERVED_NAMES = List.of(RATES, FUNDS, SPREAD, "scenario", "month", "weight");

    public enum Kind implements Labelled {
        RATE,
        INDEX,
        RETURN,
        OTHER
    }

    public enum Basis implements Labelled {
        BOND_EQUIVALENT,
        ANNUAL_SPOT,
        CONTINUOUS_SPOT;

        /** The annual effective rate that a yield of this basis compounds to. */
        public double annual(double quoted) {
            return switch (this) {
                case BOND_EQUIVALENT -> quoted * (1 + quoted / 4);
                case ANNUAL_SPOT -> quoted;
                case CONTINUOUS_SPOT -> StrictMath.expm1(quoted);
            };
        }
    }

    public static Series rate(String name) {
        return new Series(name, Kind.RATE, null);
    }

    public static Series index(String name) {
        return new Series(name, Kind.INDEX, null);
    }

    /** The ten yields, shortest first. */
    public static List<Series> yields(Basis basis) {
        return Tenor.ALL.stream()
                .map(tenor -> new Series(tenor.seriesName(), Kind.RATE, basis))
                .toList();
    }

    public static List<String> names(List<Series> series) {
        return series.stream().map(Series::name).toList();
    }

    /** The series that the names and group names stand for, in the order asked for, each once. */
    public static List<Series> choose(List<Series> available, List<String> names, String place, Findings findings) {
        return choose(
                available,
                NameRules.describe(available.stream()
                        .map(each -> Fund.ofSeries(each.name).isPresent() ? index(each.name) : each)
                        .toList()),
                names,
                place,
                findings);
    }

    /** As above, where groups and standard names go by the roles. */
    @API(status = INTERNAL)
    public static List<Series> choose(
            List<Series> available, Description description, List<String> names, String place, Findings findings) {
        Map<String, List<Series>> meanings = new LinkedHashMap<>();
        available.forEach(series -> meanings.put(series.name(), List.of(series)));
        for (Series series : available) {
            NameRules.group(description.role(series.name()))
                    .ifPresent(group -> meanings.computeIfAbsent(group, name -> new ArrayList<>())
                            .add(series));
        }
        if (names.isEmpty()) {
            findings.problem(place, "Name at least one series, or leave this out for the default.");
        }
        Set<Series> chosen = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            List<Series> meant = meanings.get(NameRules.resolve(names.get(i), description));
            if (meant == null) {
                findings.problem(
                        place.startsWith("/") ? place + "/" + i : place,
                        Words.unknown("series", names.get(i), meanings.keySet()));
            } else {
                chosen.addAll(meant);
            }
        }
        return List.copyOf(chosen);
    }

    /** What is wrong with a name of a user's choosing, which is added to those that are taken. */
    public static Optional<String> faultInName(String name, Set<String> taken) {
        if (!name.matches("[^,\\p{Cntrl}]{1,100}") || !name.equals(name.strip())) {
            return Optional.of(
                    "A series' name has 1 to 100 characters, with no comma or line break among them and no space at either end.");
        }
        if (RESERVED_NAMES.contains(name.toLowerCase(Locale.ROOT))) {
            return Optional.of(Words.quote(name) + " is reserved, as are all of " + Words.list(RESERVED_NAMES)
                    + ". Choose another name.");
        }
        return taken.add(name)
                ? Optional.empty()
                : Optional.of("There is a series named " + Words.quote(name) + " already. Choose another name.");
    }
}
