package io.walras.market;

/**
 * One who decides and has a profit. Parts that do not apply are blank.
 *
 * @param kind such as "plant"
 * @param name blank for one that is known by its place and commodity, such as a store
 */
public record Actor(Role role, String kind, String name, String place, String commodity, String firm) {
    public static final Actor GOVERNMENT = named(Role.GOVERNMENT, "government", "");

    public static Actor named(Role role, String kind, String name) {
        return new Actor(role, kind, name, "", "", "");
    }

    public static Actor local(Role role, String kind, String place, String commodity) {
        return new Actor(role, kind, "", place, commodity, "");
    }

    public Actor at(String where) {
        return new Actor(role, kind, name, where, commodity, firm);
    }

    public Actor dealingIn(Commodity traded) {
        return new Actor(role, kind, name, place, traded.name(), firm);
    }

    public Actor ownedBy(String owner) {
        return new Actor(role, kind, name, place, commodity, owner);
    }

    /** For example "plant Coal 1", or "store for teff at Adama". */
    public String title() {
        return name.isEmpty() ? kind + whereabouts() : kind + " " + name;
    }

    /** For example "Coal 1", or "teff at Adama". */
    String shortName() {
        return name.isEmpty() ? commodity + (commodity.isEmpty() || place.isEmpty() ? "" : " at ") + place : name;
    }

    /** For example "output of plant Coal 1", or "fixed demand for teff at Adama". */
    String describe(String label) {
        return name.isEmpty() ? label + whereabouts() : label + " of " + title();
    }

    private String whereabouts() {
        return (commodity.isEmpty() ? "" : " for " + commodity)
                + (place.isEmpty() ? "" : " at " + Sentences.place(place));
    }
}
