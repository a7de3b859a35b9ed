package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.engine.ParYields;
import io.scengen.format.csv.SetWorkbook;
import io.scengen.format.csv.WorkbookZip;
import io.scengen.format.json.Json;
import io.scengen.job.OpenSet;
import io.scengen.job.Origin;
import io.scengen.job.SetRecord;
import io.scengen.scenario.Description;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;

/** The files of a set that both the routes and the command line write. Each is checked when it is asked for, before any byte is written. */
@API(status = INTERNAL)
public final class Downloads {
    public static final int CSV_DECIMALS = 8;

    /** As in the Academy's workbook. */
    public static final int WORKBOOK_DECIMALS = 5;

    @FunctionalInterface
    @API(status = INTERNAL)
    public interface Download {
        void write(OutputStream target) throws IOException;
    }

    private Downloads() {}

    /** The view is the part of the set that is wanted. */
    public static Download xlsx(OpenSet set, UnaryOperator<ScenarioSet> view) {
        return new SetWorkbook(view.apply(set), wholeRequest(set.record()))::write;
    }

    public static Download workbookFiles(
            OpenSet stored,
            UnaryOperator<ScenarioSet> view,
            int decimals,
            boolean compress,
            boolean unequalWeights,
            Engine engine) {
        ScenarioSet set = withWorkbookYields(stored, view);
        if (set.roster().isWeighted() && !unequalWeights) {
            throw new InvalidInputException(
                    "unequalWeights",
                    "The scenarios have unequal weights, and the workbook's files carry none. Add unequalWeights=true, and apply those in weights.csv yourself.");
        }
        return target -> WorkbookZip.write(
                set,
                decimals,
                compress,
                wholeRequest(stored.record()),
                (whole, sink) -> engine.copy(whole, sink, done -> {}),
                target);
    }

    /** The workbook writes par yields or annual spot rates, so continuous ones become par yields. */
    private static ScenarioSet withWorkbookYields(OpenSet stored, UnaryOperator<ScenarioSet> view) {
        ScenarioSet wanted = view.apply(stored);
        if (Description.of(wanted)
                .where(role -> role.quotesKeyRateAsSpot() && role.basis() == YieldBasis.CONTINUOUS_SPOT)
                .isEmpty()) {
            return wanted;
        }
        ParYields par = stored.parYields();
        List<String> inexact = par.inexact(Series.names(wanted.layout().series()));
        if (!inexact.isEmpty()) {
            throw new InvalidInputException(
                    "series",
                    "The workbook's files hold par yields, and " + Words.list(inexact)
                            + " are continuous spot rates that cannot be converted without every tenor from 6m up. Leave them out, or download scenarios.csv.");
        }
        return view.apply(par);
    }

    /** A selection's request says nothing of the scenarios themselves, so its parent's goes with it. */
    private static JsonNode wholeRequest(SetRecord record) {
        return record.origin() != Origin.SELECTED
                ? record.rootRequest()
                : Json.MAPPER
                        .createObjectNode()
                        .set("parent", record.rootRequest())
                        .set("selection", record.request());
    }
}
