package io.walras.formats.source;

import io.walras.formats.csv.HeaderFinder;
import io.walras.formats.input.Grid;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a header by its shape, with no names to go by: it is the first line that is as wide as the data. */
public record AnyHeader(String table) implements HeaderFinder {
    private static final int LINES_TRIED = 50;

    @Override
    public int findHeader(Grid grid) {
        List<Grid.Line> lines =
                grid.lines().subList(0, Math.min(2 * LINES_TRIED, grid.lines().size()));
        int[] extents = lines.stream()
                .mapToInt(Grid.Line::extent)
                .filter(extent -> extent > 1)
                .sorted()
                .toArray();
        int usual = extents.length == 0 ? 1 : extents[extents.length / 2];
        return IntStream.range(0, Math.min(LINES_TRIED, lines.size()))
                .filter(index -> lines.get(index).extent() >= usual)
                .filter(index -> 2 * different(grid, lines.get(index)) > Math.min(usual, 4))
                .findFirst()
                .orElse(0);
    }

    /** A title in merged cells is wide, but says one thing. */
    private static long different(Grid grid, Grid.Line line) {
        String[] cells = grid.cells(line);
        return Stream.of(cells).filter(cell -> !cell.isEmpty()).distinct().count() + (cells[0].isEmpty() ? 1 : 0);
    }

    /** A line that still holds semicolons or tabs was split at the wrong character. */
    @Override
    public int countKnown(Grid grid, Grid.Line line) {
        List<String> cells = List.of(grid.cells(line));
        return cells.stream().anyMatch(cell -> cell.contains(";") || cell.contains("\t"))
                ? 0
                : (int) cells.stream()
                        .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                        .count();
    }
}
