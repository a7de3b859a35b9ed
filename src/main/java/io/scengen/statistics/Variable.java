package io.scengen.statistics;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Spares;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One measure of one series of a set. It is NaN at dates where it has no value yet. */
public final class Variable {
    public static final int DEFAULT_PERIOD = 12;

    @API(status = INTERNAL)
    public static final int BLOCKS_AT_ONCE = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final ScenarioSet set;
    private final Series series;
    private final Measure measure;
    private final int period;

    @FunctionalInterface
    public interface Visitor {
        /** Takes {@code size} paths, one after another, from position {@code first} on. The array is reused. */
        void visit(double[] paths, int first, int size);
    }

    private Variable(ScenarioSet set, Series series, Measure measure, int period) {
        this.set = set;
        this.series = series;
        this.measure = measure;
        this.period = period;
    }

    /** The stored series of a set, and the spread if it has both ends. */
    public static List<Series> available(Layout layout) {
        return available(layout, NameRules.describe(layout.series()));
    }

    @API(status = INTERNAL)
    public static List<Series> available(ScenarioSet set) {
        return available(set.layout(), Description.of(set));
    }

    private static List<Series> available(Layout layout, Description description) {
        List<Series> series = new ArrayList<>(layout.series());
        if (description.offersSpread()) {
            series.add(Series.rate(Series.SPREAD));
        }
        return series;
    }

    /** Those of the available series that a user's names and groups stand for. */
    @API(status = INTERNAL)
    public static List<Series> choose(ScenarioSet set, List<String> names, String place, Findings findings) {
        return Series.choose(available(set), Description.of(set), names, place, findings);
    }

    /** The level of a key rate, which the set must have. */
    @API(status = INTERNAL)
    public static Variable keyRate(ScenarioSet set, Tenor tenor, String place) {
        return level(set, Description.of(set).keyRate(tenor).orElse(NameRules.standardName(tenor)), place);
    }

