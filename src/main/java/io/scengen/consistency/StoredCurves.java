package io.scengen.consistency;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.FlatForwards;
import io.scengen.curve.Quote;
import io.scengen.curve.ZeroCurve;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Role;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The yields or bond prices that a set stores, as a curve in each scenario. Prices between the tenors are log-linear. */
@API(status = INTERNAL)
public final class StoredCurves {

    /** The series by their months. */
    final NavigableMap<Integer, String> series;

    final Form form;

    /** What the series hold. */
    @API(status = INTERNAL)
    public enum Form implements Labelled {
        BOND_EQUIVALENT,
        ANNUAL_PAR,
        ANNUAL_SPOT,
        CONTINUOUS_SPOT,
        PRICE
    }

    private StoredCurves(NavigableMap<Integer, String> series, Form form) {
        this.series = series;
        this.form = form;
    }

    /** The series that were named, else the set's curve that has the most tenors. Null if there are none. */
    static @Nullable StoredCurves of(
            ScenarioSet set,
            @Nullable Map<String, String> named,
            @Nullable Form stated,
            boolean parToo,
            Findings findings) {
        Description description = Description.of(set);
        NavigableMap<Integer, String> series = new TreeMap<>();
        if (named != null) {
            named.forEach((tenor, name) -> series.put(
                    Maturity.months(tenor, "/yields"),
                    Variable.level(set, name, "/yields/" + tenor).series().name()));
        } else {
            Stream.of(
                            description.curve(YieldBasis.ANNUAL_SPOT),
                            description.curve(YieldBasis.CONTINUOUS_SPOT),
                            description.curve(null),
                            description.curve(YieldBasis.BOND_EQUIVALENT))
                    .limit(parToo ? 4 : 3)
                    .reduce((best, next) -> next.size() > best.size() ? next : best)
                    .ifPresent(series::putAll);
        }
        if (series.isEmpty()) {
            if (stated != null || named != null) {
                throw new InvalidInputException(
                        "/yields", "No yields were found. Name their series by tenor, as {\"10y\": \"ZeroRate10\"}.");
            }
            return null;
        }
        Series first = set.layout()
                .series()
                .get(set.layout().indexOf(series.firstEntry().getValue()));
        Series.Basis basis = first.basis();
        SeriesRole role = description.role(first.name());
        YieldBasis quoted = role.basis();
        Form form = stated != null
                ? stated
                : quoted != null
                        ? Form.valueOf(quoted.name())
                        : basis != null
                                ? Form.valueOf(basis.name())
                                : role.role() == Role.BOND_PRICE ? Form.PRICE : Form.BOND_EQUIVALENT;
        if (form != Form.PRICE
                && Variable.level(set, first.name(), "/yields")
                                .at(0, set.blocks().get(0))[0]
                        >= Curve.LEAST_PERCENT) {
            throw new InvalidInputException(
                    "/basis",
                    Words.quote(first.name())
                            + " starts at 0.5 or more, so it is no yield in decimals. If the series hold prices, give \"basis\": \"price\". If they are in percent, import them again as rates, with kinds and units=percent.");
        }
        if (stated == null && parToo && (basis == null || basis == Series.Basis.BOND_EQUIVALENT)) {
            findings.warn(Words.list(series.values()) + " are taken as " + form.label()
                    + ". If they are not, post their basis.");
        }
        return new StoredCurves(series, form);
    }

    /** Each scenario's curve, from the tenors that are needed to reach a term. */
    List<ZeroCurve> at(Slice slice, int month, int term) {
        NavigableMap<Integer, String> needed =
                series.headMap(Objects.requireNonNullElse(series.ceilingKey(term), series.lastKey()), true);
        int[] months = needed.keySet().stream().mapToInt(each -> each).toArray();
        double[][] values =
                needed.values().stream().map(name -> slice.at(name, month)).toArray(double[][]::new);
        double[] years = IntStream.rangeClosed(0, months.length)
                .mapToDouble(i -> i == 0 ? 0 : months[i - 1] / 12.0)
                .toArray();
        return IntStream.range(0, slice.size())
                .<ZeroCurve>mapToObj(s -> form == Form.BOND_EQUIVALENT || form == Form.ANNUAL_PAR
                        ? FlatForwards.bootstrap(
                                IntStream.range(0, months.length)
                                        .mapToObj(i -> parQuote(months[i], values[i][s]))
                                        .toList(),
                                "/yields")
                        : new FlatForwards(
                                years,
                                IntStream.rangeClosed(0, months.length)
                                        .mapToDouble(i -> i == 0 ? 0 : logPrice(values[i - 1][s], years[i]))
                                        .toArray()))
                .toList();
    }

    /** Below six months, a bond-equivalent yield compounds. */
    private Quote parQuote(int months, double rate) {
        return form == Form.ANNUAL_PAR
                ? new Quote(months, rate, 1)
                : months < 6
                        ? new Quote(months, Series.Basis.BOND_EQUIVALENT.annual(rate), 0)
                        : new Quote(months, rate, 2);
    }

    private double logPrice(double value, double years) {
        return form == Form.PRICE
                ? FastMath.log(value)
                : -years * (form == Form.ANNUAL_SPOT ? FastMath.log1p(value) : value);
    }
}
