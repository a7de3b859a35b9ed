package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.curve.PublishedCurve;
import io.scengen.curve.ZeroCurve;
import io.scengen.history.History;
import io.scengen.model.CurveUse;
import io.scengen.model.Discounting;
import io.scengen.model.Model;
import io.scengen.model.MultiCurrency;
import io.scengen.model.Start;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Settles a request's discount curve. */
@API(status = INTERNAL)
public final class DiscountCurves {
    /** Earlier releases kept this in a set's assumptions alone. */
    static final String ADJUSTED = ", with the volatility adjustment";

    private DiscountCurves() {}

    /** The date is the request's, or that of EIOPA's curve. */
    @API(status = INTERNAL)
    public record Settled(@Nullable LocalDate date, DiscountCurve.Built curve) {}

    public static Settled settle(
            DiscountCurve given, @Nullable LocalDate date, Function<String, History> datasets, Findings findings) {
        if (given.kind() != DiscountCurve.Kind.EIOPA) {
            return new Settled(date, given.build(findings));
        }
        String dataset = given.dataset();
        if (dataset == null
                || given.rates() != null
                || given.frequency() != null
                || given.extrapolation() != null
                || given.includedAdjustment() != null) {
            throw new InvalidInputException(
                    DiscountCurve.PLACE,
                    "The kind eiopa needs a dataset, which gives the rates and their extrapolation. Leave out rates, frequency, extrapolation and includedAdjustment.");
        }
        List<PublishedCurve> curves = datasets.apply(dataset).curves();
        PublishedCurve published = PublishedCurve.choose(curves, given, date);
        findings.assume("The curve is EIOPA's for " + Words.quote(published.name()) + " of " + published.date()
                + (published.adjusted() ? ADJUSTED : ", without the volatility adjustment") + ", from dataset "
                + dataset + ".");
        return new Settled(
                published.date(), published.numbers(given, curves, findings).build(findings));
    }

    /** The prices of a request that gives either kind of curve, or null if it gives neither. */
    public static @Nullable ZeroCurve prices(
            @Nullable DiscountCurve discount,
            @Nullable Map<Tenor, Double> yields,
            @Nullable LocalDate date,
            Function<String, History> datasets,
            Findings findings) {
        if (discount != null && yields != null) {
            throw findings.fatal(DiscountCurve.PLACE, "Give discountCurve or curve, not both.");
        }
        Start start = discount != null
                ? new Start(
                        date,
                        null,
                        null,
                        settle(discount, date, datasets, findings).curve().prices())
                : yields != null
                        ? new Start(date, StartResolver.curve(yields, CurveUse.REQUIRED, "/curve", findings), null)
                        : null;
        findings.throwIfAny();
        return start == null ? null : start.prices();
    }

    static Settled of(
            ScenarioRequest request,
            DiscountCurve given,
            Model<?> model,
            Function<String, History> datasets,
            Findings findings) {
        if (!(model instanceof Discounting)) {
            throw findings.fatal(
                    DiscountCurve.PLACE,
                    model.name()
                            + " takes no discount curve. Give its curve, or take the model market-consistent or economy.");
        } else if (request.curve() != null || request.history() != null) {
            throw findings.fatal(DiscountCurve.PLACE, "Give discountCurve, or curve or history, not both.");
        }
        return settle(given, request.valuationDate(), datasets, findings);
    }

    /** The parameters with numbers in place of each of EIOPA's curves, so that the dataset is not needed again. */
    static <P extends Record> P ofOthers(
            MultiCurrency<P> model,
            P parameters,
            @Nullable LocalDate date,
            Function<String, History> datasets,
            Findings findings) {
        return model.withCurves(
                parameters,
                (currency, curve, place) -> DiscountCurve.moved(
                        currency,
                        place,
                        findings,
                        own -> curve.in(currency).kind() == DiscountCurve.Kind.EIOPA
                                ? settle(curve.in(currency), date, datasets, own)
                                        .curve()
                                        .stated()
                                : curve));
    }
}
