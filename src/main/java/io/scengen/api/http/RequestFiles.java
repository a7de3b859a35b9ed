package io.scengen.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.UnreadableException;
import io.scengen.format.table.Upload;
import io.scengen.job.Incoming;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.core.FileUploadException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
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
            JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
            parser.setHeaderCharset(UTF_8);
            for (FileItemInputIterator parts = parser.getItemIterator(request); parts.hasNext(); ) {
                FileItemInput part = parts.next();
                if (!"file".equals(part.getFieldName()) || ++count > MOST_FILES) {
                    throw new InvalidInputException(
                            String.valueOf(part.getFieldName()),
                            "Send up to " + MOST_FILES + " parts, each named file, and put the options in the query.");
                }
                String name = Objects.requireNonNullElse(part.getName(), "").replaceAll("\\p{Cntrl}", " ");
                receiver.receive(
                        name.isBlank() ? Upload.UNNAMED : name.substring(Math.max(0, name.length() - LONGEST_NAME)),
                        part.getInputStream());
            }
        } catch (FileUploadException | InvalidPathException broken) {
            throw new UnreadableException(
                    InputProblem.at(
                            "file",
                            "The multipart body is malformed or was cut short. Send it again, as curl -F file=@name does."),
                    broken);
        }
        if (count == 0) {
            throw new UnreadableException(InputProblem.at("file", "The multipart body has no part named file."));
        }
    }
}
