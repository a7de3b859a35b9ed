package io.scengen.api.http;

import io.scengen.format.csv.CsvTable;
import java.io.IOException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;

/** Streams a table as the answer. */
final class CsvTableConverter extends AbstractHttpMessageConverter<CsvTable> {
    CsvTableConverter() {
        super(new MediaType("text", "csv"));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == CsvTable.class;
    }

    @Override
    protected CsvTable readInternal(Class<? extends CsvTable> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("No route takes such a table");
    }

    @Override
    protected void writeInternal(CsvTable table, HttpOutputMessage message) throws IOException {
        table.write(message.getBody());
    }
}
