package io.scengen.api.http;

import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** Answers with problem details, and not a web page, where Tomcat refuses a request before any route sees it. */
final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable thrown) {
        if (response.getStatus() < HttpStatus.BAD_REQUEST.value()
                || response.getContentWritten() > 0
                || !response.setErrorReported()) {
            return;
        }
        try {
            Problem.send(Problems.ofStatus(response.getStatus()), response);
            response.finishResponse();
        } catch (IOException clientGone) {
            LoggerFactory.getLogger(ProblemValve.class).debug("The client left before its answer", clientGone);
        }
    }
}
