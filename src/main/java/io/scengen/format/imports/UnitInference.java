package io.scengen.format.imports;

import io.scengen.format.imports.ImportOptions.Values;
import io.scengen.format.reading.KeyValueOption;
import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.table.RateUnits;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Infers what only the values can show, unless an option says it: each series' kind, its units, and how it becomes wealth. */
final class UnitInference {
    private static final int SAMPLED_VALUES = 1 << 20;
    private static final int MOST_SAMPLED = 512;
    /** Returns in percent are 0.5 or more far more often than this. */
    private static final double STRAY_SHARE = 0.01;

    private final List<ImportedColumn> columns;
    private final List<String> names;
    private final int scenarios;
    private final Step step;
    private final ImportOptions options;
    private final EmbeddedMetadata own;
    private final SeriesOverrides naming;
    private final Findings findings;
    private final KeyValueOption starts;
    private @Nullable RateUnits units;

    UnitInference(
            List<ImportedColumn> columns,
            int scenarios,
            Step step,
            ImportOptions options,
            EmbeddedMetadata own,
            SeriesOverrides naming,
            Findings findings) {
        this.columns = columns;
        names = columns.stream().map(ImportedColumn::name).toList();
        this.scenarios = scenarios;
        this.step = step;
        this.options = options;
        this.own = own;
        this.naming = naming;
        this.findings = findings;
        starts = new KeyValueOption(
                "start", options.startsAtFirst() ? null : options.start(), "rate_1y:0.04, or start=first");
    }

    /** Null if no series is a rate. */
    @Nullable
    RateUnits units() {
        return units;
    }

    List<UnitConversion> conversions() {
        columns.stream()
                .filter(column ->
                        column.profile().mixesPercentSigns() && kindOf(column).kind() == Series.Kind.RATE)
                .forEach(column -> findings.problem(InputProblem.inFile(
                        column.file(),
                        "Only some values of " + Words.quote(column.name())
                                + " have a percent sign. Write them all alike.")));
        findings.throwIfAny();
        List<ImportedColumn> rates = columns.stream()
                .filter(column -> kindOf(column).kind() == Series.Kind.RATE)
                .toList();
        List<ImportedColumn> bare = rates.stream()
                .filter(column -> !column.profile().hasPercentSigns()
                        && naming.statedUnits(column.name()).isEmpty())
                .toList();
        units = rates.stream()
                        .allMatch(column -> naming.statedUnits(column.name()).isPresent())
                ? options.units()
                : bare.isEmpty()
                        ? RateUnits.PERCENT
                        : RateUnitsProposer.of(
                                bare,
                                options.units() == null && own.isTrusted() ? RateUnits.DECIMAL : options.units(),
                                findings);
        Set<Values> evident = columns.stream()
                .filter(column -> column.wide() && kindOf(column).kind() == Series.Kind.INDEX)
                .flatMap(column -> evidence(column).stream())
                .collect(Collectors.toSet());
        List<UnitConversion> conversions = columns.stream()
                .map(column -> convert(column, !rates.isEmpty(), evident))
                .toList();
        starts.checkAllUsed(findings);
        report(conversions);
        if (!own.isTrusted()) {
            RateUnitsProposer.check(conversions, naming, findings);
        }
        findings.throwIfAny();
        return conversions;
    }

    private Series kindOf(ImportedColumn column) {
        Series guessed = column.series().kind() == null && EmbeddedMetadata.isRateFactor(column.name(), names)
                ? Series.rate(column.name())
                : SeriesNames.guess(column, columns, naming, options);
        return naming.isStated(column.name())
                ? guessed
                : own.series(naming.nameInFile(column.name()))
                        .filter(series -> series.kind() == Series.Kind.RATE || guessed.basis() == null)
                        .map(series -> new Series(
                                column.name(),
                                series.kind(),
                                series.basis() != null ? series.basis() : guessed.basis()))
                        .filter(series -> own.isTrusted()
                                || series.kind() != Series.Kind.INDEX
                                || column.profile().least() >= 0)
                        .orElse(guessed);
    }

