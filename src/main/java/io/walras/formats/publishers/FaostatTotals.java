package io.walras.formats.publishers;

import io.walras.formats.source.SourceTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the totals among FAOSTAT's areas and items, which would count their parts twice. Totals alone are kept. */
final class FaostatTotals {
    /** FAO numbers its groups of countries from 5000. */
    private static final Pattern GROUP_CODE = Pattern.compile("5\\d{3,4}");

    private static final Pattern GROUP = Pattern.compile(
            "(?i)world|americas|caribbean|oceania|melanesia|polynesia|australia (and|&) new zealand|european union.*"
                    + "|((east|west|north|south|south-east)ern |middle |central |sub-saharan )?(africa|asia|europe)"
                    + "|(northern|central|south|latin) america.*|.* (countries|states)( \\(\\w+\\))?(?<!united states)"
                    + "|.* \\+ \\(total\\)");

    /** And its groups of crops from 1700, with an F among codes of the Central Product Classification. */
    private static final Pattern TOTAL_CODE = Pattern.compile("'?F?1[78]\\d\\d");

    private static final Pattern TOTAL =
            Pattern.compile("(?i).*(, ?total| primary|(oil|cake|fibre) equivalent| \\+ \\(total\\))");

    private FaostatTotals() {}

    static List<String> areas(SourceTable source, String column) {
        // FAO's China is the sum of the mainland, Hong Kong, Macao and Taiwan.
        boolean chinaInParts = source.values(column).stream().anyMatch("China, mainland"::equalsIgnoreCase);
        return totals(
                source,
                column,
                name -> GROUP.matcher(name).matches() || (chinaInParts && name.equalsIgnoreCase("China")),
                source.find("Area Code", "Area Code (FAO)", "Country Code"),
                GROUP_CODE);
    }

    static List<String> items(SourceTable source, String column) {
        return totals(
                source, column, TOTAL.asMatchPredicate(), source.find("Item Code", "Item Code (FAO)"), TOTAL_CODE);
    }

    private static List<String> totals(
            SourceTable source, String column, Predicate<String> byName, Optional<String> codeColumn, Pattern byCode) {
        int names = source.indexOf(column);
        int codes = codeColumn.map(source::indexOf).orElse(-1);
        List<String> totals = source.rows().stream()
                .map(row -> List.of(row.cell(names), row.cell(codes)))
                .distinct()
                .filter(pair ->
                        byName.test(pair.get(0)) || byCode.matcher(pair.get(1)).matches())
                .map(pair -> pair.get(0))
                .distinct()
                .toList();
        return totals.size() == source.values(column).size() ? List.of() : totals;
    }
}
