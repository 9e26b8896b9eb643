package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;

/** A page's title, with the way back above it, a line of explanation below it and its main actions beside it. */
public final class PageHeader extends Div {
    private final Nav crumbs = new Nav();
    private final H1 title = new H1();
    private final Div subtitle = new Div();
    private final Div actions = new Div();

    public PageHeader(String title) {
        addClassName("w-page-header");
        this.title.setText(title);
        crumbs.setAriaLabel("Breadcrumbs");
        subtitle.addClassName("w-subtitle");
        actions.addClassNames("w-row", "w-actions");
        add(new Div(crumbs, this.title, subtitle), actions);
    }

    public PageHeader title(String text) {
        title.setText(text);
        return this;
    }

    public PageHeader crumb(String text, String path) {
        crumbs.add(new Anchor("./" + path.replaceFirst("^/", ""), text));
        return this;
    }

    public PageHeader subtitle(String text) {
        return subtitle(new Span(text));
    }

    public PageHeader subtitle(Component... parts) {
        subtitle.removeAll();
        subtitle.add(parts);
        return this;
    }

    public PageHeader actions(Component... components) {
        actions.removeAll();
        actions.add(components);
        return this;
    }
}
