package io.walras.sectors.power;

import static io.walras.market.world.Places.FROM;
import static io.walras.market.world.Places.NODE;
import static io.walras.market.world.Places.TO;
import static io.walras.sectors.power.Power.MW;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Places;
import io.walras.market.world.Sentences;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Link;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The grid operator moves power towards higher prices, as far as the lines and their physics allow. */
public final class Lines implements AgentType {
    private static final Setting LINE_LIMITS = Setting.of(
            Sector.POWER,
            Column.toggle(
                    "LineLimits",
                    true,
                    "Off lifts every line's capacity and the angle limit; one-way lines, costs and losses stay."),
            "lines");
    private static final Setting ANGLE_LIMIT = Setting.of(
            Sector.POWER,
            Column.number(
                            "AngleLimit",
                            Range.LIMIT,
                            "rad",
                            "The largest voltage angle at a node of an AC line, or none.")
                    .orElse("π"),
            "lines");

    private static final Column NAME = Column.text("line", "The line's name.");
    private static final Column CAPACITY = Column.number("capacity", Range.LIMIT, MW, "The most that is sent.");
    private static final Column REVERSE_CAPACITY = Column.number(
            "reverse_capacity", Range.LIMIT, MW, "The most that is sent back; 0 for one way. Blank: the capacity.");
    private static final Column AVAILABILITY = Column.number(
                    "availability",
                    Range.NOT_NEGATIVE.likelyPercentFrom(5),
                    "",
                    "The share of the capacity, given or built, that can be used each way.")
            .orElse(1);
    private static final Column SUSCEPTANCE = Column.number(
            "susceptance",
            Range.ANY,
            "MW/rad",
            "Makes it an AC line, whose flow is this times the difference of angles.");
    private static final Column PHASE_SHIFT = Column.number(
                    "phase_shift", Range.ANY, "rad", "Taken from that difference, for an AC line.")
            .orElse(0);
    private static final Column COST = Column.number(
                    "cost", Range.NOT_NEGATIVE, Power.PER_MWH, "The cost of sending, for a controllable line.")
            .orElse(0);
    private static final Column LOSS = Column.number(
                    "loss", Range.SHARE, "", "The share that is lost, for a controllable line.")
            .orElse(0);

    private static final TableSchema LINES = Power.table(
                    "lines", "line", "Power lines: controllable, AC if they have a susceptance, or by flow factors.")
            .keyedBy(NAME)
            .with(FROM, TO, CAPACITY, REVERSE_CAPACITY, AVAILABILITY, SUSCEPTANCE, PHASE_SHIFT, COST, LOSS)
            .and(Building.columns(MW, "money/MW/year"));

    private static final Column LINE = Column.reference("line", "The line.", "lines");
    private static final Column FACTOR = Column.number(
                    "factor", Range.ANY, "", "The flow on the line for each MW that the node injects.")
            .orElse(0);

    private static final TableSchema FACTORS = Power.table(
                    "flow_factors", "flow factor", "How each node's injection loads a line.")
            .keyedBy(LINE, NODE)
            .with(FACTOR);

    @Override
    public List<TableSchema> tables() {
        return List.of(LINES, FACTORS);
    }

    @Override
    public List<Setting> settings() {
        return List.of(LINE_LIMITS, ANGLE_LIMIT);
    }

