package io.walras.runs;

import io.walras.study.sample.Sample;
import io.walras.tables.ResultTable;
import java.util.List;

/** A handle on the tables of those of a study's parts that have any, in their order. Like {@link RunResults}, it holds no data. */
public record StudyResults(List<RunResults> parts) {

    /** One table of each part. */
    public List<ResultTable> each(String table) {
        return parts.stream().map(part -> part.table(table)).toList();
    }

    /** The rows of all parts. */
    public ResultTable table(String table) {
        return ResultTable.concat(each(table));
    }

    public Sample sample() {
        return Sample.of(this::each);
    }
}
