package io.scengen.analysis;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.engine.ParYields;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Reading;
import io.scengen.job.Nestings;
import io.scengen.job.OpenSet;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.nested.NodeAverages;
import io.scengen.nested.NodeLosses;
import io.scengen.nested.Nodes;
import io.scengen.nested.ProxyCheck;
import io.scengen.nested.ProxyFit;
import io.scengen.nested.Tail;
import io.scengen.nested.TailFigure;
import io.scengen.projection.Proxy;
import io.scengen.request.NestingRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import io.scengen.selection.adaptive.TailEstimate;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Values the nodes of a nested set from a user's results, and measures the tail of those values. */
@Service
@API(status = INTERNAL)
public class NodeValuations {
    private static final double USUAL_LEVEL = 99.5;
    private static final int LEAST_NODES_FOR_AN_INTERVAL = 1000;
    private static final List<Tenor> USUAL_RATES = List.of(Tenor.Y1, Tenor.Y10, Tenor.Y30);

    private final SetOpener opener;
    private final Nestings nestings;

    @API(status = INTERNAL)
    public enum ValuationMethod implements Labelled {
        AVERAGE,
        PROXY
    }

    @API(status = INTERNAL)
    public record NodeResults(
            @Meaning("average takes each node's mean, and proxy a regression of those means. Default: proxy") @Nullable
            ValuationMethod method,

            @Meaning(value = "Of the value at risk and the CTE, in percent. Default: 99.5", min = 70, max = 99.9)
            @Nullable
            Double level,

            @Meaning(value = "The month of the nodes, where the set has several", min = 0) @Nullable
            Integer nodeMonth,

            @Meaning(
                    "The loss of each scenario, by its number: its flows up to the node, and the deflated ones after it. Larger is worse")
            Map<String, Double> results,

            @Meaning(
                    "For proxy: series, read at the node. An index enters by its logarithm. Default: the indices, exchange rates and price levels, and the yields of 1, 10 and 30 years")
            @Nullable
            List<String> variables,

            @Meaning("For proxy: further variables, by name and outer scenario") @Nullable
            Map<String, Map<String, Double>> ownVariables,

            @Meaning("For proxy: the set that checkRequest made, and its results") @Nullable
            CheckResults check) {}

    @API(status = INTERNAL)
    public record CheckResults(
            @Meaning("Its id") String set,
            @Meaning("The loss of each of its scenarios") Map<String, Double> results) {}

    /**
     * The tail of the values at the nodes.
     *
     * @param checkRequest what to post to the outer set's /nestings, to check the proxy
     * @param proxyError what the check finds the proxy to miss, as a share of its deviation
     * @param passed null until the proxy is checked
     */
    @API(status = INTERNAL)
    public record NodeValues(
            ValuationMethod method,
            double level,
            int nodeMonth,
            double mean,
            TailFigure valueAtRisk,
            TailFigure cte,
            @Nullable Proxy proxy,
            @Nullable NestingRequest checkRequest,
            @Nullable Double proxyError,
            @Nullable Boolean passed,
            List<String> warnings,
            List<String> assumptions,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Reading reading) {}

    @API(status = INTERNAL)
    public record NodeValue(
            int outerScenario,
            double weight,
            double average,
            @Nullable Double standardError,
            @Nullable Double proxy) {}

    @API(status = INTERNAL)
    public record Valued(NodeValues answer, List<NodeValue> rows) {}

    /** What a method gives. */
    private record Outcome(
            Function<Tail.Figure, TailFigure> figures,
            ProxyFit.@Nullable Fitted fitted,
            @Nullable NestingRequest checkRequest,
            @Nullable Double error) {}

    NodeValuations(SetOpener opener, Nestings nestings) {
        this.opener = opener;
        this.nestings = nestings;
    }

    public Nodes nodes(SetRecord record) {
        return record.nesting()
                .orElseThrow(() -> new InvalidInputException(
                        "id", "This set is not nested. Post to its /nestings to make one that is."))
                .nodes(opener.open(record).roster());
    }

