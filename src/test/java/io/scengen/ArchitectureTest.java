package io.scengen;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.model.Model;
import io.scengen.model.Models;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.scengen");

    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "scenario",
            "numeric",
            "random",
            "curve",
            "history",
            "model",
            "engine",
            "statistics",
            "calibration",
            "consistency",
            "derivation",
            "estimation",
            "selection",
            "projection",
            "nested",
            "format",
            "request",
            "storage",
            "job",
            "analysis",
            "api",
            "cli");

    private static String[] packages(String from, String before) {
        return LAYERS.subList(LAYERS.indexOf(from), before == null ? LAYERS.size() : LAYERS.indexOf(before)).stream()
                .map(name -> "io.scengen." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (String layer : LAYERS.subList(1, LAYERS.size())) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages("scenario", layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layer, null))
                    .check(SOURCE);
        }
        slices().matching("io.scengen.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyPackageHasItsPlaceAndDeclaresNullness() {
        SOURCE.stream()
                .map(type -> type.getPackage())
                .distinct()
                .filter(each -> !each.getName().equals("io.scengen"))
                .forEach(each -> {
                    assertThat(LAYERS).contains(each.getName().split("\\.")[2]);
                    assertThat(each.isAnnotatedWith(NullMarked.class))
                            .as(each.getName())
                            .isTrue();
                });
    }

    @Test
    void theMathematicsIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("scenario", "format"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..", "org.apache.parquet..", "java.sql..", "jakarta..", "tools.jackson..")
                .check(SOURCE);
    }

    @Test
    void theMathematicsAvoidsFunctionsThatDifferBetweenProcessors() {
        for (String function : List.of("exp", "expm1", "log", "log1p", "log10")) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages("scenario", "format"))
                    .should()
                    .callMethod(Math.class, function, double.class)
                    .check(SOURCE);
        }
        noClasses()
                .that()
                .resideInAnyPackage(packages("scenario", "format"))
                .should()
                .callMethod(Math.class, "pow", double.class, double.class)
                .check(SOURCE);
    }

    @Test
    void everyModelIsInTheCatalogue() {
        assertThat(SOURCE.stream()
                        .filter(type -> type.isAssignableTo(Model.class) && !type.isInterface())
                        .map(type -> type.getName()))
                .containsExactlyInAnyOrderElementsOf(Models.all().stream()
                        .map(model -> model.getClass().getName())
                        .toList());
    }

    @Test
    void aSetIsOpenedInOneWay() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(SetOpener.class, ScenarioSets.class)
                .should()
                .callMethodWhere(describe(
                        "ScenarioSets.open",
                        call -> call.getTargetOwner().isEquivalentTo(ScenarioSets.class)
                                && call.getName().equals("open")))
                .check(SOURCE);
    }

    /** Only what shows a request, or hands it on, reads its JSON. */
    @Test
    void noAnalysisReadsARequest() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("analysis", null))
                .and()
                .haveNameNotMatching(
                        ".*\\.(ReportPage|RequestSection|EvidencePack|Reports|Comparisons|Downloads|SetView)")
                .should()
                .callMethodWhere(describe(
                        "SetRecord's request",
                        call -> call.getTargetOwner().isEquivalentTo(SetRecord.class)
                                && call.getName().matches("request|rootRequest")))
                .check(SOURCE);
    }
}
