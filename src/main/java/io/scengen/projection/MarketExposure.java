package io.scengen.projection;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Capital for positions in prices. A position's loss is its amount times the fall of the price from month 0. */
public record MarketExposure(
        @Meaning("The positions, each as {series, amount}. If absent: short one unit of the set's first index")
        @Nullable
        List<Position> positions,

        @Meaning(
                value = "The month at which they are valued. If absent: 12, or the last if the set is shorter",
                min = 1)
        @Nullable
        Integer month,

        @Meaning(value = "The percentile of the loss that the capital covers", min = 0, max = 100)
        double confidence)
        implements Product {

    static final MarketExposure DEFAULT = new MarketExposure(null, null, 99.5);

    public record Position(
            @Meaning("An index of the set") String series,
            @Meaning("Units held; negative if short") double amount) {}

    /** The exposure is the position's value at month 0, and the share is the capital over its size. */
    public record PositionCapital(
            String series,
            double amount,
            double exposure,
            double capital,
            @Nullable Double share) {}

    /**
     * The capital of all: from the simulated total loss; as the sum of each one's; and as the sum of the expected losses
     * plus sqrt(u' R u), with u the capital beyond them and R the losses' correlations. That is never above the sum.
     */
    public record Capital(List<PositionCapital> positions, double simulated, double summed, double covariance)
            implements Details {}

    @Override
    public Projected project(Context context) {
        ScenarioSet set = context.set();
        List<Position> held = positions != null
                ? positions
                : List.of(new Position(
                        Investments.index(context, null, null, "/parameters/positions")
                                .series()
                                .name(),
                        -1));
        if (held.isEmpty() || held.size() > 100) {
            throw new InvalidInputException("/parameters/positions", "Give 1 to 100 positions.");
        }
        int point = set.layout().grid().pointOf(set.layout().grid().monthOrFirstYear(month), "/parameters/month");
        Summary.warnIfShare(confidence, "/parameters/confidence", context.findings());
        double[] total = new double[set.roster().size()];
        List<Variable> prices = new ArrayList<>();
        List<PositionCapital> each = new ArrayList<>();
        double[] expected = new double[held.size()];
        for (Position position : held) {
            Variable price = Investments.index(
                    context, position.series(), null, "/parameters/positions/" + prices.size() + "/series");
            double[] start = price.at(0);
            double[] losses = MathArrays.scale(position.amount(), MathArrays.ebeSubtract(start, price.at(point)));
            double exposure =
                    position.amount() * Distribution.of(start, set.roster()).mean();
            double capital = capital(losses, set.roster());
            Vectors.addScaled(1, losses, total);
            expected[prices.size()] =
                    Math.min(capital, Distribution.of(losses, set.roster()).mean());
            prices.add(price);
            each.add(new PositionCapital(
                    position.series(),
                    position.amount(),
                    exposure,
                    capital,
                    Summary.figure(capital / Math.abs(exposure))));
        }
        return new Projected(
                total,
                null,
                new Capital(
                        each,
                        capital(total, set.roster()),
                        each.stream().mapToDouble(PositionCapital::capital).sum(),
                        byCovariance(each, expected, Correlations.covariance(prices, point))));
    }

    private double capital(double[] losses, Roster roster) {
        return Distribution.of(losses, roster, confidence).percentile(confidence);
    }

    private static double byCovariance(List<PositionCapital> each, double[] expected, double[][] covariance) {
        double sum = 0;
        for (int i = 0; i < each.size(); i++) {
            for (int j = 0; j < each.size(); j++) {
                double scale = Math.sqrt(covariance[i][i] * covariance[j][j]);
                double correlation = i == j
                        ? 1
                        : scale > 0
                                ? Math.signum(each.get(i).amount() * each.get(j).amount()) * covariance[i][j] / scale
                                : 0;
                sum += (each.get(i).capital() - expected[i])
                        * correlation
                        * (each.get(j).capital() - expected[j]);
            }
        }
        // The minimum removes only rounding, where the losses are perfectly correlated.
        return Math.min(
                Arrays.stream(expected).sum() + Math.sqrt(Math.max(0, sum)),
                each.stream().mapToDouble(PositionCapital::capital).sum());
    }
}
