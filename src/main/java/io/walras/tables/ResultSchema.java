package io.walras.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a result table holds. Its columns are its key, then its labels, then its measures. The pages know the columns
 * named {@code period}, {@code commodity}, and {@code node} or {@code place}.
 *
 * @param key the columns that tell one row from another
 * @param labels the other columns of text
 * @param trailing how many of those come after the measures instead, having been added to a table that programs read
 * @param things the input tables of the things that its rows are about, by whose text a formula can filter them
 */
public record ResultSchema(
        String name,
        String help,
        List<Column> key,
        List<Column> labels,
        List<Measure> measures,
        int trailing,
        List<String> things) {
    public static ResultSchema of(String name, String help) {
        return new ResultSchema(name, help, List.of(), List.of(), List.of(), 0, List.of());
    }

    public ResultSchema keyedBy(Column... columns) {
        return new ResultSchema(name, help, List.of(columns), labels, measures, trailing, things);
    }

    public ResultSchema labelled(Column... columns) {
        return new ResultSchema(name, help, key, List.of(columns), measures, 0, things);
    }

    public ResultSchema with(Measure... numbers) {
        return new ResultSchema(name, help, key, labels, List.of(numbers), trailing, things);
    }

    public ResultSchema followedBy(Column label) {
        return new ResultSchema(
                name,
                help,
                key,
                Stream.concat(labels.stream(), Stream.of(label)).toList(),
                measures,
                trailing + 1,
                things);
    }

    public ResultSchema about(String... inputTables) {
        return new ResultSchema(name, help, key, labels, measures, trailing, List.of(inputTables));
    }

    /** Whether a thing has a row for each period. */
    public boolean hasPeriods() {
        return !key.isEmpty() && key.get(0).name().equals(CoreTables.PERIOD.name());
    }

    /** The columns of text that say which thing a row is about: all but a leading period. */
    public List<Column> naming() {
        return Stream.concat(key.stream().skip(hasPeriods() ? 1 : 0), labels.stream())
                .toList();
    }

    public List<Column> columns() {
        int leading = labels.size() - trailing;
        return Stream.of(
                        key.stream(),
                        labels.stream().limit(leading),
                        measures.stream().map(Measure::column),
                        labels.stream().skip(leading))
                .flatMap(part -> part)
                .toList();
    }

    public Optional<Measure> measure(String column) {
        return measures.stream()
                .filter(measure -> measure.name().equals(column))
                .findFirst();
    }
}
