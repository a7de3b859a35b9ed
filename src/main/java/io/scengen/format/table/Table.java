package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A file of rows, or a sheet of a workbook. */
@API(status = INTERNAL)
public record Table(Upload file, int index, @Nullable String sheet, boolean hidden) {
    /** A cell that holds one of the codes is empty. */
    public Rows open(@Nullable DecimalMark mark, List<String> missingCodes) throws IOException {
        Rows rows = Tables.open(file, index, mark);
        return missingCodes.isEmpty() ? rows : new MissingCodeRows(rows, missingCodes);
    }

    public String label() {
        return file.name() + (sheet == null ? "" : " [" + sheet + "]");
    }

    /** The name that a lone series in it goes by: the sheet's, unless that is only Sheet1 or the like, else the file's. */
    public Optional<String> ownName() {
        return Optional.ofNullable(sheet)
                .filter(name -> !name.matches("(?i)(sheet|tabelle|feuil|data|scenarios|bls data series) ?\\d*"))
                .or(() -> file.name().equals(Upload.UNNAMED) ? Optional.empty() : Optional.of(file.stem()));
    }
}
