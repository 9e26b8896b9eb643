package io.walras.sectors.policy;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Limit;
import io.walras.market.model.Market;
import io.walras.market.model.PriceName;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Horizon;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Places;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Kinds;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Settings;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.stream.Stream;

/**
 * The carbon regulator. The three regional regimes charge what is used at the regulated nodes, through a market in deliveries: generators
 * sell what they claim to deliver there, and whoever uses power there must buy as much. A cap is a market in permits,
 * which the government sells.
 */
public final class Carbon implements AgentType {
    /** A column of the table of nodes. */
    public static final Column REGULATED = Column.flag("regulated", "Whether the regional carbon regimes cover it.")
            .orElse("no");

    private static final String NONE = "none";
    private static final String UNIFORM = "uniform";
    private static final String LOCAL = "local";
    private static final String DIFFERENTIATED = "border_differentiated";
    private static final String BORDER_UNIFORM = "border_uniform";

    private static final Setting REGIME = Setting.of(
            Sector.POWER,
            Column.choice(
                    "CarbonRegime",
                    "Whose emissions are charged: everyone's, no one's, regulated plants' alone, or also imports, at their own rate or at the default one.",
                    UNIFORM,
                    NONE,
                    LOCAL,
                    DIFFERENTIATED,
                    BORDER_UNIFORM),
            "plants");
    private static final Setting PRICE = Setting.of(
            Sector.POWER,
            Column.number("CarbonPrice", Range.ANY, "money/t", "The charge on emissions.")
                    .orElse(0),
            "plants",
            "processes");
    private static final Setting CAP = Setting.of(
            Sector.POWER,
            Column.number(
                            "CarbonCap",
                            Range.ANY.orUnlimited(),
                            "t",
                            "The most charged emissions over all periods of a path.")
                    .orElse("none"),
            "plants",
            "processes");
    private static final Setting DEFAULT_RATE = Setting.of(
            Sector.POWER,
            Column.number(
                            "DefaultEmissionRate",
                            Range.NOT_NEGATIVE,
                            "t/MWh",
                            "The rate at which the border regimes charge imports.")
                    .orElse(0.428),
            "plants");

    private static final Setting DAMAGE = Setting.of(
            Sector.POWER,
            Column.number(
                            "CarbonDamage",
                            Range.ANY,
                            "money/t",
                            "The harm of a tonne emitted. No agent heeds it; it counts in net_benefit.")
                    .orElse(0),
            "plants",
            "processes");

    public static final Measure EMISSIONS = Measure.of("emissions", Aggregation.TOTAL, "t", "What is really emitted.")
            .headline();
    public static final Measure CLAIMED_EMISSIONS =
            Measure.of("claimed_emissions", Aggregation.TOTAL, "t", "What the carbon regime charges for.");
    private static final Measure MEASURE = Measure.of(
                    "carbon_price", Aggregation.PRICE, "money/t", "The tax, or the price of a permit under the cap.")
            .headline();

    public static boolean isRegional(World world) {
        return world.settings().holds(REGIME.is(LOCAL, DIFFERENTIATED, BORDER_UNIFORM));
    }

    public static boolean isRegulated(World world, String node) {
        return world.find(Places.NODES, node).stream().anyMatch(row -> row.flag(REGULATED));
    }

    /** Puts an output under the regime, and gives the emissions that it is charged for: a rate times what it delivers. */
    public static Expression charge(Variable output, Parameter ownRate, boolean regulated) {
        Agent emitter = output.agent();
        Economy economy = emitter.economy();
        World world = economy.world();
        Variable delivered = output;
        Parameter rate = world.settings().text(REGIME).equals(NONE) ? Parameter.ZERO : ownRate;
        if (isRegional(world)) {
            if (!regulated) {
                delivered = emitter.decides("delivery");
                emitter.keeps("delivery to the regulated nodes", delivered.minus(output))
                        .atMost(Parameter.ZERO);
                rate = importRate(world, ownRate);
            }
            emitter.sells(delivered, deliveries(economy), Use.PRODUCTION);
        }
        return levy(delivered, rate);
    }

    /** Likewise for what only the uniform regime charges. */
    public static Expression chargeIfUniform(Variable activity, Parameter rate) {
        return levy(activity, activity.agent().economy().settings().holds(REGIME.is(UNIFORM)) ? rate : Parameter.ZERO);
    }

    /** Adds an agent's emissions, in an hour or a period as it counts, to the summary. */
    public static void tally(Agent emitter, Expression emitted, Expression claimed) {
        Parameter occurrences = Parameter.WEIGHT
                .times(Parameter.REPEATS)
                .times(Parameter.PROBABILITY)
                .times(emitter.weight().duration());
        emitter.economy().tallies(EMISSIONS, emitter.periods(), emitted.times(occurrences));
        emitter.economy().tallies(CLAIMED_EMISSIONS, emitter.periods(), claimed.times(occurrences));
        emitter.economy()
                .tallies(
                        Results.DAMAGE,
                        emitter.periods(),
                        emitted.times(emitter.economy()
                                .world()
                                .get(DAMAGE)
                                .times(emitter.weight().factor())));
    }

