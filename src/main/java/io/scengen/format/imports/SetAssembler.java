package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableReading;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the groups of an import into one set, once they agree on their scenarios and times. */
final class SetAssembler {
    /** A row of more steps than this is not in years. */
    private static final int MOST_YEARS = 100;

    private final ImportOptions options;
    private final EmbeddedMetadata own;
    private final SeriesOverrides naming;
    private final RoleProposer roles;
    private final ImportContext context;
    private final Findings findings;
    private List<UnitConversion> conversions = List.of();
    private Description description = NameRules.describe(List.of());

    SetAssembler(
            ImportOptions options,
            EmbeddedMetadata own,
            SeriesOverrides naming,
            RoleProposer roles,
            ImportContext context) {
        this.roles = roles;
        this.options = options;
        this.own = own;
        this.naming = naming;
        this.context = context;
        findings = context.findings();
    }

    /** How a series was taken in the end. */
    Optional<SeriesReading> settled(SeriesReading proposed) {
        return conversions.stream()
                .filter(each -> each.series().name().equals(proposed.name()))
                .findFirst()
                .map(UnitConversion::reading)
                .map(found -> proposed.named(found.name(), null, found.kind())
                        .settled(found.kind(), found.units(), found.values())
                        .with(description.role(found.name())));
    }

    /** Whether month 0 was put before the files' own times. */
    List<TableReading.Change> changesOfTime() {
        return conversions.stream().anyMatch(each -> Double.isNaN(each.start()))
                ? List.of()
                : conversions.get(0).column().lacksStart()
                        ? List.of(TableReading.Change.MONTH_ZERO_ADDED)
                        : List.of(TableReading.Change.MONTH_ZERO_ADDED, TableReading.Change.TIMES_RAISED);
    }

