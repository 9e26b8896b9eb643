package io.walras.runs.pool;

import io.walras.engine.Calibration;
import io.walras.runs.ResultStore;
import io.walras.runs.Study;
import io.walras.runs.StudyStore;
import io.walras.runs.child.Answer;
import io.walras.runs.child.SolverProcess;
import io.walras.runs.format.ColumnFormat;
import io.walras.study.CalibrationPlan;
import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import io.walras.workspace.Fits;
import io.walras.workspace.Scenarios;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Makes a study's answer a variant, in its author's name and with the rights that the author has by then. */
@Component
final class StudyVariants {
    private final StudyStore studies;
    private final Scenarios scenarios;
    private final Fits fits;

    StudyVariants(StudyStore studies, Scenarios scenarios, Fits fits) {
        this.studies = studies;
        this.scenarios = scenarios;
        this.fits = fits;
    }

    /**
     * Reads what follows a part's answer, and stores its variant if it has one. Call it in the transaction that ends
     * the run. Gives the columns of the answer's tables.
     *
     * @throws io.walras.access.RefusedException if the author may no longer make that variant
     */
    ResultStore.Columns take(UUID id, Answer answer, SolverProcess child) throws IOException {
        List<byte[]> columns = new ArrayList<>();
        int count = answer.tables().stream()
                .mapToInt(table -> table.columns().size())
                .sum();
        while (columns.size() < count) {
            columns.add(child.nextColumn());
        }
        child.variant()
                .ifPresent(sheets -> studies.find(id)
                        .ifPresent(study -> studies.setVariant(
                                id, store(study, new Layer(study.name(), sheets), answer, columns))));
        return columns.iterator()::next;
    }

    private UUID store(Study study, Layer variant, Answer answer, List<byte[]> columns) {
        if (!(study.plan() instanceof CalibrationPlan)) {
            return scenarios.createVariant(study.author(), study.scenario(), variant);
        }
        ResultTable fit = new ResultTable(
                answer.tables().get(0).name(),
                columns.stream().map(ColumnFormat::decode).toList());
        return fits.store(
                study.author(), study.scenario(), study.revision(), new Calibration(variant, fit, answer.findings()));
    }
}
