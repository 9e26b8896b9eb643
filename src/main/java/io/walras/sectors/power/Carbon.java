package io.walras.sectors.power;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.Horizon;
import io.walras.market.Limit;
import io.walras.market.Market;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.PriceName;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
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
 * The carbon regulator. Three regimes follow power to the regulated nodes, through a market in deliveries: generators
 * sell what they claim to deliver there, and whoever uses power there must buy as much. A cap is a market in permits,
 * which the government sells.
 */
public final class Carbon implements Agent {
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
            "plants");
    private static final Setting CAP = Setting.of(
            Sector.POWER,
            Column.number(
                            "CarbonCap",
                            Range.ANY.orUnlimited(),
                            "t",
                            "The most charged emissions over all periods of a path.")
                    .orElse("none"),
            "plants");
    private static final Setting DEFAULT_RATE = Setting.of(
            Sector.POWER,
            Column.number(
                            "DefaultEmissionRate",
                            Range.NOT_NEGATIVE,
                            "t/MWh",
                            "The rate at which the border regimes charge imports.")
                    .orElse(0.428),
            "plants");

    private static final Measure MEASURE = Measure.of(
                    "carbon_price", Aggregation.PRICE, "money/t", "The tax, or the price of a permit under the cap.")
            .headline();
    private static final String PERMITS = "permits issued";

    /** The emissions that a generator is charged for: a rate times what it delivers. */
    record Claim(Decision delivered, double rate) {
        double emissions(Equilibrium equilibrium) {
            return rate * equilibrium.value(delivered);
        }
    }

    static boolean followsPower(World world) {
        return world.settings().holds(REGIME.is(LOCAL, DIFFERENTIATED, BORDER_UNIFORM));
    }

    /** Puts a generator under the regime. */
    static Claim charge(Economy economy, Decision output, double ownRate, boolean regulated) {
        Settings settings = economy.settings();
        Period period = output.basis().period();
        Claim claim = new Claim(output, settings.text(REGIME).equals(NONE) ? 0 : ownRate);
        if (followsPower(economy.world())) {
            if (!regulated) {
                Decision delivered = economy.decide(output.actor(), "delivery", Power.MW, output.basis());
                economy.limit(output.actor(), "delivery to the regulated nodes", Power.MW, output.basis())
                        .plus(delivered)
                        .minus(output)
                        .atMost(0);
                claim = new Claim(delivered, importRate(settings, ownRate));
            }
            claim.delivered().sells(deliveries(economy, period), 1, Use.PRODUCTION);
        }
        if (claim.rate() * settings.number(PRICE) != 0) {
            claim.delivered()
                    .pays(Payment.Kind.TAX, "carbon", claim.rate() * settings.number(PRICE), settings.cell(PRICE));
        }
        if (claim.rate() != 0 && isCapped(settings)) {
            claim.delivered().buys(permits(economy, period), claim.rate(), Use.CONSUMPTION);
        }
        return claim;
    }

    private static double importRate(Settings settings, double ownRate) {
        return switch (settings.text(REGIME)) {
            case DIFFERENTIATED -> Math.min(ownRate, settings.number(DEFAULT_RATE));
            case BORDER_UNIFORM -> settings.number(DEFAULT_RATE);
            default -> 0;
        };
    }

    @Override
    public List<TableSchema> tables() {
        return List.of();
    }

    @Override
    public List<Setting> settings() {
        return List.of(REGIME, PRICE, CAP, DEFAULT_RATE);
    }

    @Override
    public List<Measure> measures() {
        return List.of(MEASURE);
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
        if (followsPower(world) && world.places().nodes().stream().noneMatch(world.places()::isRegulated)) {
            problems.warning(
                    settings.cell(REGIME),
                    "This regime follows power to the regulated nodes, and no node is marked as regulated.");
        }
    }

    @Override
    public void enter(Economy economy, Period period) {
        if (period.equals(economy.world().timeline().periods().get(0))) {
            economy.report(
                    period,
                    (equilibrium, report) ->
                            report.tally(MEASURE, economy.settings().number(PRICE)));
        }
        if (economy.world().commodities().of(Commodity.Kind.ELECTRICITY).isEmpty()) {
            return;
        }
        if (followsPower(economy.world())) {
            requireDeliveries(economy, period);
        }
        if (isCapped(economy.settings())) {
            cap(economy, period);
        }
    }

    /** Σ deliveries = the regulated nodes' consumption and pumping, less their net imports from outside */
    private static void requireDeliveries(Economy economy, Period period) {
        Places places = economy.world().places();
        places.nodes().stream()
                .filter(places::isRegulated)
                .flatMap(node -> economy.markets().trades(node, Power.electricity(economy), period).stream())
                .filter(trade -> trade.is(Use.CONSUMPTION)
                        || trade.actor().role() == Role.OUTSIDE
                        || (trade.is(Use.STORAGE) && trade.actor().kind().equals(Reservoirs.KIND)))
                .forEach(trade ->
                        trade.decision().sells(deliveries(economy, period), trade.coefficient(), Use.CONSUMPTION));
    }

    /** Σ hours × weight × permits ≤ CarbonCap on each path */
    private static void cap(Economy economy, Period period) {
        economy.decide(Actor.GOVERNMENT, PERMITS, "t/h", period.hourly())
                .ofEitherSign()
                .sells(permits(economy, period), 1, Use.PRODUCTION);
        if (economy.isLeaf(period)) {
            Limit cap = economy.limit(Actor.GOVERNMENT, "carbon cap", "t", period.overPath())
                    .atMost(economy.settings().number(CAP))
                    .setBy(economy.settings().cell(CAP));
            period.path()
                    .forEach(step -> cap.plus(
                            step.hours() * step.weight(),
                            economy.find(Actor.GOVERNMENT, PERMITS, step).orElseThrow()));
            economy.report(
                    period,
                    (equilibrium, report) -> report.tally(MEASURE, -period.probability() * equilibrium.dual(cap)));
        }
    }

    private static boolean isCapped(Settings settings) {
        return Double.isFinite(settings.number(CAP)) && !settings.text(REGIME).equals(NONE);
    }

    private static Market deliveries(Economy economy, Period period) {
        return economy.markets()
                .open("delivery premium", "the regulated nodes", Power.electricity(economy), period, false);
    }

    private static Market permits(Economy economy, Period period) {
        return economy.markets().open(new PriceName("permit price", "", "carbon"), period.hourly(), "t/h", false);
    }
}
