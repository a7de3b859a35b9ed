package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.table.RateUnits;
import io.scengen.format.table.Upload;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Block;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of an import as a set: yields as decimals, funds as wealth, and a record of each such decision. */
public final class ImportedSet implements ScenarioSet {
    /** A decimal set can stray past 50% in a rare scenario; one in percent is there much of the time. */
    private static final double PERCENT_SHARE = 0.01;

    private static final double DOUBTFUL_MEAN = 0.12;

    /** A rate that never reaches this many percent is more likely in decimals. */
    private static final double SMALL_PERCENT = 0.2;

    private final List<ImportedColumn> columns;
    private final Layout layout;
    private final Roster roster;
    private final Set<String> inPercent = new HashSet<>();
    private final Set<String> factors = new LinkedHashSet<>();
    private final ImportOptions taken;

    ImportedSet(
            List<ImportedColumn> read,
            TimeGrid grid,
            Roster roster,
            @Nullable Layout described,
            ImportOptions options,
            Findings findings) {
        this.roster = roster;
        Map<String, Series> known = new LinkedHashMap<>();
        Optional.ofNullable(described)
                .ifPresent(each -> each.series().stream()
                        .filter(series -> series.kind() != null)
                        .forEach(series -> known.put(series.name(), series)));
        List<String> usualOrder = !known.isEmpty()
                ? List.copyOf(known.keySet())
                : Stream.concat(
                                Tenor.ALL.stream().map(Tenor::seriesName),
                                Fund.ALL.stream().map(Fund::seriesName))
                        .toList();
        boolean separateFiles = read.stream().anyMatch(ImportedColumn::wide);
        Map<Series, ImportedColumn> offered = new LinkedHashMap<>();
        read.stream()
                .sorted(Comparator.comparingInt(column -> separateFiles && usualOrder.contains(column.name())
                        ? usualOrder.indexOf(column.name())
                        : usualOrder.size()))
                .forEach(column -> offered.put(known.getOrDefault(column.name(), SeriesNames.guess(column)), column));
        List<String> wanted = options.series();
        List<Series> series = wanted == null || read.size() == 1
                ? List.copyOf(offered.keySet())
                : Series.choose(List.copyOf(offered.keySet()), wanted, "series", findings);
        findings.throwIfAny();
        columns = series.stream().map(each -> requireNonNull(offered.get(each))).toList();
        layout = new Layout(series, grid, Precision.DOUBLE);
        RateUnits units = settleUnits(
                options.units() == null && described != null ? RateUnits.DECIMAL : options.units(), findings);
        ImportOptions.Values values = settleValues(
                options.values() == null && described != null ? ImportOptions.Values.CUMULATIVE : options.values(),
                findings);
        if (described == null && series.stream().anyMatch(each -> each.basis() != null)) {
            findings.assume("The yields are taken as bond-equivalent par yields.");
        }
        taken = new ImportOptions(
                options.name(),
                Series.names(series),
                units,
                grid.step(),
                values,
                options.valuationDate(),
                options.decimalMark());
    }

    /** The options with every decision filled in. */
    public ImportOptions taken() {
        return taken;
    }

    private @Nullable RateUnits settleUnits(@Nullable RateUnits given, Findings findings) {
        List<ImportedColumn> rates = ofKind(Series.Kind.RATE);
        rates.stream()
                .filter(column -> column.profile().mixesPercentSigns())
                .forEach(column -> findings.problem(InputProblem.inFile(
                        column.file(),
                        "Only some values of " + Words.quote(column.name())
                                + " have a percent sign. Write them all alike.")));
        findings.throwIfAny();
        List<ImportedColumn> bare = rates.stream()
                .filter(column -> !column.profile().hasPercentSigns())
                .toList();
        if (bare.isEmpty()) {
            return rates.isEmpty() ? null : RateUnits.PERCENT;
        }
        // Treasury yields decide for all rates, where there are any.
        List<ImportedColumn> treasury = bare.stream()
                .filter(column -> SeriesNames.isYield(column.name()))
                .toList();
        List<ImportedColumn> yields = treasury.isEmpty() ? bare : treasury;
        double large = yields.stream()
                .mapToDouble(column -> column.profile().largeShare())
                .average()
                .orElseThrow();
        RateUnits units = given != null ? given : large > PERCENT_SHARE ? RateUnits.PERCENT : RateUnits.DECIMAL;
        if (given == null
                && units == RateUnits.DECIMAL
                && yields.stream()
                        .allMatch(column -> column.profile().mean() > DOUBTFUL_MEAN
                                && YieldHeading.of(column.name())
                                        .filter(heading -> heading.years() < 2)
                                        .isPresent())) {
            throw findings.fatal(
                    "units",
                    "The yields are all short and may be low percentages or high decimals. Add units=percent or units=decimal.");
        }
        if (units == RateUnits.PERCENT) {
            bare.forEach(column -> inPercent.add(column.name()));
            bare.stream()
                    .filter(column -> given == null
                            && column.profile().largest() > 0
                            && column.profile().largest() < SMALL_PERCENT)
                    .forEach(
                            column -> findings.warn(
                                    Words.quote(column.name())
                                            + " is read in percent like the other rates, but looks like decimals. If it is, write all rates alike and import again."));
            findings.assume("Read as percentages: "
                    + Words.list(bare.stream().map(ImportedColumn::name).toList()) + ".");
        } else if (bare.stream().anyMatch(column -> column.profile().largeShare() > 0)) {
            findings.warn(
                    "The rates are taken as decimals, though some are 0.5 or more. If they are percentages, import again with units=percent.");
        }
        return units;
    }

