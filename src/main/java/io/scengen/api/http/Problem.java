package io.scengen.api.http;

import io.scengen.format.json.Json;
import io.scengen.job.Cause;
import io.scengen.job.Failure;
import io.scengen.scenario.InputProblem;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Problem details, as RFC 9457 defines them, with every fault of the request in {@code errors}. */
public record Problem(String type, String title, int status, String detail, List<InputProblem> errors) {
    public static Problem of(Failure failure) {
        Cause cause = failure.cause();
        return new Problem(cause.type(), cause.title(), cause.status(), failure.detail(), failure.errors());
    }

    public static void send(Failure failure, HttpServletResponse response) throws IOException {
        response.setStatus(failure.cause().status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if (failure.cause().passes()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(of(failure)));
    }
}
