package io.scengen.api;

import io.scengen.format.json.Json;
import io.scengen.job.Generation;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Says where the service listens. With {@code --demo} it generates the default set first, and says where to find it. */
@Component
class Greeting {
    private final Generation generation;
    private final ScenarioSets sets;

    Greeting(Generation generation, ScenarioSets sets) {
        this.generation = generation;
        this.sets = sets;
    }

    @EventListener
    void greet(ApplicationReadyEvent ready) {
        String base = "http://localhost:"
                + ready.getApplicationContext().getEnvironment().getProperty("local.server.port");
        System.out.println("Scengen is listening on " + base);
        if (!List.of(ready.getArgs()).contains("--demo")) {
            return;
        }
        JsonNode request = Json.MAPPER
                .createObjectNode()
                .put("model", "academy-airg")
                .put("name", "The workbook's 10,000 scenarios");
        // The key makes a second start show the same set, and not add another.
        SetRecord set = sets.await(generation.submit(Owner.LOCAL, "demo", request), Duration.ofMinutes(2));
        System.out.printf("""

                The workbook's 10,000 scenarios: %3$s
                  Console   %1$s/#/sets/%2$s
                  Funnel    %1$s/v1/scenario-sets/%2$s/funnel.svg
                  Parquet   %1$s/v1/scenario-sets/%2$s/scenarios.parquet
                  CSV       %1$s/v1/scenario-sets/%2$s/scenarios.csv
                  Workbook  %1$s/v1/scenario-sets/%2$s/airg.zip
                  The API   %1$s/swagger-ui.html
                Ctrl-C stops the service.
                """, base, set.id(), set.status().label());
    }
}
