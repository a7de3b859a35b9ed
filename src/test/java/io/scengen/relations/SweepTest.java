package io.scengen.relations;

import static org.junit.jupiter.api.Assertions.assertAll;

import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Trials;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@OverHttp
class SweepTest {
    @TestFactory
    Stream<DynamicTest> everyWayOfMakingASetMeetsEveryWayOfUsingOne() {
        return Trials.of(new Sweep(LocalService.CLIENT).cases()).stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> assertAll(each.name(), each.check())));
    }
}
