package io.walras.access;

import java.util.Locale;

/** What a member may do in a team. Each role may do all that the ones before it may. */
public enum TeamRole {
    VIEWER("Viewer", "Reads scenarios and results"),
    EDITOR("Editor", "Also edits, runs and shares"),
    OWNER("Owner", "Also manages the team's members");

    private final String label;
    private final String description;

    TeamRole(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public boolean atLeast(TeamRole other) {
        return compareTo(other) >= 0;
    }

    public String label() {
        return label;
    }

    /** As in "you are an editor". */
    public String withArticle() {
        return (this == VIEWER ? "a " : "an ") + label.toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }
}
