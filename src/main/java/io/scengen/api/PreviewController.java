package io.scengen.api;

import io.scengen.analysis.Previews;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Preview;
import io.scengen.job.Incoming;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PreviewController {
    private final Previews previews;

    PreviewController(Previews previews) {
        this.previews = previews;
    }

    @Tag(name = "Sets")
    @Operation(summary = "Show how scenario files would be read, and store nothing")
    @PostMapping(Routes.SETS + "/imports/preview")
    @Limited(Limited.Kind.TRANSFER)
    @Nullable
    ResponseEntity<Preview> previewImport(
            @Query ImportController.ImportQuery query,
            Incoming files,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Preview preview = previews.ofScenarios(query.options(), files);
        if (preview.whole() || request.getInputStream().isFinished()) {
            return ResponseEntity.ok(preview);
        }
        // The answer goes out while the body still comes in. curl then stops sending; other clients listen only once
        // they have sent all.
        byte[] answer = Json.MAPPER.writeValueAsBytes(preview);
        response.setHeader(HttpHeaders.CONNECTION, "close");
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setContentLength(answer.length);
        response.getOutputStream().write(answer);
        response.flushBuffer();
        try {
            request.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException stopped) {
            LoggerFactory.getLogger(PreviewController.class).debug("The client stopped sending", stopped);
        }
        return null;
    }

    @Tag(name = "Datasets")
    @Operation(summary = "Show how history would be read, and store nothing")
    @PostMapping(DatasetController.DATASETS + "/preview")
    @Limited(Limited.Kind.ANALYSIS)
    Preview previewDataset(@Query DatasetController.UploadQuery query, Incoming files) throws IOException {
        return previews.ofHistory(query.options(), files);
    }
}
