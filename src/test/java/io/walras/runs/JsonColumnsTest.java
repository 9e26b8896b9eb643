package io.walras.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import io.walras.runs.format.TableOutline;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import io.walras.study.CalibrationPlan;
import io.walras.study.SamplePlan;
import io.walras.study.SeekPlan;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Lever;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** This JSON is in users' databases. If a record must change, keep its old form readable. */
class JsonColumnsTest {
    @Test
    void findings() {
        assertStoredAs(
                List.of(Problem.error(new Cell(1, "roads", 4, "to"), "No.")),
                JsonColumns.FINDINGS,
                "[{'severity':'ERROR','at':{'layer':1,'table':'roads','row':4,'column':'to'},'message':'No.'}]");
    }

    @Test
    void iterationsEvenWhenTheyDiverge() {
        assertStoredAs(
                List.of(new Iteration(3, 0.5, Double.NaN, Double.POSITIVE_INFINITY)),
                JsonColumns.ITERATIONS,
                "[{'number':3,'primalResidual':0.5,'dualResidual':'NaN','gap':'Infinity'}]");
    }

    @Test
    void aSearchEvenWithoutAPlan() {
        assertStoredAs(
                new SearchProgress(3, 2, Double.POSITIVE_INFINITY),
                JsonColumns.SEARCH,
                "{'programs':3,'open':2,'gap':'Infinity'}");
    }

    @Test
    void log() {
        assertStoredAs(
                List.of(new RunProgress.Line(Instant.EPOCH, "Solving.")),
                JsonColumns.LOG,
                "[{'at':'1970-01-01T00:00:00Z','text':'Solving.'}]");
    }

    @Test
    void contents() {
        assertStoredAs(
                List.of(new TableOutline("firms", 2, List.of("firm", "profit"))),
                JsonColumns.CONTENTS,
                "[{'name':'firms','rows':2,'columns':['firm','profit']}]");
    }

    @Test
    void plan() {
        assertStoredAs(
                SweepPlan.random(
                        5,
                        7,
                        SweepParameter.ofColumn("plants", "cost", Map.of("firm", "A"))
                                .between(1, 2)),
                JsonColumns.PLAN,
                "{'design':'RANDOM','parameters':[{'setting':'','table':'plants','column':'cost','where':{'firm':'A'},"
                        + "'values':[],'span':{'least':1.0,'most':2.0}}],'settings':{},'draws':5,'seed':7}");
    }

    @Test
    void studyPlans() {
        assertStoredAs(
                new SamplePlan(100, 7, 50),
                JsonColumns.STUDY_PLAN,
                "{'kind':'sample','draws':100,'seed':7,'batch':50}");
        assertStoredAs(new CalibrationPlan(), JsonColumns.STUDY_PLAN, "{'kind':'calibrate'}");
        assertStoredAs(
                new SeekPlan(List.of(new Lever("CarbonPrice", 0, 9)), new Goal(Goal.Aim.TARGET, "summary.cost", 4)),
                JsonColumns.STUDY_PLAN,
                "{'kind':'seek','levers':[{'address':'CarbonPrice','low':0.0,'high':9.0}],"
                        + "'goal':{'aim':'TARGET','formula':'summary.cost','target':4.0}}");
    }

    private static <T> void assertStoredAs(T value, TypeReference<T> type, String singleQuoted) {
        String json = singleQuoted.replace('\'', '"');
        assertThat(JsonColumns.read(json, type)).isEqualTo(value);
        assertThat(JsonColumns.write(value)).isEqualTo(json);
    }
}