    /** The reading is that of the results, if they came as a table. */
    public Valued value(SetRecord record, NodeResults asked, @Nullable Reading reading, Findings findings) {
        Nodes nodes = nodes(record);
        Roster outer = nodes.outer();
        int month = nodes.month(asked.nodeMonth(), "/nodeMonth");
        ValuationMethod method = Objects.requireNonNullElse(asked.method(), ValuationMethod.PROXY);
        Tail tail = new Tail(Objects.requireNonNullElse(asked.level(), USUAL_LEVEL), outer);
        NodeLosses losses = new NodeLosses(nodes, month, asked.results(), "/results", findings);
        nestings.outerOf(record).ifPresent(set -> set.description().warnings().forEach(findings::warn));
        if (nestings.outerOf(record)
                .filter(set -> set.roster().size() > outer.size())
                .isPresent()) {
            findings.warn(
                    "The nodes are only some of the outer set's scenarios, and the figures are theirs alone. If this set checks a proxy, post its results as the check of the set that was fitted.");
        }
        if (outer.isWeighted() || nodes.commonNumbers()) {
            findings.warn(
                    outer.isWeighted()
                            ? "The outer scenarios have unequal weights, so the figures are weighted and have no interval."
                            : "The nodes share their random numbers, so the figures have no interval.");
        }
        if (outer.size() * (100 - tail.level()) < 1000 - 1e-6) {
            findings.warn(
                    "Fewer than ten nodes lie beyond this level, so the figures say little of other scenarios than these.");
        }
        Outcome outcome = method == ValuationMethod.AVERAGE
                ? byAverage(nodes, asked, losses, tail, findings)
                : byProxy(record, nodes, month, asked, losses, tail, findings);
        double[] means = losses.means();
        double[] errors = losses.standardErrors();
        ProxyFit.Fitted fitted = outcome.fitted();
        Double error = outcome.error();
        return new Valued(
                new NodeValues(
                        method,
                        tail.level(),
                        month,
                        MathArrays.linearCombination(means, outer.weights()),
                        outcome.figures().apply(Tail.Figure.VALUE_AT_RISK),
                        outcome.figures().apply(Tail.Figure.CTE),
                        fitted == null ? null : fitted.proxy(),
                        outcome.checkRequest(),
                        error == null ? null : Summary.figure(error),
                        error == null ? null : error <= ProxyCheck.LARGEST_ERROR,
                        findings.warnings(),
                        findings.assumptions(),
                        reading),
                IntStream.range(0, outer.size())
                        .mapToObj(node -> new NodeValue(
                                outer.number(node),
                                outer.weight(node),
                                means[node],
                                Summary.figure(errors[node]),
                                fitted == null ? null : fitted.values()[node]))
                        .toList());
    }

    private static Outcome byAverage(Nodes nodes, NodeResults asked, NodeLosses losses, Tail tail, Findings findings) {
        if (asked.variables() != null || asked.ownVariables() != null || asked.check() != null) {
            throw findings.fatal(
                    "/method",
                    "Only the method proxy takes variables, ownVariables and check. Leave them out, or take that.");
        }
        Map<Tail.Figure, TailFigure> figures = Arrays.stream(Tail.Figure.values())
                .collect(Collectors.toMap(
                        figure -> figure,
                        figure -> NodeAverages.estimate(
                                losses, tail, figure, !nodes.outer().isWeighted() && !nodes.commonNumbers())));
        TailFigure cte = requireNonNull(figures.get(Tail.Figure.CTE));
        Double bias = cte.bias();
        if (bias == null) {
            findings.warn(
                    "The noise of the averages raises these figures, perhaps several times over. To measure that, a node needs two antithetic pairs, or two scenarios without pairs. Or take the method proxy.");
        } else if (bias
                > 0.05
                        * (cte.estimate()
                                - MathArrays.linearCombination(
                                        losses.means(), nodes.outer().weights()))) {
            findings.warn("The noise of the averages raises the CTE by about " + Words.roughly(bias)
                    + " or more. Take more inner scenarios, or the method proxy.");
        }
        return new Outcome(figure -> requireNonNull(figures.get(figure)), null, null, null);
    }

