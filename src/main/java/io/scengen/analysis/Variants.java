package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.job.Datasets;
import io.scengen.job.Generation;
import io.scengen.job.Origin;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.request.RequestResolver;
import io.scengen.request.SelectionRequest;
import io.scengen.request.VariantRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Makes the same set again with some changes, on the same random numbers. */
@Service
@API(status = INTERNAL)
public class Variants {
    private final ScenarioSets sets;
    private final Generation generation;
    private final Datasets datasets;

    Variants(ScenarioSets sets, Generation generation, Datasets datasets) {
        this.sets = sets;
        this.generation = generation;
        this.datasets = datasets;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String baseId, JsonNode changes) {
        return generation.submit(
                owner,
                idempotencyKey,
                "variant" + baseId + Json.canonical(changes),
                notes -> request(sets.get(owner, baseId), changes, notes),
                baseId);
    }

    private JsonNode request(SetRecord base, JsonNode changes, Findings notes) {
        if (!base.rootRequest().has("model")) {
            throw new InvalidInputException(
                    "id",
                    "These scenarios were imported, so they cannot be simulated again. Import the varied ones, and carry the picks to them with the method given.");
        }
        JsonNode request = VariantRequest.layOver(
                base.rootRequest(),
                base.origin() == Origin.SELECTED
                        ? SelectionRequest.Pick.of(sets.open(base).roster())
                        : null,
                changes,
                StringUtils.abbreviate(base.label(), Limits.LONGEST_NAME - 20) + ", variant");
        VariantRequest.checkWhatStays(base.rootRequest(), request, changes, notes);
        // The curve may come from a history, and so is known only once the request is resolved.
        return !VariantRequest.shifts(changes)
                ? request
                : VariantRequest.shifted(
                        Json.MAPPER.valueToTree(
                                new RequestResolver(Limits.NONE, datasets.namedAt(base.owner(), "/history"))
                                        .resolve(request)
                                        .request()),
                        changes);
    }
}
