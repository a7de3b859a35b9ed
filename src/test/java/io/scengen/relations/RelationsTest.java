package io.scengen.relations;

import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@OverHttp
class RelationsTest {
    private static Relations relations;

    @BeforeAll
    static void connect() {
        relations = new Relations(LocalService.CLIENT);
    }

    @Test
    void aPremiumOverCashDoesNotDependOnTheStart() {
        relations.aPremiumOverCashDoesNotDependOnTheStart();
    }

    @Test
    void parAndSpotGiveTheSamePicksAndNearlyTheSameProjections() {
        relations.parAndSpotGiveTheSamePicksAndNearlyTheSameProjections();
    }

    @Test
    void aCoarserStepGivesTheSamePicksAndProjections() {
        relations.aCoarserStepGivesTheSamePicksAndProjections();
    }

    @Test
    void statingADefaultChangesNothing() {
        relations.statingADefaultChangesNothing();
    }

    @Test
    void anAggregateRespectsItsBounds() {
        relations.anAggregateRespectsItsBounds();
    }

    @Test
    void aStatedStandardErrorMatchesTheSpreadOverSeeds() {
        relations.aStatedStandardErrorMatchesTheSpreadOverSeeds();
    }

    @Test
    void anEstimatorRecoversWhatWasSimulatedAtEachStep() {
        relations.anEstimatorRecoversWhatWasSimulatedAtEachStep();
    }
}
