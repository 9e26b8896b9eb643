package io.walras.sectors.policy;

import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Results;
import io.walras.market.world.Horizon;
import io.walras.market.world.InputRow;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.formula.FormulaException;
import java.util.List;
import java.util.function.Supplier;

/** Users' own policies: a limit on any linear formula, a tax on it, or both. */
public final class Rules implements AgentType {
    static final Column NAME = Column.text("rule", "The rule's name.");
    public static final Column FORMULA = Column.text(
                    "formula",
                    "Measures times numbers, added up, such as generation.output[technology=wind] - 0.3 * consumption.quantity.")
            .mandatory();
    static final Column OVER = Column.choice(
            "over",
            "Whether it holds in each period, in each year, or once over all of a path.",
            "period",
            "year",
            "all");
    static final Column MIN = Column.number("min", Range.ANY, "of the formula", "The least that the formula may be.");
    static final Column MAX = Column.number("max", Range.ANY.orUnlimited(), "of the formula", "The most.");
    static final Column TAX = Column.number(
                    "tax", Range.ANY, "money/unit", "Paid on each unit of the formula; negative for a subsidy.")
            .orElse(0);
    static final Column PENALTY = Column.number(
            "penalty",
            Range.LIMIT,
            "money/unit",
            "Lets the limit be missed at this price: a buy-out price, or the out-of-quota tariff.");
    static final Column DAMAGE = Column.number(
                    "damage", Range.ANY, "money/unit", "The harm to others of each unit, which no agent heeds.")
            .orElse(0);
    static final Column AUCTIONED = Column.flag(
                    "auctioned", "Whether its price is paid to the government. If not, the rent stays with the agents.")
            .orElse("yes");
    static final Column REGION =
            Column.text("region", "The region whose government gets its money. Blank: each payer's own.");
    public static final TableSchema TABLE = TableSchema.of(
                    Sector.POLICY,
                    "rules",
                    "rule",
                    "Policies of your own: a renewable share, a cap, a reserve margin, a budget, a quota.")
            .keyedBy(NAME)
            .with(FORMULA, OVER, MIN, MAX, TAX, PENALTY, DAMAGE, AUCTIONED, REGION)
            .overTime();

    public static final String ALL_RULES = "all";
    public static final Setting OFF = Setting.of(
            Sector.POLICY,
            Column.text("RulesOff", "The rules to leave out, split by semicolons; or all.")
                    .orElse("none"),
            TABLE.name());

    static final Measure VALUE = Measure.of("value", Aggregation.EVENT, "", "The formula's value.")
            .titled("Value of rules")
            .charted(ChartSpec.of(ChartSpec.Form.WINDOWS, "rule").in("Rules").titled("Value of the rule {rule}"));
    static final Measure PRICE = Measure.of(
                    "price",
                    Aggregation.PRICE,
                    "money per unit",
                    "For each unit of the formula: above 0 when max binds, below 0 when min does.")
            .titled("Price of rules")
            .charted(ChartSpec.of(ChartSpec.Form.WINDOWS, "rule").in("Rules").titled("Price of the rule {rule}"));
    static final ResultSchema RESULTS = ResultSchema.of(
                    "rules", "Each rule's value and price, in the last period of each of its windows.")
            .keyedBy(Results.PERIOD, Results.label("rule", "The rule."))
            .with(VALUE, PRICE)
            .about(TABLE.name());

    private final Supplier<List<ResultSchema>> results;

    /** It is given all result tables late, as its own is among them. */
    public Rules(Supplier<List<ResultSchema>> results) {
        this.results = results;
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(OFF);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(RESULTS);
    }

    /** The rows of the rules that are not switched off. */
    public static List<InputRow> inForce(World world) {
        List<String> off = world.settings().list(OFF);
        return world.rows(TABLE).stream()
                .filter(row -> off.stream().noneMatch(name -> Names.same(name, row.text(NAME)) || isAll(world, name)))
                .toList();
    }

    private static boolean isAll(World world, String name) {
        return Names.same(name, ALL_RULES) && world.table(TABLE).entity(name).isEmpty();
    }

    @Override
    public void check(World world, Problems problems) {
        checkSwitch(world, problems);
        world.requireOrder(inForce(world), MIN, MAX, problems);
        for (InputRow row : inForce(world)) {
            try {
                RuleTerm.all(world, results.get(), row.text(FORMULA));
            } catch (FormulaException fault) {
                problems.error(row.cell(FORMULA), fault.describe());
            }
            if (row.text(OVER).equals("all")) {
                Horizon.refuse(world, row.cell(OVER), "a rule over all years", problems);
            }
            if (row.has(REGION) && !world.places().regions().contains(row.text(REGION))) {
                problems.error(
                        row.cell(REGION),
                        "No node is in the region " + Names.quote(row.text(REGION)) + ". "
                                + Names.suggest(
                                        row.text(REGION),
                                        world.places().regions(),
                                        "Name it in the column region of nodes, or leave this blank."));
            }
            if (row.has(PENALTY) && !row.entity().everHas(MIN) && !row.entity().everHas(MAX)) {
                problems.warning(
                        row.cell(PENALTY),
                        "A penalty is paid for missing a limit, and this rule has none. Give it a min or a max, or use tax.");
            }
        }
    }

    private static void checkSwitch(World world, Problems problems) {
        List<String> rules = world.table(TABLE).entities().stream()
                .map(rule -> rule.key().get(0))
                .toList();
        world.settings().list(OFF).stream()
                .filter(name -> world.table(TABLE).isWhole()
                        && !isAll(world, name)
                        && rules.stream().noneMatch(rule -> Names.same(rule, name)))
                .forEach(name -> problems.error(
                        world.settings().cell(OFF),
                        "RulesOff: there is no rule named " + Names.quote(name) + ". "
                                + Names.suggest(name, rules, "Split the names by semicolons.")));
    }

    @Override
    public void enter(Economy economy) {
        inForce(economy.world())
                .forEach(row -> new Rule(economy, row, RuleTerm.all(economy.world(), results.get(), row.text(FORMULA)))
                        .enter());
    }
}
