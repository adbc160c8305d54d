package dev.mech.elements.journal;

import dev.mech.units.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes the table that {@link FilmTable} reads. docs/elements/journal.md has the command. */
public final class FilmTableGenerator {
    private FilmTableGenerator() {}

    /** Takes the path of the table. */
    public static void main(String[] arguments) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "# Solutions of the Reynolds equation, written by FilmTableGenerator. Attitude in radians.",
                "l_over_d,eccentricity,sommerfeld,attitude,flow,side_share"));
        lines.addAll(IntStream.range(0, FilmTable.RATIOS * FilmTable.ECCENTRICITIES)
                .parallel()
                .mapToObj(FilmTableGenerator::row)
                .toList());
        Files.write(Path.of(arguments[0]), lines);
    }

    static String row(int index) {
        double ratio = FilmTable.ratio(index / FilmTable.ECCENTRICITIES);
        Film film =
                ReynoldsSolver.solve(ratio, FilmTable.eccentricity(FilmTable.logit(index % FilmTable.ECCENTRICITIES)));
        return DoubleStream.of(
                        ratio, film.eccentricity(), film.sommerfeld(), film.attitude(), film.flow(), film.sideShare())
                .mapToObj(value -> Numbers.format(value, 6))
                .collect(Collectors.joining(","));
    }
}
