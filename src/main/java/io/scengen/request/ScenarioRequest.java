package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.curve.DiscountCurve;
import io.scengen.derivation.DerivationRequest;
import io.scengen.format.json.Seed;
import io.scengen.random.SobolBridge;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A request for a generated set. Once resolved it states every choice, and gives the same values whenever it is posted. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScenarioRequest(
        @Meaning("The model's name, from GET /v1/models") String model,

        @Meaning("One of the model's presets. Default: its first") @Nullable
        String preset,

        @Meaning("A name for the set") @Nullable String name,
        @Meaning("The date of month 0") @Nullable LocalDate valuationDate,

        @Meaning(value = "Treasury-style par yields at month 0, bond-equivalent, by tenor", unit = "decimal a year")
        @Nullable
        Map<Tenor, Double> curve,

        @Meaning(
                "A dataset's id. It supplies the mean reversion point, and the curve unless one is given. It needs valuationDate")
        @Nullable
        String history,

        @Meaning("Overrides of the preset. Records merge field by field; a list or a map replaces the whole") @Nullable
        JsonNode parameters,

        @Meaning(value = "How many scenarios. Default: 10,000", min = 1) @Nullable
        Integer scenarios,

        @Meaning(value = "The horizon in years. Default: 30, or the model's own", min = 1) @Nullable
        Integer years,

        @Meaning(value = "The horizon in months, in place of years", min = 1) @Nullable
        Integer months,

        @Meaning(
                "The stored step. Simulation is always monthly, and a coarser step samples it. Default: month, but year for wilkie")
        @Nullable
        Step step,

        @Meaning(
                "The series to store; rates and funds name those groups. Default: the model's defaultSeries, and rates for the three academy- models")
        @Nullable
        List<String> series,

        @Meaning("Any 64-bit integer. If absent one is drawn, but academy-airg then gives the workbook's own scenarios")
        @Nullable
        Seed seed,

        @Meaning("Whether scenarios 2k-1 and 2k get opposite shocks") @Nullable
        Boolean antithetic,

        @Meaning("How values are stored. Default: double") @Nullable
        Precision precision,

        @Meaning("Only these of the scenarios are simulated and stored, with these weights") @Nullable
        List<SelectionRequest.Pick> picks,

        @Meaning(
                "For market-consistent and economy, in place of curve: swap, par or zero rates in any currency, or a curve of EIOPA's")
        @Nullable
        DiscountCurve discountCurve,

        @Meaning("sobol is for market-consistent and economy, and excludes antithetic. Default: random") @Nullable
        Sampling sampling,

        @Meaning(
                value = "For sobol: how many independent replicates the scenarios form. Default: 16",
                min = 1,
                max = SobolBridge.MOST_REPLICATES)
        @Nullable
        Integer replicates,

        @Meaning(Limits.LABELS) @Nullable List<String> labels,

        @Meaning("Bodies of /derivations, which are applied in turn before the set is stored") @Nullable
        List<DerivationRequest> derivations) {
    @API(status = INTERNAL)
    public enum Sampling implements Labelled {
        RANDOM,
        SOBOL
    }

    public ScenarioRequest(
            String model,
            @Nullable String preset,
            @Nullable String name,
            @Nullable LocalDate valuationDate,
            @Nullable Map<Tenor, Double> curve,
            @Nullable String history,
            @Nullable JsonNode parameters,
            @Nullable Integer scenarios,
            @Nullable Integer years,
            @Nullable Integer months,
            @Nullable Step step,
            @Nullable List<String> series,
            @Nullable Seed seed,
            @Nullable Boolean antithetic,
            @Nullable Precision precision) {
        this(
                model,
                preset,
                name,
                valuationDate,
                curve,
                history,
                parameters,
                scenarios,
                years,
                months,
                step,
                series,
                seed,
                antithetic,
                precision,
                null,
                null,
                null,
                null);
    }

    public ScenarioRequest(
            String model,
            @Nullable String preset,
            @Nullable String name,
            @Nullable LocalDate valuationDate,
            @Nullable Map<Tenor, Double> curve,
            @Nullable String history,
            @Nullable JsonNode parameters,
            @Nullable Integer scenarios,
            @Nullable Integer years,
            @Nullable Integer months,
            @Nullable Step step,
            @Nullable List<String> series,
            @Nullable Seed seed,
            @Nullable Boolean antithetic,
            @Nullable Precision precision,
            @Nullable List<SelectionRequest.Pick> picks,
            @Nullable DiscountCurve discountCurve,
            @Nullable Sampling sampling,
            @Nullable Integer replicates) {
        this(
                model,
                preset,
                name,
                valuationDate,
                curve,
                history,
                parameters,
                scenarios,
                years,
                months,
                step,
                series,
                seed,
                antithetic,
                precision,
                picks,
                discountCurve,
                sampling,
                replicates,
                null,
                null);
    }
}
