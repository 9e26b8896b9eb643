package io.walras.ui.run.common;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import io.walras.analysis.Price;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A page and the view of it. Controls only ever go to another address, so a link, Back and reload all agree. */
public record Address(String path, Map<String, String> query) {
    public static final String TAB = "tab";
    public static final String COMMODITY = "commodity";
    public static final String PLACE = "place";
    public static final String PERIOD = "period";
    public static final String YEAR = "year";
    public static final String PRICE = "price";
    public static final String TOPIC = "topic";
    public static final String FORMULA = "of";
    /** The addresses of input cells, one to a line. */
    public static final String VARY = "vary";

    public static Address of(Location location) {
        Map<String, String> query = new LinkedHashMap<>();
        location.getQueryParameters().getParameters().forEach((key, values) -> query.put(key, values.get(0)));
        return new Address(location.getPath(), query);
    }

    /** Blank when the address does not say. */
    public String get(String key) {
        return query.getOrDefault(key, "");
    }

    /** What the address says if that is one of the options; else the fallback. */
    public String choice(String key, Collection<String> options, String fallback) {
        return options.contains(get(key)) ? get(key) : fallback;
    }

    /** What the address says if that is one of the options; else the first of them, or blank. */
    public String choice(String key, List<String> options) {
        return choice(key, options, options.isEmpty() ? "" : options.get(0));
    }

    public <E extends Enum<E>> E option(String key, List<E> options) {
        return options.stream()
                .filter(option -> word(option).equals(get(key)))
                .findFirst()
                .orElse(options.get(0));
    }

    /** A blank value takes the key away. */
    public Address with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(query);
        changed.compute(key, (same, old) -> value.isEmpty() ? null : value);
        return new Address(path, changed);
    }

    public Address with(String key, Enum<?> value) {
        return with(key, word(value));
    }

    public Address without(Predicate<String> keys) {
        Map<String, String> changed = new LinkedHashMap<>(query);
        changed.keySet().removeIf(keys);
        return new Address(path, changed);
    }

    /** Another tab, about the same commodity, place and time. */
    public Address tab(RunTab tab) {
        return without(key -> !List.of(COMMODITY, PLACE, PERIOD, YEAR).contains(key))
                .with(TAB, tab);
    }

    public Address topic(String title) {
        return with(TOPIC, title.toLowerCase(Locale.ROOT));
    }

    public Address explaining(Price price) {
        return tab(RunTab.WHY)
                .with(PRICE, price.sort().equals(Price.WHOLESALE) ? "" : price.sort())
                .with(COMMODITY, price.commodity())
                .with(PLACE, price.place())
                .with(PERIOD, price.period());
    }

    public Address driving(String formula) {
        return tab(RunTab.DRIVERS).with(FORMULA, formula);
    }

    public Address varying(String cells) {
        return tab(RunTab.WHAT_IF).with(VARY, cells);
    }

    /** Whether it is a member's page of one run, from which that run can be solved again. */
    public boolean canSolve() {
        return path.startsWith("runs/");
    }

    /** Relative to the app's root. */
    public String url() {
        return query.isEmpty()
                ? path
                : query.entrySet().stream()
                        .map(entry -> encode(entry.getKey()) + "=" + encode(entry.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    public Anchor link(String text) {
        return new Anchor(url(), text);
    }

    public void go() {
        UI.getCurrent().navigate(path, QueryParameters.simple(query));
    }

    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2C", ",");
    }
}
