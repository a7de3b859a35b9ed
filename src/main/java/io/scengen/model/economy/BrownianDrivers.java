package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.Offer;
import io.scengen.random.Correlation;
import io.scengen.random.CorrelationCheck;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** An economy's Brownian drivers, in the order in which they are drawn, and their correlations. */
final class BrownianDrivers {
    static final String EXCHANGE = "fx";
    static final String INFLATION = "inflation_factor";
    static final String PRICES = "cpi";
    static final String CREDIT = "credit_factor";

    /** The shock to the spot rate of this many years. */
    private static final String RATES = "rates";

    private static final double RATES_YEARS = 10;
    private static final double ROUNDING = 1e-12;

    private final EconomyParameters parameters;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> homes = new ArrayList<>();
    private final double[][] correlation;

    /** The place is that of the drivers and the correlation in the request. */
    BrownianDrivers(EconomyParameters parameters, String place) {
        this.parameters = parameters;
        forEach(parameters, (name, home) -> {
            names.add(name);
            homes.add(home);
        });
        RealMatrix own = MatrixUtils.createRealIdentityMatrix(names.size());
        for (int currency = 0; currency < parameters.currencies().size(); currency++) {
            Double between = parameters.currencies().get(currency).factorCorrelation();
            if (between != null) {
                own.setEntry(factors(currency)[0], factors(currency)[1], between);
                own.setEntry(factors(currency)[1], factors(currency)[0], between);
            }
        }
        List<String> named = Objects.requireNonNullElse(parameters.drivers(), List.of());
        correlation = (named.isEmpty()
                                && Objects.requireNonNullElse(parameters.correlation(), List.of())
                                        .isEmpty()
                        ? own
                        : completed(own, named, place))
                .getData();
        // Exact zeros spare the step their loops.
        IntStream.range(0, names.size())
                .forEach(i -> Arrays.setAll(
                        correlation[i], j -> i == j ? 1 : Math.abs(correlation[i][j]) < 1e-14 ? 0 : correlation[i][j]));
    }

    /** Gives each driver's name, and the currency in whose measure it has no drift. */
    static void forEach(EconomyParameters parameters, ObjIntConsumer<String> driver) {
        for (int place = 0; place < parameters.currencies().size(); place++) {
            CurrencyParameters currency = parameters.currencies().get(place);
            for (int factor = 0; factor < currency.rateFactors().size(); factor++) {
                driver.accept(parameters.named(place, Offer.factorName(factor)), place);
            }
            if (place > 0) {
                driver.accept(parameters.named(place, EXCHANGE), 0);
            }
            if (currency.inflation() != null) {
                driver.accept(parameters.named(place, INFLATION), place);
                driver.accept(parameters.named(place, PRICES), place);
            }
            if (currency.credit() != null) {
                driver.accept(parameters.named(place, CREDIT), place);
            }
        }
        parameters.indices().forEach(index -> driver.accept(index.name(), parameters.placeOf(index.currency())));
    }

    /** The named drivers are combinations of the model's. What they leave of each driver is independent of the other currencies. */
    private RealMatrix completed(RealMatrix own, List<String> named, String place) {
        Map<String, double[]> known = combinations(own);
        check(named, known.keySet(), place);
        RealMatrix given = MatrixUtils.createRealMatrix(Correlation.toArray(requireNonNull(parameters.correlation())));
        RealMatrix rows =
                MatrixUtils.createRealMatrix(named.stream().map(known::get).toArray(double[][]::new));
        RealMatrix implied = rows.multiply(own).multiply(rows.transpose());
        RealMatrix regression = own.multiply(rows.transpose()).multiply(pseudoInverse(implied));
        return own.add(regression.multiply(given.subtract(implied)).multiply(regression.transpose()));
    }

