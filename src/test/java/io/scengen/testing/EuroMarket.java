package io.scengen.testing;

import io.scengen.curve.DiscountCurve;
import io.scengen.format.json.Binder;
import io.scengen.scenario.Findings;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Euro quotes of two dates: swaps and swaptions of 2016-09-30 from finmath-lib's tests, and the swaps of EIOPA's demonstration for 2025-12-31. */
public final class EuroMarket {
    public static final String CURVE_2016 = "{'kind':'swap','rates':"
            + rates(
                    "1 -.208 2 -.222 3 -.216 4 -.19 5 -.14 6 -.072 7 .011 8 .103 9 .196 10 .285 11 .367 12 .44 15 .604 20 .733 25 .767 30 .773 35 .765 40 .752 45 .7138 50 .7")
            + "}";
    public static final String RATES_2025 = rates(
            "1 2.176 2 2.2621 3 2.3795 4 2.48 5 2.569 6 2.651 7 2.732 8 2.8 9 2.8631 10 2.927 11 2.979 12 3.027 13 3.0779 15 3.143 20 3.233 25 3.25 30 3.2431 40 3.206 50 3.131");

    private static final int[] EXPIRIES = {1, 2, 5, 10, 20};
    private static final int[] TENORS = {2, 5, 10, 20, 30};
    private static final double[] BASIS_POINTS = {
        23.5, 36.8, 54.4, 62.9, 64.6, 31.9, 43.6, 58.2, 62.8, 64.1, 55.7, 60.4, 66.1, 63.4, 62.4, 67.1, 67.6, 66.9,
        58.6, 55.8, 62.0, 61.0, 58.6, 49.1, 45.0
    };

    private EuroMarket() {}

    private static String rates(String yearsAndPercents) {
        String[] cells = yearsAndPercents.split(" ");
        return IntStream.range(0, cells.length / 2)
                .mapToObj(i -> "'" + cells[2 * i] + "y':" + new BigDecimal(cells[2 * i + 1]).movePointLeft(2))
                .collect(Collectors.joining(",", "{", "}"));
    }

    public static DiscountCurve.Built curve(String json, Object... arguments) {
        Findings findings = new Findings();
        DiscountCurve.Built built =
                Binder.bind(Sets.json(json, arguments), DiscountCurve.class).build(findings);
        findings.throwIfAny();
        return built;
    }

    /** A request to fit the swaptions that expire in so many years or later. */
    public static String fit(int factors, int firstExpiry) {
        return "{'discountCurve':" + CURVE_2016 + ",'factors':" + factors + ",'swaptions':"
                + IntStream.range(0, BASIS_POINTS.length)
                        .filter(i -> EXPIRIES[i / 5] >= firstExpiry)
                        .mapToObj(i -> "{'expiry':'" + EXPIRIES[i / 5] + "y','tenor':'" + TENORS[i % 5]
                                + "y','volatility':" + BASIS_POINTS[i] / 1e4 + "}")
                        .toList()
                + "}";
    }
}
