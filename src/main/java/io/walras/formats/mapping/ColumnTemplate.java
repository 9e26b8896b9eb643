package io.walras.formats.mapping;

import io.walras.tables.Row;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A text with source columns in braces, as in {@code load_{Area}}. */
public final class ColumnTemplate {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]+)}");

    private ColumnTemplate() {}

    public static String of(String column) {
        return "{" + column + "}";
    }

    public static List<String> columns(String template) {
        return BRACES.matcher(template).results().map(found -> found.group(1)).toList();
    }

    /** Fills it in for each row. It is blank where one of its columns is. */
    static Function<Row, String> compile(String template, Function<String, Function<Row, String>> column) {
        String[] between = BRACES.split(template, -1);
        List<Function<Row, String>> parts =
                columns(template).stream().map(column).toList();
        return row -> {
            StringBuilder text = new StringBuilder(between[0]);
            for (int i = 0; i < parts.size(); i++) {
                String part = parts.get(i).apply(row);
                if (part.isEmpty()) {
                    return "";
                }
                text.append(part).append(between[i + 1]);
            }
            return text.toString();
        };
    }
}
