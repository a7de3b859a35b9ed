import java.io.File;
import java.nio.file.Files;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.CalibrationApi;
import org.openapitools.client.api.DownloadsApi;
import org.openapitools.client.api.SelectionApi;
import org.openapitools.client.api.SetsApi;
import org.openapitools.client.model.AcademyAirgParameters;
import org.openapitools.client.model.AcademyAirgRequest;
import org.openapitools.client.model.ScenarioRequest;
import org.openapitools.client.model.ScenarioSet;
import org.openapitools.client.model.SelectionRequest;

/** Generates, calibrates, picks and downloads, with a client made by OpenAPI Generator. The argument is the address. */
public class Job {
    public static void main(String[] args) throws Exception {
        ApiClient client = new ApiClient();
        client.updateBaseUri(args[0]);

        AcademyAirgRequest request = new AcademyAirgRequest()
                .model(AcademyAirgRequest.ModelEnum.ACADEMY_AIRG)
                .series(List.of("rates", "equity_us"))
                .parameters(new AcademyAirgParameters().meanReversionPoint(0.04));
        ScenarioSet full = new SetsApi(client).createSet(new ScenarioRequest(request), "wait=120", null);
        System.out.println("Calibrates: "
                + new CalibrationApi(client).getCalibration(full.getId(), null, null, null, null, null).getPassed());

        SelectionRequest fifty = new SelectionRequest().method(SelectionRequest.MethodEnum.TAIL).size(50);
        ScenarioSet few = new SelectionApi(client).select(full.getId(), fifty, "wait=120", null);
        File csv = new DownloadsApi(client)
                .downloadCsv(few.getId(), List.of("rate_20y"), null, "year", null, null, null, null, null, null, null, null);
        System.out.println("Lines: " + Files.readAllLines(csv.toPath()).size());
    }
}
