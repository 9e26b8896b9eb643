package io.walras.tables;

import java.util.List;

/** A setting having one of some values. */
public record Condition(Setting setting, List<String> values) {
    /** For example "FoodDistrCap is on". */
    public String describe() {
        return setting.name() + " is " + String.join(" or ", values);
    }
}
