package io.walras.sectors.power;

import static io.walras.market.Places.FROM;
import static io.walras.market.Places.NODE;
import static io.walras.market.Places.TO;
import static io.walras.sectors.power.Power.MW;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
import io.walras.sectors.trade.Link;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The grid operator moves power towards higher prices, as far as the lines and their physics allow. */
public final class Lines implements Agent {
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
            .with(FROM, TO, CAPACITY, REVERSE_CAPACITY, SUSCEPTANCE, PHASE_SHIFT, COST, LOSS);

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
        Set<String> factored = world.table(FACTORS).things().stream()
                .map(factor -> factor.key().get(0))
                .collect(Collectors.toSet());
        world.table(LINES).samples().forEach(line -> {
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
            if (line.number(PHASE_SHIFT) != 0 && !line.has(SUSCEPTANCE)) {
                problems.error(
                        line.cell(PHASE_SHIFT),
                        "Only an AC line has a phase shift. Give it a susceptance, or clear this cell.");
            }
        });
        if (!factored.isEmpty() && world.table(LINES).isWhole()) {
            Set<String> ends = Set.copyOf(new Islands(world.table(LINES)
                            .samples()
                            .filter(line -> factored.contains(line.text(NAME)))
                            .toList())
                    .nodes());
            world.table(FACTORS)
                    .samples()
                    .filter(factor -> factor.number(FACTOR) != 0 && !ends.contains(factor.text(NODE)))
                    .forEach(
                            factor -> problems.warning(
                                    factor.cell(NODE),
                                    Names.quote(factor.text(NODE))
                                            + " is at the end of no line with flow factors, so it injects nothing and this factor is not used."));
        }
    }

    @Override
    public void enter(Economy economy, Period period) {
        Map<String, List<Values>> factors = economy.world().rows(FACTORS, period).stream()
                .collect(Collectors.groupingBy(factor -> factor.text(LINE)));
        List<Values> alternating = new ArrayList<>();
        List<Values> factored = new ArrayList<>();
        for (Values line : economy.world().rows(LINES, period)) {
            if (factors.containsKey(line.text(NAME))) {
                factored.add(line);
            } else if (line.has(SUSCEPTANCE)) {
                alternating.add(line);
            } else {
                control(economy, period, line);
            }
        }
        followAngles(economy, period, alternating);
        followFactors(economy, period, factored, factors);
    }

    /** Any flow within the limits. With a cost or a loss, each direction is a decision of its own. */
    private static void control(Economy economy, Period period, Values line) {
        if (line.number(COST) == 0 && line.number(LOSS) == 0) {
            eitherWay(economy, line, carry(economy, period, line, false));
            return;
        }
        Link.report(
                economy,
                line,
                Power.electricity(economy).name(),
                Stream.of(false, true)
                        .map(back -> carry(economy, period, line, back)
                                .atMost(capacity(economy, line, back), line.cell(column(line, back)))
                                .costs("transmission", line, COST))
                        .map(Link.Way::new)
                        .toList());
    }

    /** flow = susceptance × (angle_from − angle_to − phase_shift) */
    private static void followAngles(Economy economy, Period period, List<Values> lines) {
        double limit = economy.settings().isOn(LINE_LIMITS)
                ? economy.settings().number(ANGLE_LIMIT)
                : Double.POSITIVE_INFINITY;
        Cell source = economy.settings().cell(ANGLE_LIMIT);
        Islands islands = new Islands(lines);
        Map<String, Decision> angles = new HashMap<>();
        for (String node : islands.nodes()) {
            Decision angle = economy.decide(
                    Actor.local(
                            Role.MERCHANT,
                            "grid",
                            node,
                            Power.electricity(economy).name()),
                    "angle",
                    "rad",
                    period.hourly());
            // Without a limit only differences matter, and one angle of each island may as well be 0.
            boolean reference = Double.isInfinite(limit) && islands.leader(node).equals(node);
            angles.put(
                    node,
                    reference
                            ? angle.fixedAt(0, null)
                            : angle.ofEitherSign().atLeast(-limit, source).atMost(limit, source));
        }
        for (Values line : lines) {
            Decision flow = eitherWay(economy, line, carry(economy, period, line, false));
            double susceptance = line.number(SUSCEPTANCE);
            economy.limit(flow.actor(), "congestion elsewhere in the grid", MW, period.hourly())
                    .plus(flow)
                    .minus(susceptance, Objects.requireNonNull(angles.get(line.text(FROM))))
                    .plus(susceptance, Objects.requireNonNull(angles.get(line.text(TO))))
                    .equalTo(-susceptance * line.number(PHASE_SHIFT));
        }
    }

    /** The injections of each group of nodes sum to 0, and flow = Σ factor × injection. */
    private static void followFactors(
            Economy economy, Period period, List<Values> lines, Map<String, List<Values>> factors) {
        Islands islands = new Islands(lines);
        Map<String, Decision> injections = new HashMap<>();
        for (String node : islands.nodes()) {
            Commodity power = Power.electricity(economy);
            Decision injection = economy.decide(
                            Actor.local(Role.MERCHANT, "grid", node, power.name()), "injection", MW, period.hourly())
                    .ofEitherSign();
            injection.buys(Power.market(economy, node, period), 1, Use.TRANSPORT);
            injection.sells(
                    economy.markets().open("system price", islands.leader(node), power, period, false),
                    1,
                    Use.TRANSPORT);
            injections.put(node, injection);
        }
        for (Values line : lines) {
            Decision flow = eitherWay(
                    economy,
                    line,
                    economy.decide(operator(line).dealingIn(Power.electricity(economy)), "flow", MW, period.hourly()));
            Limit load = economy.limit(flow.actor(), "congestion", MW, period.hourly())
                    .plus(flow)
                    .equalTo(0);
            for (Values factor : factors.getOrDefault(line.text(NAME), List.of())) {
                Optional.ofNullable(injections.get(factor.text(NODE)))
                        .ifPresent(injection -> load.minus(factor.number(FACTOR), injection));
            }
        }
    }

    private static Decision carry(Economy economy, Period period, Values line, boolean back) {
        return Link.carry(economy, operator(line), line, Power.electricity(economy), period, back, line.number(LOSS));
    }

    private static Decision eitherWay(Economy economy, Values line, Decision flow) {
        flow.ofEitherSign()
                .atLeast(-capacity(economy, line, true), line.cell(column(line, true)))
                .atMost(capacity(economy, line, false), line.cell(CAPACITY));
        Link.report(economy, line, Power.electricity(economy).name(), List.of(new Link.Way(flow)));
        return flow;
    }

    private static double capacity(Economy economy, Values line, boolean back) {
        double capacity = line.number(column(line, back));
        boolean oneWay = back && line.has(REVERSE_CAPACITY) && capacity == 0;
        return economy.settings().isOn(LINE_LIMITS) || oneWay ? capacity : Double.POSITIVE_INFINITY;
    }

    private static Column column(Values line, boolean back) {
        return back && line.has(REVERSE_CAPACITY) ? REVERSE_CAPACITY : CAPACITY;
    }

    private static Actor operator(Values line) {
        return Actor.named(Role.MERCHANT, "line", line.text(NAME));
    }
}
