package io.walras.ui.run.plan;

import io.walras.analysis.Order;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern.Link;
import io.walras.ui.run.map.TradeMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * One thing that the map can show of the orders. Only money adds up over all assets, so each group has its own sizes.
 *
 * @param title tells it from the others
 */
record OrderMap(String title, String name, String unit, ToDoubleFunction<Order> amount) {
    /** Those that have something to show. */
    static List<OrderMap> of(SolvedRun results, List<Order> orders) {
        String cost = results.catalog().measure(Order.TABLE, "cost").title();
        List<OrderMap> maps =
                new ArrayList<>(List.of(new OrderMap(cost, cost, results.units().money(), Order::cost)));
        InvestmentsSection.byGroup(orders).forEach((group, own) -> {
            String unit = own.get(0).asset().unit();
            maps.add(new OrderMap(
                    "Built: " + group,
                    "Built",
                    unit,
                    order -> order.asset().group().equals(group) ? order.built() : 0));
            maps.add(new OrderMap(
                    "Closed: " + group,
                    "Closed",
                    unit,
                    order -> order.asset().group().equals(group) ? order.closed() : 0));
        });
        return maps.stream()
                .filter(map -> orders.stream().anyMatch(order -> map.amount.applyAsDouble(order) > 0))
                .toList();
    }

    void paint(TradeMap map, SolvedRun results, List<Order> orders, String year) {
        Map<String, Double> nodes = new HashMap<>();
        Map<Link, Double> links = new HashMap<>();
        for (Order order : orders) {
            double size = amount.applyAsDouble(order);
            List<String> places = order.asset().places();
            if (size > 0 && order.asset().isLink()) {
                links.merge(
                        new Link(order.asset().kind(), order.asset().name(), places.get(0), places.get(1)),
                        size,
                        Double::sum);
            } else if (size > 0) {
                places.forEach(node -> nodes.merge(node, size, Double::sum));
            }
        }
        map.showAmounts(results, title + (year.isEmpty() ? "" : " in " + year), name, unit, nodes, links);
    }
}
