package io.scengen.selection;

import io.scengen.scenario.MemorySet;
import io.scengen.statistics.Sample;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Ten made-up models of an insurer's loss, run monthly for 30 years. They share no code or terms with the selection's payoffs.
 * The methods were developed on the first five. The other five were run only to report.
 */
public final class InsurerModels {
    public static final List<String> SERIES = List.of(
            "rate_1y",
            "rate_5y",
            "rate_10y",
            "rate_20y",
            "equity_us",
            "equity_intl",
            "equity_small",
            "fund_govt",
            "fund_corp");
    private static final int MONTHS = 360;

    /** The function takes one path for each of the model's series, in their order. */
    public record Insurer(String name, List<String> series, ToDoubleFunction<double[][]> loss) {
        public double[] losses(MemorySet set) {
            return IntStream.range(0, set.roster().size())
                    .parallel()
                    .mapToDouble(s -> loss.applyAsDouble(series.stream()
                            .map(name -> Arrays.copyOfRange(set.paths(name), s * (MONTHS + 1), (s + 1) * (MONTHS + 1)))
                            .toArray(double[][]::new)))
                    .toArray();
        }
    }

    public static final List<Insurer> DEVELOPMENT = List.of(
            new Insurer(
                    "Withdrawal guarantee, dynamic lapses",
                    List.of("equity_us", "fund_govt", "rate_1y"),
                    InsurerModels::withdrawals),
            new Insurer(
                    "Deferred annuity, reinvested, greatest present value",
                    List.of("rate_1y", "rate_5y", "rate_10y"),
                    InsurerModels::deferredAnnuity),
            new Insurer("Indexed annuity, monthly caps", List.of("equity_us", "rate_5y"), InsurerModels::monthlyCaps),
            new Insurer("Long-term care, reinvested", List.of("rate_20y"), InsurerModels::longTermCare),
            new Insurer(
                    "Smoothed with-profits fund",
                    List.of("equity_us", "equity_intl", "fund_corp", "rate_10y"),
                    InsurerModels::withProfits));

    public static final List<Insurer> HELD_OUT = List.of(
            new Insurer("Buffer annuity with caps", List.of("equity_small", "rate_1y"), InsurerModels::buffered),
            new Insurer(
                    "Maturity guarantee on a managed fund",
                    List.of("equity_us", "fund_govt", "rate_1y"),
                    InsurerModels::managedFund),
            new Insurer(
                    "Universal life, no-lapse guarantee", List.of("rate_1y", "rate_10y"), InsurerModels::universalLife),
            new Insurer(
                    "Pension plan, rebalanced",
                    List.of("equity_us", "equity_intl", "fund_corp", "rate_20y"),
                    InsurerModels::pension),
            new Insurer(
                    "Income guarantee, greatest present value",
                    List.of("equity_us", "equity_small", "rate_10y"),
                    InsurerModels::income));

    private InsurerModels() {}

    public static MemorySet scenarios(long seed, int count) {
        return Sets.generate("{'model':'academy-airg','seed':" + seed + ",'scenarios':" + count + ",'series':['"
                + String.join("','", SERIES) + "']}");
    }

    /** The error of a CTE is a share of this: the true CTE, or its excess over the mean where that is larger. */
    public static double scale(Sample all, double level) {
        return Math.max(Math.abs(all.upperTailMean(level)), all.upperTailMean(level) - all.upperTailMean(0));
    }