    /** The step that the files state is that of any table with times, whether its values were kept or not. */
    ImportedSet of(List<SeriesGroup> all, @Nullable Step stated, RosterReader rosters, @Nullable LocalDate firstDate) {
        List<SeriesGroup> groups = agreeing(all);
        int scenarios = groups.stream().mapToInt(SeriesGroup::scenarios).min().orElseThrow();
        List<ImportedColumn> columns = ordered(
                groups.stream().flatMap(group -> group.columns().stream()).toList());
        Optional<Step> said = groups.stream()
                .map(SeriesGroup::step)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.ofNullable(stated))
                .or(() -> own.step(columns.get(0).points()));
        if (said.isPresent() && options.step() != null && said.get() != options.step()) {
            throw findings.fatal(
                    "step",
                    "The files say that their step is a " + said.get().label()
                            + ". Leave step out, or say what their times count with timeUnit.");
        }
        Step step = said.orElse(Objects.requireNonNullElse(options.step(), Step.MONTH));
        UnitInference inference = new UnitInference(columns, scenarios, step, options, own, naming, findings);
        conversions = inference.conversions();
        TimeGrid grid = grid(step);
        if (said.isEmpty() && options.step() == null && grid.months() <= MOST_YEARS) {
            findings.warn("The files do not say their step, so the horizon is taken as " + grid.months()
                    + " months. If it is years, import again with step=year.");
        }
        description =
                roles.describe(conversions.stream().map(UnitConversion::series).toList());
        if (conversions.stream()
                .map(UnitConversion::series)
                .anyMatch(each -> each.basis() != null
                        && own.series(naming.nameInFile(each.name())).isEmpty()
                        && naming.statedRole(each.name()).map(SeriesRole::basis).isEmpty())) {
            findings.assume("The yields are taken as bond-equivalent par yields.");
        }
        ImportOptions.Values values = options.values() != null
                ? options.values()
                : conversions.stream()
                        .filter(each -> each.series().kind() == Series.Kind.INDEX
                                && each.column().series().values() == null)
                        .map(UnitConversion::values)
                        .max(Comparator.naturalOrder())
                        .orElse(null);
        return new ImportedSet(
                conversions,
                description,
                grid,
                context.isCut()
                        ? Roster.consecutive(scenarios, Roster.Design.INDEPENDENT)
                        : rosters.of(groups, own).withReplicates(own.replicates()),
                options.taken(
                        columns.stream().map(ImportedColumn::name).toList(),
                        inference.units(),
                        step,
                        values,
                        options.valuationDate() != null ? options.valuationDate() : firstDate));
    }

    /** A later sheet of a workbook that does not fit the first is passed over. Any other table must fit. */
    private List<SeriesGroup> agreeing(List<SeriesGroup> groups) {
        SeriesGroup model = groups.get(0);
        List<SeriesGroup> kept = new ArrayList<>();
        for (SeriesGroup group : groups) {
            Optional<SeriesGroup> numbered = kept.stream()
                    .filter(other -> other.ids() != null && group.ids() != null)
                    .findFirst();
            Optional<SeriesGroup> timed = kept.stream()
                    .filter(other -> other.step() != null && group.step() != null && other.step() != group.step())
                    .findFirst();
            String fault = timed.isPresent()
                    ? "Its step is a " + requireNonNull(group.step()).label() + ", unlike that of "
                            + Words.quote(timed.get().table().label()) + "."
                    : context.isCut()
                            ? ""
                            : group.scenarios() != model.scenarios()
                                    ? "It has " + group.scenarios() + " scenarios of "
                                            + Words.quote(group.columns().get(0).name()) + ", but "
                                            + Words.quote(model.table().label()) + " has " + model.scenarios() + " of "
                                            + Words.quote(model.columns().get(0).name()) + "."
                                    : numbered.isPresent()
                                                    && !Arrays.equals(
                                                            numbered.get().ids(), group.ids())
                                            ? "Its scenarios have other numbers than those of "
                                                    + Words.quote(numbered.get()
                                                            .table()
                                                            .label()) + "."
                                            : "";
            if (fault.isEmpty()) {
                kept.add(group);
            } else if (group.table().file().equals(model.table().file())
                    && group.table().index() != model.table().index()) {
                context.log()
                        .passOver(
                                group.table(),
                                null,
                                fault + " To read it instead, add sheet="
                                        + group.table().sheet() + ".");
            } else {
                findings.problem(InputProblem.inFile(
                        group.table().label(), fault + " All files must agree; one may have been cut short."));
            }
        }
        findings.throwIfAny();
        return kept;
    }

    /** As the option series lists them; else as the table has them; of separate files, in the usual order. */
    private List<ImportedColumn> ordered(List<ImportedColumn> read) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        read.forEach(column -> Series.faultInName(column.name(), taken)
                .ifPresent(fault -> findings.problem(
                        InputProblem.inFile(column.file(), fault + " The option rename gives it one."))));
        findings.throwIfAny();
        List<String> usual = !own.series().isEmpty()
                ? Series.names(own.series())
                : Stream.concat(
                                Tenor.ALL.stream().map(Tenor::seriesName),
                                Fund.ALL.stream().map(Fund::seriesName))
                        .toList();
        boolean separate = read.stream().anyMatch(ImportedColumn::wide);
        List<ImportedColumn> sorted = read.stream()
                .sorted(Comparator.comparingInt(column ->
                        separate && usual.contains(column.name()) ? usual.indexOf(column.name()) : usual.size()))
                .toList();
        List<String> wanted = options.series();
        if (wanted == null || read.size() == 1) {
            return sorted;
        }
        List<String> names = sorted.stream().map(ImportedColumn::name).toList();
        List<Series> chosen = Series.choose(names.stream().map(Series::rate).toList(), wanted, "series", findings);
        findings.throwIfAny();
        return chosen.stream()
                .map(series -> sorted.get(names.indexOf(series.name())))
                .toList();
    }

    private TimeGrid grid(Step step) {
        UnitConversion model = conversions.get(0);
        conversions.stream()
                .filter(each -> !context.isCut() && each.points() != model.points())
                .forEach(each -> findings.problem(InputProblem.inFile(
                        each.column().file(),
                        "Each scenario of " + Words.quote(each.series().name()) + " has " + each.points()
                                + " values from month 0, but "
                                + Words.quote(model.series().name()) + " of "
                                + Words.quote(model.column().file()) + " has " + model.points()
                                + ". All files must agree; one may have been cut short.")));
        int months =
                (conversions.stream().mapToInt(UnitConversion::points).min().orElseThrow() - 1) * step.months();
        if (months == 0) {
            findings.problem(
                    InputProblem.inFile(model.column().file(), "A scenario needs month 0 and at least one step."));
        } else if (months > context.limits().months()) {
            findings.problem("step", TimeAxis.tooLong(months, context.limits().months()));
        }
        findings.throwIfAny();
        return new TimeGrid(months, step);
    }
}