    private Outcome byProxy(
            SetRecord record,
            Nodes nodes,
            int month,
            NodeResults asked,
            NodeLosses losses,
            Tail tail,
            Findings findings) {
        int count = nodes.outer().size();
        if (nodes.commonNumbers()) {
            throw findings.fatal(
                    "/method",
                    "With commonNumbers all nodes share one error, which no regression averages out. Nest again without it, or take the method average.");
        } else if (count > ProxyFit.MOST_NODES) {
            throw findings.fatal(
                    "/method",
                    "A proxy is fitted on at most " + Words.count(ProxyFit.MOST_NODES)
                            + " nodes. Nest some of the outer scenarios, and post the proxy to the whole set's /projections.");
        }
        ProxyFit.Fitted fitted = ProxyFit.fit(
                month, variables(opener.open(record), nodes, month, asked, findings), losses.means(), findings);
        ProxyCheck check = count < ProxyCheck.NODES ? null : new ProxyCheck(fitted.values(), tail);
        NestingRequest request = check == null
                ? null
                : record.nesting().orElseThrow().ofCheck(month, check.scenarios(), ProxyCheck.inner(nodes));
        CheckResults given = asked.check();
        if (check == null && given != null) {
            throw findings.fatal("/check", "A check needs a set of at least 100 nodes.");
        } else if (check == null || given == null) {
            findings.warn(
                    check == null
                            ? "A proxy on under 100 nodes cannot be checked, and may be far off."
                            : "The proxy is not checked, so it has no interval, and may be far off. Post checkRequest to the outer set's /nestings, run that set, and repeat this call with check.");
            return new Outcome(figure -> tail.estimate(figure, fitted.values()), fitted, request, null);
        }
        ProxyCheck.Outcome found = check.against(lossesOfCheck(record, month, check, given, findings));
        if (found.proxyError() > ProxyCheck.LARGEST_ERROR) {
            findings.warn(
                    "The proxy fails its check: it misses the checked nodes by over a third of its own deviation. Add the variables that the value depends on, or fit it on more runs.");
        }
        if (count < LEAST_NODES_FOR_AN_INTERVAL) {
            findings.warn("A proxy on under 1,000 nodes has no interval.");
        }
        Map<Tail.Figure, TailFigure> figures =
                found.figures(!nodes.outer().isWeighted() && count >= LEAST_NODES_FOR_AN_INTERVAL);
        return new Outcome(figure -> requireNonNull(figures.get(figure)), fitted, request, found.proxyError());
    }

    private NodeLosses lossesOfCheck(
            SetRecord record, int month, ProxyCheck check, CheckResults given, Findings findings) {
        String place = "/check/set";
        OpenSet other = opener.named(record.owner(), given.set(), place);
        NestingRequest own = record.nesting().orElseThrow();
        NestingRequest theirs = other.record()
                .nesting()
                .filter(request -> other.record().outerId().equals(record.outerId()))
                .orElseThrow(() -> findings.fatal(
                        place,
                        "This set is not nested in the same outer set. Post checkRequest to that set's /nestings."));
        Nodes nodes = theirs.nodes(other.roster());
        if (!nodes.months().contains(month)
                || !IntStream.range(0, nodes.outer().size())
                        .mapToObj(nodes.outer()::number)
                        .toList()
                        .equals(check.scenarios())) {
            throw findings.fatal(
                    place,
                    "This set has other nodes than the check needs. They depend on the results, the variables and the level, so post the checkRequest that the same call gives without check.");
        } else if (!own.differencesOfModel(theirs).isEmpty()) {
            throw findings.fatal(
                    place,
                    "This set has another model: it differs in " + Words.list(own.differencesOfModel(theirs))
                            + ". Post checkRequest as it is.");
        } else if (Objects.equals(own.seed(), theirs.seed()) || nodes.inner() < 4) {
            throw findings.fatal(
                    place, "A check needs a seed of its own, and many inner scenarios. Post checkRequest as it is.");
        } else if (nodes.inner() < ProxyCheck.inner(nodes(record))) {
            findings.warn("The check has fewer inner scenarios than checkRequest asked for, so it is less sharp.");
        }
        return new NodeLosses(nodes, month, given.results(), "/check/results", findings);
    }

