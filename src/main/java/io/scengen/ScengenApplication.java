package io.scengen;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.cli.Commands;
import io.scengen.job.Settings;
import io.scengen.job.WarmUp;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** Runs a command, or else starts the service. With {@code --demo} that also generates the default set. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
public class ScengenApplication {
    public static void main(String[] args) {

        if (Commands.areMeant(args)) {
            // Without Spring to set it up, the libraries' log would fill standard output.
            System.setProperty("slf4j.provider", NOP_FallbackServiceProvider.class.getName());
            System.setProperty("slf4j.internal.verbosity", "WARN");
            System.exit(Commands.run(System.in, writer(System.out), writer(System.err), args));
        }
        SpringApplication application = new SpringApplication(ScengenApplication.class);
        application.addListeners(new WarmUp());
        application.run(args);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, UTF_8);
    }
}
