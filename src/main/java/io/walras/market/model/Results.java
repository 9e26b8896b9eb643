package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;

/** The columns and measures that many agents fill. */
public final class Results {
    public static final Column PERIOD = label("period", "The period.");
    public static final Column NODE = label("node", "The node.");
    public static final Column PLACE = label("place", "The node or zone.");
    public static final Column COMMODITY = label("commodity", "The commodity.");
    public static final Column FIRM = label("firm", "The firm.");

    public static final Measure DAMAGE = Measure.of(
            "damage",
            Aggregation.TOTAL,
            "money",
            "The harm to others that no agent heeds, as the settings and the rules value it.");

    private Results() {}

    public static Column label(String name, String help) {
        return Column.text(name, help);
    }

    /** No limit is a blank cell. */
    public static Parameter orBlank(Parameter limit) {
        return limit.where(Double::isFinite, Parameter.BLANK);
    }
}
