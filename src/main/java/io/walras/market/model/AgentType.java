package io.walras.market.model;

import io.walras.market.world.World;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import java.util.List;

/** A kind of participant in the markets, with the tables that describe it. Holds no state. */
public interface AgentType {
    List<TableSchema> tables();

    default List<Setting> settings() {
        return List.of();
    }

    /** The result tables that it fills. */
    default List<ResultSchema> results() {
        return List.of();
    }

    /** The measures of the summary that it tallies. */
    default List<Measure> measures() {
        return List.of();
    }

    /** Reports what the schemas cannot: cells that contradict each other. */
    default void check(World world, Problems problems) {}

    /** How many agents it adds to each period beyond its tables' entities, for the estimate of a model's size. */
    default long extraSize(World world) {
        return 0;
    }

    /** States what each of its agents decides, is limited by, pays, trades and reports. */
    void enter(Economy economy);
}
