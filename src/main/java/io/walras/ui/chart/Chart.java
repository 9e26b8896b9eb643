package io.walras.ui.chart;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import elemental.json.JsonValue;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;

/** A {@link Plot} with its title, its legend and a button that saves it as an image. It is 20rem high unless sized. */
@Tag("walras-chart")
public final class Chart extends Component implements HasSize {
    private ObjIntConsumer<String> onPick = (series, position) -> {};
    private BiConsumer<Integer, Integer> onSpan = (first, last) -> {};

    public Chart() {}

    public Chart(Plot plot) {
        show(plot);
    }

    /** Says whose are the images that are saved from the charts and maps in a page: in them, and in their files' names. */
    public static void credit(Component page, String source, String fileStem) {
        page.getElement().setAttribute("data-source", source).setAttribute("data-file-stem", fileStem);
    }

    public void show(Plot plot) {
        getElement().setPropertyBean("drawing", plot.drawing());
    }

    /** Draws what another chart would, without its listeners. Out of sight, it waits for a pause in such changes. */
    public void showAs(Chart other) {
        getElement().setAttribute("live", true);
        getElement().setPropertyJson("drawing", (JsonValue) other.getElement().getPropertyRaw("drawing"));
        setMinHeight(other.getMinHeight());
    }

    /** Tells of a click, or Enter, on a point: the name of its series, and its position among the plot's names. */
    public void onPick(ObjIntConsumer<String> listener) {
        getElement().setAttribute("pickable", true);
        onPick = listener;
    }

    /** Tells of a drag across the chart: the first and the last position that it covered. */
    public void onSpan(BiConsumer<Integer, Integer> listener) {
        getElement().setAttribute("spannable", true);
        onSpan = listener;
    }

    @ClientCallable
    void picked(String series, int position) {
        onPick.accept(series, position);
    }

    @ClientCallable
    void spanned(int first, int last) {
        onSpan.accept(first, last);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://walras/chart.js");
    }
}
