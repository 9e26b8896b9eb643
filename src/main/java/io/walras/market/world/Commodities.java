package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Table;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The commodities of a scenario. */
public final class Commodities {
    private static final String TABLE = "commodities";
    /** How other tables refer to a commodity. */
    public static final Column COMMODITY = Column.reference("commodity", "A commodity.", TABLE);

    private final Map<String, Commodity> traded = new LinkedHashMap<>();
    private final Map<String, Commodity> byKind = new HashMap<>();
    private final Predicate<Commodity.Kind> lacking;

    /**
     * @param traded without those whose sector is switched off
     * @param lacking whether no commodity is of a kind, for certain
     */
    public Commodities(List<Commodity> traded, Predicate<Commodity.Kind> lacking) {
        this.lacking = lacking;
        for (Commodity commodity : traded) {
            this.traded.put(commodity.name(), commodity);
            byKind.putIfAbsent(commodity.kind().word(), commodity);
        }
    }

    public Collection<Commodity> all() {
        return Collections.unmodifiableCollection(traded.values());
    }

    /** Empty when its sector is switched off. */
    public Optional<Commodity> named(String name) {
        return Optional.ofNullable(traded.get(name));
    }

    /** The one commodity of a kind. */
    public Optional<Commodity> of(Commodity.Kind kind) {
        return Optional.ofNullable(byKind.get(kind.word()));
    }

    public boolean lacks(Commodity.Kind kind) {
        return lacking.test(kind);
    }

    /** Reports a table that has rows but no commodity to trade. */
    public void require(Commodity.Kind kind, Table table, Problems problems) {
        if (lacks(kind) && !table.entities().isEmpty()) {
            problems.error(
                    Cell.of(TABLE).in("kind"),
                    "The table " + table.schema().name() + " needs a commodity of kind " + kind.word()
                            + ", and there is none. Add one, or set its kind.");
        }
    }
}
