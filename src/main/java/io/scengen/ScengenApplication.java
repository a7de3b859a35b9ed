package io.scengen;

import io.scengen.job.Settings;
import io.scengen.job.WarmUp;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** Starts the service. With {@code --demo} it also generates the default set. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
public class ScengenApplication {
    public static void main(String[] args) {

        SpringApplication application = new SpringApplication(ScengenApplication.class);
        application.addListeners(new WarmUp());
        application.run(args);
    }
}
