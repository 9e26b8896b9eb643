package io.walras.market.model;

import io.walras.market.world.Sentences;

/**
 * Who an agent is. Parts that do not apply are blank.
 *
 * @param kind such as "plant"
 * @param name blank for one that is known by its place and commodity, such as a store
 */
public record AgentId(Role role, String kind, String name, String place, String commodity, String firm) {
    public static final AgentId GOVERNMENT = named(Role.GOVERNMENT, "government", "");

    public static AgentId named(Role role, String kind, String name) {
        return new AgentId(role, kind, name, "", "", "");
    }

    public static AgentId local(Role role, String kind, String place, String commodity) {
        return new AgentId(role, kind, "", place, commodity, "");
    }

    /** For example "plant Coal 1", or "store for teff at Adama". */
    public String title() {
        return name.isEmpty() ? kind + whereabouts() : kind + " " + name;
    }

    /** For example "Coal 1", or "teff at Adama". */
    public String shortName() {
        return name.isEmpty() ? commodity + (commodity.isEmpty() || place.isEmpty() ? "" : " at ") + place : name;
    }

    /** For example "output of plant Coal 1", or "fixed demand for teff at Adama". */
    public String describe(String label) {
        return name.isEmpty() ? label + whereabouts() : label + " of " + title();
    }

    private String whereabouts() {
        return (commodity.isEmpty() ? "" : " for " + commodity)
                + (place.isEmpty() ? "" : " at " + Sentences.place(place));
    }
}
