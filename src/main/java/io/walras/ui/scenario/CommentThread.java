package io.walras.ui.scenario;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import io.walras.access.Caller;
import io.walras.ui.Confirm;
import io.walras.ui.Live;
import io.walras.ui.TimeLabel;
import io.walras.workspace.Comments;
import io.walras.workspace.Comments.Comment;
import java.util.List;
import java.util.UUID;

/** A team's comments on one subject, kept up to date, and a box for a new one. It is for members only. */
@StyleSheet("context://walras/scenario.css")
public final class CommentThread extends Div {
    private final Comments comments;
    private final Caller caller;
    private final UUID team;
    private final UUID subject;
    private final Div thread = new Div();

    public CommentThread(Comments comments, Caller caller, UUID team, UUID subject) {
        this.comments = comments;
        this.caller = caller;
        this.team = team;
        this.subject = subject;
        addClassName("w-comments");
        thread.addClassName("w-stack");
        TextArea text = new TextArea();
        text.setAriaLabel("New comment");
        text.setPlaceholder("Write a comment for the team");
        text.setMaxLength(Comments.LONGEST);
        Button post = new Button("Comment", click -> {
            comments.add(caller, team, subject, text.getValue());
            text.clear();
            show();
        });
        add(thread, text, post);
        show();
        Live.refresh(this, Comments.channel(subject), this::show);
    }

    private void show() {
        List<Comment> all = comments.list(caller, team, subject);
        thread.removeAll();
        all.forEach(comment -> thread.add(card(comment)));
    }

    private Component card(Comment comment) {
        Div head = new Div(new Span(comment.author()), new TimeLabel(comment.at()));
        head.addClassName("w-row");
        if (comment.deletable()) {
            Button delete = new Button(
                    "Delete",
                    click -> Confirm.ask(
                            "Delete this comment?",
                            "It cannot be brought back.",
                            "Delete",
                            () -> comments.delete(caller, team, subject, comment.id())));
            delete.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE, ButtonVariant.LUMO_SMALL);
            head.add(delete);
        }
        Div card = new Div(head, new Paragraph(comment.text()));
        card.addClassNames("w-card", "w-comment");
        return card;
    }
}
