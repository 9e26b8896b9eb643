package io.walras.engine.policies;

import io.walras.engine.Formulas;
import io.walras.market.world.Commodity;
import io.walras.sectors.common.Kinds;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.ResultSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that studies most often need, in the names and units of one scenario. */
public final class CommonPolicies {
    private static final String REGION = "region";
    private static final String COMMODITY = "commodity";
    private static final String FREE = "free";

    private final Formulas scenario;

    private CommonPolicies(Formulas scenario) {
        this.scenario = scenario;
    }

    /** Those for which the scenario has something to act on. */
    public static List<PolicyTemplate> of(Formulas scenario) {
        return new CommonPolicies(scenario).all();
    }

    private List<PolicyTemplate> all() {
        List<PolicyTemplate> all = new ArrayList<>();
        if (has("generation")) {
            all.add(new PolicyTemplate(
                    "Renewable share",
                    "Some technologies make at least a share of each year's electricity. Its price is that of a certificate.",
                    this::renewableShare));
            all.add(new PolicyTemplate(
                    "Output subsidy", "Some technologies are paid for each MWh, on top of the price.", this::subsidy));
        }
        if (has("generation") && names("consumption", COMMODITY).contains(electricity())) {
            all.add(new PolicyTemplate(
                    "Reserve margin",
                    "In every period, what plants have available exceeds what consumers buy by a share.",
                    this::reserveMargin));
        }
        if (has("generation") || has("processes")) {
            all.add(new PolicyTemplate(
                    "Yearly carbon cap", "Emissions stay under a cap in each year, with tradable permits.", this::cap));
        }
        if (has("investments")) {
            all.add(new PolicyTemplate(
                    "Budget", "All orders of some kinds of capacity together cost no more than a sum.", this::budget));
        }
        if (has("flows")) {
            all.add(new PolicyTemplate(
                    "Tariff-rate quota",
                    "A yearly amount crosses a link at a low tariff, and more at a high one. What goes back is netted off.",
                    this::quota));
            all.add(new PolicyTemplate(
                    "Corridor limit",
                    "Several links share one limit. Each one's flow counts from its start to its end.",
                    this::corridor));
        }
        if (!names("flows.flow", "kind", List.of("pipe"), "link").isEmpty()) {
            all.add(new PolicyTemplate(
                    "Least river flow",
                    "A pipe or a reach of a river carries at least so much in every period.",
                    this::leastFlow));
        }
        if (has("stocks")) {
            all.add(new PolicyTemplate(
                    "Strategic reserve",
                    "All stocks of a commodity together never fall below a level.",
                    this::reserve));
        }
        if (has("consumption")) {
            all.add(new PolicyTemplate(
                    "Ration", "Consumers buy no more than an amount in a period, and keep the rent.", this::ration));
        }
        return all;
    }

    private Map<String, String> renewableShare(PolicyForm form) {
        String plants = plants(form, "that count");
        String share = required(form, "Least share", Range.SHARE, "", "Such as 0.6 or 60%.");
        String region = region(form, "generation");
        String buyOut = optional(form, "Buy-out price", "money/MWh", "Paid for each MWh short. Blank: it must be met.");
        String formula = measure("generation.output", plants, region) + " - " + share + " * "
                + measure("generation.output", region);
        return rule(formula, "year", Map.of("min", "0", "penalty", buyOut));
    }

    private Map<String, String> subsidy(PolicyForm form) {
        String plants = plants(form, "that are paid");
        double paid = form.number(
                Column.number("Subsidy", Range.POSITIVE, "money/MWh", "").mandatory());
        return rule(
                measure("generation.output", plants, region(form, "generation")), "period", Map.of("tax", cell(-paid)));
    }

    private Map<String, String> reserveMargin(PolicyForm form) {
        double margin = form.number(
                Column.number("Margin", Range.SHARE, "", "Such as 0.15 or 15%.").mandatory());
        String region = region(form, "generation");
        String formula = measure("generation.available", region) + " - " + cell(1 + margin) + " * "
                + measure("consumption.quantity", filter(COMMODITY, electricity()), region);
        return rule(formula, "period", Map.of("min", "0"));
    }