    @Override
    public void check(World world, Problems problems) {
        Power.require(world, LINES, problems);
        BuildingChecks.check(world, LINES, CAPACITY, problems);
        Set<String> factored = world.table(FACTORS).entities().stream()
                .map(factor -> factor.key().get(0))
                .collect(Collectors.toSet());
        world.table(LINES)
                .samples(COST, LOSS, PHASE_SHIFT, CAPACITY, REVERSE_CAPACITY)
                .forEach(line -> {
                    Places.checkEnds(line, problems);
                    boolean byFactors = factored.contains(line.text(NAME));
                    if (byFactors && line.has(SUSCEPTANCE)) {
                        problems.error(
                                line.cell(SUSCEPTANCE),
                                "This line has flow factors too, and can be of only one sort. Clear this cell, or remove its factors.");
                    }
                    Stream.of(COST, LOSS)
                            .filter(column -> line.number(column) != 0 && (byFactors || line.has(SUSCEPTANCE)))
                            .forEach(column -> problems.error(
                                    line.cell(column),
                                    "Only a controllable line has a " + column.name() + ", and this one has "
                                            + (byFactors ? "flow factors" : "a susceptance") + ". Clear this cell."));
                    if (line.numberOr(SUSCEPTANCE, 0) != 0
                            && line.number(CAPACITY) + line.numberOr(REVERSE_CAPACITY, 0) == 0
                            && !Building.mayBuild(line.entity())
                            && world.settings().isOn(LINE_LIMITS)) {
                        warnOfTie(line.cell(CAPACITY), line.text(NAME), "has", problems);
                    }
                    if (line.number(PHASE_SHIFT) != 0 && !line.has(SUSCEPTANCE)) {
                        problems.error(
                                line.cell(PHASE_SHIFT),
                                "Only an AC line has a phase shift. Give it a susceptance, or clear this cell.");
                    }
                });
        if (!factored.isEmpty() && world.table(LINES).isWhole()) {
            Set<String> ends = Set.copyOf(new Islands(world.rows(LINES).stream()
                            .filter(line -> factored.contains(line.text(NAME)))
                            .toList())
                    .nodes());
            world.table(FACTORS)
                    .samples(FACTOR)
                    .filter(factor -> factor.number(FACTOR) != 0 && !ends.contains(factor.text(NODE)))
                    .forEach(
                            factor -> problems.warning(
                                    factor.cell(NODE),
                                    Names.quote(factor.text(NODE))
                                            + " is at the end of no line with flow factors, so it injects nothing and this factor is not used."));
        }
    }

    private static void warnOfTie(Cell cell, String line, String has, Problems problems) {
        problems.warning(
                cell,
                "The AC line " + Names.quote(line) + " " + has
                        + " no capacity but still ties the angles of its ends, which holds back the lines beside it. To take it out of service, remove its row or set its susceptance to 0.");
    }

    @Override
    public void enter(Economy economy) {
        List<InputRow> lines = economy.rows(LINES);
        List<InputRow> factors = economy.rows(FACTORS);
        for (PeriodSet alike : economy.periods()
                .cutBy(Stream.concat(lines.stream(), factors.stream()).map(InputRow::periods))) {
            enter(
                    economy,
                    alike,
                    during(alike, lines),
                    during(alike, factors).stream().collect(Collectors.groupingBy(factor -> factor.text(LINE))));
        }
    }

    private static List<InputRow> during(PeriodSet periods, List<InputRow> rows) {
        return rows.stream()
                .filter(row -> row.periods().contains(periods.get(0)))
                .map(row -> row.during(periods))
                .toList();
    }

    /** Over periods in which the grid has the same lines. */
    private static void enter(
            Economy economy, PeriodSet periods, List<InputRow> lines, Map<String, List<InputRow>> factors) {
        List<InputRow> alternating = new ArrayList<>();
        List<InputRow> factored = new ArrayList<>();
        for (InputRow line : lines) {
            if (factors.containsKey(line.text(NAME))) {
                factored.add(line);
            } else if (line.has(SUSCEPTANCE)) {
                alternating.add(line);
            } else {
                control(economy, line);
            }
        }
        followAngles(economy, periods, alternating);
        followFactors(economy, periods, factored, factors);
    }

