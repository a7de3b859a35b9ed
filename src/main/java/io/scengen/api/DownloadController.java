package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.analysis.Downloads;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Preconditions;
import io.scengen.api.http.Query;
import io.scengen.api.http.Ranged;
import io.scengen.api.security.DownloadPasses;
import io.scengen.engine.Engine;
import io.scengen.format.csv.CsvOutput;
import io.scengen.format.csv.LayoutCsv;
import io.scengen.format.export.ExportOptions;
import io.scengen.format.export.OriginalCsv;
import io.scengen.format.parquet.SetWriter;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.table.DecimalMark;
import io.scengen.job.OpenSet;
import io.scengen.job.Owner;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Downloads")
@Limited(Limited.Kind.TRANSFER)
class DownloadController {
    private static final String PARQUET = "application/vnd.apache.parquet";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String ZIP = "application/zip";

    private final ScenarioSets sets;
    private final SetOpener opener;
    private final DownloadPasses passes;

    public record CsvQuery(
            @JsonUnwrapped DownloadFilter filter,

            @Meaning("Decimals from 0 to 17, or full to read back the same doubles. Default: 8") @Nullable
            String decimals,

            @Meaning("long (the default), tidy, scenario-rows, scenario-columns or series-rows") @Nullable
            TableLayout layout,

            @Meaning("With comma, semicolons part the cells. Default: point") @Nullable
            DecimalMark decimalMark,

            @JsonUnwrapped ExportOptions export,

            @Meaning(
                    "original gives an imported set, or its selection, the upload's columns, headings, units and kind of values. Default: standard")
            OriginalCsv.@Nullable Headings headings) {
        public CsvQuery(
                DownloadFilter filter,
                @Nullable String decimals,
                @Nullable TableLayout layout,
                @Nullable DecimalMark decimalMark,
                ExportOptions export) {
            this(filter, decimals, layout, decimalMark, export, null);
        }

        public CsvQuery(DownloadFilter filter, @Nullable String decimals) {
            this(filter, decimals, null, null, ExportOptions.NONE);
        }
    }

    public record WorkbookQuery(
            @JsonUnwrapped DownloadFilter filter,
            @JsonUnwrapped ExportOptions export) {}

    public record ZipQuery(
            @JsonUnwrapped DownloadFilter filter,

            @Meaning("Decimals from 0 to 17, or full. Default: 5, as in the workbook") @Nullable
            String decimals,

            @Meaning("Accepts that the workbook's files carry no weights; weights.csv has them") @Nullable
            Boolean unequalWeights,

            @Meaning("false gives an archive three times as large, sooner. Default: true") @Nullable
            Boolean compress) {
        public ZipQuery(DownloadFilter filter, @Nullable String decimals, @Nullable Boolean unequalWeights) {
            this(filter, decimals, unequalWeights, null);
        }
    }

    @API(status = API.Status.INTERNAL)
    public record PassQuery(
            @Meaning("The id of a set that the report and the evidence pack may be compared with") @Nullable
            String compare) {}

    private final Engine engine;

    DownloadController(ScenarioSets sets, DownloadPasses passes, Engine engine, SetOpener opener) {
        this.opener = opener;
        this.engine = engine;
        this.sets = sets;
        this.passes = passes;
    }