    /** A series that the nested set does not store is read from the outer one. */
    private List<ProxyFit.Column> variables(OpenSet set, Nodes nodes, int month, NodeResults asked, Findings findings) {
        Map<String, Map<String, Double>> own = Objects.requireNonNullElse(asked.ownVariables(), Map.of());
        List<String> names = Objects.requireNonNullElseGet(asked.variables(), () -> usualVariables(set));
        if (names.size() + own.size() > ProxyFit.MOST_VARIABLES
                || Stream.concat(names.stream(), own.keySet().stream())
                                .distinct()
                                .count()
                        < names.size() + own.size()) {
            throw findings.fatal(
                    "/variables",
                    "Give at most " + ProxyFit.MOST_VARIABLES
                            + " variables in all, each with a name of its own. These are "
                            + Words.list(Stream.concat(names.stream(), own.keySet().stream())
                                    .toList()) + ".");
        }
        List<ProxyFit.Column> columns = new ArrayList<>();
        Optional<ParYields> outer = nestings.outerOf(set.record()).map(OpenSet::parYields);
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String place = asked.variables() == null ? "/variables" : "/variables/" + i;
            boolean outside = !set.layout().has(name)
                    && outer.filter(paths -> Series.names(Variable.available(paths))
                                    .contains(NameRules.resolve(name, paths.description())))
                            .isPresent();
            if (asked.variables() == null && !outside && !set.layout().has(name)) {
                findings.warn("The proxy does without " + Words.quote(name) + ", which is not stored.");
                continue;
            }
            Variable variable = Variable.level(outside ? outer.get() : set, name, place);
            double[] all = variable.at(variable.grid().pointOf(month, "/nodeMonth"));
            double[] values = IntStream.range(0, nodes.outer().size())
                    .mapToDouble(node -> all[
                            outside
                                    ? variable.roster().positionOf(nodes.outer().number(node))
                                    : nodes.first(month, node)])
                    .toArray();
            boolean log = variable.series().kind() == Series.Kind.INDEX;
            columns.add(new ProxyFit.Column(name, log, log ? Proxy.logarithms(name, values, place) : values));
        }
        own.forEach((name, values) -> {
            TailEstimate.checkSizes(values, Json.pointer("/ownVariables", name), findings);
            if (values.size() != nodes.outer().size()
                    && outer.filter(all -> all.roster().size() == values.size()).isEmpty()) {
                findings.problem(
                        Json.pointer("/ownVariables", name),
                        "Give one value for each of the "
                                + Words.count(nodes.outer().size()) + " nodes, by its outer scenario. There are "
                                + Words.count(values.size()) + ". Only results go by the nested set's own numbers.");
            }
            findings.throwIfAny();
            columns.add(new ProxyFit.Column(
                    name, false, nodes.outer().arrange(values, Json.pointer("/ownVariables", name))));
        });
        return columns;
    }

    /** The indices, exchange rates and price levels of the inner model, and three yields. */
    private static List<String> usualVariables(OpenSet set) {
        NestingRequest request = set.record().nesting().orElseThrow();
        return Stream.of(
                        set
                                .description()
                                .where(role -> (role.role() == Role.TOTAL_RETURN && !role.has(SeriesRole.Trait.CASH))
                                        || role.role() == Role.EXCHANGE_RATE
                                        || role.role() == Role.PRICE_LEVEL)
                                .stream()
                                .filter(set::isSimulated),
                        request.indexNames().stream(),
                        USUAL_RATES.stream().map(NameRules::standardName).filter(rate -> request.curve() == null))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }
}
