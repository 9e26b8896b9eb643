package io.walras.analysis;

import io.walras.analysis.TradePattern.Link;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One direction of a link that has no room for more of a commodity.
 *
 * @param backwards whether that is from its {@code to} towards its {@code from}
 * @param cargo the commodities that fill it, the largest first; none where it is closed
 */
public record Congestion(Link link, boolean backwards, List<String> cargo) {
    private static final int MOST_NAMED = 3;

    /** One commodity on a link, in each period. A capacity is that of the direction in which it moves. */
    static final class Load {
        final double[] flow;
        private final double[] capacity;
        private final double[] shadowPrice;

        Load(double[] flow, double[] capacity, double[] shadowPrice) {
            this.flow = flow;
            this.capacity = capacity;
            this.shadowPrice = shadowPrice;
        }

        static Load of(TableRows rows) {
            return new Load(rows.overTime("flow"), rows.overTime("capacity"), rows.overTime("shadow_price"));
        }
    }

    /**
     * The directions that are full in any of these periods: of all cargo together, or of this commodity under a limit
     * of its own.
     *
     * @param loads by commodity
     * @param floor the shadow price below which one is rounding
     */
    static List<Congestion> on(Link link, Map<String, Load> loads, String commodity, int[] periods, double floor) {
        List<Congestion> found = new ArrayList<>();
        Load own = Objects.requireNonNull(loads.get(commodity));
        for (int sign : new int[] {1, -1}) {
            Map<String, Double> cargo = new LinkedHashMap<>();
            for (int period : periods) {
                if (isFull(loads.values(), sign, period, floor)) {
                    loads.forEach((name, load) -> cargo.merge(name, moving(load, sign, period), Double::sum));
                } else if (isFull(List.of(own), sign, period, floor)) {
                    cargo.merge(commodity, moving(own, sign, period), Double::sum);
                }
            }
            if (!cargo.isEmpty()) {
                found.add(new Congestion(link, sign < 0, largestFirst(cargo)));
            }
        }
        boolean closed =
                IntStream.of(periods).anyMatch(period -> own.capacity[period] == 0 && own.shadowPrice[period] > floor);
        return found.isEmpty() && closed ? List.of(new Congestion(link, false, List.of())) : found;
    }

    /**
     * The loads take up the widest of their limits, which need not have a price where two full links follow each other.
     * Or room has a price for one that is short of its own limit, so they share another.
     */
    private static boolean isFull(Collection<Load> loads, int sign, int period, double floor) {
        double total = 0;
        double widest = 0;
        boolean crowded = false;
        for (Load load : loads) {
            double flow = moving(load, sign, period);
            total += flow;
            widest = Double.isNaN(load.flow[period]) ? widest : Math.max(widest, load.capacity[period]);
            crowded |= flow > 0 && load.shadowPrice[period] > floor && !reaches(flow, load.capacity[period]);
        }
        return crowded || (total > 0 && reaches(total, widest));
    }

    private static boolean reaches(double flow, double capacity) {
        return Math.abs(flow - capacity) <= TimeSeries.NEGLIGIBLE * capacity;
    }

    private static double moving(Load load, int sign, int period) {
        return sign * load.flow[period] > TimeSeries.NEGLIGIBLE ? sign * load.flow[period] : 0;
    }

    private static List<String> largestFirst(Map<String, Double> cargo) {
        return cargo.entrySet().stream()
                .filter(one -> one.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** For example "Farms → Town". */
    public String route() {
        return cargo.isEmpty()
                ? link.from() + " – " + link.to()
                : backwards ? link.to() + " → " + link.from() : link.from() + " → " + link.to();
    }

    /** For example "full of teff, maize". */
    public String state() {
        return state(List.of(this));
    }

    /** That of several links together. */
    public static String state(List<Congestion> all) {
        List<String> cargo =
                all.stream().flatMap(one -> one.cargo.stream()).distinct().toList();
        if (cargo.isEmpty()) {
            return "closed";
        }
        return (all.stream().anyMatch(one -> one.cargo.isEmpty()) ? "closed, or full of " : "full of ")
                + String.join(", ", cargo.subList(0, Math.min(MOST_NAMED, cargo.size())))
                + (cargo.size() > MOST_NAMED ? " and more" : "");
    }
}
