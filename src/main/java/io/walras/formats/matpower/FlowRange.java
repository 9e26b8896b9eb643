package io.walras.formats.matpower;

import io.walras.formats.input.NetworkTables;

/** The MW that a line may carry from its first node to its second. */
record FlowRange(double least, double most) {
    static FlowRange within(double rating) {
        return new FlowRange(-rating, rating);
    }

    /** Since flow = susceptance × (angle difference − shift), a limit on the difference is one on the flow. Radians. */
    FlowRange withAngles(double leastAngle, double mostAngle, double susceptance, double shift) {
        double one = susceptance * (leastAngle - shift);
        double other = susceptance * (mostAngle - shift);
        return new FlowRange(Math.max(least, Math.min(one, other)), Math.min(most, Math.max(one, other)));
    }

    boolean allowsNoFlow() {
        return least <= 0 && most >= 0;
    }

    void writeTo(NetworkTables.NewRow line) {
        line.set("capacity", Double.isInfinite(most) ? Double.NaN : most)
                .set("reverse_capacity", least == -most ? Double.NaN : -least);
    }
}
