package io.walras.workspace;

import io.walras.engine.Calibration;
import io.walras.tables.Problem;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How well the variant that a calibration made reproduced the observations.
 *
 * @param revision the {@link Snapshot#revision()} of which this was true
 * @param notes implausible shifts, and the observations that could not be reproduced
 */
public record Fit(long revision, List<Point> points, List<Problem> notes) {
    /** One observation, beside the model without the variant and with it; null where the model has no such value. */
    public record Point(
            String table,
            String period,
            String place,
            String commodity,
            double observed,
            @Nullable Double before,
            @Nullable Double after) {}

    static Fit of(long revision, Calibration calibration) {
        ResultTable fit = calibration.fit();
        List<Point> points = IntStream.range(0, fit.size())
                .mapToObj(row -> new Point(
                        fit.labels("table").text(row),
                        fit.labels("period").text(row),
                        fit.labels("place").text(row),
                        fit.labels("commodity").text(row),
                        fit.figures("observed").value(row),
                        known(fit.figures("before").value(row)),
                        known(fit.figures("after").value(row))))
                .toList();
        return new Fit(revision, points, calibration.notes());
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
