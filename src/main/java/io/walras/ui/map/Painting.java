package io.walras.ui.map;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Figures laid over a map's network. Each list follows the order of its nodes or its links.
 *
 * @param title heads the map
 * @param colour of the nodes; a node without a value is hollow
 * @param size of the nodes, by area; a negative value makes a diamond
 * @param flow along the links; a negative one runs backwards, and a link without a value is left out. If diverging, they are coloured by sign
 * @param jams where links are full
 * @param jamLegend what the legend says of them
 * @param directed whether the links' values are flows, with arrows, and not mere sizes
 */
public record Painting(
        String title, Scale colour, Scale size, Scale flow, List<Jam> jams, String jamLegend, boolean directed) {
    /**
     * A link that is full in one direction.
     *
     * @param link its position
     * @param words say what fills it
     */
    public record Jam(int link, boolean backwards, String words) {}

    /**
     * Values, and the range that the legend covers.
     *
     * @param diverging whether the values are changes, to be coloured by their sign
     * @param gains whether a rise is a gain, and so has the colour that gains have in bars
     */
    public record Scale(
            String title,
            String unit,
            List<@Nullable Double> values,
            double least,
            double most,
            boolean diverging,
            boolean gains) {

        /** Ranges over these values. NaN is no value. */
        public static Scale of(String title, String unit, double[] values) {
            List<@Nullable Double> sent = DoubleStream.of(values)
                    .<@Nullable Double>mapToObj(value -> Double.isFinite(value) ? value : null)
                    .toList();
            return new Scale(
                    title,
                    unit,
                    sent,
                    DoubleStream.of(values).filter(Double::isFinite).min().orElse(0),
                    DoubleStream.of(values).filter(Double::isFinite).max().orElse(0),
                    false,
                    false);
        }

        /** With a range of its own, so that colours and sizes mean the same from one period to the next. */
        public Scale between(double low, double high) {
            return new Scale(title, unit, values, low, high, diverging, gains);
        }

        public Scale aroundZero() {
            double reach = Math.max(Math.abs(least), Math.abs(most));
            return new Scale(title, unit, values, -reach, reach, true, gains);
        }

        public Scale asGains() {
            return new Scale(title, unit, values, least, most, diverging, true).aroundZero();
        }
    }
}
