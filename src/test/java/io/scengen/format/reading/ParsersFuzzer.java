package io.scengen.format.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.scengen.format.UnreadableException;
import io.scengen.format.history.DateOrder;
import io.scengen.format.history.HistoryReader;
import io.scengen.format.history.SpelledDate;
import io.scengen.format.imports.ImportContext;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.imports.ImportedSet;
import io.scengen.format.imports.ScenarioReader;
import io.scengen.format.table.Upload;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.util.FileSystemUtils;

/**
 * A target for Jazzer, which docs/development.md shows how to run. Whatever the bytes, both readers give values or a clear
 * refusal. The first byte chooses options.
 */
public final class ParsersFuzzer {
    private ParsersFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < 2) {
            return;
        }
        int choice = input[0] & 0xFF;
        TableOptions table = new TableOptions(
                null,
                choice % 4 == 1 ? choice / 64 : null,
                choice / 4 % 16 < TableLayout.values().length ? TableLayout.values()[choice / 4 % 16] : null,
                null,
                null,
                null);
        Path folder = Files.createTempDirectory("fuzz");
        List<Upload> files = List.of(new Upload(
                "equity.csv", Files.write(folder.resolve("file"), Arrays.copyOfRange(input, 1, input.length))));
        try {
            String text = new String(input, 1, Math.min(input.length - 1, 80), UTF_8);
            SpelledDate.parse(text).ifPresent(date -> date.in(DateOrder.DMY));
            YieldHeading.ofAll(List.of(text.split(",", -1)));
            readOrRefuse(() ->
                    HistoryReader.read(files, new HistoryReader.Options(null, null, null, table), new Findings()));
            readOrRefuse(() -> {
                try (ImportContext context = new ImportContext(folder, Limits.DEFAULT, new Findings(), share -> {})) {
                    ImportOptions options = new ImportOptions(
                            null,
                            null,
                            null,
                            null,
                            choice % 4 == 2 ? ImportOptions.Values.RETURNS : null,
                            null,
                            null,
                            null,
                            choice % 4 == 3 ? List.of("first") : null,
                            null,
                            table);
                    ImportedSet set = ScenarioReader.read(files, List.of(), options, context);
                    set.blocks().get(0).read(0, set.newBuffer());
                    return set;
                }
            });
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void readOrRefuse(Callable<Object> reading) {
        Throwable thrown = catchThrowable(reading::call);
        if (thrown != null
                && !(thrown instanceof UnreadableException)
                && !(thrown instanceof InvalidInputException refused
                        && !refused.problems().isEmpty())) {
            throw new AssertionError(thrown);
        }
    }
}
