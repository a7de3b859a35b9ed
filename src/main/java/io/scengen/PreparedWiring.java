package io.scengen;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * Starts the jar from the bean definitions that Spring prepared during the build, so that it need not search for them. They were made
 * for the default settings, so any setting that might choose other beans turns them off.
 */
final class PreparedWiring implements ApplicationListener<ApplicationEnvironmentPreparedEvent> {
    private static final Pattern OF_SPRING = Pattern.compile("(?i)(spring|management|server)[._].*");
    private static final Pattern CHOOSES_NO_BEAN = Pattern.compile(
            "(?i)server.(port|address)|spring.(application.(pid|version)|datasource.(url|username|password|hikari.*))");

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        // What the build prepares must not depend on the builder's own settings, nor touch their database.
        if (Boolean.getBoolean("scengen.building")) {
            event.getEnvironment()
                    .getPropertySources()
                    .remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        }
        // In a folder of classes, the definitions may be those of an earlier build.
        boolean inJar = String.valueOf(
                        getClass().getResource("ScengenApplication__ApplicationContextInitializer.class"))
                .startsWith("jar:");
        if (inJar
                && event.getEnvironment().getPropertySources().stream()
                        .flatMap(PreparedWiring::usersSettings)
                        .allMatch(name -> !OF_SPRING.matcher(name).matches()
                                || CHOOSES_NO_BEAN.matcher(name).matches())) {
            SpringProperties.setFlag(AotDetector.AOT_ENABLED);
        }
    }

    private static Stream<String> usersSettings(PropertySource<?> source) {
        return source instanceof EnumerablePropertySource<?> listed
                        && !source.getName().contains("class path resource [application.yaml]")
                ? Stream.of(listed.getPropertyNames())
                : Stream.empty();
    }
}