    private static double gain(double[] index, int month) {
        return index[month] / index[month - 1] - 1;
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private static double dying(int age, int month) {
        return Math.min(0.5, 0.00003 * Math.exp(0.094 * (age + month / 12.0))) / 12;
    }

    private static double withdrawals(double[][] path) {
        double account = 100;
        double base = 100;
        double alive = 1;
        double discount = 1;
        double loss = 0;
        for (int m = 1; m <= MONTHS; m++) {
            discount /= 1 + path[2][m - 1] / 12;
            account *= 1 + 0.7 * gain(path[0], m) + 0.3 * gain(path[1], m) - 0.0019;
            double fee = Math.min(account, 0.0007 * base);
            double paid = m > 48 ? 0.0046 * base : 0;
            loss += alive * discount * (Math.max(0, paid - (account - fee)) - fee);
            account = Math.max(0, account - fee - paid);
            base = m % 12 == 0 && m <= 120 ? Math.max(base, account) : base;
            alive *= 1 - dying(63, m) - (account > 0 ? 0.005 * clamp(1.9 - 0.9 * base / account, 0.15, 1.5) : 0);
        }
        return loss;
    }

    private static double deferredAnnuity(double[][] path) {
        double earned = path[2][0] + 0.011;
        double account = 100;
        double surplus = 0;
        double discount = 1;
        double worst = 0;
        for (int m = 1; m <= MONTHS; m++) {
            earned += (path[2][m] + 0.011 - earned) / 85;
            double credited = Math.max(0.023, earned - 0.013);
            double lapse = clamp(0.05 + 9 * Math.max(0, path[1][m] - credited - 0.004), 0, 0.55) / 12;
            double saleLoss = Math.max(0, lapse - 0.008) * account * 5.5 * (path[2][m] + 0.011 - earned);
            surplus = surplus * (1 + path[0][m] / 12) + account * (earned - credited - 0.0105) / 12 - saleLoss;
            account *= 1 + credited / 12 - lapse;
            discount /= 1 + 1.05 * path[0][m] / 12;
            worst = Math.max(worst, -surplus * discount);
        }
        return worst;
    }

    private static double monthlyCaps(double[][] path) {
        double account = 100;
        double sum = 0;
        double discount = 1;
        double loss = 0;
        for (int m = 1; m <= 180; m++) {
            sum += Math.min(0.031, gain(path[0], m));
            discount /= 1 + path[1][m - 1] / 12;
            if (m % 12 == 0) {
                double credit = Math.max(0, sum);
                loss += discount * account * (credit - 0.3 * path[1][m - 12]);
                account *= (1 + credit) * (credit > 0 ? 0.95 : 0.91);
                sum = 0;
            }
        }
        return loss;
    }

    private static double longTermCare(double[][] path) {
        double assets = 35;
        double earned = 0.042;
        for (int m = 1; m <= MONTHS; m++) {
            double flow = 0.9 * Math.exp(-m / 130.0) - 1.15 * Math.exp(-Math.pow((m - 260) / 95.0, 2));
            double fresh = Math.max(0, flow + assets * (earned / 12 + 1 / 150.0));
            earned += (path[0][m] + 0.008 - earned) * clamp(fresh / Math.max(assets, 20), 0, 0.05);
            assets += assets * earned / 12 + flow;
        }
        return 150 - assets * 0.3;
    }

    private static double withProfits(double[][] path) {
        double assets = 108;
        double owed = 100;
        double discount = 1;
        double loss = 0;
        for (int m = 1; m <= 300; m++) {
            double risky = clamp(0.2 + 1.6 * (assets / owed - 1), 0.15, 0.6);
            assets *= 1
                    + risky * (0.65 * gain(path[0], m) + 0.35 * gain(path[1], m))
                    + (1 - risky) * gain(path[2], m)
                    - 0.0006;
            discount /= 1 + path[3][m - 1] / 12;
            if (m % 12 == 0) {
                owed *= 1 + Math.max(0.0275, 0.35 * (assets / owed - 1.05));
                loss += discount * Math.max(0, owed - assets);
                assets = 0.93 * Math.max(assets, owed);
                owed *= 0.93;
            }
        }
        return loss;
    }

    private static double buffered(double[][] path) {
        double account = 100;
        double discount = 1;
        double alive = 1;
        double loss = 0;
        for (int m = 1; m <= 216; m++) {
            discount /= 1 + path[1][m - 1] / 12;
            loss += alive * discount * dying(68, m) * Math.max(0, 100 - account);
            alive *= 1 - dying(68, m) - 0.0035;
            if (m % 36 == 0) {
                double term = path[0][m] / path[0][m - 36] - 1;
                // The insurer holds the index, and so bears the buffer and keeps what is above the cap.
                loss += alive * discount * account * (clamp(-term, 0, 0.17) - 0.12 * Math.max(0, term - 0.55));
                account *= 1 + (term < 0 ? Math.min(0, term + 0.17) : Math.min(term, 0.55));
            }
        }
        return loss;
    }

    private static double managedFund(double[][] path) {
        double account = 100;
        double promised = 100;
        double variance = 0.0019;
        double alive = 1;
        double discount = 1;
        double loss = 0;
        for (int m = 1; m <= 240; m++) {
            double share = clamp(0.036 / Math.sqrt(variance), 0.3, 1);
            account *= 1 + share * gain(path[0], m) + (1 - share) * gain(path[1], m) - 0.0024;
            variance = 0.88 * variance + 0.12 * Math.pow(gain(path[0], m), 2);
            discount /= 1 + path[2][m - 1] / 12;
            alive *= 1 - dying(55, m) - 0.0045 * clamp(account / promised, 0.4, 1.3);
            loss -= alive * discount * 0.0003 * account;
            if (m % 120 == 0) {
                loss += alive * discount * Math.max(0, promised - account);
                account = Math.max(account, promised);
            }
            promised = m % 12 == 0 && m % 120 < 60 ? Math.max(promised, 0.95 * account) : promised;
        }
        return loss;
    }

    private static double universalLife(double[][] path) {
        double earned = 0.045;
        double account = 12;
        double assets = 14;
        double alive = 1;
        double discount = 1;
        double worst = 0;
        for (int m = 1; m <= MONTHS; m++) {
            earned += (path[1][m] + 0.009 - earned) / 110;
            double credited = Math.max(0.02, earned - 0.012);
            account = Math.max(0, account * (1 + credited / 12) + 0.11 - 1.25 * dying(58, m) * (100 - account));
            double lapse = account > 0 ? (0.015 + clamp(2.5 * (path[0][m] - credited), 0, 0.12)) / 12 : 0.0002;
            assets = assets * (1 + earned / 12) + alive * (0.11 - 100 * dying(58, m) - lapse * account);
            alive *= 1 - dying(58, m) - lapse;
            discount /= 1 + earned / 12;
            worst = Math.max(worst, discount * (alive * Math.max(account, 0.14 * m) - assets));
        }
        return worst;
    }

    private static double pension(double[][] path) {
        double[] mix = {0.42, 0.18, 0.4};
        double assets = 100;
        double discount = 1;
        double loss = 0;
        for (int year = 1; year <= 25; year++) {
            int m = 12 * year;
            double growth = IntStream.range(0, 3)
                    .mapToDouble(i -> mix[i] * path[i][m] / path[i][m - 12])
                    .sum();
            double benefit = 6.4 * Math.exp(-0.022 * year);
            assets = assets * growth - benefit;
            double force = path[3][m] + 0.032;
            double topUp = Math.max(0, benefit * (1 - Math.exp(-force * (45 - year))) / force - assets) / 7;
            assets += topUp;
            discount /= 1 + path[3][m - 12];
            loss += discount * topUp;
        }
        return loss;
    }

    private static double income(double[][] path) {
        double large = 75;
        double small = 25;
        double alive = 1;
        double discount = 1;
        double deficit = 0;
        double worst = 0;
        for (int m = 1; m <= 300; m++) {
            large *= 0.9978 + gain(path[0], m);
            small *= 0.9978 + gain(path[1], m);
            discount /= 1 + path[2][m - 1] / 12;
            double worth = 100
                    * Math.pow(1.047, Math.min(m, 204) / 12.0)
                    * 0.052
                    * (1 - Math.exp(-path[2][m] * (27 - m / 18.0)))
                    / path[2][m];
            double taking = m >= 120 && m % 12 == 0 ? clamp(0.35 * (worth / (large + small) - 1), 0, 0.3) : 0;
            deficit += alive * discount * (taking * (worth - large - small) - 0.00045 * (large + small));
            alive *= (1 - taking) * (1 - dying(57, m) - 0.004 * clamp((large + small) / worth, 0.3, 1.2));
            worst = Math.max(worst, deficit);
        }
        return worst;
    }
}
