package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.pypsa.Assets.Depletable;
import io.walras.formats.pypsa.Assets.Extendable;
import io.walras.formats.pypsa.Assets.Generator;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.formats.pypsa.PypsaPeriods.Year;
import io.walras.tables.Names;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** PyPSA's global constraints, and its limits on energy, on growth and on the sizes at a bus, as rules. */
final class PypsaLimits {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final String CO2 = "co2_emissions";
    private static final Pattern BY_BUS = Pattern.compile("nom_(min|max)_(.+?)(?:_(\\d+))?");

    private final Conversion conversion;
    private final PypsaExport export;
    private final PypsaPeriods periods;
    private final Assets assets;

    PypsaLimits(Conversion conversion) {
        this.conversion = conversion;
        export = conversion.export();
        periods = conversion.periods();
        assets = conversion.assets();
    }

    void addAll() {
        double cap = UNLIMITED;
        for (Component constraint : export.all("global_constraints")) {
            if (isCarbonCap(constraint)) {
                cap = Math.min(cap, constraint.number("constant", 0));
            } else {
                addGlobal(constraint);
            }
        }
        if (Double.isFinite(cap)) {
            conversion.tables().setting("CarbonCap", Decimals.text(cap));
            conversion
                    .reading()
                    .converted(export.label("global_constraints")
                            + ": the limit on co2_emissions became the setting CarbonCap.");
        }
        assets.generators().forEach(this::addEnergyLimits);
        export.all("buses").forEach(this::addLimitsAt);
        if (periods.hasYears()) {
            export.all("carriers").forEach(this::addGrowthLimits);
        }
    }

    /** The setting counts what plants and processes emit, over all periods. */
    private boolean isCarbonCap(Component constraint) {
        return type(constraint).equals("primary_energy")
                && attribute(constraint).equals(CO2)
                && constraint.text("sense").equals("<=")
                && !constraint.has("investment_period")
                && assets.depletables().stream()
                        .allMatch(storage -> conversion.emissionsOf(storage.carrier()) == 0
                                || PypsaStorage.emitsAsItSells(storage.component(), periods));
    }

    private static String type(Component constraint) {
        return constraint.has("type") ? constraint.text("type") : "primary_energy";
    }

    private static String attribute(Component constraint) {
        return constraint.has("carrier_attribute") ? constraint.text("carrier_attribute") : CO2;
    }

    private void addGlobal(Component constraint) {
        String sense = constraint.has("sense") ? constraint.text("sense") : "==";
        PeriodValues when = during(constraint.number("investment_period", Double.NaN));
        if (!List.of("<=", ">=", "==", "=").contains(sense)) {
            conversion.refuse(constraint, "sense", "A sense other than <=, >= and ==");
        } else if (when.isAlways(0)) {
            conversion.refuse(constraint, "investment_period", "An investment period that the network does not have");
        } else {
            double constant = constraint.number("constant", 0);
            limit(
                    constraint,
                    constraint.name(),
                    parts(constraint, when),
                    sense.equals("<=") ? -UNLIMITED : constant,
                    sense.equals(">=") ? UNLIMITED : constant);
        }
    }

    private Stream<LinearSum> parts(Component constraint, PeriodValues when) {
        String attribute = attribute(constraint);
        return switch (type(constraint)) {
            case "primary_energy" -> primaryEnergy(constraint, attribute, when);
            case "operational_limit" -> use(carrier -> carrier.equals(attribute) ? 1 : 0, Generator::output, when);
            case "tech_capacity_expansion_limit" ->
                extendables(when)
                        .filter(asset -> asset.carrier().equals(attribute))
                        .filter(asset -> !constraint.has("bus") || asset.bus().equals(constraint.text("bus")))
                        .map(Extendable::nominal);
            case "transmission_volume_expansion_limit" ->
                transmission(attribute, when, branch -> branch.component().number("length", 0));
            case "transmission_expansion_cost_limit" ->
                transmission(
                        attribute,
                        when,
                        branch -> branch.component().number("capital_cost", 0)
                                * (constraint.has("investment_period") ? 1 : objectiveWeight(branch)));
            default -> {
                conversion.refuse(
                        constraint, "type", "A global constraint of the type " + Names.quote(type(constraint)));
                yield Stream.empty();
            }
        };
    }

