package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import io.walras.engine.Engine;
import io.walras.tables.Cell;
import io.walras.tables.Numbers;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.ui.Toasts;
import io.walras.ui.map.NetworkMap;
import io.walras.ui.map.NetworkMap.Link;
import io.walras.ui.map.NetworkMap.Node;
import io.walras.ui.map.NetworkMap.Position;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The network on a map, where nodes are placed, moved and joined. */
public final class MapPane extends Div {
    private static final String NODES = "nodes";
    private static final String SELECT = "Select";
    private static final String PLACE = "Place nodes";

    private final OpenScenario scenario;
    /** By the name of their tool: the tables whose rows run from one node to another. */
    private final Map<String, TableSchema> joins = new LinkedHashMap<>();

    private final RadioButtonGroup<String> tool = new RadioButtonGroup<>();
    private final ComboBox<String> unplaced = new ComboBox<>();
    private final Span hint = new Span();
    private final LinkKinds kinds = new LinkKinds(this::show);
    private NetworkMap map = new NetworkMap();
    private List<Node> nodes = List.of();
    private List<Link> links = List.of();
    private @Nullable Boolean geographic;
    private @Nullable String from;

    public MapPane(OpenScenario scenario) {
        this.scenario = scenario;
        addClassName("w-map-pane");
        Engine.catalog().tables().stream()
                .filter(table -> namesNode(table, "from") && namesNode(table, "to"))
                .forEach(table -> joins.put("Join by " + table.noun(), table));
        tool.setAriaLabel("Tool");
        tool.setItems(
                Stream.concat(Stream.of(SELECT, PLACE), joins.keySet().stream()).toList());
        tool.setValue(scenario.editable() && allNodes().isEmpty() ? PLACE : SELECT);
        tool.setVisible(scenario.editable());
        tool.addValueChangeListener(change -> {
            start(null);
            Optional.ofNullable(joins.get(change.getValue())).ifPresent(table -> kinds.reveal(table.noun()));
            show();
        });
        unplaced.setAriaLabel("Node to place");
        unplaced.setPlaceholder("A new node");
        unplaced.setClearButtonVisible(true);
        hint.addClassName("w-muted");
        Div tools = new Div(tool, unplaced, hint, kinds);
        tools.addClassName("w-row");
        add(tools, map);
        scenario.watch(this, this::show);
    }

    private static boolean namesNode(TableSchema table, String column) {
        return table.column(column)
                .filter(found -> found.type() instanceof Type.Reference reference
                        && reference.tables().contains(NODES))
                .isPresent();
    }

    private void show() {
        boolean placing = PLACE.equals(tool.getValue());
        List<Node> all = allNodes();
        List<String> waiting =
                all.stream().filter(node -> !isPlaced(node)).map(Node::name).toList();
        // A node can only be placed on the world, so while placing, a diagram gives way to the map.
        List<Node> drawn = placing ? all.stream().filter(MapPane::isPlaced).toList() : all;
        List<Link> joined = kinds.choose(allLinks(), all.size());
        Boolean world = drawn.isEmpty() || drawn.stream().anyMatch(MapPane::isPlaced);
        boolean fresh = !world.equals(geographic);
        if (fresh) {
            geographic = world;
            replaceMap();
        }
        if (fresh || !drawn.equals(nodes) || !joined.equals(links)) {
            nodes = drawn;
            links = joined;
            map.setNetwork(nodes, links);
        }
        if (!waiting.equals(unplaced.getListDataView().getItems().toList())) {
            unplaced.setItems(waiting);
            unplaced.setValue(waiting.isEmpty() ? null : waiting.get(0));
        }
        unplaced.setVisible(placing && !waiting.isEmpty());
        hint.setText(hint());
    }

    private void replaceMap() {
        NetworkMap next = new NetworkMap();
        replace(map, next);
        map = next;
        map.onNodeClick(this::clickNode);
        map.onLinkClick(this::clickLink);
        map.onMapClick(this::clickMap);
        if (scenario.editable() && Boolean.TRUE.equals(geographic)) {
            map.onNodeDrag(this::move);
        }
    }

