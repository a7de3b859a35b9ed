package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.job.Generation;
import io.scengen.job.Origin;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.request.Resolved;
import io.scengen.request.SelectionRequest;
import io.scengen.request.VariantRequest;
import io.scengen.request.VariantShifts;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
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

    Variants(ScenarioSets sets, Generation generation) {
        this.sets = sets;
        this.generation = generation;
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
                    "These scenarios were imported, so they cannot be simulated again. Import the varied ones, and carry the picks to them with the method 'given'.");
        }
        JsonNode request = VariantRequest.layOver(
                base.rootRequest(),
                base.origin() == Origin.SELECTED
                        ? SelectionRequest.Pick.of(sets.open(base).roster())
                        : null,
                changes,
                StringUtils.abbreviate(base.label(), Limits.LONGEST_NAME - 20) + ", variant");
        VariantRequest.checkWhatStays(base.rootRequest(), request, changes, notes);
        if (!VariantRequest.replacesStart(changes)) {
            base.manifest().assumptions().stream()
                    .filter(each -> each.contains("dataset"))
                    .forEach(each -> notes.assume("In its base: " + each));
        }
        return VariantShifts.shifts(changes) ? shifted(base.owner(), request, changes, notes) : request;
    }

    /** The curve may come from a history, and so is known only once the request is resolved. */
    private JsonNode shifted(Owner owner, JsonNode request, JsonNode changes, Findings notes) {
        Resolved unshifted = generation.resolve(owner, request, notes);
        JsonNode whole = Json.MAPPER.valueToTree(unshifted.request());
        // What is not said again of the whole request is about how it was completed, and still holds after the shift.
        Resolved again = generation.resolve(owner, whole, notes);
        unshifted.warnings().stream()
                .filter(each -> !again.warnings().contains(each))
                .forEach(notes::warn);
        unshifted.assumptions().stream()
                .filter(each -> !again.assumptions().contains(each))
                .forEach(notes::assume);
        JsonNode shifted = VariantShifts.shifted(whole, changes, notes);
        try {
            generation.resolve(owner, shifted, notes);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                            .map(problem -> InputProblem.at(
                                    String.valueOf(problem.pointer()).matches("/(curve|discountCurve).*")
                                                    || !changes.hasNonNull("volatilityShift")
                                            ? "/curveShift"
                                            : "/volatilityShift",
                                    "After the shift, " + problem.pointer() + " is refused. " + problem.detail()))
                            .toList())
                    .causedBy(invalid);
        }
        return shifted;
    }
}
