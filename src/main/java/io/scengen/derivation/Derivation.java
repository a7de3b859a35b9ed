package io.scengen.derivation;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.scenario.Block;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Spares;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Checked requests, one after another, that turn each block of a set into a block of the derived set. */
@API(status = INTERNAL)
public final class Derivation {
    private static final int MOST_ENTRIES = 100;
    private static final int MOST_STEPS = 20;

    private final Source source;
    private final Layout layout;
    private final Description description;
    private final Map<String, CashFlowSchedule> schedules;

    /** Null before the first request. */
    private final @Nullable BiFunction<Block, IntFunction<double[]>, DerivedBlock> deriving;

    /** The most scenarios that any of the layouts on the way puts in a block. */
    private final int blockSize;

    /**
     * The set that the first request starts from.
     *
     * @param earlier the requests by which it was itself derived
     * @param model its model's own prices, up to a term in months, if there are any
     */
    @API(status = INTERNAL)
    public record Source(
            Layout layout,
            Description description,
            Roster roster,
            List<DerivationRequest> earlier,
            IntFunction<Optional<ModelPrices>> model) {}

    private Derivation(
            Source source,
            Layout layout,
            Description description,
            Map<String, CashFlowSchedule> schedules,
            @Nullable BiFunction<Block, IntFunction<double[]>, DerivedBlock> deriving,
            int blockSize) {
        this.source = source;
        this.layout = layout;
        this.description = description;
        this.schedules = schedules;
        this.deriving = deriving;
        this.blockSize = blockSize;
    }

    /** There is at least one request, and the function gives each one's place. */
    public static Derivation of(
            Source source, List<DerivationRequest> requests, IntFunction<String> places, Findings findings) {
        if (source.earlier().size() + requests.size() > MOST_STEPS) {
            throw findings.fatal(
                    places.apply(requests.size() - 1),
                    "A set can be derived at most " + MOST_STEPS
                            + " times over. Put more entries into one derivation of an earlier set.");
        }
        Map<String, CashFlowSchedule> schedules = new HashMap<>();
        source.earlier().stream()
                .flatMap(request -> request.add().stream())
                .forEach(entry -> schedules.compute(entry.name(), (name, before) -> entry.cashFlows()));
        Derivation derivation = new Derivation(
                source,
                source.layout(),
                source.description(),
                schedules,
                null,
                source.layout().blockSize());
        for (int i = 0; i < requests.size(); i++) {
            derivation = derivation.then(requests.get(i), places.apply(i), findings);
        }
        return derivation;
    }

    private Derivation then(DerivationRequest request, String place, Findings findings) {
        if (request.add().isEmpty() || request.add().size() > MOST_ENTRIES) {
            throw findings.fatal(
                    place + "/add",
                    "Give 1 to " + MOST_ENTRIES
                            + " entries, as {\"name\": \"govt\", \"bondFund\": {\"term\": \"10y\"}}.");
        }
        ModelPrices model = source.model().apply(request.longestTerm()).orElse(null);
        Scope scope = new Scope(
                description, grid(request, place, findings), schedules, model, request.longestTerm(), findings);
        scope.schedules.keySet().retainAll(description.roles().keySet());
        List<String> kept = request.series();
        List<Series> series = new ArrayList<>(
                kept == null
                        ? layout.series()
                        : kept.isEmpty()
                                ? List.of()
                                : Series.choose(layout.series(), description, kept, place + "/series", findings));
        Map<String, Formula> formulas = formulas(request, scope, model, place);
        formulas.forEach((name, formula) -> series.add(new Series(name, formula.kind(), null)));
        Layout result = new Layout(series, scope.grid, layout.precision());
        return new Derivation(
                source,
                result,
                scope.description().restrictedTo(series),
                scope.schedules,
                (block, buffers) -> {
                    Block before = deriving == null ? block : deriving.apply(block, buffers);
                    return new DerivedBlock(
                            before, new Cursor(before, layout, source.roster(), model, buffers), result, formulas);
                },
                Math.min(blockSize, result.blockSize()));
    }

