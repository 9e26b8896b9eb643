package io.walras.ui.run.common;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A row of links of which one is current. The links stay when the choice changes, and so keep the keyboard's focus. */
public final class Choices extends Nav {
    private final Map<String, Anchor> links = new LinkedHashMap<>();

    public Choices(String name, String className) {
        setAriaLabel(name);
        addClassName(className);
    }

    public <T> void show(List<T> options, T current, Function<T, String> title, Function<T, Address> target) {
        List<String> titles = options.stream().map(title).toList();
        if (!titles.equals(List.copyOf(links.keySet()))) {
            removeAll();
            links.clear();
        }
        for (T option : options) {
            Anchor link = links.computeIfAbsent(title.apply(option), text -> {
                Anchor made = new Anchor("", text);
                add(made);
                return made;
            });
            link.setHref(target.apply(option).url());
            link.getElement().setAttribute("aria-current", String.valueOf(option.equals(current)));
        }
    }
}
