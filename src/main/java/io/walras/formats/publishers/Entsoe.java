package io.walras.formats.publishers;

import io.walras.formats.mapping.ColumnMapping;
import io.walras.formats.mapping.ColumnTemplate;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeMapping;
import io.walras.formats.time.TimeStep;
import io.walras.tables.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The exports of ENTSO-E's Transparency Platform, in its older and its newer layout. Each column of numbers becomes a
 * series, named by what it holds and where: {@code actual_load_CH}, {@code price_FI}, {@code wind_onshore_DE_LU}.
 */
final class Entsoe {
    private static final Pattern TIME = Pattern.compile("(?i)(mtu|time( interval)?)( ?\\(.*\\))?");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[][^()\\[\\]]*MWh?[)\\]]");
    private static final Pattern AREA =
            Pattern.compile("(?:[A-Za-z]{3}\\||\\((?=[A-Z]{2}\\)))([^()]+(?:\\(\\w+\\))?)\\)?$");

    /** What a heading says at length, and a series' name need not. */
    private static final List<Map.Entry<String, String>> SHORTER = List.of(
            Map.entry("day_ahead_total_load_forecast", "forecast_load"),
            Map.entry("actual_total_load", "actual_load"),
            Map.entry("day_ahead_price", "price"),
            Map.entry("_actual_aggregated", ""),
            Map.entry("actual_consumption", "consumption"));

    private final SourceTable source;
    private final Optional<String> areas;
    private final Optional<String> types;

    private Entsoe(SourceTable source) {
        this.source = source;
        areas = source.find("Area");
        types = source.find("Production Type");
    }

    static Optional<Publishers.Recognised> recognise(SourceTable source) {
        List<String> values =
                source.columns().stream().filter(UNIT.asPredicate()).toList();
        return source.columns().stream()
                .filter(TIME.asMatchPredicate())
                .filter(column -> Names.fold(column).startsWith("mtu")
                        || source.values(column).stream().anyMatch(time -> time.contains(" - ")))
                .filter(column -> !values.isEmpty())
                .findFirst()
                .map(time -> new Publishers.Recognised(
                        "an ENTSO-E export, in " + String.join(" and ", units(values)),
                        new Entsoe(source).mapping(time, values)));
    }

    private static List<String> units(List<String> headings) {
        return headings.stream()
                .flatMap(heading -> UNIT.matcher(heading).results())
                .map(unit -> unit.group().substring(1, unit.group().length() - 1))
                .distinct()
                .toList();
    }

    private ImportMapping mapping(String time, List<String> values) {
        ColumnMapping[] columns = Stream.concat(
                        Stream.of(ColumnMapping.fromTime("period")),
                        values.stream().map(this::series))
                .toArray(ColumnMapping[]::new);
        Map<String, Map<String, String>> names = new TreeMap<>();
        areas.ifPresent(column ->
                names.put(column, shortNames(column, area -> code(area).orElse(words(area)))));
        types.ifPresent(column ->
                names.put(column, shortNames(column, type -> words(type).toLowerCase(Locale.ROOT))));
        // Some zones hold two auctions for one time.
        List<String> auctions = Publishers.present(source, "Sequence");
        return ImportMapping.of(
                        TimeMapping.of(time, TimeStep.AS_GIVEN, TimeMapping.DateOrder.DAY_FIRST),
                        List.of(TableMapping.of("periods"), TableMapping.of("series", columns)))
                .withNames(
                        areas.filter(column -> !auctions.isEmpty())
                                .map(column -> Map.of(column, auctions))
                                .orElse(Map.of()),
                        names);
    }

    private ColumnMapping series(String heading) {
        String[] sides = UNIT.split(heading, 2);
        Optional<String> ownArea = code(sides[1].strip());
        String what = words(ownArea.isPresent() ? sides[0] : sides[0] + " " + sides[1])
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> shorter : SHORTER) {
            what = what.replace(shorter.getKey(), shorter.getValue());
        }
        if (types.isPresent()) {
            what = ColumnTemplate.of(types.get()) + (what.equals("generation") ? "" : "_" + what);
        }
        Optional<String> where = ownArea.or(() -> areas.map(ColumnTemplate::of))
                .or(() -> source.columns().stream()
                        .filter(UNIT.asPredicate()
                                .negate()
                                .and(TIME.asMatchPredicate().negate()))
                        .flatMap(column -> code(column).stream())
                        .findFirst());
        // The older layout's heading says EUR whatever the currency of a row is.
        Optional<String> currency = source.find("Currency")
                .filter(column -> !source.values(column).stream().allMatch(heading::contains))
                .map(ColumnTemplate::of);
        ColumnMapping series = ColumnMapping.of(
                Stream.of(Optional.of(what), where, currency)
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining("_")),
                heading);
        // One day-ahead time may hold several intraday ones.
        return what.startsWith("intraday") ? series.combining(ColumnMapping.Combine.MEAN) : series;
    }

    private Map<String, String> shortNames(String column, UnaryOperator<String> shorten) {
        return source.values(column).stream()
                .collect(Collectors.toMap(name -> name, shorten, (a, b) -> a, TreeMap::new));
    }

    /** CH, from "BZN|CH" or "Switzerland (CH)". */
    private static Optional<String> code(String area) {
        return AREA.matcher(area)
                .results()
                .findFirst()
                .map(found -> words(found.group(1)).toUpperCase(Locale.ROOT));
    }

    private static String words(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '_');
    }
}
