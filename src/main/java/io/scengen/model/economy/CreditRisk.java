package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.Model;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.numeric.BoundedLeastSquares;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Jarrow, Lando and Turnbull's ratings on a random clock, whose speed is the square of a Gaussian factor u. The priced loss rates c and
 * u's centre are fitted to the spreads, and what is left, Z, makes each quote exact: a rated bond is P J exp(Z(t) - Z(t + n)).
 */
final class CreditRisk {
    private static final double HIGHEST_LOSS = 2;
    private static final double LOWEST_CENTRE = 0.3;
    private static final double HIGHEST_CENTRE = 2.5;
    private static final double LARGE_RESIDUAL = 0.02;
    private static final double LEAST_JUMP = 0.001;
    private static final double BASIS_POINTS = 1e4;

    final CurrencyParameters.Credit given;
    final int driver;
    final Survival.Clock clock;
    final Survival survival;
    final double[] losses;

    private final RatingMigration migration;
    private final double[] covariances;
    private final List<Quote> quotes = new ArrayList<>();
    private final double[] residuals;
    private final List<Knots> residualsByRating = new ArrayList<>();

    /** The log ratio is that of the rated bond's price to the riskless one's. */
    private record Quote(int rating, int term, double spread, double logRatio) {}

    CreditRisk(
            CurrencyParameters.Credit given,
            int driver,
            GaussianRates rates,
            FactorSum shortRate,
            int longestTerm,
            String place) {
        this.given = given;
        this.driver = driver;
        migration = new RatingMigration(given.transitions());
        covariances = shortRate.covariancesWith(driver);
        int count = given.ratings().size();
        IntStream.range(0, count)
                .forEach(rating -> Maturity.byMonths(
                                requireNonNull(
                                        given.spreads().get(given.ratings().get(rating))),
                                "")
                        .forEach((term, spread) -> quotes.add(new Quote(
                                rating,
                                term,
                                spread,
                                -term
                                        / 12.0
                                        * FastMath.log1p(
                                                spread / (1 + rates.curve().annualSpot(term / 12.0)))))));
        double[] best = fit();
        losses = Arrays.copyOf(best, count);
        clock = clock(best);
        survival = survival(best, longestTerm)
                .orElseThrow(
                        () -> new InvalidInputException(
                                place + "/transitions",
                                "The migration rates have complex or repeated eigenvalues, as when ratings move round in a cycle. Check that the rows and columns follow the order of ratings."));
        residuals = residuals(survival);
        for (int rating = 0; rating < count; rating++) {
            int own = rating;
            residualsByRating.add(new Knots(
                    0,
                    IntStream.range(0, quotes.size())
                            .filter(i -> quotes.get(i).rating() == own)
                            .boxed()
                            .collect(Collectors.toMap(i -> quotes.get(i).term(), i -> residuals[i]))));
        }
    }

    /** A point is c for each rating and then, if some rating has two tenors to tell it by, the centre. */
    private double[] fit() {
        int count = given.ratings().size();
        int size = quotes.size() > count ? count + 1 : count;
        double[] start = Vectors.filled(size, 1);
        IntStream.range(0, count)
                .forEach(rating -> start[rating] = quotes.stream()
                        .filter(quote -> quote.rating() == rating)
                        .findFirst()
                        .orElseThrow()
                        .spread());
        int longest = quotes.stream().mapToInt(Quote::term).max().orElseThrow();
        return new BoundedLeastSquares(
                        point -> MathArrays.scale(
                                BASIS_POINTS,
                                survival(point, longest)
                                        .map(this::residuals)
                                        .orElseGet(() -> Vectors.filled(quotes.size(), BASIS_POINTS))),
                        quotes.size(),
                        IntStream.range(0, size)
                                .mapToDouble(i -> i < count ? 0 : LOWEST_CENTRE)
                                .toArray(),
                        IntStream.range(0, size)
                                .mapToDouble(i -> i < count ? HIGHEST_LOSS : HIGHEST_CENTRE)
                                .toArray(),
                        IntStream.range(0, size)
                                .mapToDouble(i -> i < count ? 1e-8 : 1e-6)
                                .toArray(),
                        1e-14)
                .descend(start);
    }

