package io.walras.market.world;

import io.walras.tables.ResultSchema;
import java.util.List;

/** The rows that one thing has in a result table. */
public interface LabelledRows {
    /** Its cells of text, in the order of {@link ResultSchema#naming}. */
    List<String> labels();

    /** It has a row in each. In a table that has no periods, its one row counts as being in the first. */
    PeriodSet periods();
}
