package io.walras.runs;

import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenarios for the tests of runs. */
public final class Markets {
    private Markets() {}

    /**
     * One town that pays 100 - Q for power, from coal (cost 10, 1 t/MWh) or gas (cost 30, 0.4 t/MWh), 200 MW each.
     * With a carbon price c below 33, coal serves 90 - c; above it, gas serves 70 - 0.4 c.
     */
    public static Layer town() {
        return new Layer(
                "Town",
                List.of(
                        sheet("nodes", "node", "Town"),
                        sheet("commodities", "commodity,kind", "power,electricity"),
                        sheet("demand", "place,commodity,intercept,slope", "Town,power,100,1"),
                        sheet(
                                "plants",
                                "plant,node,firm,technology,capacity,cost,emissions",
                                "Old,Town,Acme,coal,200,10,1",
                                "New,Town,Acme,gas,200,30,0.4"),
                        sheet("settings", "setting,value", "Currency,EUR")));
    }

    /**
     * Forty plants whose units of 10 MW are nearly alike in cost, for a demand of 205 MW. Any 21 are a good plan,
     * and it takes billions of branches to prove one the best.
     */
    public static Layer knapsack() {
        return new Layer(
                "Knapsack",
                List.of(
                        sheet("periods", "period,hours", IntStream.range(0, 60).mapToObj(k -> k + ",146")),
                        sheet("nodes", "node", "Town"),
                        sheet("commodities", "commodity,kind", "power,electricity"),
                        sheet("demand", "place,commodity,quantity", "Town,power,205"),
                        sheet(
                                "plants",
                                "plant,node,capacity,cost,build_cost,build_size,build_max",
                                Stream.concat(
                                        Stream.of("Dear,Town,1000,100,,,"),
                                        IntStream.range(0, 40)
                                                .mapToObj(k -> "P%d,Town,,1,%d,10,10".formatted(k, 87_600 + k))))));
    }

    /** A ring of nodes, each with five plants, over so many hours. It is for when the size matters and not the answer. */
    public static Layer ring(int nodes, int hours) {
        return ring(nodes, hours, "0.2");
    }

    /** Each hour is then a program of its own. */
    public static Layer ringWithoutRamps(int nodes, int hours) {
        return ring(nodes, hours, "");
    }

    private static Layer ring(int nodes, int hours, String ramp) {
        List<String> plants = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            for (int k = 0; k < 5; k++) {
                plants.add("P%d-%d,N%d,100,%d,0.05,0.%d,%s".formatted(node, k, node, 5 + 12 * k + node, 2 * k, ramp));
            }
        }
        return new Layer(
                "Ring",
                List.of(
                        sheet("periods", "period", IntStream.range(0, hours).mapToObj(hour -> "h" + hour)),
                        sheet(
                                "series",
                                "period,load",
                                IntStream.range(0, hours)
                                        .mapToObj(hour ->
                                                "h" + hour + "," + (200 + 60 * Math.sin(hour / 3.82) + hour % 7))),
                        sheet("nodes", "node", IntStream.range(0, nodes).mapToObj(node -> "N" + node)),
                        sheet("commodities", "commodity,kind", "power,electricity"),
                        sheet(
                                "demand",
                                "place,commodity,intercept,slope",
                                IntStream.range(0, nodes)
                                        .mapToObj(node -> "N" + node + ",power,load,0." + (4 + node % 4))),
                        sheet("plants", "plant,node,capacity,cost,cost_slope,emissions,ramp_up", plants.stream()),
                        sheet(
                                "lines",
                                "line,from,to,capacity",
                                IntStream.range(0, nodes)
                                        .mapToObj(
                                                node -> "L%d,N%d,N%d,40".formatted(node, node, (node + 1) % nodes)))));
    }

    /** From lines of comma-separated cells. */
    public static Sheet sheet(String name, String header, String... rows) {
        return sheet(name, header, Stream.of(rows));
    }

    private static Sheet sheet(String name, String header, Stream<String> rows) {
        return Sheet.of(name, cells(header), rows.map(Markets::cells).toList());
    }

    private static List<String> cells(String line) {
        return List.of(line.split(",", -1));
    }
}
