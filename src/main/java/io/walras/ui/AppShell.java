package io.walras.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The document around every page. */
@Push
public final class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Walras");
        settings.setViewport("width=device-width, initial-scale=1");
        settings.addFavIcon("icon", "walras/logo.svg", "any");
        settings.addLink("stylesheet", "walras/theme.css");
        settings.addLink("stylesheet", "walras/shell.css");
        // Inline, so that a dark page never flashes light.
        settings.addInlineFromFile("META-INF/resources/walras/theme.js", Inline.Wrapping.JAVASCRIPT);
        // Inline, so that it listens before Vaadin's router does.
        settings.addInlineFromFile("META-INF/resources/walras/navigation.js", Inline.Wrapping.JAVASCRIPT);
    }
}