    private ImportOptions.@Nullable Values settleValues(ImportOptions.@Nullable Values given, Findings findings) {
        List<ImportedColumn> indices = ofKind(Series.Kind.INDEX);
        Set<ImportOptions.Values> evident = indices.stream()
                .filter(ImportedColumn::wide)
                .flatMap(column -> evidence(column).stream())
                .collect(Collectors.toSet());
        for (ImportedColumn column : indices) {
            ImportOptions.Values values = given != null ? given : guessValues(column, evident, findings);
            if (values == ImportOptions.Values.FACTORS) {
                if (column.profile().start() != 1) {
                    throw findings.fatal(
                            "values",
                            Words.quote(column.file())
                                    + " does not start every scenario with 1, as a file of factors does at month 0.");
                }
                factors.add(column.name());
            }
        }
        if (!factors.isEmpty()) {
            findings.warn("Taken as growth factors, and multiplied up to wealth: " + Words.list(factors)
                    + ". If they were wealth, import again with values=cumulative.");
        }
        return indices.isEmpty()
                ? null
                : factors.isEmpty() ? ImportOptions.Values.CUMULATIVE : ImportOptions.Values.FACTORS;
    }

    /** Only the workbook's layout is known to come with factors, so in a table a sign of them is reason to ask. */
    private ImportOptions.Values guessValues(
            ImportedColumn column, Set<ImportOptions.Values> evident, Findings findings) {
        Optional<ImportOptions.Values> guess = column.wide()
                ? evidence(column)
                        .or(() -> evident.size() == 1 ? evident.stream().findFirst() : Optional.empty())
                : Optional.of(evidence(column).orElse(ImportOptions.Values.CUMULATIVE))
                        .filter(ImportOptions.Values.CUMULATIVE::equals);
        return guess.orElseThrow(() -> findings.fatal(
                "values",
                Words.quote(column.wide() ? column.file() : column.name())
                        + " may hold wealth or each step's growth factor. Add values=cumulative or values=factors."));
    }

    private List<ImportedColumn> ofKind(Series.Kind kind) {
        return IntStream.range(0, columns.size())
                .filter(i -> layout.series().get(i).kind() == kind)
                .mapToObj(columns::get)
                .toList();
    }

    private Optional<ImportOptions.Values> evidence(ImportedColumn column) {
        boolean of2005 = column.wide()
                && SeriesNames.OF_2005.containsKey(
                        new Upload(column.file(), Path.of("")).stem().toUpperCase(Locale.ROOT));
        int sampled = Math.min(roster.size(), layout.blockSize());
        double[] sample = new double[sampled * layout.grid().points()];
        column.reader().read(0, sampled, sample);
        return column.profile()
                .values(layout.grid(), sample, column.wide())
                .or(() -> of2005 ? Optional.of(ImportOptions.Values.FACTORS) : Optional.empty());
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Roster roster() {
        return roster;
    }

    @Override
    public List<Block> blocks() {
        int points = layout.grid().points();
        return Block.cut(roster.size(), layout.blockSize(), (first, size, series, paths) -> {
            ImportedColumn column = columns.get(series);
            column.reader().read(first, size, paths);
            if (inPercent.contains(column.name())) {
                for (int i = 0; i < size * points; i++) {
                    paths[i] /= 100;
                }
            } else if (factors.contains(column.name())) {
                for (int i = 0; i < size * points; i++) {
                    paths[i] *= i % points == 0 ? 1 : paths[i - 1];
                }
            }
        });
    }
}