    private Map<String, String> cap(PolicyForm form) {
        String most = required(form, "Cap", Range.NOT_NEGATIVE, "t a year", "");
        String region = region(form, has("generation") ? "generation" : "processes");
        boolean free = form.one("Permits", List.of("auctioned", FREE), true).equals(FREE);
        String ceiling =
                optional(form, "Price ceiling", "money/t", "More permits are sold at this price. Blank: none.");
        String formula = Stream.of("generation", "processes")
                .filter(table ->
                        has(table) && (region.isEmpty() || regions(table).contains(region)))
                .map(table -> measure(table + ".emissions", region))
                .collect(Collectors.joining(" + "));
        return rule(formula, "year", Map.of("max", most, "penalty", ceiling, "auctioned", free ? "no" : ""));
    }

    private Map<String, String> budget(PolicyForm form) {
        List<String> builders = form.some("What it pays for", names("investments", "name"));
        String most = required(form, "Budget", Range.NOT_NEGATIVE, "money", "Over all years, not discounted.");
        String formula = builders.stream()
                .map(name -> required(form, "Cost of " + name, Range.POSITIVE, "money", "For a unit of its capacity.")
                        + " * " + measure("investments.built", filter("name", name)))
                .collect(Collectors.joining(" + "));
        return rule(formula, "all", Map.of("max", most));
    }

    private Map<String, String> quota(PolicyForm form) {
        String link = form.one("Link", names("flows", "link"), true);
        String commodity = cargo(form, List.of(link));
        List<String> ends = Stream.of("from", "to")
                .flatMap(end ->
                        names("flows.flow", "link", List.of(link), end).stream().limit(1))
                .toList();
        String into = form.one("Into", ends, true);
        String most = required(form, "Quota", Range.NOT_NEGATIVE, amountUnit(commodity) + " a year", "");
        String tariffUnit = "money/" + amountUnit(commodity);
        double within = form.number(Column.number("Tariff within it", Range.NOT_NEGATIVE, tariffUnit, "")
                .orElse(0));
        double beyond = form.number(Column.number(
                "Tariff beyond it",
                Range.between(Double.isNaN(within) ? 0 : within, Range.ANY.most()),
                tariffUnit,
                "Blank: no more may cross."));
        String formula = (ends.indexOf(into) == 0 ? "-" : "")
                + measure("flows.flow", filter("link", link), filter(COMMODITY, commodity));
        return rule(
                formula,
                "year",
                Map.of("max", most, "tax", within > 0 ? cell(within) : "", "penalty", cell(beyond - within)));
    }

    private Map<String, String> corridor(PolicyForm form) {
        List<String> links = form.some("Links", names("flows", "link"));
        String commodity = cargo(form, links);
        String most = required(form, "Most in a period", Range.NOT_NEGATIVE, flowUnit(commodity), "Either way.");
        return rule(
                measure("flows.flow", filter("link", links), filter(COMMODITY, commodity)),
                "period",
                Map.of("min", cell(-Numbers.parse(most)), "max", most));
    }

    private Map<String, String> leastFlow(PolicyForm form) {
        String pipe = form.one("Pipe", names("flows.flow", "kind", List.of("pipe"), "link"), true);
        String unit =
                flowUnit(names("flows.flow", "kind", List.of("pipe"), COMMODITY).get(0));
        String least = required(form, "Least in a period", Range.NOT_NEGATIVE, unit, "");
        return rule(measure("flows.flow", "kind=pipe", filter("link", pipe)), "period", Map.of("min", least));
    }

    private Map<String, String> reserve(PolicyForm form) {
        String commodity = form.one("Commodity", names("stocks", COMMODITY), true);
        String least = required(form, "Least stock", Range.NOT_NEGATIVE, "", "In the unit in which it is stored.");
        return rule(
                measure("stocks.level", filter(COMMODITY, commodity), region(form, "stocks")),
                "period",
                Map.of("min", least));
    }

