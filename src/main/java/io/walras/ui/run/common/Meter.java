package io.walras.ui.run.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Draws bars to stand beside figures, all to one scale that runs from the least figure, or zero, to the largest. */
public record Meter(double least, double most) {
    public static Meter over(DoubleStream figures) {
        double[] finite = figures.filter(Double::isFinite).toArray();
        return new Meter(
                DoubleStream.of(finite).reduce(0, Math::min),
                DoubleStream.of(finite).reduce(0, Math::max));
    }

    /** The largest figure, whatever its sign. */
    public double reach() {
        return Math.max(-least, most);
    }

    public Component bar(double figure) {
        return bar(0, figure);
    }

    /** A bar that begins where another ended, as in a waterfall. */
    public Component bar(double start, double figure) {
        Div bar = Widgets.box(figure < 0 ? "w-loss" : "w-gain");
        bar.getStyle().setWidth(share(Math.abs(figure))).setMarginLeft(share(start + Math.min(0, figure) - least));
        return Widgets.box("w-meter", bar);
    }

    private String share(double length) {
        return String.format(Locale.ROOT, "%.1f%%", length > 0 ? 100 * length / (most - least) : 0);
    }
}
