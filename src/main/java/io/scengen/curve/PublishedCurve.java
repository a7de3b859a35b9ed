package io.scengen.curve;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One of EIOPA's risk-free curves.
 *
 * @param convergenceYears counted from today
 * @param spots annual, for years 1 to 150, as published to five decimals
 * @param exact from the published Smith-Wilson vector, if that was uploaded too
 */
@API(status = INTERNAL)
public record PublishedCurve(
        String code,
        String name,
        LocalDate date,
        boolean adjusted,
        int lastLiquidYear,
        int convergenceYears,
        double ufr,
        double alpha,
        double[] spots,
        @Nullable SmithWilson exact) {
    /** Half of the last published decimal, and a little for the rounding of that half. */
    private static final double ROUNDING = 5.01e-6;

    /** A curve's place in its dataset. It is exact if its Smith-Wilson vector is known. */
    @API(status = INTERNAL)
    public record Entry(String code, String name, LocalDate date, boolean volatilityAdjustment, boolean exact) {}

    public Entry entry() {
        return new Entry(code, name, date, adjusted, exact != null);
    }

    /** Britain and the euro have had two codes each. */
    public static String standardCode(String code) {
        String upper = code.toUpperCase(Locale.ROOT);
        return upper.equals("GB") ? "UK" : upper.equals("EU") ? "EUR" : upper;
    }

    /** The currency that is named after the curve's country, as GBP is after GB. Null if it has none, or shares the euro. */
    private @Nullable String currency() {
        String country = code.equals("UK") ? "GB" : code;
        if (!Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(country)) {
            return code.equals("EUR") ? code : null;
        }
        return Optional.ofNullable(Currency.getInstance(
                        new Locale.Builder().setRegion(country).build()))
                .map(Currency::getCurrencyCode)
                .filter(found -> found.startsWith(country))
                .orElse(null);
    }

    /** The curve with a Smith-Wilson vector, if that gives its published rates. */
    public Optional<PublishedCurve> with(double[] nodes, double[] qb) {
        SmithWilson curve = new SmithWilson(ufr, alpha, nodes, qb);
        return nodes.length > 0
                        && IntStream.range(0, spots.length)
                                .allMatch(i -> Math.abs(curve.annualSpot(i + 1) - spots[i]) <= ROUNDING)
                ? Optional.of(new PublishedCurve(
                        code, name, date, adjusted, lastLiquidYear, convergenceYears, ufr, alpha, spots, curve))
                : Optional.empty();
    }

    /** The curve that a request of kind eiopa names. The date may be left out where the dataset has only one. */
    public static PublishedCurve choose(List<PublishedCurve> curves, DiscountCurve request, @Nullable LocalDate date) {
        if (curves.isEmpty()) {
            throw new InvalidInputException(
                    DiscountCurve.PLACE + "/dataset",
                    "The dataset has none of EIOPA's curves. Upload its Term_Structures workbook, and its Qb_SW with it.");
        }
        List<LocalDate> dates =
                curves.stream().map(PublishedCurve::date).distinct().sorted().toList();
        if (date == null ? dates.size() > 1 : !dates.contains(date)) {
            throw new InvalidInputException(
                    "/valuationDate",
                    "The dataset's curves are of " + Words.list(dates) + ". Give one of these dates.");
        }
        boolean adjusted = Boolean.TRUE.equals(request.volatilityAdjustment());
        String country = Objects.requireNonNullElse(request.country(), "EUR");
        String currency = request.currency();
        List<PublishedCurve> offered = curves.stream()
                .filter(curve -> curve.adjusted == adjusted && (date == null || curve.date.equals(date)))
                .toList();
        if (request.country() == null && currency != null) {
            return offered.stream()
                    .filter(curve ->
                            currency.equalsIgnoreCase(curve.currency()) || currency.equalsIgnoreCase(curve.name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            DiscountCurve.PLACE + "/country",
                            "None of the dataset's curves is known to be in " + Words.quote(currency)
                                    + ". Give country, as one of "
                                    + Words.list(offered.stream()
                                            .map(PublishedCurve::code)
                                            .toList()) + "."));
        }
        return offered.stream()
                .filter(curve -> curve.code.equals(standardCode(country)) || curve.name.equalsIgnoreCase(country))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        DiscountCurve.PLACE + "/country",
                        Words.unknown(
                                "country",
                                country,
                                offered.stream().map(PublishedCurve::code).toList())));
    }

    /** Smith-Wilson through the exact spot rates at its own nodes is the published curve again. */
    public DiscountCurve numbers(DiscountCurve request, List<PublishedCurve> published, Findings findings) {
        Map<String, Double> included = published.stream()
                .filter(basic -> adjusted && !basic.adjusted && basic.code.equals(code) && basic.date.equals(date))
                .findFirst()
                .map(this::excessOver)
                .orElse(null);
        Map<String, Double> rates = new LinkedHashMap<>();
        String label = request.currency() != null ? request.currency() : currency();
        if (request.currencyCode() != null
                && currency() != null
                && !request.currencyCode().equals(currency())) {
            findings.warn("The curve of " + Words.quote(name) + " is in " + currency() + ", and the set is labelled "
                    + request.currencyCode() + ". Check currency and country.");
        }
        SmithWilson known = exact;
        if (known == null) {
            findings.warn(
                    "The curve is EIOPA's 150 spot rates, rounded to five decimals. That moves one-year forward rates by up to about 1 bp within 30 years, and 14 bp within 150. Upload the Qb_SW workbook with them for the exact curve.");
            if (request.spread() != null && request.spread() != 0) {
                findings.warn(
                        "The spread is added to all 150 rates, so it moves the ultimate forward rate too. With the Qb_SW workbook, that would stay.");
            }
            IntStream.range(0, spots.length).forEach(i -> rates.put((i + 1) + "y", spots[i]));
            return new DiscountCurve(
                    label,
                    DiscountCurve.Kind.ZERO,
                    null,
                    request.spread(),
                    rates,
                    null,
                    null,
                    null,
                    null,
                    included,
                    request.stresses());
        }
        int last = (int) Math.round(12 * known.nodes()[known.nodes().length - 1]);
        // Thirteen coupons a year fall between months, and every month stands in for them.
        boolean onMonths =
                Arrays.stream(known.nodes()).allMatch(node -> Math.abs(12 * node - Math.rint(12 * node)) < 1e-6);
        (onMonths
                        ? Arrays.stream(known.nodes()).mapToInt(node -> (int) Math.round(12 * node))
                        : IntStream.rangeClosed(1, last))
                .forEach(month -> rates.put(Maturity.label(month), known.annualSpot(month / 12.0)));
        boolean moved = request.spread() != null && request.spread() != 0;
        return new DiscountCurve(
                label,
                DiscountCurve.Kind.ZERO,
                null,
                request.spread(),
                rates,
                new Extrapolation(
                        Extrapolation.Rule.SMITH_WILSON,
                        ufr,
                        new Term(last),
                        new Term(12 * convergenceYears),
                        moved ? null : alpha,
                        null,
                        null),
                null,
                null,
                null,
                included,
                request.stresses());
    }

    /** By tenor, to nine decimals, without the years that lie between two of the same value. */
    private Map<String, Double> excessOver(PublishedCurve basic) {
        double[] excess = IntStream.rangeClosed(1, Math.min(spots.length, basic.spots.length))
                .mapToDouble(year -> Math.round(1e9 * (spot(year) - basic.spot(year))) / 1e9)
                .toArray();
        Map<String, Double> byTenor = new LinkedHashMap<>();
        IntStream.range(0, excess.length)
                .filter(i ->
                        i == 0 || excess[i] != excess[i - 1] || (i + 1 < excess.length && excess[i] != excess[i + 1]))
                .forEach(i -> byTenor.put((i + 1) + "y", excess[i]));
        return byTenor;
    }

    private double spot(int year) {
        return exact != null ? exact.annualSpot(year) : spots[year - 1];
    }
}
