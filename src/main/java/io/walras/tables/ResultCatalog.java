package io.walras.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that is declared about results, which is all that their readers know of the agents.
 *
 * @param summary the figures of the summary
 * @param rateKinds the kinds of commodity whose quantities are rates: MW, priced per MWh
 */
public record ResultCatalog(List<ResultSchema> tables, List<Measure> summary, Set<String> rateKinds) {
    public Optional<ResultSchema> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** A column that nothing declares, such as one from another version, has no unit and does not aggregate. */
    public Measure measure(String table, String column) {
        return table(table)
                .flatMap(schema -> schema.measure(column))
                .orElseGet(() -> Measure.of(column, Aggregation.NONE, "", ""));
    }
}
