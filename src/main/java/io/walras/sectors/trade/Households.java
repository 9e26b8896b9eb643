package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Figure;
import io.walras.market.model.ReportedRows;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Places;
import io.walras.market.world.Sentences;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A group of households is a place that buys at its node. Its income scales its demands, and it may get a transfer. */
public final class Households implements AgentType {
    private static final Column POPULATION = Column.number(
                    "population", Range.POSITIVE, "people", "For nutrition per person.")
            .orElse(1);
    private static final Column INCOME = Column.number(
            "income", Range.POSITIVE, "money", "The whole group's income in a period, at which its demands are given.");
    private static final Column INCOME_FACTOR = Column.number(
                    "income_factor",
                    Range.NOT_NEGATIVE.likelyPercentFrom(10),
                    "",
                    "Multiplies that income; below 1 in a bad year.")
            .orElse(1);
    private static final Column TRANSFER = Column.number(
                    "transfer", Range.ANY, "money", "What the government pays the group in each period.")
            .orElse(0);
    private static final TableSchema TABLE =
            Places.HOUSEHOLDS.and(List.of(POPULATION, INCOME, INCOME_FACTOR, TRANSFER));

    private static final Column NUTRIENT = Column.text("nutrient", "Its name with its unit, such as kcal.");
    private static final Column AMOUNT = Column.number(
                    "amount", Range.NOT_NEGATIVE, "per unit", "How much of it a unit of the commodity holds.")
            .mandatory();
    private static final TableSchema NUTRIENTS = TableSchema.of(
                    Sector.FOOD, "nutrients", "nutrient", "What each food holds, for the households' nutrition.")
            .keyedBy(COMMODITY, NUTRIENT)
            .with(AMOUNT)
            .overTime();

    private static final String TOPIC = "Households";
    private static final Column GROUP = Results.label("household", "The group.");
    private static final Column HOME = Results.label("node", "Where it buys.");
    private static final Measure SPENDING = Measure.of(
                    "spending", Aggregation.AMOUNT, "money", "On all that it buys, at the prices paid.")
            .titled("Households' spending")
            .charted(ChartSpec.of(Form.LINES, "household").in(TOPIC));
    private static final ResultSchema BUDGETS = ResultSchema.of("households", "What each group of households spends.")
            .keyedBy(Results.PERIOD, GROUP)
            .labelled(HOME)
            .with(SPENDING, Measure.of("population", Aggregation.LEVEL, "people", "As given."))
            .about(TABLE.name());

    private static final Measure PER_PERSON = Measure.of(
                    "per_person", Aggregation.AMOUNT, "", "In the period, in the nutrient's own unit.")
            .titled("Nutrition per person")
            .charted(ChartSpec.of(Form.LINES, "household")
                    .per("nutrient")
                    .in(TOPIC)
                    .titled("{nutrient} per person"));
    private static final ResultSchema NUTRITION = ResultSchema.of(
                    "nutrition", "What each group of households gets from its food.")
            .keyedBy(Results.PERIOD, GROUP, Results.label("nutrient", "The nutrient."))
            .labelled(HOME)
            .with(PER_PERSON)
            .about(TABLE.name());

    /** A demand's reference quantity, at its place's income. */
    static Parameter quantity(World world, InputRow demand) {
        Parameter quantity = demand.get(DemandCurve.QUANTITY);
        Parameter effect = incomeEffect(world, demand);
        return effect.equals(Parameter.ONE) ? quantity : quantity.times(effect);
    }

    /** m^income_elasticity, where m is 1 for a place that is no household. */
    static Parameter incomeEffect(World world, InputRow demand) {
        Parameter income = Parameter.ONE;
        for (InputRow household : world.find(TABLE, demand.text(Places.PLACE))) {
            income = relativeIncome(household).during(household.periods(), income);
        }
        return income.equals(Parameter.ONE) ? income : income.toThe(demand.get(DemandCurve.INCOME_ELASTICITY));
    }