    private UnitConversion convert(ImportedColumn column, boolean anyRate, Set<Values> evident) {
        ColumnProfile profile = column.profile();
        Series series = kindOf(column);
        boolean free = series.kind() == Series.Kind.INDEX
                || (series.kind() != Series.Kind.RATE
                        && !naming.isStated(column.name())
                        && !SeriesNames.isBondPrice(column.name())
                        && !KnownLayouts.isPartOfFund(column.name(), names, hasFunds()));
        boolean level = profile.isPlainLevel()
                || SeriesNames.isBondPrice(column.name())
                || (profile.looksLikeIndex() && options.units() != RateUnits.PERCENT);
        boolean returns = column.series().values() != null || (options.givesReturns() && free && !level);
        boolean factors = options.values() == Values.FACTORS
                && free
                && (series.kind() == Series.Kind.INDEX || column.lacksStart() || column.wide());
        // A shared start above 0.5 suggests an index, unless the user says that the table is in percent.
        boolean allPercent = options.units() == RateUnits.PERCENT
                && !anyRate
                && !level
                && !naming.isStated(column.name())
                && !SeriesNames.isIndex(column.name());
        series = returns || factors
                ? Series.index(series.name())
                : allPercent && series.kind() == Series.Kind.INDEX
                        ? new Series(series.name(), Series.Kind.OTHER, null)
                        : series;
        Values values = returns
                ? Objects.requireNonNullElse(options.values(), Values.RETURNS)
                : factors
                        ? Values.FACTORS
                        : series.kind() != Series.Kind.INDEX || options.values() != null || own.isTrusted()
                                ? Values.CUMULATIVE
                                : guessValues(column, evident);
        boolean percent = !profile.hasPercentSigns()
                && (series.kind() == Series.Kind.RATE
                        ? units == RateUnits.PERCENT
                        : options.units() == RateUnits.PERCENT
                                && (returns
                                        || (anyRate
                                                ? series.kind() == Series.Kind.RETURN
                                                        && profile.largest() >= Curve.LEAST_PERCENT
                                                : !level && series.kind() != Series.Kind.INDEX)));
        percent = naming.statedUnits(column.name())
                .map(stated -> stated == RateUnits.PERCENT && !profile.hasPercentSigns())
                .orElse(percent);
        if (column.series().values() != null) {
            return fund(column, series, percent);
        }
        if (returns) {
            checkReturns(column, values, percent);
            return new UnitConversion(
                    column, series, percent, values, column.lacksStart() || profile.start() != 0 ? 0 : Double.NaN);
        }
        if (!hasFunds() || !column.series().heading().strip().matches("(?i).* (Price|Income)")) {
            profile.emptyStart().ifPresent(findings::problem);
        }
        if (series.kind() == Series.Kind.OTHER
                && SeriesNames.isIndex(column.name())
                && !naming.isStated(column.name())
                && profile.start() == 0) {
            findings.warn(
                    Words.quote(column.name())
                            + " starts at 0, so it is no index, and is kept as it is. If it holds returns, import again with values=returns.");
        }
        return new UnitConversion(column, series, percent, values, start(column, series, values));
    }

    private boolean hasFunds() {
        return columns.stream().anyMatch(column -> column.series().values() != null);
    }

    /** A fund of GOES, whose Price and Income have been added up. */
    private UnitConversion fund(ImportedColumn column, Series series, boolean percent) {
        if (options.values() != null && options.values() != Values.CUMULATIVE) {
            throw findings.fatal(
                    "values",
                    "GOES's Price and Income columns are always compounded as simple returns. Leave values out.");
        }
        checkReturns(column, Values.RETURNS, percent);
        if (!column.lacksStart() && column.profile().start() != 0) {
            findings.warn("The funds' returns at the first time are not compounded: each index starts there at 1.");
        }
        return new UnitConversion(column, series, percent, Values.RETURNS, column.lacksStart() ? 0 : Double.NaN);
    }

