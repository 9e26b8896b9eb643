package io.walras.sectors.power;

import static io.walras.market.Places.NODE;
import static io.walras.sectors.power.Power.FIRM;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Economy;
import io.walras.market.Horizon;
import io.walras.market.Limit;
import io.walras.market.Period;
import io.walras.market.Role;
import io.walras.market.World;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Thing;
import io.walras.tables.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A regulator's floor under a firm's hydro output at a node, which stops it from spilling water to raise the price. */
public final class HydroRules implements Agent {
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
        if (world.table(TABLE).things().isEmpty() || !reservoirs.isWhole()) {
            return;
        }
        Set<List<String>> owners = reservoirs
                .samples()
                .map(row -> List.of(row.text(FIRM), row.text(NODE)))
                .collect(Collectors.toSet());
        for (Thing rule : world.table(TABLE).things()) {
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
                    && rule.samples()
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
    public void enter(Economy economy, Period leaf) {
        if (!economy.isLeaf(leaf)) {
            return;
        }
        for (Thing rule : economy.world().table(TABLE).things()) {
            List<Period> periods = leaf.path()
                    .filter(period -> rule.in(period.moment()).isPresent())
                    .toList();
            periods.stream().findFirst().flatMap(last -> rule.in(last.moment())).ifPresent(row -> {
                Actor firm = Actor.named(Role.PRODUCER, "firm", row.text(FIRM)).dealingIn(Power.electricity(economy));
                Limit floor = economy.limit(firm, "hydro output at " + row.text(NODE), "MWh", leaf.overPath())
                        .atLeast(row.number(MIN_ENERGY))
                        .setBy(row.cell(MIN_ENERGY));
                for (Period period : periods) {
                    Power.market(economy, row.text(NODE), period).trades().stream()
                            .filter(trade -> trade.actor().kind().equals(Reservoirs.KIND)
                                    && trade.actor().firm().equals(firm.name()))
                            .forEach(trade -> floor.plus(
                                    period.hours() * period.weight() * trade.coefficient(), trade.decision()));
                }
            });
        }
    }
}