    /** By each name that a request may use: its weights on the model's drivers. */
    private Map<String, double[]> combinations(RealMatrix own) {
        RealMatrix units = MatrixUtils.createRealIdentityMatrix(names.size());
        Map<String, double[]> known = new LinkedHashMap<>();
        for (int currency = 0; currency < parameters.currencies().size(); currency++) {
            double[] weights = new double[names.size()];
            int[] places = factors(currency);
            List<ConsistentParameters.Factor> factors =
                    parameters.currencies().get(currency).rateFactors();
            IntStream.range(0, places.length)
                    .forEach(i -> weights[places[i]] =
                            factors.get(i).volatility() * factors.get(i).loading(RATES_YEARS));
            double deviation = Math.sqrt(MathArrays.linearCombination(weights, own.operate(weights)));
            known.put(
                    parameters.named(currency, RATES),
                    deviation > ROUNDING ? MathArrays.scale(1 / deviation, weights) : units.getRow(places[0]));
        }
        IntStream.range(0, names.size()).forEach(i -> known.put(names.get(i), units.getRow(i)));
        return known;
    }

    private void check(List<String> named, Set<String> known, String place) {
        Findings findings = new Findings();
        if (named.isEmpty() || parameters.correlation() == null) {
            throw findings.fatal(
                    place + (named.isEmpty() ? "/drivers" : "/correlation"),
                    "Give drivers and correlation together: drivers names the rows of correlation. The drivers are "
                            + Words.list(known) + ".");
        }
        for (int i = 0; i < named.size(); i++) {
            if (!known.contains(named.get(i)) || named.indexOf(named.get(i)) < i) {
                findings.problem(
                        place + "/drivers/" + i,
                        known.contains(named.get(i))
                                ? "This driver comes twice. Keep one."
                                : Words.unknown("driver", named.get(i), known));
            }
        }
        findings.throwIfAny();
        double[][] given = Correlation.toArray(parameters.correlation());
        CorrelationCheck.check(given, named.size(), place + "/correlation", findings);
        boolean valid = findings.problemCount() == 0;
        for (int currency = 0; currency < parameters.currencies().size(); currency++) {
            String rates = parameters.named(currency, RATES);
            int[] rows = Arrays.stream(factors(currency))
                    .map(factor -> named.indexOf(names.get(factor)))
                    .filter(row -> row >= 0)
                    .toArray();
            Double between = parameters.currencies().get(currency).factorCorrelation();
            if (rows.length > 0 && (named.contains(rates) || rows.length < factors(currency).length)) {
                findings.problem(
                        place + "/drivers/" + rows[0], "Name either " + rates + ", or all of that currency's factors.");
            } else if (rows.length == 2 && !valid) {
                findings.problem(
                        place + "/drivers/" + rows[0],
                        "Two factors that offset each other cannot both move with a third driver. Name " + rates
                                + " in their place.");
            } else if (rows.length == 2 && between != null && Math.abs(given[rows[0]][rows[1]] - between) > ROUNDING) {
                findings.problem(
                        place + "/correlation/" + rows[0] + "/" + rows[1],
                        "This contradicts the currency's factorCorrelation of " + Words.number(between)
                                + ". Make them equal.");
            }
        }
        findings.throwIfAny();
    }

    /** Of a symmetric matrix that may be singular. */
    static RealMatrix pseudoInverse(RealMatrix matrix) {
        EigenDecomposition eigen =
                new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
        double[] inverses = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> value > ROUNDING * matrix.getTrace() ? 1 / value : 0)
                .toArray();
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(eigen.getVT());
    }

    int count() {
        return names.size();
    }

    int of(String name) {
        return names.indexOf(name);
    }

    int of(int currency, String stem) {
        return of(parameters.named(currency, stem));
    }

    int[] factors(int currency) {
        return IntStream.range(
                        0, parameters.currencies().get(currency).rateFactors().size())
                .map(factor -> of(currency, Offer.factorName(factor)))
                .toArray();
    }

    int home(int driver) {
        return homes.get(driver);
    }

    double rho(int first, int second) {
        return correlation[first][second];
    }

    /** The correlations of one driver with some others. */
    double[] between(int driver, int[] others) {
        return Arrays.stream(others)
                .mapToDouble(other -> correlation[driver][other])
                .toArray();
    }

    double[][] among(int[] some) {
        return Arrays.stream(some).mapToObj(driver -> between(driver, some)).toArray(double[][]::new);
    }
}