    private Map<String, String> ration(PolicyForm form) {
        String commodity = form.one("Commodity", names("consumption", COMMODITY), true);
        String place =
                form.one("Only at", names("consumption.quantity", COMMODITY, List.of(commodity), "place"), false);
        String most = required(
                form, "Most in a period", Range.NOT_NEGATIVE, flowUnit(commodity), "For all of them together.");
        return rule(
                measure("consumption.quantity", filter(COMMODITY, commodity), filter("place", place)),
                "period",
                Map.of("max", most, "auctioned", "no"));
    }

    /** A filter on technologies, or on plants where not all have one. */
    private String plants(PolicyForm form, String which) {
        boolean typed = !scenario.names(table("generation"))
                .getOrDefault("technology", Set.of(""))
                .contains("");
        String column = typed ? "technology" : "plant";
        return filter(column, form.some((typed ? "Technologies " : "Plants ") + which, names("generation", column)));
    }

    private String cargo(PolicyForm form, List<String> links) {
        return form.one("Commodity", names("flows.flow", "link", links, COMMODITY), true);
    }

    /** A filter, which is asked for only where there are regions. */
    private String region(PolicyForm form, String table) {
        List<String> regions = names(table, REGION);
        return regions.isEmpty() ? "" : filter(REGION, form.one("Only in the region", regions, false));
    }

    /** The filter for each region that a table has rows in. */
    private List<String> regions(String table) {
        return names(table, REGION).stream().map(name -> filter(REGION, name)).toList();
    }

    private static String required(PolicyForm form, String label, Range range, String unit, String help) {
        return cell(form.number(Column.number(label, range, unit, help).mandatory()));
    }

    private static String optional(PolicyForm form, String label, String unit, String help) {
        return cell(form.number(Column.number(label, Range.NOT_NEGATIVE, unit, help)));
    }

    private static String cell(double number) {
        return Double.isNaN(number) ? "" : Numbers.format(number);
    }

    private static Map<String, String> rule(String formula, String over, Map<String, String> others) {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("formula", formula, Formulas.OVER, over));
        cells.putAll(others);
        return cells;
    }

    private static String measure(String name, String... filters) {
        String all = Stream.of(filters).filter(filter -> !filter.isEmpty()).collect(Collectors.joining(", "));
        return all.isEmpty() ? name : name + "[" + all + "]";
    }

    private static String filter(String column, String name) {
        return name.isEmpty() ? "" : filter(column, List.of(name));
    }

    private static String filter(String column, List<String> names) {
        return names.stream().map(FormulaParser::quote).collect(Collectors.joining("|", column + "=", ""));
    }

    private boolean has(String table) {
        return !scenario.lacks(table(table));
    }

    private List<String> names(String table, String column) {
        return scenario.names(table(table)).getOrDefault(column, Set.of()).stream()
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The labels in one column, of the things that have one of these in another. */
    private List<String> names(String measure, String chooser, List<String> chosen, String column) {
        Formula.Reference all = FormulaParser.parseReference(measure);
        List<String> columns =
                table(all.table().text()).naming().stream().map(Column::name).toList();
        return scenario.matches(all).stream()
                .filter(labels -> chosen.contains(labels.get(columns.indexOf(chooser))))
                .map(labels -> labels.get(columns.indexOf(column)))
                .distinct()
                .toList();
    }

    private static ResultSchema table(String name) {
        return Formulas.table(name).orElseThrow();
    }

    private String electricity() {
        return scenario.commodities().of(Kinds.ELECTRICITY).map(Commodity::name).orElse("");
    }

    private String flowUnit(String commodity) {
        return unit(commodity, Commodity::flowUnit);
    }

    private String amountUnit(String commodity) {
        return unit(commodity, Commodity::unit);
    }

    private String unit(String commodity, Function<Commodity, String> which) {
        return scenario.commodities()
                .named(commodity)
                .map(which)
                .filter(unit -> !unit.isEmpty())
                .orElse("unit");
    }
}