    @Operation(summary = "For browsers: set a cookie with which this set's downloads need no header for a minute")
    @PostMapping("/download-pass")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void issueDownloadPass(
            Owner owner,
            @PathVariable String id,
            @Query PassQuery query,
            HttpServletRequest request,
            HttpServletResponse response) {
        String compare = query.compare();
        String compared = compare == null
                ? ""
                : Refusal.at("compare", () -> sets.get(owner, compare).id());
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                passes.issue(owner, Routes.SETS + "/" + sets.get(owner, id).id() + "/", compared, request.isSecure())
                        .toString());
    }

    @Operation(summary = "Download as one Parquet file; unfiltered, it supports Range and ETag")
    @GetMapping(path = "/scenarios.parquet", produces = PARQUET)
    @Ranged
    void downloadParquet(
            Owner owner,
            @PathVariable String id,
            @Query DownloadFilter filter,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        OpenSet stored = opener.open(record);
        ScenarioSet set = filter.apply(stored);
        attach(record, ".parquet", PARQUET, response);
        if (filter.takesAll()) {
            RangedFile.serve(stored.asOneFile(), request, response);
            return;
        } else if (!Preconditions.allowBody(null, request, response)) {
            return;
        }
        OutputStream body = new BufferedOutputStream(response.getOutputStream(), 1 << 16);
        SetWriter writer = new SetWriter(body, set.layout(), set.roster());
        set.blocks().forEach(block -> writer.accept(block).run());
        writer.finish(id, record.provenance(set.layout(), set.roster().design()));
        body.flush();
    }

    @Operation(summary = "Download as CSV, by default with a row for each scenario and month")
    @GetMapping(path = "/scenarios.csv", produces = Routes.CSV)
    void downloadCsv(Owner owner, @PathVariable String id, @Query CsvQuery query, HttpServletResponse response)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        if (query.headings() == OriginalCsv.Headings.ORIGINAL) {
            OriginalCsv original = original(record, query);
            attach(record, ".csv", Routes.CSV, response);
            if (record.hasPicks()) {
                response.addHeader(
                        HttpHeaders.LINK,
                        "<" + Routes.SETS + "/" + record.id() + "/picks.csv>; rel=\"related\"; title=\"The weights\"");
            }
            original.write(response.getOutputStream());
            return;
        }
        LayoutCsv csv = new LayoutCsv(
                query.export().apply(query.filter().apply(opener.open(record))),
                Objects.requireNonNullElse(query.layout(), TableLayout.LONG),
                decimals(query.decimals(), Downloads.CSV_DECIMALS),
                Objects.requireNonNullElse(query.decimalMark(), DecimalMark.POINT));
        attach(record, ".csv", Routes.CSV, response);
        csv.write(response.getOutputStream());
    }

    private OriginalCsv original(SetRecord record, CsvQuery query) {
        ExportOptions export = query.export();
        if (export.values() != null
                || export.units() != null
                || export.rename() != null
                || (query.layout() != null && query.layout() != TableLayout.LONG)) {
            throw new InvalidInputException(
                    "headings",
                    "The upload settles the layout, values, units and names. Leave those options out, or leave out headings.");
        }
        return new OriginalCsv(
                query.filter().apply(opener.open(record)),
                record.manifest().annex().reading(),
                new OriginalCsv.Style(
                        query.filter().series() != null,
                        Boolean.TRUE.equals(export.renumber()),
                        query.decimals() == null ? null : decimals(query.decimals(), Downloads.CSV_DECIMALS),
                        Objects.requireNonNullElse(query.decimalMark(), DecimalMark.POINT)));
    }

    @Operation(summary = "Download as an Excel workbook, with a sheet for each series")
    @GetMapping(path = "/scenarios.xlsx", produces = XLSX)
    void downloadXlsx(Owner owner, @PathVariable String id, @Query WorkbookQuery query, HttpServletResponse response)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        Downloads.Download workbook = Downloads.xlsx(
                opener.open(record), set -> query.export().apply(query.filter().apply(set)));
        attach(record, ".xlsx", XLSX, response);
        workbook.write(response.getOutputStream());
    }

    @Operation(summary = "Download as the files of the Academy's workbook")
    @GetMapping(path = "/airg.zip", produces = ZIP)
    void downloadAirg(Owner owner, @PathVariable String id, @Query ZipQuery query, HttpServletResponse response)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        Downloads.Download files = Downloads.workbookFiles(
                opener.open(record),
                query.filter()::apply,
                decimals(query.decimals(), Downloads.WORKBOOK_DECIMALS),
                !Boolean.FALSE.equals(query.compress()),
                Boolean.TRUE.equals(query.unequalWeights()),
                engine);
        attach(record, ".zip", ZIP, response);
        files.write(response.getOutputStream());
    }

    private static int decimals(@Nullable String given, int otherwise) {
        if (given == null) {
            return otherwise;
        }
        if (given.equals("full")) {
            return CsvOutput.FULL;
        }
        if (!given.matches("\\d{1,2}") || Integer.parseInt(given) > CsvOutput.MOST_DECIMALS) {
            throw new InvalidInputException(
                    "decimals", "Give a whole number from 0 to " + CsvOutput.MOST_DECIMALS + ", or full.");
        }
        return Integer.parseInt(given);
    }

    /** Only letters and digits of the set's name reach the header. Those beyond ASCII go in filename* (RFC 6266). */
    static void attach(SetRecord set, String ending, String type, HttpServletResponse response) {
        String stem = Objects.requireNonNullElse(set.name(), "")
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}]+", "-")
                .replaceAll("^-|-$", "");
        String name = (stem.isEmpty() ? set.id() : stem) + ending;
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(name, StringUtils.isAsciiPrintable(name) ? null : UTF_8)
                        .build()
                        .toString());
    }
}
