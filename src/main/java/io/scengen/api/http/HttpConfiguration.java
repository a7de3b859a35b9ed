package io.scengen.api.http;

import io.scengen.format.json.Json;
import io.scengen.job.Settings;
import java.util.List;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Sets up Spring MVC for the API. */
@Configuration(proxyBeanMethods = false)
class HttpConfiguration implements WebMvcConfigurer {
    private final Arguments arguments;
    private final Throttle throttle;
    private final Preconditions preconditions;

    HttpConfiguration(Settings settings, Preconditions preconditions) {
        this.preconditions = preconditions;
        arguments = new Arguments(settings);
        throttle = new Throttle(settings);
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }

    @Bean
    static CsvTableConverter csvTables() {
        return new CsvTableConverter();
    }

    @Bean
    static TomcatConnectorCustomizer connectorForLargeBodies() {
        return connector -> {
            // curl labels a body as a form unless told otherwise, and Tomcat would then consume it.
            connector.setParseBodyMethods("");
            // curl sends these as they are typed.
            connector.setProperty("relaxedQueryChars", "\"<>[\\]^`{|}");
            // With the usual 8 KB, system calls take most of a download's time.
            connector.setProperty("socket.appWriteBufSize", "131072");
            connector.setProperty("socket.appReadBufSize", "65536");
        };
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> roomForProbes(Environment environment) {
        return factory -> ProbeRoom.install(
                factory, environment.getProperty("scengen.probe-port", Integer.class), factory.getAddress());
    }

    /** It comes after Spring Boot's own, which adds the valve that this one must lie inside of. */
    @Bean
    static WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> problemsForMalformedRequests() {
        return factory -> factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(arguments);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(arguments).addPathPatterns("/v1/**");
        registry.addInterceptor(preconditions).addPathPatterns("/v1/**");
        registry.addInterceptor(throttle).addPathPatterns("/v1/**");
    }
}
