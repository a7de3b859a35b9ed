package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.request.ModelDescription;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;

/** Outside the models and {@link NameRules}, no code knows a series or a model by its name. It reads the compiled classes' constants and calls. */
class NamesTest {
    private static final Path CLASSES = Path.of("target", "classes");

    /** Where names are the subject, each with the reason. */
    private static final Map<String, String> ALLOWED = Map.of(
            "model/.*|scenario/NameRules", "The models state their names, and the rules read them",
            "job/Errata", "The faults of earlier releases were those of named models",
            "scenario/(Tenor|Fund|Series|ScenarioSet)", "Released classes that define the standard names",
            "history/.*|format/history/.*|estimation/.*|job/Dataset|statistics/HistoryStatistics",
                    "A dataset's columns are no series of a set, and estimation writes a model's parameters",
            "format/imports/(SeriesNames|KnownLayouts|EmbeddedMetadata|SeriesStores|SetAssembler|UnitInference)|format/reading/SeriesOverrides|format/table/YieldHeading",
                    "Before there is a set, headings suggest a column's name, kind and units",
            "job/WarmUp|api/Greeting", "Each writes one request");

    /** What gives a standard name or a model's. */
    private static final Pattern NAMING_CALL =
            Pattern.compile("io/scengen/scenario/(Tenor|Fund)\\.(seriesName|ofSeries)|.*/Offer\\.factorName");

    private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9_-]*");

    private static final Set<String> NAMES = Models.all().stream()
            .flatMap(model -> Stream.concat(
                    Stream.of(model.name()),
                    Series.names(ModelDescription.of(model).series()).stream()))
            .collect(Collectors.toSet());

    /** A name, or the start of one. Text with a space is a message, and with a semicolon a record's fields. */
    private static boolean names(String constant) {
        return !constant.matches(".*[ ;].*")
                && WORD.matcher(constant)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(word ->
                                NAMES.contains(word) && !constant.contains("/") && !constant.contains(word + ".")
                                        || (word.matches(".*[-_]")
                                                && NAMES.stream().anyMatch(name -> name.startsWith(word))));
    }

    private static List<String> uses(ClassReader type) {
        List<String> found = new ArrayList<>();
        type.accept(
                new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String method, String descriptor, String signature, String[] exceptions) {
                        return new MethodVisitor(api) {
                            @Override
                            public void visitLdcInsn(Object value) {
                                if (value instanceof String constant
                                        ? names(constant)
                                        : value instanceof Handle handle
                                                && NAMING_CALL
                                                        .matcher(handle.getOwner() + "." + handle.getName())
                                                        .matches()) {
                                    found.add(type.getClassName() + "." + method + ": " + value);
                                }
                            }

                            @Override
                            public void visitMethodInsn(
                                    int opcode, String owner, String name, String types, boolean isInterface) {
                                visitLdcInsn(new Handle(Opcodes.H_INVOKEVIRTUAL, owner, name, types, isInterface));
                            }

                            @Override
                            public void visitInvokeDynamicInsn(
                                    String name, String types, Handle bootstrap, Object... arguments) {
                                Stream.of(arguments).forEach(this::visitLdcInsn);
                            }
                        };
                    }
                },
                0);
        return found;
    }

    @Test
    void noReaderKnowsASeriesOrAModelByName() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(CLASSES.resolve("io"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                ClassReader type = new ClassReader(Files.readAllBytes(file));
                if (ALLOWED.keySet().stream()
                        .noneMatch(type.getClassName().replaceAll("io/scengen/|\\$.*", "")::matches)) {
                    found.addAll(uses(type));
                }
            }
        }
        assertThat(found)
                .as("Ask the set's Description for the role, or the model for its interface")
                .isEmpty();
    }

    @Test
    void theCheckFailsOnADeliberateBreak() throws IOException {
        assertThat(uses(new ClassReader(Guessing.class.getName()))).hasSize(5);
    }

    /** Each method guesses as a reader might. */
    static final class Guessing {
        boolean discounts(Layout layout) {
            return layout.has(Series.DEFLATOR);
        }

        boolean isBond(Series series) {
            return series.name().startsWith("zcb_");
        }

        boolean hasSpot(Layout layout, Term term) {
            return layout.has("spot_" + term.label());
        }

        boolean hasYields(Layout layout) {
            return Tenor.ALL.stream().map(Tenor::seriesName).anyMatch(layout::has);
        }

        boolean isRiskNeutral(Model<?> model) {
            return model.name().equals("market-consistent");
        }
    }
}
