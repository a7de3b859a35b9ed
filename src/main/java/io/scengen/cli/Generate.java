package io.scengen.cli;

import io.scengen.analysis.Downloads;
import io.scengen.engine.Engine;
import io.scengen.format.csv.LongCsv;
import io.scengen.format.csv.SetWorkbook;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.JoinedFile;
import io.scengen.job.OpenSet;
import io.scengen.job.SetRecord;
import io.scengen.job.StandaloneSet;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** Generates one set into one file, which holds what the service's download would. */
@Command(
        name = "generate",
        description = "Generate a set into a file, without the service. Warnings and assumptions go to standard error.")
final class Generate implements Callable<Integer> {
    /** The service's default limits. */
    private static final Json JSON = new Json(32L << 20, 32);

    private final InputStream in;
    private final PrintWriter err;

    @Parameters(
            paramLabel = "REQUEST",
            description = "A file with the JSON that POST /v1/scenario-sets takes, or - for standard input.")
    private String request = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "Ends in .parquet, .csv, .xlsx, or .zip for the files of the Academy's workbook. It is replaced once the new one is whole.")
    private Path out = Path.of("");

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description =
                    "A file of history, or of EIOPA's curves, in place of the request's dataset. It may be repeated.")
    private List<Path> history = new ArrayList<>();

    private enum Format {
        PARQUET,
        CSV,
        XLSX,
        ZIP
    }

    Generate(InputStream in, PrintWriter err) {
        this.in = in;
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        Format format = format();
        Findings findings = new Findings();
        HistoryFiles files = new HistoryFiles(history, findings);
        StandaloneSet planned = new StandaloneSet(files.namedIn(body()), files::dataset, findings);
        files.checkUsed();
        if (format == Format.XLSX) {
            SetWorkbook.checkFits(planned.layout(), planned.roster());
        } else if (format == Format.ZIP && planned.roster().isWeighted()) {
            throw new InvalidInputException(
                    "/picks",
                    "The picks have unequal weights, and the workbook's files carry none. Write another format.");
        }
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        SetRecord made;
        try (WholeFile file = new WholeFile(out);
                ProgressBar bar = new ProgressBar(err)) {
            made = write(planned, format, file, new Engine(pool, threads), bar);
            file.commit();
        } finally {
            pool.shutdown();
        }
        made.manifest().assumptions().forEach(text -> err.println("assumption: " + Words.oneLine(text)));
        made.warnings().forEach(text -> err.println("warning: " + Words.oneLine(text)));
        return CommandLine.ExitCode.OK;
    }

    /** Every other format is written from the Parquet, as the service writes it. */
    private static SetRecord write(StandaloneSet planned, Format format, WholeFile file, Engine engine, ProgressBar bar)
            throws IOException {
        if (format == Format.PARQUET) {
            OpenSet set = planned.generate(file.channel(), engine, share -> bar.show("Generating", share));
            JoinedFile download = set.asOneFile();
            file.channel().truncate(download.dataEnd());
            download.write(download.dataEnd(), download.length(), Channels.newOutputStream(file.channel()));
            return set.record();
        }
        try (FileChannel working = file.openWorkingFile()) {
            OpenSet set = planned.generate(working, engine, share -> bar.show("Generating", share));
            Downloads.Download download = switch (format) {
                case XLSX -> Downloads.xlsx(set, UnaryOperator.identity());
                case ZIP ->
                    Downloads.workbookFiles(
                            set, UnaryOperator.identity(), Downloads.WORKBOOK_DECIMALS, true, false, engine);
                default -> target -> LongCsv.write(set, Downloads.CSV_DECIMALS, target);
            };
            OutputStream target =
                    new BufferedOutputStream(bar.counting(Channels.newOutputStream(file.channel())), 1 << 20);
            download.write(target);
            target.flush();
            return set.record();
        }
    }

    private Format format() {
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(out)) {
            throw new InvalidInputException(
                    "--out",
                    "--out must name a file in a folder that exists, and " + Words.quote(out.toString())
                            + " does not.");
        }
        return Arrays.stream(Format.values())
                .filter(format -> out.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--out", "The ending of --out chooses the format. End it in .parquet, .csv, .xlsx or .zip."));
    }

    private JsonNode body() throws IOException {
        if (request.equals("-")) {
            return JSON.read(in);
        }
        try (InputStream file = Files.newInputStream(HistoryFiles.readable(Path.of(request)))) {
            return JSON.read(file);
        }
    }
}