    private Stream<LinearSum> primaryEnergy(Component constraint, String attribute, PeriodValues when) {
        String column = PypsaExport.heading(attribute);
        if (!attribute.equals(CO2)
                && export.all("carriers").stream()
                        .noneMatch(carrier -> carrier.attributes().contains(column))) {
            conversion.refuse(constraint, "carrier_attribute", "A carrier_attribute that is no column of the carriers");
        }
        ToDoubleFunction<String> content = carrier -> conversion.numberOf(carrier, column);
        // Emissions have their efficiency and weighting in them already, which keeps the formula short.
        return use(
                content,
                generator -> attribute.equals(CO2)
                        ? generator
                                .emissions()
                                .weighted(PeriodValues.of(1).over(periods.emissionWeight()))
                                .times(1
                                        / content.applyAsDouble(
                                                generator.component().text("carrier")))
                        : generator
                                .output()
                                .weighted(PeriodValues.of(1)
                                        .over(generator.component().profile("efficiency", 1))),
                when);
    }

    /** What the generators take and the storage loses, each times a number that its carrier has. */
    private Stream<LinearSum> use(
            ToDoubleFunction<String> ofCarrier, Function<Generator, LinearSum> taken, PeriodValues when) {
        PeriodValues weights = periods.weighting("generators")
                .times(periods.yearWeighting("years"))
                .times(when);
        return Stream.concat(
                assets.generators().stream()
                        .filter(unit -> ofCarrier.applyAsDouble(unit.component().text("carrier")) != 0)
                        .map(unit -> taken.apply(unit)
                                .weighted(weights)
                                .times(ofCarrier.applyAsDouble(unit.component().text("carrier")))),
                assets.depletables().stream()
                        .filter(storage -> ofCarrier.applyAsDouble(storage.carrier()) != 0)
                        .map(storage -> depletion(storage, when).times(ofCarrier.applyAsDouble(storage.carrier()))));
    }

    /** initial − the last level, once or for each investment period by its years */
    private LinearSum depletion(Depletable storage, PeriodValues when) {
        List<Year> years = periods.yearsOf(when.times(storage.activity()));
        PeriodValues weights = periods.yearWeighting("years");
        if (!storage.eachYear() && !weights.isAlways(1)) {
            conversion.refuse(
                    storage.component(),
                    "carrier",
                    "As in PyPSA, a global constraint on storage that runs on through investment periods of other than 1 year");
        }
        return LinearSum.of(years.stream()
                .skip(storage.eachYear() ? 0 : Math.max(0, years.size() - 1))
                .map(year -> LinearSum.of(storage.initial())
                        .minus(storage.level().weighted(periods.only(year.end() - 1)))
                        .times(weights.at(year.start()))));
    }

    private Stream<LinearSum> transmission(String carriers, PeriodValues when, ToDoubleFunction<Extendable> weight) {
        List<String> listed = Stream.of(carriers.replaceAll("[\\[\\]()]", "").split(","))
                .map(String::strip)
                .toList();
        return extendables(when)
                .filter(asset ->
                        asset.component().isOf("lines") || asset.component().isOf("links"))
                .filter(asset -> listed.contains(asset.carrier()))
                .map(asset -> asset.nominal().times(weight.applyAsDouble(asset)));
    }

    private double objectiveWeight(Extendable asset) {
        PeriodValues weights = periods.yearWeighting("objective");
        return periods.yearsOf(asset.activity()).stream()
                .mapToDouble(year -> weights.at(year.start()))
                .sum();
    }

    private void addEnergyLimits(Generator generator) {
        Component unit = generator.component();
        limit(
                unit,
                "energy of " + unit.name(),
                Stream.of(generator.output().weighted(periods.weighting("generators"))),
                unit.number("e_sum_min", -UNLIMITED),
                unit.number("e_sum_max", UNLIMITED));
    }

