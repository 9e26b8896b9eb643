package io.walras.ui.run.charts;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.gains.SurplusCaveats;
import java.util.List;
import java.util.stream.Stream;

/** What the form of the demand curves means for accounts that stand side by side. It has no charts. */
final class DemandPicture implements Picture {
    @Override
    public String topic() {
        return "";
    }

    @Override
    public List<String> remarks(List<SolvedRun> runs) {
        return Stream.concat(
                        runs.stream().skip(1).flatMap(run -> SurplusCaveats.between(runs.get(0), run).stream()),
                        runs.stream().flatMap(run -> SurplusCaveats.ofLevel(run).stream()))
                .distinct()
                .toList();
    }
}