    /** Any flow within the limits. With a cost or a loss, each direction is a decision of its own. */
    private static void control(Economy economy, InputRow line) {
        InputRow dear =
                line.during(line.periods().where(line.get(COST).plus(line.get(LOSS)), friction -> friction > 0));
        InputRow free = line.during(line.periods().without(dear.periods()));
        if (!free.periods().isEmpty()) {
            eitherWay(free, carry(economy, free, false));
        }
        if (!dear.periods().isEmpty()) {
            List<Variable> flows = List.of(carry(economy, dear, false), carry(economy, dear, true));
            flows.forEach(flow -> flow.agent().bears("transmission", flow, line.get(COST)));
            Capacity forth = capacity(flows.get(0).agent(), dear);
            Link.report(
                    dear,
                    Power.electricity(economy).name(),
                    List.of(
                            Link.Way.within(usable(forth), flows.get(0)),
                            Link.Way.within(usable(reverse(forth)), flows.get(1))));
        }
    }

    /** flow = susceptance × (angle_from − angle_to − phase_shift) */
    private static void followAngles(Economy economy, PeriodSet periods, List<InputRow> lines) {
        boolean limited = economy.settings().isOn(LINE_LIMITS)
                && Double.isFinite(economy.settings().number(ANGLE_LIMIT));
        Parameter limit = limited ? economy.world().get(ANGLE_LIMIT) : Parameter.UNLIMITED;
        Islands islands = new Islands(lines);
        Map<String, Variable> angles = new HashMap<>();
        for (String node : islands.nodes()) {
            Variable angle = grid(economy, node, periods)
                    .counting("rad", TimeWeight.HOURLY)
                    .decides("angle");
            // Without a limit only differences matter, and one angle of each island may as well be 0.
            boolean reference = !limited && islands.leader(node).equals(node);
            angles.put(
                    node,
                    reference
                            ? angle.fixedAt(Parameter.ZERO)
                            : angle.ofEitherSign().atLeast(limit.negated()).atMost(limit));
        }
        Map<InputRow, Variable> flows = new LinkedHashMap<>();
        for (InputRow line : lines) {
            Variable flow = eitherWay(line, carry(economy, line, false));
            Parameter susceptance = line.get(SUSCEPTANCE);
            Expression difference = Objects.requireNonNull(angles.get(line.text(FROM)))
                    .minus(Objects.requireNonNull(angles.get(line.text(TO))));
            flow.agent()
                    .keeps("congestion elsewhere in the grid", flow.minus(difference.times(susceptance)))
                    .equalTo(susceptance.times(line.get(PHASE_SHIFT)).negated());
            flows.put(line, flow);
        }
        if (limited && !economy.settings().has(ANGLE_LIMIT)) {
            economy.reviews((answer, settled, problems) -> periods.and(settled).stream()
                    .filter(period ->
                            angles.values().stream().anyMatch(angle -> answer.rent(angle.column(period)) != 0))
                    .findFirst()
                    .ifPresent(period -> warnOfAngles(flows, answer, period, problems)));
        }
    }

    /** Names the line that takes up most of the angle. */
    private static void warnOfAngles(
            Map<InputRow, Variable> flows, Valuation answer, Period period, Problems problems) {
        flows.entrySet().stream()
                .filter(line -> line.getKey().get(SUSCEPTANCE).at(period) != 0)
                .max(Comparator.comparingDouble(line -> Math.abs(line.getValue().at(answer, period)
                        / line.getKey().get(SUSCEPTANCE).at(period))))
                .ifPresent(
                        line -> problems.warning(
                                line.getKey().get(SUSCEPTANCE).cell(period),
                                "The default AngleLimit of π binds in " + Sentences.period(period) + ", and holds line "
                                        + Names.quote(line.getKey().text(NAME)) + " to "
                                        + Numbers.brief(Math.abs(line.getValue().at(answer, period)))
                                        + " MW. Susceptances are in MW/rad: multiply one that is per unit by the base, such as 100 MVA. Or set AngleLimit to none."));
    }

