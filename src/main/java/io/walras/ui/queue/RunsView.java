package io.walras.ui.queue;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import jakarta.annotation.security.PermitAll;

@Route(value = "runs", layout = MainLayout.class)
@PageTitle("Runs")
@PermitAll
public class RunsView extends Div {
    public RunsView() {
        addClassName("w-page");
        add(new PageHeader("Runs").subtitle("All that your teams have run, newest first."), new RunList(null));
    }
}
