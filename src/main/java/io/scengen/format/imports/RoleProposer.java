package io.scengen.format.imports;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.TableReading;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Fund;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Term;
import io.scengen.scenario.Words;
import io.scengen.scenario.YieldBasis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes an import: as the options say, else as a file of Scengen's own says, else as the names suggest. */
record RoleProposer(
        ImportOptions options,
        EmbeddedMetadata own,
        SeriesOverrides naming,
        List<TableReading> tables,
        Findings findings) {
    Description describe(List<Series> series) {
        Map<String, SeriesRole> roles = new LinkedHashMap<>();
        series.forEach(each -> roles.put(
                each.name(),
                naming.statedRole(each.name())
                        .map(role -> completed(role, each))
                        .orElseGet(() -> proposed(each))));
        Optional<Description> said = own.description();
        List<String> known = tables.stream()
                .flatMap(table -> Stream.ofNullable(table.knownAs()))
                .toList();
        boolean academic = said.isEmpty() && !own.isTrusted() && !known.isEmpty();
        Description found = new Description(
                measure(roles, academic),
                said.map(Description::currency).orElse(academic ? "USD" : null),
                roles,
                said.map(Description::facts)
                        .orElse(known.contains(KnownLayouts.GOES) ? List.of(Description.Fact.GOES) : List.of()));
        return withDefaults(found.in(currency(found.currency())));
    }

    private ProbabilityMeasure measure(Map<String, SeriesRole> roles, boolean academic) {
        Optional<ProbabilityMeasure> said = Optional.ofNullable(options.measure())
                .or(() -> own.description().map(Description::measure));
        if (said.isEmpty() && roles.values().stream().anyMatch(role -> role.role() == Role.DEFLATOR)) {
            findings.assume(
                    "The set has a deflator, and so is taken for risk-neutral. The option measure says otherwise.");
            return ProbabilityMeasure.RISK_NEUTRAL;
        }
        return said.orElse(academic ? ProbabilityMeasure.REAL_WORLD : ProbabilityMeasure.UNKNOWN);
    }

    private @Nullable String currency(@Nullable String found) {
        String given = options.currency();
        if (given != null && !given.matches("[A-Za-z]{3}")) {
            throw findings.fatal("currency", Words.quote(given) + " is no currency. Give its three letters, as EUR.");
        }
        return given == null ? found : given.toUpperCase(Locale.ROOT);
    }

    /** A new name counts only if it says something. Otherwise the series keeps the role that it had under the old one. */
    private SeriesRole proposed(Series series) {
        String inFile = naming.nameInFile(series.name());
        Optional<SeriesRole> ofOwnFile = own.description()
                .map(Description::roles)
                .map(roles -> roles.get(inFile))
                .filter(role -> role.role().kind().orElse(series.kind()) == series.kind());
        Optional<SeriesRole> ofName = NameRules.recognised(series);
        SeriesRole role = (inFile.equals(series.name())
                        ? ofOwnFile.or(() -> ofName)
                        : ofName.or(() -> ofOwnFile)
                                .or(() -> NameRules.recognised(new Series(inFile, series.kind(), series.basis()))))
                .orElseGet(() -> NameRules.role(series));
        if (ofOwnFile.isEmpty() && role.equals(SeriesRole.shortRate())) {
            findings.assume(Words.quote(series.name()) + " is taken as the short rate, continuously compounded.");
        }
        return role;
    }

    /** A stated role keeps what the proposal knows of the same role and term. */
    private SeriesRole completed(SeriesRole stated, Series series) {
        SeriesRole proposed = proposed(series);
        if (NameRules.recognised(series).flatMap(SeriesRole::keyTenor).isPresent()
                && (stated.role() != Role.YIELD || !Objects.equals(stated.term(), proposed.term()))) {
            throw findings.fatal(
                    "roles",
                    series.name()
                            + " always stands for the yield of that tenor. Give the series another name with rename.");
        }
        Fund fund = stated.fund();
        SeriesRole known = fund != null
                ? SeriesRole.of(fund)
                : proposed.role() == stated.role() && Objects.equals(proposed.term(), stated.term())
                        ? proposed
                        : stated;
        YieldBasis basis = stated.basis() != null ? stated.basis() : known.basis();
        if (basis == null && stated.role() == Role.YIELD) {
            basis = new Term(0).equals(stated.term()) ? YieldBasis.CONTINUOUS_SPOT : YieldBasis.BOND_EQUIVALENT;
            findings.assume("The basis of " + Words.quote(series.name()) + " is taken as " + basis.label() + ".");
        }
        return new SeriesRole(
                stated.role(),
                stated.currency() != null ? stated.currency() : known.currency(),
                stated.term(),
                basis,
                stated.rating(),
                known.fund(),
                known.traits());
    }

    /** A stated yield is its tenor's key rate, and a stated investment the main index, unless another series is. A stated deflator wins over a proposed one. */
    private Description withDefaults(Description found) {
        Description described =
                found.withRoles(role -> found.inOwnCurrency(role) && role.basis() != YieldBasis.ANNUAL_PAR
                        ? role
                        : role.without(SeriesRole.Trait.MAIN));
        for (String name : found.roles().keySet()) {
            SeriesRole role = described.role(name);
            SeriesRole main = role.with(SeriesRole.Trait.MAIN);
            boolean vacant = role.role() == Role.TOTAL_RETURN
                    ? role.fund() == null
                            && !role.has(SeriesRole.Trait.CASH)
                            && described.mainIndex().isEmpty()
                    : role.role() == Role.DEFLATOR
                            ? !described.deflator().equals(Optional.of(name))
                                    && described
                                            .deflator()
                                            .flatMap(naming::statedRole)
                                            .isEmpty()
                            : role.basis() != YieldBasis.ANNUAL_PAR
                                    && main.keyTenor().isPresent()
                                    && described.keyRate(main.keyTenor().get()).isEmpty();
            if (vacant && naming.statedRole(name).isPresent() && described.inOwnCurrency(role)) {
                Map<String, SeriesRole> roles = new LinkedHashMap<>(described.roles());
                roles.put(name, main);
                described = new Description(found.measure(), found.currency(), roles, found.facts());
            }
        }
        return described;
    }
}
