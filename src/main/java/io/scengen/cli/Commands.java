package io.scengen.cli;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.job.Failure;
import io.scengen.job.Manifest;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apiguardian.api.API;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The commands of the jar. Without one, it starts the service. */
@Command(
        name = "java -jar scengen.jar",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = Generate.class,
        description = {
            "Scengen, an economic scenario generator.",
            "Without a command it starts the service, on http://localhost:8080. The service takes settings such as --server.port=8081 and --scengen.data-dir=FOLDER, and --demo."
        },
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:The file was written", "2:The request or the arguments are wrong", "1:Anything else failed"})
@API(status = INTERNAL)
public final class Commands {
    private static final Set<String> OWN_OPTIONS = Set.of("--help", "-h", "--version", "-V");

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Scengen " + Manifest.PROGRAM_VERSION};
        }
    }

    private Commands() {}

    /** The service's settings all begin with a dash, or have an equals sign. */
    public static boolean areMeant(String[] args) {
        return args.length > 0 && (OWN_OPTIONS.contains(args[0]) || args[0].matches("[^-=][^=]*"));
    }

    /** Gives the exit code. */
    public static int run(InputStream in, PrintWriter out, PrintWriter err, String... args) {
        return new CommandLine(new Commands(), new CommandLine.IFactory() {
                    @Override
                    public <K> K create(Class<K> type) throws Exception {
                        return type == Generate.class
                                ? type.cast(new Generate(in, err))
                                : CommandLine.defaultFactory().create(type);
                    }
                })
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, err))
                .execute(args);
    }

    private static int report(Exception thrown, PrintWriter err) {
        Failure failure = Failure.of(thrown);
        if (failure.cause().status() < 500) {
            Stream<String> faults = failure.errors().isEmpty()
                    ? Stream.of(failure.detail())
                    : failure.errors().stream().map(Commands::located);
            faults.forEach(fault -> err.println("error: " + Words.oneLine(fault)));
            return CommandLine.ExitCode.USAGE;
        }
        err.println("error: The file was not written. " + Words.oneLine(ExceptionUtils.getRootCauseMessage(thrown)));
        if (ExceptionUtils.indexOfType(thrown, IOException.class) < 0) {
            thrown.printStackTrace(err);
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    private static String located(InputProblem problem) {
        String place = Stream.of(
                        problem.pointer(),
                        problem.file(),
                        problem.line() == null ? null : "line " + problem.line(),
                        problem.column())
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? problem.detail() : place + ": " + problem.detail();
    }
}
