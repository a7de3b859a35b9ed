package io.scengen.model.wilkie;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;

/** One scenario at a year's end, in Wilkie's symbols. A prime marks last year's value. */
final class WilkieYear {
    private final WilkieParameters model;

    /** ln Q, ln D, ln Y and ln C. */
    final double[] logs = new double[4];

    private double inflation;
    private double yn;
    private double ye;
    private double dm;
    private double de;
    private double cm;

    /** CN of this year and the two before it. */
    private final double[] cn = new double[3];

    WilkieYear(WilkieParameters model) {
        this.model = model;
        WilkieParameters.Conditions given = model.conditions();
        inflation = Objects.requireNonNullElse(given.inflation(), model.qmu());
        dm = model.qmu();
        cm = model.qmu();
        Double dividendYield = given.dividendYield();
        Double consolsYield = given.consolsYield();
        yn = dividendYield == null ? 0 : FastMath.log(dividendYield / model.ymu()) - model.yw() * inflation;
        Arrays.fill(cn, consolsYield == null ? 0 : FastMath.log((consolsYield - cm) / model.cmu()));
        setYields();
    }

    /** Takes the year's four standard normals. */
    void advance(double ofInflation, double ofYield, double ofDividends, double ofConsols) {
        // I = QMU + QA (I' - QMU) + QE
        inflation = model.qmu() + model.qa() * (inflation - model.qmu()) + model.qsd() * ofInflation;
        logs[WilkiePaths.PRICES] += inflation;

        // ln(D / D') = DMU + DW DM + (1 - DW) I + DY YE' + DB DE' + DE
        dm = model.dd() * inflation + (1 - model.dd()) * dm;
        double lagged = model.dy() * ye + model.db() * de;
        de = model.dsd() * ofDividends;
        logs[WilkiePaths.DIVIDENDS] += model.dmu() + model.dw() * dm + (1 - model.dw()) * inflation + lagged + de;

        ye = model.ysd() * ofYield;
        yn = model.ya() * yn + ye;

        // CN = CA1 CN' + CA2 CN'' + CA3 CN''' + CY YE + CE
        cm = model.cd() * inflation + (1 - model.cd()) * cm;
        double next = model.ca(0) * cn[0]
                + model.ca(1) * cn[1]
                + model.ca(2) * cn[2]
                + model.cy() * ye
                + model.csd() * ofConsols;
        System.arraycopy(cn, 0, cn, 1, 2);
        cn[0] = next;
        setYields();
    }

    /** Y = YMU exp(YW I + YN), and C = CM + CMU exp(CN). */
    private void setYields() {
        logs[WilkiePaths.DIVIDEND_YIELD] = FastMath.log(model.ymu()) + model.yw() * inflation + yn;
        logs[WilkiePaths.CONSOLS_YIELD] =
                FastMath.log(Math.max(cm + model.cmu() * FastMath.exp(cn[0]), WilkiePaths.LEAST_CONSOLS_YIELD));
    }
}