    /** It stops at the first entry that has a fault, since later ones may depend on it. */
    private Map<String, Formula> formulas(
            DerivationRequest request, Scope scope, @Nullable ModelPrices model, String field) {
        Findings findings = scope.findings;
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(description.roles().keySet());
        Map<String, Formula> formulas = new LinkedHashMap<>();
        for (DerivationRequest.DerivedSeries entry : request.add()) {
            String place = field + "/add/" + formulas.size();
            Series.faultInName(entry.name(), taken)
                    .or(() -> Optional.ofNullable(model)
                            .filter(own -> own.description().roles().containsKey(entry.name()))
                            .map(own -> Words.quote(entry.name())
                                    + " is a series of the set's model, though not a stored one. Choose another name."))
                    .ifPresent(fault -> findings.problem(place + "/name", fault));
            if (entry.definitions().size() != 1) {
                throw findings.fatal(place, "Give exactly one of bondFund, portfolio, cashFlows and ratio.");
            }
            Formula formula = findings.attempt(() -> entry.definitions().get(0).in(scope, entry.name(), place));
            findings.throwIfAny();
            formulas.put(entry.name(), requireNonNull(formula));
            scope.add(entry.name(), formula.role());
        }
        return formulas;
    }

    private TimeGrid grid(DerivationRequest request, String field, Findings findings) {
        Integer years = request.years();
        String place = field + (years != null ? "/years" : "/months");
        long months = years != null
                ? 12L * years
                : Objects.requireNonNullElse(request.months(), layout.grid().months());
        if (years != null && request.months() != null) {
            throw findings.fatal(place, "Give the horizon as years or as months, not both.");
        } else if (months > layout.grid().months()) {
            throw findings.fatal(
                    place,
                    "The set ends at month " + layout.grid().months() + ", and a derivation can only shorten it.");
        }
        return TimeGrid.checked((int) months, layout.grid().step(), place, findings);
    }

    public Layout layout() {
        return layout;
    }

    public Description description() {
        return description;
    }

    /** The size of the blocks in which a source is best simulated. */
    public int blockSize() {
        return blockSize;
    }

    /** Takes the source's blocks, and gives the derived ones to a sink. */
    public BlockSink into(BlockSink sink) {
        // As with Spares, arrays of this size are too dear to make for each block.
        Queue<List<double[]>> spare = new ConcurrentLinkedQueue<>();
        return block -> {
            Iterator<double[]> earlier = Objects.requireNonNullElse(spare.poll(), List.<double[]>of())
                    .iterator();
            List<double[]> used = new ArrayList<>();
            IntFunction<double[]> buffers = length -> {
                double[] reused = earlier.hasNext() ? earlier.next() : new double[length];
                used.add(reused.length == length ? reused : new double[length]);
                return used.get(used.size() - 1);
            };
            List<Runnable> rest = requireNonNull(deriving).apply(block, buffers).pieces().stream()
                    .map(sink::accept)
                    .toList();
            spare.add(used);
            return () -> rest.forEach(Runnable::run);
        };
    }

    /** Derives from a stored source. Its blocks are read in pieces only where the derived ones would be much too large. */
    public void copy(ScenarioSet stored, Engine engine, BlockSink sink, IntConsumer progress) {
        int points = stored.layout().grid().points();
        record Pieces(Layout layout, Roster roster, List<Block> blocks) implements ScenarioSet {}

        engine.copy(
                new Pieces(
                        stored.layout(),
                        stored.roster(),
                        stored.blocks().stream()
                                .flatMap(block -> block.size() <= 2 * blockSize
                                        ? Stream.of(block)
                                        : split(
                                                block,
                                                blockSize,
                                                (series, offset, count, paths) ->
                                                        Spares.DOUBLES.lend(block.size() * points, all -> {
                                                            block.read(series, all);
                                                            System.arraycopy(
                                                                    all, offset * points, paths, 0, count * points);
                                                        }))
                                                .stream())
                                .toList()),
                into(sink),
                progress);
    }

    @FunctionalInterface
    interface PieceReader {
        /** The offset counts scenarios from the first of the whole block. */
        void read(int series, int offset, int count, double[] paths);
    }

    /** In pieces of about equal size. */
    static List<Block> split(Block whole, int most, PieceReader reader) {
        record Piece(int first, int size, int offset, PieceReader reader) implements Block {
            @Override
            public void read(int series, double[] paths) {
                reader.read(series, offset, size, paths);
            }
        }

        int count = (whole.size() + most - 1) / most;
        int size = (whole.size() + count - 1) / count;
        return IntStream.iterate(0, offset -> offset < whole.size(), offset -> offset + size)
                .<Block>mapToObj(offset ->
                        new Piece(whole.first() + offset, Math.min(size, whole.size() - offset), offset, reader))
                .toList();
    }
}