    /** The level of a series that a user named at {@code place}. */
    public static Variable level(ScenarioSet set, String name, String place) {
        List<Series> available = available(set);
        String meant = NameRules.resolve(name, Description.of(set));
        Series series = available.stream()
                .filter(each -> each.name().equals(meant))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        place, "The set lacks this series. " + Words.unknown("series", name, Series.names(available))));
        return new Variable(set, series, Measure.LEVEL, DEFAULT_PERIOD);
    }

    /** The level of an index: the one named, else the main one, else the first investment. */
    public static Variable index(ScenarioSet set, @Nullable String name, String place) {
        return index(set, name, null, place);
    }

    /** The series that discounts is never the default. */
    @API(status = INTERNAL)
    public static Variable index(ScenarioSet set, @Nullable String name, @Nullable Variable discount, String place) {
        String usual = Description.of(set).indicesByPreference().stream()
                .filter(each -> discount == null || !each.equals(discount.series.name()))
                .findFirst()
                .orElse(null);
        if (name == null && usual == null) {
            throw new InvalidInputException(
                    place,
                    "The set lacks an index to invest in, such as equity_us. It has "
                            + Words.list(Series.names(set.layout().series())) + ".");
        }
        return level(set, name != null ? name : requireNonNull(usual), place).requireKind(Series.Kind.INDEX, place);
    }

    public Variable requireKind(Series.Kind kind, String place) {
        if (series.kind() != kind) {
            throw new InvalidInputException(
                    place,
                    "A series of kind " + kind.label() + " is needed, and " + Words.quote(series.name())
                            + " is of kind " + series.kind().label() + ".");
        }
        return this;
    }

    /** Another measure of the series. Faults are reported at {@code prefix} + "measure" or "period". */
    public Variable as(@Nullable Measure wanted, @Nullable Integer months, String prefix) {
        Measure chosen = wanted == null ? Measure.LEVEL : wanted;
        int length = months == null ? DEFAULT_PERIOD : months;
        if (chosen == Measure.GEOMETRIC_AVERAGE
                && series.kind() != Series.Kind.RATE
                && series.kind() != Series.Kind.RETURN) {
            throw new InvalidInputException(
                    prefix + "measure",
                    "A geometric average is taken of a rate, and " + Words.quote(series.name()) + " is of kind "
                            + series.kind().label() + ". For an index, use annualized-return.");
        }
        if (chosen.isReturn() && series.kind() != Series.Kind.INDEX) {
            throw new InvalidInputException(
                    prefix + "measure",
                    "Returns are taken of an index, and " + Words.quote(series.name()) + " is of kind "
                            + series.kind().label() + ". Use the measure level.");
        }
        if (chosen != Measure.PERIOD_RETURN && months != null) {
            throw new InvalidInputException(prefix + "period", "A period goes with the measure period-return only.");
        }
        if (chosen == Measure.PERIOD_RETURN && length % grid().step().months() != 0) {
            throw new InvalidInputException(
                    prefix + "period",
                    "The set is stored every " + grid().step().months()
                            + " months, so the period must be a multiple of that.");
        }
        return new Variable(set, series, chosen, length);
    }

    public Series series() {
        return series;
    }

    @API(status = INTERNAL)
    public SeriesRole role() {
        return Description.of(set).role(series.name());
    }

    /** How a rate compounds. One that does not say is annual. */
    @API(status = INTERNAL)
    public Series.Basis compounding() {
        YieldBasis basis = set instanceof DescribedSet ? role().basis() : null;
        return basis != null
                ? basis.compounding()
                : Objects.requireNonNullElse(series.basis(), Series.Basis.ANNUAL_SPOT);
    }

    /** What its figures must be read with. */
    @API(status = INTERNAL)
    public List<String> warnings() {
        return Stream.concat(Description.of(set).warnings().stream(), warningOfStep().stream())
                .toList();
    }

    public Measure measure() {
        return measure;
    }

    public int period() {
        return period;
    }

    public TimeGrid grid() {
        return set.layout().grid();
    }

    public Roster roster() {
        return set.roster();
    }

    public ScenarioSet set() {
        return set;
    }

    /** A measure of the path sees only the stored dates. */
    private Optional<String> warningOfStep() {
        return measure == Measure.LEVEL || measure.isReturn() || grid().step() == Step.MONTH
                ? Optional.empty()
                : Optional.of("The set is stored every " + grid().step().months() + " months, so the " + measure.label()
                        + " covers those dates and not every month. Store it by month for the monthly figure.");
    }

    /** The first point at which the measure has a value. */
    public int firstPoint() {
        return switch (measure) {
            case LEVEL -> 0;
            case PERIOD_RETURN -> grid().pointOf(period);
            default -> 1;
        };
    }

    public void scan(Visitor visitor) {
        set.blocks().forEach(block -> visit(block, visitor));
    }

    /** Reads a few blocks at a time, each on a thread of its own. The arrays are reused. */
    void scanInGroups(BiConsumer<List<Block>, List<double[]>> visitor) {
        List<Block> blocks = set.blocks();
        int length = blocks.stream().mapToInt(Block::size).max().orElse(0) * grid().points();
        Spares.DOUBLES.lend(Math.min(BLOCKS_AT_ONCE, blocks.size()), length, paths -> {
            for (int first = 0; first < blocks.size(); first += BLOCKS_AT_ONCE) {
                List<Block> group = blocks.subList(first, Math.min(blocks.size(), first + BLOCKS_AT_ONCE));
                IntStream.range(0, group.size()).parallel().forEach(i -> read(group.get(i), paths.get(i)));
                visitor.accept(group, paths);
            }
        });
    }

    public void visit(Block block, Visitor visitor) {
        Spares.DOUBLES.lend(block.size() * grid().points(), paths -> {
            read(block, paths);
            visitor.visit(paths, block.first(), block.size());
        });
    }

    private void read(Block block, double[] paths) {
        set.read(block, series.name(), paths);
        for (int s = 0; measure != Measure.LEVEL && s < block.size(); s++) {
            if (measure.isReturn()) {
                toReturns(paths, s * grid().points(), grid().points());
            } else {
                accumulate(paths, s * grid().points(), grid().points());
            }
        }
    }

    /** The paths of the first scenarios, as many as the set has up to a count. */
    public List<double[]> firstPaths(int count) {
        List<double[]> kept = new ArrayList<>();
        int points = grid().points();
        set.blocks().stream()
                .takeWhile(block -> block.first() < count)
                .forEach(block -> visit(
                        block,
                        (paths, first, size) -> IntStream.range(0, Math.min(size, count - first))
                                .forEach(s -> kept.add(Arrays.copyOfRange(paths, s * points, (s + 1) * points)))));
        return kept;
    }

    /** Every scenario's value at one point. */
    public double[] at(int point) {
        double[] values = new double[roster().size()];
        set.blocks().forEach(block -> System.arraycopy(at(point, block), 0, values, block.first(), block.size()));
        return values;
    }

    /** Every scenario's value at each of some stored months, in one pass. */
    @API(status = INTERNAL)
    public List<double[]> at(List<Integer> months) {
        List<double[]> values =
                months.stream().map(month -> new double[roster().size()]).toList();
        scan((paths, first, size) -> IntStream.range(0, months.size())
                .forEach(m -> IntStream.range(0, size)
                        .forEach(s -> values.get(m)[first + s] =
                                paths[s * grid().points() + grid().pointOf(months.get(m))])));
        return values;
    }

    /** The values of a block's scenarios at one point. */
    public double[] at(int point, Block block) {
        double[] values = new double[block.size()];
        int points = grid().points();
        visit(block, (paths, first, size) -> Arrays.setAll(values, s -> paths[s * points + point]));
        return values;
    }

    /** Backwards, since each return needs an earlier level. */
    private void toReturns(double[] paths, int start, int points) {
        int lag = firstPoint();
        for (int point = points - 1; point >= 0; point--) {
            int at = start + point;
            if (point < lag) {
                paths[at] = Double.NaN;
            } else if (measure == Measure.PERIOD_RETURN) {
                paths[at] = paths[at] / paths[at - lag] - 1;
            } else {
                paths[at] = FastMath.exp(FastMath.log(paths[at] / paths[start]) * 12 / grid().monthAt(point)) - 1;
            }
        }
    }

    private void accumulate(double[] paths, int start, int points) {
        double running = measure == Measure.GEOMETRIC_AVERAGE ? 0 : paths[start + 1];
        paths[start] = Double.NaN;
        for (int point = 1; point < points; point++) {
            double value = paths[start + point];
            running = switch (measure) {
                case RUNNING_MINIMUM -> Math.min(running, value);
                case RUNNING_MAXIMUM -> Math.max(running, value);
                default -> running + FastMath.log(1 + value);
            };
            paths[start + point] = measure == Measure.GEOMETRIC_AVERAGE ? FastMath.exp(running / point) - 1 : running;
        }
    }
}