    private void checkReturns(ImportedColumn column, Values values, boolean percent) {
        ColumnProfile profile = column.profile();
        double scale = percent ? 100 : 1;
        if (values == Values.RETURNS && profile.least() < -scale && (percent || profile.largeShare() < STRAY_SHARE)) {
            findings.problem(
                    InputProblem.inFile(
                            column.file(),
                            Words.quote(column.series().heading()) + " has a return of "
                                    + Words.roughly(profile.least()) + whereBelow(-scale, column)
                                    + ", which is a loss of more than everything. Correct it. If all the returns are logarithms or percentages, say so with values or units."));
        } else if ((values == Values.RETURNS && profile.least() < -scale)
                || (!percent
                        && options.units() == null
                        && naming.statedUnits(column.name()).isEmpty()
                        && (profile.largeShare() > 0.2
                                || (units == RateUnits.PERCENT && profile.mean() > 0.04 * step.months())))) {
            findings.problem(
                    "units",
                    Words.quote(column.name()) + " has returns from " + Words.roughly(profile.least())
                            + " to a size of " + Words.roughly(profile.largest())
                            + ", which are too large for decimals. If they are percentages, add units=percent. If they are levels, they cannot be compounded.");
        } else if (!column.wide()
                && !column.lacksStart()
                && profile.start() != 0
                && column.series().values() == null) {
            findings.warn(Words.quote(column.name())
                    + " has returns at its first time, so that is taken as the end of the first step.");
        }
        if (units == RateUnits.PERCENT && !percent && !profile.hasPercentSigns()) {
            findings.warn(
                    "The rates are read in percent, and the returns as decimals. If those are percentages too, import again with units=percent.");
        }
    }

    private String whereBelow(double limit, ImportedColumn column) {
        double[] path = new double[column.points()];
        for (int scenario = 0; scenario < scenarios; scenario++) {
            column.reader().read(scenario, 1, path);
            int point = IntStream.range(0, path.length)
                    .filter(i -> path[i] < limit)
                    .findFirst()
                    .orElse(-1);
            if (point >= 0) {
                return " at the " + Words.ordinal(String.valueOf(point + 1)) + " time of the "
                        + Words.ordinal(String.valueOf(scenario + 1)) + " scenario";
            }
        }
        return "";
    }

    /** The value to put before the column's own, or NaN. */
    private double start(ImportedColumn column, Series series, Values values) {
        ColumnProfile profile = column.profile();
        Optional<String> given = starts.find(column.name(), column.series().heading());
        if (given.isPresent() && !column.lacksStart() && !column.wide()) {
            throw findings.fatal(
                    "start", Words.quote(column.name()) + " has its month 0 in the file. Leave it out of start.");
        } else if (given.isPresent()) {
            if (!given.get().matches("-?(\\d{1,15}\\.?\\d{0,20}|\\.\\d{1,20})")) {
                throw findings.fatal("start", Words.quote(given.get()) + " is no plain number.");
            }
            return Double.parseDouble(given.get());
        } else if (values == Values.FACTORS && column.lacksStart()) {
            return 1;
        } else if (values == Values.FACTORS && profile.start() != 1) {
            findings.problem(
                    "values",
                    Words.quote(column.file())
                            + " does not start every scenario with 1, as a file of factors does at month 0. If it begins with the first step, add start="
                            + column.name() + ":1.");
        } else if (column.lacksStart() && hasFunds() && KnownLayouts.isPartOfFund(column.name(), names, hasFunds())) {
            return 0;
        } else if (column.lacksStart()) {
            findings.problem(new InputProblem(
                    null,
                    "start",
                    column.file(),
                    null,
                    null,
                    "The months must start at 0, and " + Words.quote(column.name()) + " begins after one "
                            + step.label() + ". Give its value at month 0, as in start=" + column.name() + ":"
                            + (series.kind() == Series.Kind.RATE ? "0.04" : "1")
                            + "; or add start=first to take the first time as month 0"
                            + (hasFunds() || series.kind() == Series.Kind.RATE
                                    ? "."
                                    : "; or values=returns if it holds returns.")));
        } else if (!naming.isStated(column.name())
                && !own.isTrusted()
                && series.kind() != Series.Kind.RATE
                && (series.kind() == Series.Kind.INDEX
                        ? profile.least() < 0
                                || (Double.isNaN(profile.start()) && profile.largest() < Curve.LEAST_PERCENT)
                        : column.wide() && Double.isNaN(profile.start()) && profile.least() < 0)) {
            findings.problem(new InputProblem(
                    null,
                    "values",
                    column.file(),
                    null,
                    null,
                    Words.quote(column.name()) + " goes down to " + Words.roughly(profile.least())
                            + ", so it is no index of wealth. If it holds returns, add values=returns or values=log-returns, and their step. To keep it as it is, add kinds="
                            + column.name() + ":other."));
        } else if (series.kind() == Series.Kind.INDEX && profile.least() < 0) {
            findings.problem(
                    "kinds",
                    Words.quote(column.name())
                            + " is negative in places, and an index never is. If it holds returns, add values=returns.");
        } else if (column.wide() && Double.isNaN(profile.start())) {
            findings.warn(
                    column.file()
                            + ": the scenarios do not all start at the same value. Check that each row is one scenario, and that its first cell is month 0.");
        }
        return Double.NaN;
    }

