package io.scengen.api;

import io.scengen.api.http.Preconditions;
import io.scengen.api.http.Problem;
import io.scengen.format.parquet.JoinedFile;
import io.scengen.job.Cause;
import io.scengen.job.Failure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpRange;
import org.springframework.http.HttpStatus;

/** Serves a file of known length, with conditional requests and a single byte range (RFC 9110). */
final class RangedFile {
    private RangedFile() {}

    static void serve(JoinedFile file, HttpServletRequest request, HttpServletResponse response) throws IOException {
        String tag = '"' + file.tag() + '"';
        response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        response.setHeader(HttpHeaders.ETAG, tag);
        if (!Preconditions.allowBody(file.tag(), request, response)) {
            return;
        }
        long from = 0;
        long to = file.length();
        Optional<HttpRange> range = range(request, tag);
        if (range.isPresent()) {
            from = range.get().getRangeStart(file.length());
            to = range.get().getRangeEnd(file.length()) + 1;
            if (from >= to) {
                response.reset();
                response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.length());
                Problem.send(
                        new Failure(
                                Cause.BAD_RANGE,
                                "The file has " + file.length() + " bytes. Ask for a range within them."),
                        response);
                return;
            }
            response.setStatus(HttpStatus.PARTIAL_CONTENT.value());
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes " + from + "-" + (to - 1) + "/" + file.length());
        }
        response.setContentLengthLong(to - from);
        if (!HttpMethod.HEAD.matches(request.getMethod())) {
            file.write(from, to, response.getOutputStream());
        }
    }

    /** A server may answer a malformed header, or several ranges, with the whole file. */
    private static Optional<HttpRange> range(HttpServletRequest request, String tag) {
        try {
            List<HttpRange> ranges = HttpRange.parseRanges(request.getHeader(HttpHeaders.RANGE));
            boolean unchanged = Objects.requireNonNullElse(request.getHeader(HttpHeaders.IF_RANGE), tag)
                    .equals(tag);
            return ranges.size() == 1 && unchanged ? Optional.of(ranges.get(0)) : Optional.empty();
        } catch (IllegalArgumentException malformed) {
            LoggerFactory.getLogger(RangedFile.class)
                    .debug("A Range header is malformed, so the whole file is sent", malformed);
            return Optional.empty();
        }
    }
}
