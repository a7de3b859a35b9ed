package io.scengen.selection.payoff;

import io.scengen.numeric.Vectors;
import java.util.Arrays;

/** Guarantees, fees and credits of an account that follows an index or a rebalanced mix. The terms belong to no one product. */
final class AccountPayments {
    private AccountPayments() {}

    static PaymentStream draw(PaymentStream.Draw draw, int ordinal) {
        PaymentStream returns = returns(draw);
        PaymentStream product = switch (ordinal % 10) {
            case 0, 5 -> guarantee(draw, false);
            case 1, 7 -> guarantee(draw, true);
            case 2, 6 -> withdrawals(draw);
            case 3, 8 -> termOptions(draw);
            case 4 -> periodOptions(draw);
            default -> topUps(draw);
        };
        // Each product turns the returns that it finds into payments, in place.
        return ordinal % 20 == 14
                ? credits(draw)
                : (paths, payments) -> {
                    returns.pay(paths, payments);
                    product.pay(paths, payments);
                };
    }

    /** The first index counts most, since users name their main one first. */
    private static PaymentStream returns(PaymentStream.Draw draw) {
        double[] mix = new double[draw.indices()];
        if (mix.length > 1 && draw.chance(0.75)) {
            Arrays.setAll(
                    mix,
                    index -> index == 0
                            ? draw.between(0.3, 1.5)
                            : draw.chance(Math.min(0.9, 2.0 / (mix.length - 1))) ? draw.between(0.1, 0.9) : 0);
        } else {
            mix[draw.chance(0.5) ? 0 : draw.random().nextInt(mix.length)] = 1;
        }
        Vectors.affine(0, 1 / Arrays.stream(mix).sum(), mix, mix);
        boolean managed = draw.chance(0.15);
        double fee = draw.between(0.005, 0.035) * draw.dt();
        return (paths, returns) -> {
            for (int t = 1; t < returns.length; t++) {
                Arrays.fill(returns[t], -fee);
                for (int index = 0; index < mix.length; index++) {
                    PeriodPaths.Returns own = paths.indices.get(index);
                    if (mix[index] > 0) {
                        Vectors.addScaled(mix[index], (managed ? own.managed() : own.plain())[t], returns[t]);
                    }
                }
            }
        };
    }

    /** The shortfall of the account below a base that may roll up and ratchet, less a fee. Holders may stay longer while it is large. */
    private static PaymentStream guarantee(PaymentStream.Draw draw, boolean deferred) {
        double strike = draw.between(0.85, 1.3);
        double growth = 1 + (draw.chance(0.5) ? draw.between(0.01, 0.06) * draw.dt() : 0);
        int stop = draw.date(0.25, 0.9);
        double ratchet = draw.chance(0.4) ? draw.between(0.8, 1) : 0;
        int from = deferred ? draw.date(0.15, 0.5) : 1;
        double fee = draw.chance(0.6) ? draw.between(0, 0.12) : 0;
        double lapse = draw.chance(0.5) ? draw.between(0.02, 0.1) * draw.dt() : 0;
        return (paths, flows) -> {
            double[] account = Vectors.filled(paths.size, 1);
            double[] base = Vectors.filled(paths.size, strike);
            double[] staying = account.clone();
            for (int t = 1; t < flows.length; t++) {
                double[] flow = flows[t];
                double rise = t <= stop ? growth : 1;
                double step = t <= stop ? ratchet : 0;
                double paid = t >= from ? 1 : 0;
                for (int s = 0; s < flow.length; s++) {
                    account[s] *= 1 + flow[s];
                    base[s] = Math.max(base[s] * rise, step * account[s]);
                }
                for (int s = 0; s < flow.length; s++) {
                    flow[s] = staying[s] * (paid * Math.max(0, base[s] - account[s]) - fee * account[s]);
                }
                for (int s = 0; lapse > 0 && s < flow.length; s++) {
                    staying[s] *= 1 - lapse * Math.min(1.4, account[s] / base[s]);
                }
            }
        };
    }

    /** What a fixed withdrawal costs once the account has run out. */
    private static PaymentStream withdrawals(PaymentStream.Draw draw) {
        double share = draw.between(1.1, 2.4) / draw.periods();
        int from = draw.date(0, 0.35);
        int ratchetUntil = draw.chance(0.5) ? draw.date(0.15, 0.6) : 0;
        double fee = draw.between(0, 0.25) * share;
        return (paths, flows) -> {
            double[] account = Vectors.filled(paths.size, 1);
            double[] base = account.clone();
            for (int t = 1; t < flows.length; t++) {
                double[] flow = flows[t];
                double taken = t >= from ? share : 0;
                for (int s = 0; s < flow.length; s++) {
                    account[s] = account[s] * (1 + flow[s]) - taken * base[s];
                }
                for (int s = 0; s < flow.length; s++) {
                    flow[s] = Math.max(0, -account[s]) - fee * Math.min(base[s], 4 * Math.max(0, account[s]));
                }
                Vectors.atLeast(0, account);
                for (int s = 0; t <= ratchetUntil && s < flow.length; s++) {
                    base[s] = Math.max(base[s], account[s]);
                }
            }
        };
    }

