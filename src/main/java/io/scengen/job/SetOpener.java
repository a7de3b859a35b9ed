package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.springframework.stereotype.Service;

/** The one way in to a finished set, for whatever reads or analyses it. */
@Service
@API(status = INTERNAL)
public class SetOpener {
    private final ScenarioSets sets;
    private final Generation generation;

    SetOpener(ScenarioSets sets, Generation generation) {
        this.sets = sets;
        this.generation = generation;
    }

    public OpenSet open(Owner owner, String id) {
        return open(sets.get(owner, id));
    }

    public OpenSet open(SetRecord record) {
        return new OpenSet(record, sets.open(record), request -> generation.resolveStored(record.owner(), request));
    }

    /** A set whose id a request gave at this place. */
    public OpenSet named(Owner owner, String id, String place) {
        return Refusal.at(place, () -> open(owner, id));
    }
}
