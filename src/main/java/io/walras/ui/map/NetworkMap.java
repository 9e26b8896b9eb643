package io.walras.ui.map;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import io.walras.analysis.Layout;
import io.walras.analysis.Layout.Edge;
import io.walras.analysis.Layout.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/**
 * Nodes and links over the outlines of countries, or on a plain ground when no node has coordinates. It loads nothing
 * from outside unless WALRAS_TILE_URL names a tile server. It is 32rem high unless sized.
 */
@Tag("walras-map")
public final class NetworkMap extends Component implements HasSize {
    /** A node with NaN for a coordinate is placed automatically. */
    public record Node(String name, double latitude, double longitude) {}

    /** A link is not drawn while one of its ends is no node of the map. */
    public record Link(String kind, String name, String from, String to) {}

    public record Position(double latitude, double longitude) {}

    record Network(List<Node> nodes, List<Link> links, boolean geographic) {}

    private Network network = new Network(List.of(), List.of(), true);
    private Consumer<Position> onMapClick = position -> {};
    private Consumer<String> onNodeClick = node -> {};
    private Consumer<Link> onLinkClick = link -> {};
    private BiConsumer<String, Position> onNodeDrag = (node, position) -> {};

    /** Keeps the user's zoom and position, except for the first network. Takes away any painting. */
    public void setNetwork(List<Node> nodes, List<Link> links) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, nodes.size()).forEach(i -> positions.put(nodes.get(i).name(), i));
        List<Edge> edges = links.stream()
                .map(link -> new Edge(positions.getOrDefault(link.from(), -1), positions.getOrDefault(link.to(), -1)))
                .filter(edge -> edge.from() >= 0 && edge.to() >= 0)
                .toList();
        List<Point> given = nodes.stream()
                .map(node -> new Point(node.longitude(), node.latitude()))
                .toList();
        List<Point> points = Layout.complete(given, edges);
        List<Node> placed = IntStream.range(0, nodes.size())
                .mapToObj(i -> new Node(
                        nodes.get(i).name(), points.get(i).y(), points.get(i).x()))
                .toList();
        network = new Network(placed, links, nodes.isEmpty() || given.stream().anyMatch(Point::isKnown));
        getElement().setPropertyBean("network", network);
        getElement().removeProperty("painting");
    }

    /** The nodes where they are drawn. */
    public List<Node> nodes() {
        return network.nodes();
    }

    /** False when the map is a diagram, because no node has coordinates. Its positions then lie within 1° of 0, 0. */
    public boolean isGeographic() {
        return network.geographic();
    }

    public void paint(Painting painting) {
        getElement().setPropertyBean("painting", painting);
    }

    /** Rings one node, or none. */
    public void select(@Nullable String node) {
        getElement().setProperty("selected", node);
    }

    /** A click on neither a node nor a link. */
    public void onMapClick(Consumer<Position> listener) {
        onMapClick = listener;
    }

    public void onNodeClick(Consumer<String> listener) {
        onNodeClick = listener;
    }

    public void onLinkClick(Consumer<Link> listener) {
        onLinkClick = listener;
    }

    /** Lets nodes be dragged, and tells where one was dropped. */
    public void onNodeDrag(BiConsumer<String, Position> listener) {
        getElement().setAttribute("editable", true);
        onNodeDrag = listener;
    }

    @ClientCallable
    void mapClicked(double latitude, double longitude) {
        onMapClick.accept(new Position(latitude, longitude));
    }

    @ClientCallable
    void nodeClicked(String name) {
        onNodeClick.accept(name);
    }

    @ClientCallable
    void linkClicked(String kind, String name, String from, String to) {
        onLinkClick.accept(new Link(kind, name, from, to));
    }

    @ClientCallable
    void nodeDragged(String name, double latitude, double longitude) {
        onNodeDrag.accept(name, new Position(latitude, longitude));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        Environment settings = event.getSession().getService().getInstantiator().getOrCreate(Environment.class);
        getElement().setAttribute("tile-url", settings.getProperty("walras.tile-url", ""));
        getElement().setAttribute("tile-credit", settings.getProperty("walras.tile-credit", ""));
        event.getUI().getPage().addJsModule("context://walras/map.js");
    }
}