    private String hint() {
        if (PLACE.equals(tool.getValue())) {
            return "Click where the node goes.";
        }
        if (joins.containsKey(tool.getValue())) {
            return from == null ? "Click the node that it starts from." : "From " + from + ": click the other end.";
        }
        return scenario.editable() && Boolean.TRUE.equals(geographic)
                ? "Click a node or a link to edit it. Drag a node to move it."
                : "Click a node or a link to open it.";
    }

    private List<Node> allNodes() {
        LayeredTable view = scenario.snapshot().table(NODES);
        Map<String, Node> found = new LinkedHashMap<>();
        view.live()
                .filter(line -> !line.text(0).isEmpty())
                .map(line -> new Node(
                        line.text(0),
                        degrees(view.text(line, "latitude"), 90),
                        degrees(view.text(line, "longitude"), 360)))
                .forEach(node -> found.putIfAbsent(node.name(), node));
        return List.copyOf(found.values());
    }

    private static double degrees(String text, double most) {
        double value = Numbers.parse(text);
        return Math.abs(value) <= most ? value : Double.NaN;
    }

    private static boolean isPlaced(Node node) {
        return !Double.isNaN(node.latitude() + node.longitude());
    }

    private List<Link> allLinks() {
        List<Link> found = new ArrayList<>();
        for (TableSchema table : joins.values()) {
            LayeredTable view = scenario.snapshot().table(table.name());
            view.live().map(line -> link(table, view, line)).distinct().forEach(found::add);
        }
        return found;
    }

    private static Link link(TableSchema table, LayeredTable view, Line line) {
        String start = view.text(line, "from");
        String end = view.text(line, "to");
        return new Link(table.noun(), view.givesNames() ? line.text(0) : start + "-" + end, start, end);
    }

    private void clickMap(Position at) {
        start(null);
        if (!PLACE.equals(tool.getValue())) {
            return;
        }
        if (unplaced.isVisible() && unplaced.getValue() != null) {
            move(unplaced.getValue(), at);
        } else {
            RowForm.add(scenario, Engine.catalog().table(NODES).orElseThrow(), coordinates(at));
        }
    }

    private void move(String node, Position to) {
        Map<String, String> cells = new LinkedHashMap<>(coordinates(to));
        cells.put(scenario.snapshot().table(NODES).columns().get(0).name(), node);
        scenario.run("Move " + node + " on the map", draft -> draft.merge(NODES, List.of(cells)));
    }

    private static Map<String, String> coordinates(Position at) {
        double longitude = Math.IEEEremainder(at.longitude(), 360);
        return Map.of(
                "latitude", Numbers.format(Math.rint(at.latitude() * 1e4) / 1e4),
                "longitude", Numbers.format(Math.rint(longitude * 1e4) / 1e4));
    }

    private void clickNode(String node) {
        TableSchema table = joins.get(tool.getValue());
        if (table == null) {
            LayeredTable view = scenario.snapshot().table(NODES);
            open(view, view.live().filter(line -> line.text(0).equals(node)).findFirst());
        } else if (from == null || from.equals(node)) {
            start(from == null ? node : null);
        } else {
            LayeredTable view = scenario.snapshot().table(table.name());
            Map<String, String> cells = new LinkedHashMap<>(Map.of("from", from, "to", node));
            String key = table.key().get(0).name();
            cells.putIfAbsent(key, Phrases.unused(from + "-" + node, view.values(key)));
            start(null);
            RowForm.add(scenario, table, cells);
        }
    }

    private void clickLink(Link link) {
        for (TableSchema table : joins.values()) {
            if (table.noun().equals(link.kind())) {
                LayeredTable view = scenario.snapshot().table(table.name());
                open(
                        view,
                        view.live()
                                .filter(line -> link(table, view, line).equals(link))
                                .findFirst());
            }
        }
    }

    private void open(LayeredTable view, Optional<Line> found) {
        found.ifPresentOrElse(
                line -> {
                    if (scenario.editable()) {
                        RowForm.edit(scenario, view, line);
                    } else {
                        scenario.show(new Cell(
                                line.id().layer(), view.name(), line.id().number(), ""));
                    }
                },
                () -> Toasts.problem("It has just been deleted."));
    }

    private void start(@Nullable String node) {
        from = node;
        map.select(node);
        hint.setText(hint());
    }
}
