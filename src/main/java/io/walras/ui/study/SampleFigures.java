package io.walras.ui.study;

import io.walras.analysis.RunUnits;
import io.walras.engine.Engine;
import io.walras.runs.StudyResults;
import io.walras.study.sample.Fan;
import io.walras.study.sample.Sample;
import io.walras.tables.Measure;
import io.walras.ui.run.common.OpenRun;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A sample as the page shows it: alone, or less another with the same draws. It is read anew for each view. */
final class SampleFigures {
    private final StudyResults own;
    private final Optional<StudyResults> base;
    private final Sample sample;
    private final RunUnits units;
    private final int draws;

    /** @param draws all that were asked for */
    SampleFigures(StudyResults own, Optional<StudyResults> base, int draws) {
        this.own = own;
        this.base = base;
        this.draws = draws;
        sample = base.map(other -> own.sample().minus(other.sample())).orElseGet(own::sample);
        units = OpenRun.read(own.parts().stream()
                        .filter(part -> part.has("settings"))
                        .findFirst()
                        .orElse(own.parts().get(0)))
                .units();
    }

    Sample sample() {
        return sample;
    }

    boolean isDifference() {
        return base.isPresent();
    }

    /** Those that are not 0 or blank throughout, the user's own indicators first. */
    List<String> measures() {
        Set<String> ofTheSummary =
                Engine.resultCatalog().summary().stream().map(Measure::name).collect(Collectors.toSet());
        Sample alone = isDifference() ? own.sample() : sample;
        return sample.measures().stream()
                .filter(measure -> !measure.equals("residual"))
                .filter(measure -> !ofTheSummary.contains(measure)
                        || Stream.of(alone, sample)
                                .flatMapToDouble(each -> DoubleStream.of(each.values(measure)))
                                .anyMatch(value -> Math.abs(value) > 0))
                .sorted(Comparator.comparing(ofTheSummary::contains))
                .toList();
    }

    String title(String measure) {
        return declared(measure, "title");
    }

    String unit(String measure) {
        return units.spell(declared(measure, "unit"));
    }

    private String declared(String measure, String column) {
        return own.parts()
                .get(0)
                .slice(Sample.MEASURES.name(), Map.of("measure", measure))
                .labels(column)
                .text(0);
    }

    /** The figures that have a path over time. */
    List<String> paths() {
        List<String> names = Fan.names(own.each(Fan.PATHS.name()));
        List<String> others =
                base.map(other -> Fan.names(other.each(Fan.PATHS.name()))).orElse(names);
        return names.stream().filter(others::contains).toList();
    }

    Fan fan(String path) {
        Function<StudyResults, Fan> read = results -> Fan.of(results.each(Fan.PATHS.name()), path, draws);
        return base.map(other -> read.apply(own).minus(read.apply(other))).orElseGet(() -> read.apply(own));
    }

    String unit(Fan fan) {
        return units.spell(fan.unit(), fan.commodity());
    }
}
