package io.walras.ui.run.plan;

import io.walras.analysis.Asset;
import io.walras.analysis.Order;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.analysis.TradePattern.Link;
import io.walras.ui.run.map.TradeMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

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
        Map<List<String>, List<Link>> routes = TradePattern.links(results).stream()
                .collect(Collectors.groupingBy(link -> List.of(link.kind(), link.name())));
        for (Order order : orders) {
            double size = amount.applyAsDouble(order);
            Asset asset = order.asset();
            List<Link> route = routes.getOrDefault(List.of(asset.kind(), asset.name()), List.of());
            if (size > 0 && route.size() == 1) {
                links.merge(route.get(0), size, Double::sum);
            } else if (size > 0) {
                asset.places().forEach(node -> nodes.merge(node, size, Double::sum));
            }
        }
        map.showAmounts(results, title + (year.isEmpty() ? "" : " in " + year), name, unit, nodes, links);
    }
}