    /** A column nom_max_CARRIER, or nom_max_CARRIER_PERIOD, limits what is extendable and stands at one bus. */
    private void addLimitsAt(Component bus) {
        for (String column : bus.attributes()) {
            Matcher parts = BY_BUS.matcher(column);
            if (!parts.matches() || !bus.has(column)) {
                continue;
            }
            String whole = column.substring("nom_max_".length());
            boolean dated = parts.group(3) != null && !isCarrier(whole);
            String carrier = dated ? parts.group(2) : whole;
            PeriodValues when = during(dated ? Double.parseDouble(parts.group(3)) : Double.NaN);
            if (!isCarrier(carrier) || when.isAlways(0)) {
                conversion.refuse(
                        bus, column, "A limit by bus that names no carrier or investment period of the network");
            }
            boolean floor = parts.group(1).equals("min");
            limit(
                    bus,
                    column + " at " + bus.name(),
                    extendables(when)
                            .filter(asset -> asset.component().text("bus").equals(bus.name()))
                            .filter(asset ->
                                    PypsaExport.heading(asset.carrier()).equals(carrier))
                            .map(Extendable::nominal),
                    floor ? bus.number(column, 0) : -UNLIMITED,
                    floor ? UNLIMITED : bus.number(column, 0));
        }
    }

    private boolean isCarrier(String heading) {
        return export.all("carriers").stream()
                .anyMatch(carrier -> PypsaExport.heading(carrier.name()).equals(heading));
    }

    /** new ≤ max_growth + max_relative_growth × what was new an investment period before */
    private void addGrowthLimits(Component carrier) {
        double most = carrier.number("max_growth", UNLIMITED);
        double relative = Math.max(0, carrier.number("max_relative_growth", 0));
        List<Year> years = periods.years();
        IntStream.range(0, years.size())
                .forEach(k -> limit(
                        carrier,
                        "growth of " + carrier.name() + " in "
                                + Decimals.text(years.get(k).number()),
                        Stream.concat(
                                newIn(years.get(k), carrier),
                                k == 0
                                        ? Stream.empty()
                                        : newIn(years.get(k - 1), carrier).map(size -> size.times(-relative))),
                        -UNLIMITED,
                        most));
    }

    private Stream<LinearSum> newIn(Year year, Component carrier) {
        return assets.extendables().stream()
                .filter(asset -> asset.carrier().equals(carrier.name()))
                .filter(asset -> periods.yearsOf(asset.activity()).get(0).equals(year))
                .map(Extendable::nominal);
    }

    private Stream<Extendable> extendables(PeriodValues when) {
        return assets.extendables().stream()
                .filter(asset -> !asset.activity().times(when).isAlways(0));
    }

    /** 1 in that investment period; always, for NaN. */
    private PeriodValues during(double number) {
        return periods.byYear(year -> Double.isNaN(number) || year.number() == number ? 1 : 0);
    }

    /** As in PyPSA, a limit that covers no component is left out. */
    private void limit(Component source, String name, Stream<LinearSum> parts, double min, double max) {
        if (min == -UNLIMITED && max == UNLIMITED) {
            return;
        }
        List<LinearSum> covered = parts.toList();
        LinearSum sum = LinearSum.of(covered.stream());
        double rounding = 1e-9 * Math.abs(sum.constant());
        if (!sum.summands().isEmpty()) {
            conversion.rules().once(name, sum, min, max);
        } else if (covered.isEmpty() || (min - rounding <= sum.constant() && sum.constant() <= max + rounding)) {
            conversion
                    .reading()
                    .converted("The limit " + Names.quote(name) + " covers nothing that can change, and was left out.");
        } else {
            conversion
                    .reading()
                    .refuse(
                            source.at(""),
                            "The limit " + Names.quote(name) + " cannot be met: what it covers is fixed at "
                                    + Decimals.text(sum.constant()) + ". Loosen it, or let those sizes vary.");
        }
    }
}