    /** A put spread or a call spread on the return of each term of several periods, on an account that follows its outcome. */
    private static PaymentStream termOptions(PaymentStream.Draw draw) {
        int term = Math.min(
                draw.periods(),
                draw.chance(0.5)
                        ? draw.date(0.04, 0.22)
                        : Math.max(1, (int)
                                Math.round(draw.periods() * (draw.chance(0.6) ? 1 / 3.0 : draw.between(0.2, 0.7)))));
        double years = term * draw.dt();
        double sign = draw.chance(0.8) ? -1 : 1;
        double strike = draw.between(-0.01, 0.03) * years;
        double width = draw.chance(0.5) ? draw.between(0.1, 0.35) : 10;
        double ratchet = draw.chance(0.3) ? 1 : 0;
        double follows = draw.between(0, 1);
        return (paths, flows) -> {
            double[] grown = Vectors.filled(paths.size, 1);
            double[] peak = Vectors.filled(paths.size, 1 + strike);
            double[] account = grown.clone();
            for (int t = 1; t < flows.length; t++) {
                double[] flow = flows[t];
                double step = 2 * (t % term) < term && t % term > 0 ? ratchet : 0;
                for (int s = 0; s < flow.length; s++) {
                    grown[s] *= 1 + flow[s];
                    peak[s] = Math.max(peak[s], step * grown[s]);
                }
                Arrays.fill(flow, 0);
                for (int s = 0; t % term == 0 && s < flow.length; s++) {
                    flow[s] = account[s] * Math.min(width, Math.max(0, sign * (grown[s] - peak[s])));
                    account[s] *= 1
                            + follows
                                    * (Math.min(grown[s], 1 + 0.15 * years)
                                            + (sign < 0 ? flow[s] / account[s] : 0)
                                            - 1);
                    grown[s] = 1;
                    peak[s] = 1 + strike;
                }
            }
        };
    }

    /** Each period's loss or gain beyond a strike, up to a cap. */
    private static PaymentStream periodOptions(PaymentStream.Draw draw) {
        double sign = draw.chance(0.55) ? -1 : 1;
        double root = Math.sqrt(draw.dt());
        double strike = draw.between(-0.04, 0.1) * root;
        double cap = draw.between(0.05, 0.4) * root;
        double follows = draw.between(0, 1);
        return (paths, flows) -> option(flows, sign, strike, cap, sign > 0 ? follows : 0);
    }

    /** Interest that is credited from the steps inside a period: their capped sum, or their lowest point. */
    private static PaymentStream credits(PaymentStream.Draw draw) {
        int index = draw.chance(0.6) ? 0 : draw.random().nextInt(draw.indices());
        boolean capped = draw.chance(0.7);
        double blend = draw.between(0, 0.5);
        double strike = draw.between(0, capped ? 0.01 : 0.15);
        return (paths, flows) -> {
            PeriodPaths.Returns own = paths.indices.get(index);
            for (int t = 1; t < flows.length; t++) {
                Vectors.affine(
                        0, 1 - blend, (capped ? own.capped() : own.lowest())[t], blend, own.plain()[t], flows[t]);
            }
            option(flows, capped ? 1 : -1, strike, 1, capped ? 1 : 0);
        };
    }

    private static void option(double[][] flows, double sign, double strike, double cap, double follows) {
        double[] account = Vectors.filled(flows[0].length, 1);
        for (int t = 1; t < flows.length; t++) {
            double[] flow = flows[t];
            for (int s = 0; s < flow.length; s++) {
                flow[s] = account[s] * Math.min(cap, Math.max(0, sign * flow[s] - strike));
                account[s] += follows * flow[s];
            }
        }
    }

    /** Payments into a fund that must keep up with a liability, whose value may move against a rate. Part of a surplus is given away. */
    private static PaymentStream topUps(PaymentStream.Draw draw) {
        double accrual = 1 + draw.between(0, 0.045) * draw.dt();
        double share = draw.between(0.1, 1);
        double released = draw.chance(0.5) ? draw.between(0, 0.5) : 0;
        double start = draw.between(0.95, 1.2);
        int rate = draw.percentiles().length > 0 && draw.chance(0.5) ? draw.level() : -1;
        double duration = rate < 0
                ? 0
                : draw.between(0.1, 0.5)
                        / Math.max(1e-9, draw.percentile(rate, 90, 91) - draw.percentile(rate, 10, 11));
        return (paths, flows) -> {
            double[] funded = Vectors.filled(paths.size, start);
            double[] owed = Vectors.filled(paths.size, 1);
            for (int t = 1; t < flows.length; t++) {
                double[] flow = flows[t];
                for (int s = 0; rate >= 0 && s < flow.length; s++) {
                    owed[s] = Math.max(
                            0.2,
                            1
                                    - duration
                                            * (paths.levels.get(rate).end()[t][s]
                                                    - paths.levels.get(rate).end()[0][s]));
                }
                for (int s = 0; s < flow.length; s++) {
                    funded[s] *= (1 + flow[s]) / accrual;
                }
                for (int s = 0; s < flow.length; s++) {
                    flow[s] = share * Math.max(0, owed[s] - funded[s]);
                    funded[s] += flow[s] - released * Math.max(0, funded[s] - owed[s]);
                }
            }
        };
    }
}
