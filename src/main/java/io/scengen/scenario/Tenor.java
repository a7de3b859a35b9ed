package io.scengen.scenario;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Optional;

/** The ten Treasury maturities. */
public enum Tenor implements Labelled {
    M3("3m", 0.25),
    M6("6m", 0.5),
    Y1("1y", 1),
    Y2("2y", 2),
    Y3("3y", 3),
    Y5("5y", 5),
    Y7("7y", 7),
    Y10("10y", 10),
    Y20("20y", 20),
    Y30("30y", 30);

    public static final List<Tenor> ALL = List.of(values());
    public static final int COUNT = ALL.size();

    private final String label;
    private final double years;

    Tenor(String label, double years) {
        this.label = label;
        this.years = years;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }

    public double years() {
        return years;
    }

    public String seriesName() {
        return "rate_" + label;
    }

    public static Optional<Tenor> ofYears(double years) {
        return ALL.stream().filter(tenor -> tenor.years == years).findFirst();
    }

    public static Optional<Tenor> ofSeries(String name) {
        return ALL.stream().filter(tenor -> tenor.seriesName().equals(name)).findFirst();
    }
}
