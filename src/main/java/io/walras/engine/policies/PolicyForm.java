package io.walras.engine.policies;

import io.walras.tables.Column;
import java.util.List;

/** Answers a policy's questions. They are put again after each answer, so that one may depend on another. */
public interface PolicyForm {
    /** Blank while there is no answer. */
    String one(String label, List<String> options, boolean required);

    List<String> some(String label, List<String> options);

    /** The column's name is the label. NaN while there is no answer. */
    double number(Column question);
}
