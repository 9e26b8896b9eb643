import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Writes a scenario that grows in places: towns on a square grid, 4 goods and 12 months. Each town buys and stores
 * every good and harvests about half of them, and the goods share the capacity of the roads between neighbours.
 *
 * <p>Usage: {@code java bench/solver/Towns.java COUNT FOLDER}
 */
final class Towns {
    private static final List<String> GOODS = List.of("wheat", "maize", "beans", "rice");
    private static final int MONTHS = 12;

    private final Random random = new Random(1);
    private final Map<String, List<String>> tables = new LinkedHashMap<>();

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2 || !arguments[0].matches("[1-9]\\d{0,5}")) {
            System.err.println("Usage: java bench/solver/Towns.java COUNT FOLDER");
            System.exit(2);
        }
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        for (var table : new Towns(Integer.parseInt(arguments[0])).tables.entrySet()) {
            Files.write(folder.resolve(table.getKey() + ".csv"), table.getValue());
        }
    }

    private Towns(int count) {
        GOODS.forEach(good -> row("commodities", "commodity", "%s", good));
        for (int month = 1; month <= MONTHS; month++) {
            row("periods", "period", "%d", month);
            row(
                    "series",
                    "period," + String.join(",", GOODS),
                    "%d,%.3f,%.3f,%.3f,%.3f",
                    month,
                    season(month, 7),
                    season(month, 9),
                    season(month, 4),
                    season(month, 11));
        }
        int side = (int) Math.ceil(Math.sqrt(count));
        for (int town = 0; town < count; town++) {
            town(town);
            if (town % side > 0) {
                road(town - 1, town);
            }
            if (town >= side) {
                road(town - side, town);
            }
        }
    }

    /** The yield of a month, which peaks at the harvest. */
    private static double season(int month, int harvest) {
        return 1 + 0.8 * Math.cos(2 * Math.PI * (month - harvest) / MONTHS);
    }

    private void town(int town) {
        row("nodes", "node", "T%d", town);
        double size = between(50, 200);
        for (String good : GOODS) {
            row(
                    "demand",
                    "place,commodity,price,quantity,elasticity",
                    "T%d,%s,%.0f,%.0f,-0.5",
                    town,
                    good,
                    between(80, 120),
                    size * between(0.5, 1.5));
            row(
                    "stores",
                    "node,commodity,capacity,cost,initial,loss",
                    "T%d,%s,%.0f,%.1f,%.0f,0.01",
                    town,
                    good,
                    size * between(1, 4),
                    between(1, 3),
                    size);
            if (random.nextBoolean()) {
                row(
                        "suppliers",
                        "supplier,node,commodity,cost,cost_slope,capacity,yield",
                        "%2$s%1$d,T%1$d,%2$s,%3$.0f,%4$.2f,%5$.0f,%2$s",
                        town,
                        good,
                        between(20, 60),
                        between(0.05, 0.3),
                        between(150, 450));
            }
        }
    }

    private void road(int from, int to) {
        row(
                "roads",
                "road,from,to,cost,capacity,both_ways",
                "R%1$d-%2$d,T%1$d,T%2$d,%3$.1f,%4$.0f,yes",
                from,
                to,
                between(2, 8),
                between(50, 250));
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    private void row(String table, String header, String format, Object... cells) {
        tables.computeIfAbsent(table, name -> new ArrayList<>(List.of(header)))
                .add(String.format(Locale.ROOT, format, cells));
    }
}
