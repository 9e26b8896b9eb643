package io.walras.sectors.common;

import static io.walras.market.world.Commodities.COMMODITY;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ties the sectors together: an activity uses another commodity, bought at the local wholesale price. */
public final class Inputs implements AgentType {
    private static final Map<String, String> TABLE_OF_KIND =
            Map.of("crop", "crops", "herd", "herds", "supplier", "suppliers", "pipe", "pipes", "plant", "plants");

    private static final Column KIND = Column.choice(
                    "kind", "What uses the input.", "crop", "herd", "supplier", "pipe", "plant")
            .orElse("")
            .mandatory();
    private static final Column NAME = Column.reference(
                    "name",
                    "The crop, supplier, pipe or plant; blank for a herd.",
                    "commodities",
                    "suppliers",
                    "pipes",
                    "plants")
            .optional();
    private static final Column PLACE = Column.reference(
                    "place", "For a crop or herd: where. Blank: wherever no other row says.", "nodes", "zones")
            .optional();
    private static final Column QUANTITY = Column.number(
                    "quantity",
                    Type.Range.NOT_NEGATIVE,
                    "unit",
                    "Used for each unit of area, head, unit chosen, unit sent or MWh generated. Electricity is in MWh.")
            .mandatory();

    public static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "inputs",
                    "input",
                    "What crops, herds, suppliers, pipes and plants use up: irrigation water, fertiliser, feed, power, fuel.")
            .keyedBy(List.of(KIND, NAME, PLACE, COMMODITY))
            .with(QUANTITY)
            .overTime();

    /**
     * Makes an activity buy its inputs. A rate of 1 MW is {@code hours} MWh, on either side.
     *
     * @param name as the table of inputs has it
     * @param place where it buys
     */
    public static void buy(Variable activity, String name, String place) {
        Agent user = activity.agent();
        Economy economy = user.economy();
        if (economy.world().table(TABLE).entities().isEmpty()) {
            return;
        }
        for (Commodity input : economy.world().commodities().all()) {
            PeriodSet open = user.periods();
            for (String where : List.of(place, "")) {
                for (InputRow row : economy.find(TABLE, user.id().kind(), name, where, input.name())) {
                    Agent buyer = user.during(open.and(row.where(QUANTITY, quantity -> quantity > 0)));
                    Parameter amount = row.get(QUANTITY)
                            .times(user.weight().duration())
                            .over(input.timeWeight().duration());
                    for (Places.Tie tie : economy.world().places().nodesOf(place)) {
                        buyer.buys(
                                activity.times(amount.times(tie.share())),
                                economy.markets().at(tie.node(), input),
                                Use.CONSUMPTION);
                    }
                    open = open.without(row.periods());
                }
            }
        }
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        Map<String, Set<List<String>>> users = new HashMap<>();
        world.table(TABLE).samples().forEach(row -> {
            String kind = row.text(KIND);
            Table table = world.scenario().table(Objects.requireNonNull(TABLE_OF_KIND.get(kind)));
            boolean placed = kind.equals("crop") || kind.equals("herd");
            if (!placed && row.has(PLACE)) {
                problems.error(row.cell(PLACE), "A " + kind + " buys at its own node. Leave the place blank.");
            } else if (row.has(NAME) == kind.equals("herd")) {
                problems.error(
                        row.cell(NAME),
                        row.has(NAME)
                                ? "A herd is known by its place. Leave the name blank."
                                : "This cell is blank. Name the " + kind + ".");
            } else if (table.isWhole()
                    && world.settings().holds(table.schema().condition())
                    && !users.computeIfAbsent(kind, unused -> namesAndPlaces(kind, table))
                            .contains(List.of(row.text(NAME), row.text(PLACE)))) {
                problems.error(
                        row.cell(row.has(PLACE) ? PLACE : NAME),
                        "The table " + table.schema().name() + " has no such " + kind
                                + ". Check the kind, name and place.");
            }
        });
    }

    /** Every pair of name and place by which a row may refer to a thing of the table. */
    private static Set<List<String>> namesAndPlaces(String kind, Table table) {
        return table.entities().stream()
                .map(Entity::key)
                .flatMap(key -> switch (kind) {
                    case "crop" -> Stream.of(List.of(key.get(1), key.get(0)), List.of(key.get(1), ""));
                    case "herd" -> Stream.of(List.of("", key.get(0)), List.of("", ""));
                    default -> Stream.of(List.of(key.get(0), ""));
                })
                .collect(Collectors.toSet());
    }

    /** The users of inputs buy them as they enter. */
    @Override
    public void enter(Economy economy) {}
}
