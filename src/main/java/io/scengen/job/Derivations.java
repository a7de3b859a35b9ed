package io.scengen.job;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.derivation.Derivation;
import io.scengen.derivation.DerivationRequest;
import io.scengen.engine.Engine;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.PartFile;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import io.scengen.statistics.PlausibilityCheck;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.node.ObjectNode;

/** Derived sets. Each copies what it keeps of its parent, so it stays whole when that is deleted. */
@Service
@API(status = INTERNAL)
public class Derivations implements SetWork {
    private final AdmissionControl admission;
    private final SetOpener opener;
    private final Engine engine;
    private final Settings settings;

    @API(status = INTERNAL)
    public record NamedDerivation(
            @JsonUnwrapped DerivationRequest request,
            @Meaning("A name for the set") @Nullable String name,
            @Meaning(Limits.LABELS) @Nullable List<String> labels) {}

    Derivations(AdmissionControl admission, SetOpener opener, Engine engine, Settings settings) {
        this.admission = admission;
        this.opener = opener;
        this.engine = engine;
        this.settings = settings;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String parentId, NamedDerivation asked) {
        List<String> labels = Marks.checked(asked.labels(), "/labels");
        ObjectNode request = Json.MAPPER.valueToTree(asked.request());
        return admission.submit(
                owner,
                idempotencyKey,
                "derivation" + parentId + Json.canonical(request) + asked.name() + labels,
                () -> {
                    OpenSet parent = opener.open(owner, parentId);
                    SetRecord record = parent.record();
                    Findings findings = new Findings();
                    Limits.checkName(asked.name(), "/name", findings);
                    // The plausibility check sees the values anew, unless they are picks, which keep their parent's
                    // warnings as text.
                    Stream.concat(Errata.warnings(record).stream(), record.manifest().warnings().stream())
                            .filter(warning -> !PlausibilityCheck.isOfRunningOut(warning))
                            .forEach(findings::warn);
                    record.manifest().assumptions().forEach(findings::assume);
                    Derivation derivation = derivation(parent, asked.request(), findings);
                    long values =
                            (long) parent.roster().size() * derivation.layout().valuesPerScenario();
                    if (values > settings.limits().values()) {
                        throw findings.fatal(
                                "/series",
                                "The set would hold " + Words.count(values) + " values, and the limit is "
                                        + Words.count(settings.limits().values())
                                        + ". Keep fewer series, or fewer years.");
                    }
                    ObjectNode root =
                            Json.MAPPER.createObjectNode().setAll((ObjectNode) parent.requestOfItsScenarios());
                    root.set(
                            DerivationRequest.FIELD,
                            Json.MAPPER.valueToTree(
                                    Stream.concat(record.derivations().stream(), Stream.of(asked.request()))
                                            .toList()));
                    Manifest.Contents contents = Manifest.Contents.of(derivation.layout(), parent.roster());
                    Pedigree pedigree = new Pedigree(
                            LineageStep.after(record, LineageStep.Kind.DERIVED, request, List.of()),
                            record.pedigree().asked(),
                            record.pedigree().notes());
                    Manifest manifest = Manifest.of(contents, findings.warnings(), findings.assumptions())
                            .withSelection(root, null)
                            .with(Annex.NONE.with(derivation.description(), pedigree));
                    return new NewSet(
                            Database.newId(),
                            asked.name(),
                            Origin.DERIVED,
                            request,
                            manifest,
                            parentId,
                            null,
                            contents.bytes(),
                            List.of(Part.WHOLE),
                            values > settings.partValues(),
                            labels);
                });
    }

    private static Derivation derivation(OpenSet parent, DerivationRequest request, Findings findings) {
        return Derivation.of(parent.asSource(), List.of(request), position -> "", findings);
    }

    @Override
    public Origin origin() {
        return Origin.DERIVED;
    }

    @Override
    public Outcome run(Attempt attempt) throws IOException {
        SetRecord set = attempt.set();
        OpenSet parent = opener.open(set.owner(), requireNonNull(set.parent()));
        Derivation derivation = derivation(parent, Binder.bind(set.request(), DerivationRequest.class), new Findings());
        Roster roster = parent.roster();
        PartFile file = attempt.write(
                set.provenance(derivation.layout(), roster.design()),
                roster,
                sink -> derivation.copy(parent, engine, sink, done -> attempt.progress((double) done / roster.size())));
        return new Outcome(file, set.request(), set.manifest());
    }
}
