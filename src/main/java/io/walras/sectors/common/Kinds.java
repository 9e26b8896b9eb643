package io.walras.sectors.common;

import io.walras.market.model.Economy;
import io.walras.market.world.Commodities;
import io.walras.market.world.Commodity;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The table of commodities, and the kinds by which the sectors know them. */
public final class Kinds {
    public static final Commodity.Kind MILK = new Commodity.Kind("milk", "");
    public static final Commodity.Kind BEEF = new Commodity.Kind("beef", "");
    public static final Commodity.Kind WATER = new Commodity.Kind("water", "");
    public static final Commodity.Kind ELECTRICITY = new Commodity.Kind("electricity", "MW");
    public static final Commodity.Kind ENERGY = new Commodity.Kind("energy", "MW");
    /** Those of which a scenario has at most one. */
    private static final List<Commodity.Kind> SINGLE = List.of(MILK, BEEF, WATER, ELECTRICITY);

    /** The words for the kinds that are traded as rates. */
    public static final Set<String> RATES = Set.of(ELECTRICITY.word(), ENERGY.word());

    public static final Setting POWER_SWITCH = Setting.of(
            Sector.POWER,
            Column.toggle("Electricity", true, "Off leaves out the whole power sector."),
            "plants",
            "reservoirs",
            "lines",
            "net_imports");

    private static final Column NAME = Column.text("commodity", "The commodity's name.");
    private static final Column KIND = Column.choice(
            "kind",
            "Says who makes it and how it travels. At most one each of milk, beef, water and electricity. Energy is any other carrier that is traded as a rate, in MW: heat, gas, hydrogen.",
            "good",
            "crop",
            "milk",
            "beef",
            "water",
            "electricity",
            "energy");
    private static final Column UNIT = Column.text("unit", "For display, such as t or GL.");
    private static final Column FREE_DISPOSAL = Column.flag(
            "free_disposal",
            "Whether a surplus may be thrown away, so that the price cannot be negative. Blank: no for electricity and energy, else yes.");
    public static final TableSchema TABLE = TableSchema.of(Sector.BASICS, "commodities", "commodity", "What is traded.")
            .keyedBy(NAME)
            .with(KIND, UNIT, FREE_DISPOSAL);

    private Kinds() {}

    /** Only for use while a table that needs it has rows, when the checks have made sure that there is one. */
    public static Commodity the(Commodity.Kind kind, Economy economy) {
        return economy.world().commodities().of(kind).orElseThrow();
    }

    public static Commodities read(Scenario scenario, Problems problems) {
        Table table = scenario.table(TABLE);
        if (table.isWhole() && table.entities().isEmpty()) {
            problems.error(
                    Cell.of(TABLE.name()),
                    "The scenario has no commodities. Add the table commodities with at least one.");
        }
        Map<Commodity.Kind, Commodity> firsts = new HashMap<>();
        List<Commodity> traded = new ArrayList<>();
        table.samples().forEach(row -> {
            Commodity commodity = read(row);
            Commodity first = firsts.putIfAbsent(commodity.kind(), commodity);
            if (first != null && SINGLE.contains(commodity.kind())) {
                problems.error(
                        row.cell(KIND),
                        Names.quote(first.name()) + " is of kind "
                                + first.kind().word() + " already, and only one may be. Make this one a good.");
            }
            if (!commodity.is(ELECTRICITY) || scenario.settings().isOn(POWER_SWITCH)) {
                traded.add(commodity);
            }
        });
        return new Commodities(traded, kind -> table.isWhole() && !firsts.containsKey(kind));
    }

    private static Commodity read(Values row) {
        Commodity.Kind kind = Stream.concat(SINGLE.stream(), Stream.of(ENERGY))
                .filter(known -> known.word().equals(row.text(KIND)))
                .findFirst()
                .orElse(new Commodity.Kind(row.text(KIND), ""));
        return new Commodity(
                row.text(NAME),
                kind,
                kind.isRate() && !row.has(UNIT) ? "MWh" : row.text(UNIT),
                row.has(FREE_DISPOSAL) ? row.flag(FREE_DISPOSAL) : !kind.isRate());
    }
}
