package io.walras.study.seek;

/**
 * A trial as a line search sees it.
 *
 * @param position along the line
 * @param slope of the height along the line
 */
record Probe(double position, double height, double slope, Trial trial) {

    /** Where its tangent reaches the height 0; not finite if it is flat. */
    double tangentRoot() {
        return position - height / slope;
    }
}