    /** m = income_factor + transfer ÷ income */
    private static Parameter relativeIncome(InputRow household) {
        return household.has(INCOME)
                ? household.get(INCOME_FACTOR).plus(household.get(TRANSFER).over(household.get(INCOME)))
                : household.get(INCOME_FACTOR);
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE, NUTRIENTS);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(BUDGETS, NUTRITION);
    }

    @Override
    public void check(World world, Problems problems) {
        world.table(NUTRIENTS).warnOfLookalikes(NUTRIENT, problems);
        for (InputRow row : world.rows(TABLE)) {
            if (!row.has(INCOME) && !row.where(TRANSFER, amount -> amount != 0).isEmpty()) {
                problems.error(
                        row.cell(INCOME),
                        "This cell is blank, but there is a transfer, which raises demand by its share of the income. Enter the group's income in a period.");
            }
            row.periods()
                    .where(relativeIncome(row), left -> left <= 0)
                    .forEach(period -> problems.error(
                            row.get(row.get(TRANSFER).at(period) < 0 ? TRANSFER : INCOME_FACTOR)
                                    .cell(period),
                            "This leaves the group no income in " + Sentences.period(period) + ". Raise it."));
        }
    }

    @Override
    public void enter(Economy economy) {
        if (economy.rows(TABLE).isEmpty()) {
            return;
        }
        Map<String, List<ReportedRows>> purchases = economy.reported(Consumers.CONSUMPTION).stream()
                .collect(Collectors.groupingBy(rows -> rows.agent().place()));
        Map<String, List<InputRow>> nutrients = economy.rows(NUTRIENTS).stream()
                .collect(Collectors.groupingBy(row -> row.text(NUTRIENT), LinkedHashMap::new, Collectors.toList()));
        for (InputRow row : economy.rows(TABLE)) {
            String name = row.entity().key().get(0);
            Agent household = economy.agent(Role.CONSUMER, row).at(name);
            if (row.entity().everHas(TRANSFER)) {
                household.pays(
                        Term.Kind.TAX,
                        "transfer",
                        household.decides("claim to the transfer").fixedAt(Parameter.ONE),
                        row.get(TRANSFER).negated());
            }
            List<ReportedRows> basket = purchases.getOrDefault(name, List.of());
            household
                    .reports(BUDGETS, name, row.text(Places.NODE))
                    .with(SPENDING, total(economy, basket, bought -> bought.get(Consumers.PRICE_PAID)))
                    .with(BUDGETS.measures().get(1), row.get(POPULATION));
            nutrients.forEach((nutrient, foods) -> household
                    .reports(NUTRITION, name, nutrient, row.text(Places.NODE))
                    .with(
                            PER_PERSON,
                            total(
                                    economy,
                                    basket,
                                    bought -> Figure.of(
                                            content(foods, bought.agent().commodity())
                                                    .over(row.get(POPULATION))))));
        }
    }

    private static Parameter content(List<InputRow> foods, String commodity) {
        return Parameter.sum(foods.stream()
                .filter(food -> food.text(COMMODITY).equals(commodity))
                .map(food -> food.get(AMOUNT).during(food.periods(), Parameter.ZERO))
                .toList());
    }

    /** Σ what is bought in a period × a figure for each unit of it. */
    private static Figure total(Economy economy, List<ReportedRows> basket, Function<ReportedRows, Figure> perUnit) {
        return answer -> Parameter.sum(basket.stream()
                .map(bought -> bought.get(Consumers.BOUGHT)
                        .in(answer)
                        .times(perUnit.apply(bought).in(answer))
                        .times(economy.world()
                                .commodities()
                                .named(bought.agent().commodity())
                                .orElseThrow()
                                .timeWeight()
                                .duration())
                        .during(bought.periods(), Parameter.ZERO))
                .toList());
    }
}
