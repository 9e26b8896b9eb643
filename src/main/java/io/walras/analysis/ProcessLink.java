package io.walras.analysis;

import io.walras.analysis.TradePattern.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A process that buys at one node and delivers at another, such as a pipeline, seen as a link for what it delivers.
 *
 * @param load its flow is what it takes in where it carries the commodity to one node, and else what it delivers
 */
record ProcessLink(Link link, String commodity, Congestion.Load load) {
    private static final String TABLE = "processes";
    private static final String KIND = "process";

    /** A process's trade in one market. One that runs backwards trades a negative quantity. */
    private record Port(String node, String commodity, boolean sells, TableRows trades) {
        double[] quantity() {
            Map<String, double[]> sides = trades.overTime("side", "quantity");
            sides.computeIfPresent(sells ? "demand" : "supply", (side, amounts) -> TimeSeries.negated(amounts));
            return TimeSeries.across(sides.values(), Double::sum);
        }
    }

    static List<ProcessLink> in(SolvedRun run) {
        List<ProcessLink> links = new ArrayList<>();
        if (run.has(TABLE)) {
            Map<String, TableRows> offers =
                    run.rows("offers").where("kind", KIND).groups("name");
            run.rows(TABLE).groups(KIND).forEach((name, rows) -> {
                TableRows trades = offers.get(name);
                if (trades != null) {
                    links.addAll(of(name, ports(run, trades, rows.overTime("activity")), rows));
                }
            });
        }
        return links;
    }

    private static List<Port> ports(SolvedRun run, TableRows trades, double[] activity) {
        List<Port> ports = new ArrayList<>();
        for (TableRows here : trades.groups("node").values()) {
            for (TableRows market : here.groups(TableRows.COMMODITY).values()) {
                TableRows.Row first = market.first().orElseThrow();
                // An offer may give the side on which it stands while the process runs backwards.
                boolean turned =
                        first.number("quantity") * activity[run.periods().position(first.text(TableRows.PERIOD))] < 0;
                boolean sells = first.text("side").equals("supply") != turned;
                ports.add(new Port(first.text("node"), first.text(TableRows.COMMODITY), sells, market));
            }
        }
        return ports;
    }

    /** An output comes from where the same commodity is bought; failing that, unless it is made on the spot, from the first input. */
    private static List<ProcessLink> of(String name, List<Port> ports, TableRows process) {
        List<Port> inputs = ports.stream().filter(port -> !port.sells).toList();
        List<Port> outputs = ports.stream().filter(Port::sells).toList();
        List<ProcessLink> links = new ArrayList<>();
        for (Port output : outputs) {
            List<Port> origins = inputs.stream()
                    .filter(input -> input.commodity.equals(output.commodity))
                    .toList();
            boolean sole = outputs.stream()
                            .filter(other -> other.commodity.equals(output.commodity))
                            .count()
                    == 1;
            if (!origins.isEmpty() && sole) {
                origins.forEach(origin -> links.add(between(name, origin, output, origin.quantity(), process)));
            } else if (!origins.isEmpty() || inputs.stream().noneMatch(input -> input.node.equals(output.node))) {
                Stream.concat(origins.stream(), inputs.stream())
                        .findFirst()
                        .ifPresent(origin -> links.add(between(name, origin, output, output.quantity(), process)));
            }
        }
        return links;
    }

    /** Its capacity is the flow that it would have at all the activity that is available. An idle one may make no offer. */
    private static ProcessLink between(String name, Port from, Port to, double[] traded, TableRows process) {
        double[] activity = process.overTime("activity");
        double[] flow = IntStream.range(0, traded.length)
                .mapToDouble(period -> Double.isNaN(activity[period]) ? Double.NaN : TimeSeries.plus(0, traded[period]))
                .toArray();
        double[] available = process.overTime("available");
        double[] capacity = IntStream.range(0, flow.length)
                .mapToDouble(period -> Math.abs(flow[period] / activity[period]) * available[period])
                .toArray();
        return new ProcessLink(
                new Link(KIND, name, from.node, to.node),
                to.commodity,
                new Congestion.Load(flow, capacity, new double[flow.length]));
    }
}
