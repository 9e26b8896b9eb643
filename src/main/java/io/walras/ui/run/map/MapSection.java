package io.walras.ui.run.map;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.TradePattern;
import io.walras.analysis.TradePattern.Quantity;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.ResultDownloads;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The map with its controls, and beside it the prices of all nodes or the details of one. */
public final class MapSection extends Section {
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Picker size = new Picker("Size of nodes", "size");
    private final Picker period = new Picker("Period", Address.PERIOD).orNone("Mean over time");
    private final Player player;
    private final TradeMap map = new TradeMap();
    private final Div side = Widgets.box("w-card w-panel w-side");
    private Address address = new Address("", Map.of());
    private List<String> periods = List.of();

    /** Moving through time takes the place of the current address, or Back would step through every period. */
    public MapSection(OpenRun run, Consumer<Address> replace) {
        player = new Player(position -> replace.accept(
                address.with(Address.PERIOD, position == TradePattern.MEAN ? "" : periods.get(position))));
        map.onNodeClick(node -> address.with(Address.PLACE, node).go());
        add(
                Widgets.box("w-controls", commodity, size, period, player, ResultDownloads.geoJson(run)),
                Widgets.box("w-map-and-side", map, side));
    }

    @Override
    public void show(SolvedRun results, Address current) {
        address = current;
        periods = results.periods().names();
        String chosen = commodity.show(address, results.commodities());
        String named = period.show(address, periods);
        int position = periods.size() == 1 ? 0 : results.periods().position(named);
        player.show(periods, position);
        map.show(results, chosen, position, size.showOptions(address, List.of(Quantity.values())));

        String node = address.choice(Address.PLACE, results.rows("nodes").distinct("node"), "");
        map.select(node);
        List<String> when = named.isEmpty() ? List.of() : List.of(named);
        map.onLinkClick(link ->
                DriverLinks.go(address, DriverLinks.during(DriverLinks.flow(link, chosen), TableRows.PERIOD, when)));
        NodePanel panel = new NodePanel(results, address, chosen, position);
        side.removeAll();
        side.add(node.isEmpty() ? panel.allNodes() : panel.details(node));
    }
}
