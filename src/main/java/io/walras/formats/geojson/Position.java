package io.walras.formats.geojson;

import java.util.List;

/** A place on the Earth, in degrees. */
public record Position(double longitude, double latitude) {
    /** The mean radius. */
    private static final double EARTH_KM = 6371.0088;

    boolean isOnEarth() {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    }

    /** The short way to another place: in two parts if it crosses 180°, as RFC 7946 asks in section 3.1.9. */
    public List<List<Position>> lineTo(Position end) {
        if (Math.abs(end.longitude - longitude) <= 180) {
            return List.of(List.of(this, end));
        }
        double edge = Math.copySign(180, longitude);
        if (longitude == edge) {
            return List.of(List.of(new Position(-edge, latitude), end));
        }
        if (end.longitude == -edge) {
            return List.of(List.of(this, new Position(edge, end.latitude)));
        }
        double crossing =
                latitude + (end.latitude - latitude) * (edge - longitude) / (end.longitude + 2 * edge - longitude);
        return List.of(List.of(this, new Position(edge, crossing)), List.of(new Position(-edge, crossing), end));
    }

    /** Along the great circle, by the haversine formula. */
    double kilometresTo(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double chord = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return 2 * EARTH_KM * Math.asin(Math.min(1, Math.sqrt(chord)));
    }

    /** Kilometres from the Earth's centre along one of three axes. No two places are nearer than these differ. */
    double along(int axis) {
        double phi = Math.toRadians(latitude);
        double lambda = Math.toRadians(longitude);
        return EARTH_KM
                * (axis == 2 ? Math.sin(phi) : Math.cos(phi) * (axis == 0 ? Math.cos(lambda) : Math.sin(lambda)));
    }
}
