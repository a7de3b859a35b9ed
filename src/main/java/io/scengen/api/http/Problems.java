package io.scengen.api.http;

import io.scengen.job.Cause;
import io.scengen.job.Failure;
import io.scengen.scenario.Words;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Answers every failure with problem details: those that routes throw, and those of the server itself. */
@Hidden
@RestController
@RestControllerAdvice
class Problems implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    @ExceptionHandler
    void thrown(Exception thrown, HttpServletResponse response) throws Exception {
        boolean clientGone = ExceptionUtils.indexOfType(thrown, ClientAbortException.class) >= 0
                || ExceptionUtils.indexOfType(thrown, AsyncRequestNotUsableException.class) >= 0
                || (!response.isCommitted() && ExceptionUtils.indexOfType(thrown, CancellationException.class) >= 0);
        if (response.isCommitted()) {
            if (clientGone) {
                return;
            }
            // The server then drops the connection before the body's end, so the download cannot look complete.
            throw thrown;
        }
        response.reset();
        Failure failure;
        if (thrown instanceof ErrorResponse standard) {
            standard.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
            failure = ofStatus(standard.getStatusCode().value());
        } else {
            failure = clientGone
                    ? new Failure(
                            Cause.UNREADABLE,
                            "The body broke off before its end, or the connection was closed before the answer. Send it again.")
                    : Failure.of(thrown);
        }
        if (failure.cause() == Cause.INTERNAL) {
            LOG.error("A request failed", thrown);
        } else if (failure.cause().status() >= HttpStatus.INTERNAL_SERVER_ERROR.value()) {
            LOG.warn("A request failed: {}", Words.oneLine(ExceptionUtils.getRootCauseMessage(thrown)));
        } else if (thrown.getCause() != null) {
            LOG.info("A request was refused: {}", Words.oneLine(ExceptionUtils.getRootCauseMessage(thrown)));
        }
        Problem.send(failure, response);
    }

    @RequestMapping("/error")
    void fromServer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!response.isCommitted()) {
            Problem.send(
                    ofStatus(
                            request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
                                    ? status
                                    : 404),
                    response);
        }
    }

    static Failure ofStatus(int status) {
        return switch (status) {
            case 404 -> new Failure(Cause.NOT_FOUND, "There is no such route. /swagger-ui.html lists them all.");
            case 405 ->
                new Failure(Cause.METHOD_NOT_ALLOWED, "The Allow header lists the methods that this route takes.");
            case 406 ->
                new Failure(Cause.NOT_ACCEPTABLE, "Leave out the Accept header. For CSV, add .csv to the route.");
            default ->
                status < 500
                        ? new Failure(
                                Cause.UNREADABLE,
                                "The address or a header is malformed or too long. In an address, write a space as %20 and a percent sign as %25.")
                        : Failure.of(new IllegalStateException());
        };
    }
}