    /** Only the workbook's layout is known to come with factors, so in a table a sign of them is reason to ask. */
    private Values guessValues(ImportedColumn column, Set<Values> evident) {
        Optional<Values> guess = column.wide()
                ? evidence(column)
                        .or(() -> evident.size() == 1 ? evident.stream().findFirst() : Optional.empty())
                : Optional.of(evidence(column).orElse(Values.CUMULATIVE)).filter(Values.CUMULATIVE::equals);
        return guess.orElseThrow(() -> findings.fatal(
                "values",
                Words.quote(column.wide() ? column.file() : column.name())
                        + " may hold wealth or each step's growth factor. Add values=cumulative or values=factors."));
    }

    private Optional<Values> evidence(ImportedColumn column) {
        if (column.points() < 2) {
            return Optional.empty();
        }
        int sampled = Math.min(
                scenarios, Math.max(1, Math.min(MOST_SAMPLED, SAMPLED_VALUES / column.points() / columns.size())));
        double[] sample = new double[sampled * column.points()];
        column.reader().read(0, sampled, sample);
        return column.profile()
                .values(new TimeGrid((column.points() - 1) * step.months(), step), sample, column.wide())
                .or(() -> column.wide() && KnownLayouts.isOf2005(column.series().heading())
                        ? Optional.of(Values.FACTORS)
                        : Optional.empty());
    }

    private void report(List<UnitConversion> conversions) {
        Function<Predicate<UnitConversion>, List<String>> names = test -> conversions.stream()
                .filter(test)
                .map(each -> each.series().name())
                .toList();
        List<String> inPercent = names.apply(UnitConversion::percent);
        List<String> factors = names.apply(each -> each.values() == Values.FACTORS);
        List<String> funds = names.apply(each -> each.column().series().values() != null);
        if (!inPercent.isEmpty()) {
            findings.assume("Read as percentages: " + Words.list(inPercent) + ".");
        } else if (options.units() == RateUnits.PERCENT
                && columns.stream().noneMatch(column -> column.profile().hasPercentSigns())) {
            findings.problem(
                    "units",
                    "No series is a rate, and each is plainly a level, so none is read in percent. Leave units out, or name the rates with kinds.");
        }
        if (!factors.isEmpty()) {
            findings.warn("Taken as growth factors, and multiplied up to wealth: " + Words.list(factors)
                    + ". If they were wealth, import again with values=cumulative.");
        }
        if (!funds.isEmpty() && step != Step.MONTH) {
            findings.warn(
                    "The file has a row for each " + step.label()
                            + ", so each Price and Income is taken as the return of a whole " + step.label()
                            + ". If the rows were picked from a monthly file, the indices are wrong: import that file instead.");
        }
        if (!funds.isEmpty()) {
            findings.warn("The Price and Income columns are taken as " + (step == Step.MONTH ? "monthly " : "")
                    + (inPercent.containsAll(funds) ? "" : "decimal ")
                    + "returns, and 1 + Price + Income is compounded into wealth."
                    + KnownLayouts.mapping(conversions.stream()
                            .map(each -> each.column().series())
                            .toList()));
        }
        if (options.values() != null
                && options.values() != Values.CUMULATIVE
                && conversions.stream().noneMatch(each -> each.values() == options.values())) {
            findings.problem(
                    "values",
                    "No series can hold " + options.values().label()
                            + ": each is a rate or plainly a level. Leave values out, or name the series with kinds, as in kinds=fund:index.");
        }
    }
}
