package io.scengen.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.UnreadableException;
import io.scengen.format.table.Upload;
import io.scengen.job.Incoming;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.FileUploadException;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.MultipartStream;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.http.MediaType;

/** The request's body as one file, or its multipart parts named {@code file}, streamed and never buffered. */
record RequestFiles(HttpServletRequest request) implements Incoming {
    private static final int MOST_FILES = 200;
    private static final int LONGEST_NAME = 200;

    @Override
    public long announcedBytes() {
        return Math.max(0, request.getContentLengthLong());
    }

    @Override
    public void forEach(Receiver receiver) throws IOException {
        if (!String.valueOf(request.getContentType())
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)) {
            receiver.receive(Upload.UNNAMED, request.getInputStream());
            return;
        }
        int count = 0;
        try {
            FileUpload parser = new FileUpload();
            parser.setHeaderEncoding(UTF_8.name());
            for (FileItemIterator parts = parser.getItemIterator(new ServletRequestContext(request));
                    parts.hasNext(); ) {
                FileItemStream part = parts.next();
                if (!"file".equals(part.getFieldName()) || ++count > MOST_FILES) {
                    throw new InvalidInputException(
                            String.valueOf(part.getFieldName()),
                            "Send up to " + MOST_FILES + " parts, each named file, and put the options in the query.");
                }
                String name = Objects.requireNonNullElse(part.getName(), "").replaceAll("\\p{Cntrl}", " ");
                receiver.receive(
                        name.isBlank() ? Upload.UNNAMED : name.substring(Math.max(0, name.length() - LONGEST_NAME)),
                        part.openStream());
            }
        } catch (FileUploadException | MultipartStream.MalformedStreamException | InvalidFileNameException broken) {
            throw new UnreadableException(InputProblem.at(
                    "file",
                    "The multipart body is malformed or was cut short. Send it again, as curl -F file=@name does."));
        }
        if (count == 0) {
            throw new UnreadableException(InputProblem.at("file", "The multipart body has no part named file."));
        }
    }
}
