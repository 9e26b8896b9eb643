package io.walras.market;

import io.walras.market.Commodity.Kind;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The commodities of a scenario. */
public final class Commodities {
    public static final Setting ELECTRICITY = Setting.of(
            Sector.POWER,
            Column.toggle("Electricity", true, "Off leaves out the whole power sector."),
            "plants",
            "reservoirs",
            "lines",
            "net_imports");

    /** How other tables refer to a commodity. */
    public static final Column COMMODITY = Column.reference("commodity", "A commodity.", "commodities");

    private static final Column NAME = Column.text("commodity", "The commodity's name.");
    private static final Column KIND = Column.choice(
            "kind",
            "Says who makes it and how it travels. At most one each of milk, beef, water and electricity.",
            "good",
            "crop",
            "milk",
            "beef",
            "water",
            "electricity");
    private static final Column UNIT = Column.text("unit", "For display, such as t or GL.");
    private static final Column FREE_DISPOSAL = Column.flag(
            "free_disposal",
            "Whether a surplus may be thrown away, so that the price cannot be negative. Blank: no for electricity, else yes.");

    public static final TableSchema TABLE = TableSchema.of(Sector.BASICS, "commodities", "commodity", "What is traded.")
            .keyedBy(NAME)
            .with(KIND, UNIT, FREE_DISPOSAL);

    private final Map<String, Commodity> traded = new LinkedHashMap<>();
    private final Map<Kind, Commodity> byKind = new EnumMap<>(Kind.class);
    private final boolean whole;

    Commodities(Scenario scenario, Problems problems) {
        Table table = scenario.table(TABLE);
        whole = table.isWhole();
        if (whole && table.things().isEmpty()) {
            problems.error(
                    Cell.of(TABLE.name()),
                    "The scenario has no commodities. Add the table commodities with at least one.");
        }
        table.samples().forEach(row -> {
            Kind kind = Kind.valueOf(row.text(KIND).toUpperCase(Locale.ROOT));
            boolean power = kind == Kind.ELECTRICITY;
            Commodity commodity = new Commodity(
                    row.text(NAME),
                    kind,
                    power && !row.has(UNIT) ? "MWh" : row.text(UNIT),
                    row.has(FREE_DISPOSAL) ? row.flag(FREE_DISPOSAL) : !power);
            Commodity first = byKind.putIfAbsent(kind, commodity);
            if (first != null && kind != Kind.GOOD && kind != Kind.CROP) {
                problems.error(
                        row.cell(KIND),
                        Names.quote(first.name()) + " is of kind " + kind.word()
                                + " already, and only one may be. Make this one a good.");
            }
            if (!power || scenario.settings().isOn(ELECTRICITY)) {
                traded.put(commodity.name(), commodity);
            }
        });
    }

    /** Without electricity when that is switched off. */
    public Collection<Commodity> all() {
        return Collections.unmodifiableCollection(traded.values());
    }

    /** Empty when its sector is switched off. */
    public Optional<Commodity> named(String name) {
        return Optional.ofNullable(traded.get(name));
    }

    /** The one commodity of a kind. */
    public Optional<Commodity> of(Kind kind) {
        return Optional.ofNullable(byKind.get(kind)).flatMap(commodity -> named(commodity.name()));
    }

    /** Whether no commodity is of this kind, for certain. */
    public boolean lacks(Kind kind) {
        return whole && !byKind.containsKey(kind);
    }

    /** Reports a table that has rows but no commodity to trade. */
    public void require(Kind kind, Table table, Problems problems) {
        if (lacks(kind) && !table.things().isEmpty()) {
            problems.error(
                    Cell.of(TABLE.name()).in(KIND.name()),
                    "The table " + table.schema().name() + " needs a commodity of kind " + kind.word()
                            + ", and there is none. Add one, or set its kind.");
        }
    }
}
