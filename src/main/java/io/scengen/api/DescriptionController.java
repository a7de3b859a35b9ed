package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.json.Json;
import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Serves the API's description, which is written ahead of time so that a start need not derive it. */
@RestController
@Hidden
class DescriptionController {
    @GetMapping(path = "/v3/api-docs.yaml", produces = "application/vnd.oai.openapi")
    byte[] asYaml() throws IOException {
        return new ClassPathResource("openapi.yaml").getContentAsByteArray();
    }

    @GetMapping(path = "/v3/api-docs", produces = "application/json")
    byte[] asJson() throws IOException {
        // JSON has no timestamps, so a date stays text.
        Resolver withoutDates = new Resolver() {
            @Override
            public void addImplicitResolver(Tag tag, Pattern pattern, String first, int limit) {
                if (!tag.equals(Tag.TIMESTAMP)) {
                    super.addImplicitResolver(tag, pattern, first, limit);
                }
            }
        };
        DumperOptions unused = new DumperOptions();
        Yaml yaml = new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(unused), unused, withoutDates);
        return Json.MAPPER.writeValueAsBytes(yaml.load(new String(asYaml(), UTF_8)));
    }

    @GetMapping("/swagger-ui.html")
    ResponseEntity<Void> page() {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create("swagger-ui/index.html"))
                .build();
    }
}