    private Survival.Clock clock(double[] point) {
        double speed = given.meanReversion();
        return new Survival.Clock(
                point.length > given.ratings().size() ? point[point.length - 1] : centreOf(1),
                FastMath.exp(-speed * Model.DT),
                given.volatility() / 2 * Math.sqrt(GaussianRates.span(2 * speed, Model.DT)));
    }

    private Optional<Survival> survival(double[] point, int longestTerm) {
        return migration.modes(point).map(modes -> new Survival(modes, clock(point), covariances, longestTerm));
    }

    private double[] residuals(Survival trial) {
        return quotes.stream()
                .mapToDouble(quote ->
                        FastMath.log(Math.max(1e-300, trial.at(quote.rating(), quote.term(), 1))) - quote.logRatio())
                .toArray();
    }

    /** The centre at which u^2 has this long-run mean. */
    double centreOf(double level) {
        return Math.sqrt(level - given.longRunVariance());
    }

    /** Z. */
    double residual(int rating, int month) {
        return residualsByRating.get(rating).thenLevel(month);
    }

    /** The loss rate that is priced, less the one that is suffered. */
    double premium(int rating) {
        return losses[rating] - (1 - given.recovery()) * migration.defaultRate(rating);
    }

    void describe(String currency, Findings findings) {
        findings.assume("The credit of " + currency + " is fitted with a centre of " + Words.roughly(clock.centre())
                + ". "
                + IntStream.range(0, losses.length)
                        .mapToObj(rating -> given.ratings().get(rating) + " has the priced loss rate c = "
                                + Words.roughly(losses[rating]) + ", and Z = "
                                + Words.list(IntStream.range(0, quotes.size())
                                        .filter(i -> quotes.get(i).rating() == rating)
                                        .mapToObj(i -> Words.roughly(Math.rint(1e9 * residuals[i]) / 1e9) + " at "
                                                + Maturity.label(quotes.get(i).term()))
                                        .toList())
                                + ".")
                        .collect(Collectors.joining(" ")));
        List<String> loose = IntStream.range(0, quotes.size())
                .filter(i -> Math.abs(residuals[i]) > LARGE_RESIDUAL)
                .mapToObj(i -> given.ratings().get(quotes.get(i).rating()))
                .distinct()
                .toList();
        if (!loose.isEmpty()) {
            findings.warn(
                    "In " + currency + ", the transitions explain the spreads of " + Words.list(loose)
                            + " poorly: Z exceeds 0.02. The quotes and the funds are still exact, but a bond that you migrate yourself and reprice at the set's spreads leaks the difference. Check that the spreads are decimals.");
        }
        List<String> uneven = given.ratings().stream()
                .filter(rating -> isUneven(given.ratings().indexOf(rating)))
                .toList();
        if (!uneven.isEmpty()) {
            findings.warn(
                    "In " + currency + ", the short spreads of " + Words.list(uneven)
                            + " will jump as time passes each quoted tenor, by over half their size, and may turn negative. The transitions imply another slope than the quotes have, and Z makes up the difference. Look at their funnels, and quote fewer tenors or other transitions if you use them.");
        }
    }

    /** Z's slope is a part of the forward spread. Says whether it varies by over half the rating's least quote. */
    private boolean isUneven(int rating) {
        List<Quote> own =
                quotes.stream().filter(quote -> quote.rating() == rating).toList();
        DoubleSummaryStatistics slopes = IntStream.rangeClosed(
                        0, own.get(own.size() - 1).term())
                .mapToDouble(month -> (residual(rating, month + 1) - residual(rating, month)) / Model.DT)
                .summaryStatistics();
        return slopes.getMax() - slopes.getMin()
                > Math.max(
                        LEAST_JUMP,
                        own.stream().mapToDouble(Quote::spread).min().orElseThrow() / 2);
    }
}
