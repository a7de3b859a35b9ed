package io.scengen.api.http;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.table.Upload;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;

/** The argument of a route that takes its JSON body, or the same content as an uploaded table. */
@API(status = INTERNAL)
public interface JsonOrTable<T> {
    /** Makes the body from the files, which have been unpacked. */
    @FunctionalInterface
    @API(status = INTERNAL)
    interface TableReader<T> {
        T read(List<Upload> files) throws IOException;
    }

    T read(TableReader<T> ofTable) throws IOException;
}
