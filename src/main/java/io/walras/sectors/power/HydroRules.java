package io.walras.sectors.power;

import static io.walras.market.world.Places.NODE;
import static io.walras.sectors.common.Sales.FIRM;

import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Role;
import io.walras.market.world.Horizon;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A regulator's floor under a firm's hydro output at a node, which stops it from spilling water to raise the price. */
public final class HydroRules implements AgentType {
    private static final Column MIN_ENERGY = Column.number(
                    "min_energy",
                    Type.Range.ANY,
                    "MWh",
                    "The least net output of the firm's reservoirs there, on each path.")
            .mandatory();

    private static final TableSchema TABLE = Power.table(
                    "hydro_rules", "hydro rule", "Floors under a firm's hydro output over the whole horizon.")
            .keyedBy(FIRM, NODE)
            .with(MIN_ENERGY);

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        Table reservoirs = world.table(Reservoirs.TABLE);
        if (world.table(TABLE).entities().isEmpty() || !reservoirs.isWhole()) {
            return;
        }
        Set<List<String>> owners = reservoirs
                .samples()
                .map(row -> List.of(row.text(FIRM), row.text(NODE)))
                .collect(Collectors.toSet());
        for (Entity rule : world.table(TABLE).entities()) {
            Horizon.refuse(world, rule.origin(), "a hydro rule, which covers all years", problems);
            if (!owners.contains(rule.key())) {
                problems.error(
                        rule.origin(),
                        Names.quote(rule.key().get(0)) + " has no reservoir at "
                                + Names.quote(rule.key().get(1)) + ". "
                                + Names.suggest(
                                        rule.key().get(0),
                                        owners.stream()
                                                .filter(owner -> owner.get(1)
                                                        .equals(rule.key().get(1)))
                                                .map(owner -> owner.get(0))
                                                .toList(),
                                        "Check the firm and the node."));
            } else if (!world.timeline().branches()
                    && rule.samples(MIN_ENERGY)
                                    .map(row -> row.number(MIN_ENERGY))
                                    .distinct()
                                    .count()
                            > 1) {
                problems.warning(
                        rule.origin(),
                        "A hydro rule is one sum over all of its periods, so only the last min_energy counts. Give one value.");
            }
        }
    }

    /** Σ hours × weight × output ≥ min_energy, over the periods of a path in which the rule exists */
    @Override
    public void enter(Economy economy) {
        for (InputRow rule : economy.rows(TABLE)) {
            List<Expression> outputs = economy.reported(Power.GENERATION).stream()
                    .filter(rows -> rows.agent().kind().equals(Reservoirs.KIND)
                            && rows.agent().firm().equals(rule.text(FIRM))
                            && rows.agent().place().equals(rule.text(NODE)))
                    .map(rows -> rows.expression(Power.OUTPUT))
                    .toList();
            Expression energy = Expression.sum(outputs)
                    .times(Parameter.HOURS.times(Parameter.WEIGHT).times(Parameter.REPEATS))
                    .during(rule.periods())
                    .over(Period::path);
            economy.agent(
                            AgentId.named(Role.PRODUCER, "firm", rule.text(FIRM)),
                            economy.leaves()
                                    .where(leaf -> rule.firstOf(leaf.path()).isPresent()))
                    .dealingIn(Power.electricity(economy))
                    .counting("MWh", TimeWeight.PATH)
                    .keeps("hydro output at " + rule.text(NODE), energy)
                    .atLeast(rule.get(MIN_ENERGY)
                            .takenFrom(leaf -> rule.firstOf(leaf.path()).orElseThrow()));
        }
    }
}
