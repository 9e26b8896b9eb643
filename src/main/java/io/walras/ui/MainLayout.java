package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.Caller;
import io.walras.access.Login;
import io.walras.access.Rights;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bar at the top of every page. It links by path, so it depends on no view. */
@AnonymousAllowed
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {
    private final com.vaadin.flow.component.html.Main content = new com.vaadin.flow.component.html.Main();
    private final Map<Anchor, List<String>> sections = new LinkedHashMap<>();

    public MainLayout(Rights rights) {
        addClassName("w-shell");
        Anchor brand = new Anchor("./", new Image("walras/logo.svg", ""), new Span("Walras"));
        brand.addClassName("w-brand");
        brand.setAriaLabel("Walras");
        Nav navigation = new Nav();
        navigation.setAriaLabel("Sections");
        Header bar = new Header(brand, navigation, themeButton());
        bar.addClassName("w-bar");
        CurrentCaller.login()
                .map(Login::user)
                .ifPresentOrElse(
                        user -> {
                            navigation.add(
                                    section("Scenarios", "", "scenarios", "upload", "import"),
                                    section("Runs", "runs", "compare", "sweeps", "studies"),
                                    section("Queue", "queue"),
                                    section("Teams", "teams"));
                            bar.add(accountMenu(user, rights.isAdmin(user)));
                        },
                        () -> bar.add(new Anchor("login", "Sign in")));
        add(bar, content);
    }

    /** A link to the first path, which is marked as current under any of them. */
    private Anchor section(String label, String... paths) {
        Anchor link = new Anchor("./" + paths[0], label);
        sections.put(link, List.of(paths));
        return link;
    }

    private static Button themeButton() {
        Button button = new Button(VaadinIcon.ADJUST.create());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        button.setAriaLabel("Switch between light and dark");
        button.getElement().setAttribute("data-theme-switch", true);
        return button;
    }

    private static Component accountMenu(Caller.User user, boolean admin) {
        MenuBar menu = new MenuBar();
        menu.addThemeVariants(MenuBarVariant.LUMO_TERTIARY);
        menu.addClassName("w-account");
        Span initial = new Span(Character.toString(user.name().codePointAt(0)));
        initial.setTitle(user.name());
        initial.addClassName("w-initial");
        MenuItem button = menu.addItem(initial);
        button.setAriaLabel("Account menu");
        SubMenu items = button.getSubMenu();
        items.addItem("Your account", click -> UI.getCurrent().navigate("account"));
        if (admin) {
            items.addItem("All accounts", click -> UI.getCurrent().navigate("accounts"));
        }
        items.addItem("Sign out", click -> CurrentCaller.signOut());
        return menu;
    }

    @Override
    public void showRouterLayoutContent(HasElement view) {
        content.getElement().appendChild(view.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        String first = event.getLocation().getFirstSegment();
        sections.forEach((link, paths) ->
                link.getElement().setAttribute("aria-current", paths.contains(first) ? "page" : "false"));
    }
}