    /** The injections of each group of nodes sum to 0, and flow = Σ factor × injection. */
    private static void followFactors(
            Economy economy, PeriodSet periods, List<InputRow> lines, Map<String, List<InputRow>> factors) {
        Islands islands = new Islands(lines);
        Map<String, Expression> injections = new HashMap<>();
        for (String node : islands.nodes()) {
            Agent grid = grid(economy, node, periods);
            Variable injection = grid.decides("injection").ofEitherSign();
            grid.buys(injection, Power.market(economy, node), Use.TRANSPORT)
                    .sells(
                            injection,
                            economy.markets()
                                    .open("system price", islands.leader(node), Power.electricity(economy), false),
                            Use.TRANSPORT);
            injections.put(node, injection);
        }
        for (InputRow line : lines) {
            Agent operator = economy.agent(Role.MERCHANT, line).dealingIn(Power.electricity(economy));
            List<Expression> loads = factors.getOrDefault(line.text(NAME), List.of()).stream()
                    .map(factor -> injections
                            .getOrDefault(factor.text(NODE), Expression.zero())
                            .times(factor.get(FACTOR)))
                    .toList();
            operator.keeps(
                            "congestion",
                            eitherWay(line, operator.decides("flow")).minus(Expression.sum(loads)))
                    .equalTo(Parameter.ZERO);
        }
    }

    private static Agent grid(Economy economy, String node, PeriodSet periods) {
        return economy.agent(AgentId.local(Role.MERCHANT, "grid", node, ""), periods)
                .dealingIn(Power.electricity(economy));
    }

    private static Variable carry(Economy economy, InputRow line, boolean back) {
        return Link.carry(economy.agent(Role.MERCHANT, line), line, Power.electricity(economy), back, line.get(LOSS));
    }

    private static Variable eitherWay(InputRow line, Variable flow) {
        Economy economy = flow.agent().economy();
        Capacity whole = capacity(flow.agent(), line);
        Capacity forth = usable(whole);
        Capacity back = usable(reverse(whole));
        Link.report(
                line,
                Power.electricity(economy).name(),
                List.of(
                        Link.Way.within(forth, flow.ofEitherSign()),
                        new Link.Way(flow, -1, back, back.limitBelow(flow))));
        if (line.has(SUSCEPTANCE) && Building.mayChange(line.entity())) {
            economy.reviews((answer, settled, problems) -> line.where(SUSCEPTANCE, size -> size != 0)
                    .and(settled)
                    .where(period -> forth.at(answer, period) + back.at(answer, period) == 0)
                    .forEach(period -> warnOfTie(line.cell(CAPACITY), line.text(NAME), "is left with", problems)));
        }
        return flow;
    }

    private static Capacity capacity(Agent operator, InputRow line) {
        Capacity capacity = new Capacity(operator, line, CAPACITY);
        return operator.economy().settings().isOn(LINE_LIMITS)
                ? capacity
                : capacity.from(line.setBy(CAPACITY, Double.POSITIVE_INFINITY), PeriodSet.EMPTY);
    }

    private static Capacity usable(Capacity whole) {
        return whole.owner().economy().settings().isOn(LINE_LIMITS)
                ? whole.times(whole.row().get(AVAILABILITY))
                : whole;
    }

    /** What is built adds to both directions. A line that runs one way stays so, even with the limits off. */
    private static Capacity reverse(Capacity forth) {
        InputRow line = forth.row();
        if (!line.has(REVERSE_CAPACITY)) {
            return forth;
        }
        PeriodSet oneWay = line.where(REVERSE_CAPACITY, capacity -> capacity == 0);
        Parameter given = line.get(REVERSE_CAPACITY);
        return forth.from(
                forth.owner().economy().settings().isOn(LINE_LIMITS)
                        ? given
                        : given.during(oneWay, line.setBy(REVERSE_CAPACITY, Double.POSITIVE_INFINITY)),
                line.periods().without(oneWay));
    }
}
