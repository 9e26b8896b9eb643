package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import io.walras.access.Caller;
import io.walras.access.Rights;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Offers the team's link to a subject, and lets editors make and revoke read-only links for anyone else. */
public final class ShareDialog extends Dialog {
    private static final int FOR_EVER = 0;

    private final transient ShareLinks links = Beans.get(ShareLinks.class);
    private final Caller caller = CurrentCaller.get();
    private final UUID team;
    private final UUID subject;
    private final String view;
    private final Div existing = new Div();

    /** The path is the subject's page. Its query, which holds the view, is kept in the read-only links too. */
    public ShareDialog(UUID team, UUID subject, String path) {
        this.team = team;
        this.subject = subject;
        this.view = path.contains("?") ? path.substring(path.indexOf('?')) : "";
        setHeaderTitle("Share");
        setWidth("38rem");
        Div body = new Div(
                new H3("With your team"),
                hint("Members of the team sign in and see what you see."),
                Links.copyField("Link for the team", Links.absolute(path)),
                new H3("With anyone else"));
        body.addClassName("w-stack");
        if (Beans.get(Rights.class).allows(caller, team, TeamRole.EDITOR)) {
            existing.addClassName("w-stack");
            body.add(
                    hint("A read-only link opens this page, and nothing else, without an account."), existing, maker());
            refresh();
        } else {
            body.add(hint("An editor of the team can make a read-only link that needs no account."));
        }
        add(body);
        getFooter().add(new Button("Close", click -> close()));
    }

    private Component maker() {
        Select<Integer> days = new Select<>();
        days.setLabel("Expires");
        days.setItems(1, 7, 30, 365, FOR_EVER);
        days.setItemLabelGenerator(count -> switch (count) {
            case FOR_EVER -> "Never";
            case 1 -> "After a day";
            case 365 -> "After a year";
            default -> "After " + count + " days";
        });
        days.setValue(30);
        Button create = new Button("Make a read-only link", click -> {
            Instant end = days.getValue() == FOR_EVER ? null : Instant.now().plus(Duration.ofDays(days.getValue()));
            links.create(caller, team, subject, end);
            refresh();
        });
        Div row = new Div(days, create);
        row.addClassNames("w-row", "w-fields");
        return row;
    }

    private void refresh() {
        existing.removeAll();
        for (ShareLinks.Link link : links.list(caller, team, subject)) {
            Div field = Links.copyField("Read-only link", Links.absolute("shared/" + link.token() + view));
            Button revoke = new Button("Revoke", click -> {
                links.revoke(caller, link.id());
                refresh();
            });
            revoke.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
            field.add(revoke);
            Paragraph about = hint("Made by " + link.createdBy() + ". ");
            if (link.expiresAt() == null) {
                about.add("Never expires.");
            } else {
                about.add(new Text("Expires "), new TimeLabel(link.expiresAt()), new Text("."));
            }
            existing.add(new Div(field, about));
        }
    }

    private static Paragraph hint(String text) {
        Paragraph hint = new Paragraph(text);
        hint.addClassName("w-muted");
        return hint;
    }
}