    private static Expression levy(Variable quantity, Parameter rate) {
        Agent emitter = quantity.agent();
        World world = emitter.economy().world();
        emitter.pays(Term.Kind.TAX, "carbon", quantity, world.get(PRICE).times(rate));
        Expression claimed = quantity.times(rate);
        if (isCapped(world.settings())) {
            Expression anHour = emitter.weight() == TimeWeight.HOURLY
                    ? claimed
                    : claimed.times(Parameter.ONE.over(Parameter.HOURS));
            emitter.during(rate.equals(Parameter.ZERO) ? PeriodSet.EMPTY : emitter.periods())
                    .buys(anHour, permits(emitter.economy()), Use.CONSUMPTION);
        }
        return claimed;
    }

    private static Parameter importRate(World world, Parameter ownRate) {
        return switch (world.settings().text(REGIME)) {
            case DIFFERENTIATED -> ownRate.min(world.get(DEFAULT_RATE));
            case BORDER_UNIFORM -> world.get(DEFAULT_RATE);
            default -> Parameter.ZERO;
        };
    }

    @Override
    public List<TableSchema> tables() {
        return List.of();
    }

    @Override
    public List<Setting> settings() {
        return List.of(REGIME, PRICE, CAP, DEFAULT_RATE, DAMAGE);
    }

    @Override
    public List<Measure> measures() {
        return List.of(EMISSIONS, CLAIMED_EMISSIONS, MEASURE);
    }

    @Override
    public void check(World world, Problems problems) {
        Settings settings = world.settings();
        if (isCapped(settings)) {
            Horizon.refuse(world, settings.cell(CAP), "CarbonCap, which covers all years", problems);
        }
        if (settings.text(REGIME).equals(NONE)) {
            Stream.of(PRICE, CAP)
                    .filter(settings::has)
                    .forEach(setting -> problems.warning(
                            settings.cell(setting), setting.name() + " is not used while CarbonRegime is none."));
        }
        if (isRegional(world) && world.places().nodes().stream().noneMatch(node -> isRegulated(world, node))) {
            problems.warning(
                    settings.cell(REGIME),
                    "This regime charges for what the regulated nodes use, and no node is marked as regulated.");
        }
    }

    @Override
    public void enter(Economy economy) {
        economy.tallies(
                MEASURE,
                PeriodSet.of(economy.world().timeline().periods().get(0)),
                Figure.of(economy.world().get(PRICE)));
        boolean hasPower = economy.world().commodities().of(Kinds.ELECTRICITY).isPresent();
        if (hasPower && isRegional(economy.world())) {
            requireDeliveries(economy);
        }
        if (isCapped(economy.settings())
                && (hasPower || !permits(economy).trades().isEmpty())) {
            cap(economy);
        }
    }

    /**
     * Σ deliveries = the regulated nodes' consumption and pumping, less their net imports from outside. What a merchant stores
     * counts when consumers buy it.
     */
    private static void requireDeliveries(Economy economy) {
        economy.world().places().nodes().stream()
                .filter(node -> isRegulated(economy.world(), node))
                .flatMap(node -> economy.markets().trades(node, Kinds.the(Kinds.ELECTRICITY, economy)).stream())
                .filter(trade -> trade.use() == Use.CONSUMPTION
                        || trade.agent().id().role() == Role.OUTSIDE
                        || (trade.use() == Use.STORAGE && trade.agent().id().role() != Role.MERCHANT))
                .forEach(trade -> trade.agent().sells(trade.quantity(), deliveries(economy), Use.CONSUMPTION));
    }

    /** Σ hours × weight × repeats × permits ≤ CarbonCap on each path */
    private static void cap(Economy economy) {
        Agent government = economy.agent(AgentId.GOVERNMENT, economy.periods()).counting("t/h", TimeWeight.HOURLY);
        Variable issued = government.decides("permits issued").ofEitherSign();
        Limit cap = government
                .sells(issued, permits(economy), Use.PRODUCTION)
                .during(economy.leaves())
                .counting("t", TimeWeight.PATH)
                .keeps(
                        "carbon cap",
                        issued.times(Parameter.HOURS.times(Parameter.WEIGHT).times(Parameter.REPEATS))
                                .over(Period::path))
                .atMost(economy.world().get(CAP));
        economy.tallies(
                MEASURE,
                economy.leaves(),
                answer -> cap.dual(answer).times(Parameter.PROBABILITY).negated());
    }

    private static boolean isCapped(Settings settings) {
        return Double.isFinite(settings.number(CAP)) && !settings.text(REGIME).equals(NONE);
    }

    private static Market deliveries(Economy economy) {
        return economy.markets()
                .open("delivery premium", "the regulated nodes", Kinds.the(Kinds.ELECTRICITY, economy), false);
    }

    private static Market permits(Economy economy) {
        return economy.markets()
                .open(new PriceName("permit price", "", "carbon"), TimeWeight.HOURLY, false)
                .suppliedByGovernment();
    }
}
