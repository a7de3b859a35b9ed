package io.scengen.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Academy's nine funds, with the names of their files in its workbook. */
public enum Fund implements Labelled {
    EQUITY_US("US"),
    EQUITY_INTL("INT"),
    EQUITY_SMALL("SMALL"),
    EQUITY_AGGRESSIVE("AGGR"),
    FUND_MONEY("MONEY"),
    FUND_GOVT("INTGOV"),
    FUND_CORP("LTCORP"),
    FUND_FIXED("FIXED"),
    FUND_BALANCED("BALANCED");

    public static final List<Fund> ALL = List.of(values());

    private final String workbookName;

    Fund(String workbookName) {
        this.workbookName = workbookName;
    }

    public String workbookName() {
        return workbookName;
    }

    public String seriesName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Fund> ofSeries(String name) {
        return ALL.stream().filter(fund -> fund.seriesName().equals(name)).findFirst();
    }
}
