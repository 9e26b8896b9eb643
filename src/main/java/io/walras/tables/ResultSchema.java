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
 */
public record ResultSchema(String name, String help, List<Column> key, List<Column> labels, List<Measure> measures) {
    public static ResultSchema of(String name, String help) {
        return new ResultSchema(name, help, List.of(), List.of(), List.of());
    }

    public ResultSchema keyedBy(Column... columns) {
        return new ResultSchema(name, help, List.of(columns), labels, measures);
    }

    public ResultSchema labelled(Column... columns) {
        return new ResultSchema(name, help, key, List.of(columns), measures);
    }

    public ResultSchema with(Measure... numbers) {
        return new ResultSchema(name, help, key, labels, List.of(numbers));
    }

    public List<Column> columns() {
        return Stream.of(key.stream(), labels.stream(), measures.stream().map(Measure::column))
                .flatMap(part -> part)
                .toList();
    }

    public Optional<Measure> measure(String column) {
        return measures.stream()
                .filter(measure -> measure.name().equals(column))
                .findFirst();
    }
}
