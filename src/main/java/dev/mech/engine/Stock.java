package dev.mech.engine;

import dev.mech.catalog.BearingModel;
import dev.mech.catalog.BoltThread;
import dev.mech.catalog.Names;
import dev.mech.catalog.Oil;
import dev.mech.catalog.Table;
import dev.mech.findings.CatalogEntry;
import dev.mech.units.Measure;
import dev.mech.units.Numbers;
import dev.mech.units.UnitStyle;
import dev.mech.units.Units;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every catalogue entry, described for people. */
public final class Stock {
    private Stock() {}

    /** The entries in whose kind or name each word occurs. */
    public static List<CatalogEntry> matching(List<String> words) {
        return Stream.of(materials(), bearings(), threads(), grades(), wires(), electrodes(), oils())
                .flatMap(Function.identity())
                .filter(entry -> words.stream()
                        .map(Names::fold)
                        .allMatch(word -> Names.fold(entry.name()).contains(word)
                                || Names.fold(entry.kind()).contains(word)
                                || BearingModel.named(word).stream()
                                        .anyMatch(model -> model.name().equals(entry.name()))))
                .toList();
    }

    /** The cells that have a value, as "label value unit". Each column is given as its name, label and unit. */
    private static String cells(Table.Row row, String... columns) {
        return Stream.of(columns)
                .map(column -> column.split(":", -1))
                .filter(column -> !row.text(column[0]).isEmpty())
                .map(column -> (column[1] + " " + Numbers.format(row.number(column[0]), 4) + " " + column[2]).strip())
                .collect(Collectors.joining(", "));
    }

    private static Stream<Table.Row> rows(String table) {
        return Table.named(table).rows().stream();
    }

    private static Stream<CatalogEntry> materials() {
        return rows("materials")
                .map(row -> new CatalogEntry(
                        "materials: " + (row.text("family").equals("other") ? "other metals" : row.text("family")),
                        row.text("name"),
                        cells(
                                row,
                                "to_mm:up to:mm",
                                "Su:Su:MPa",
                                "Sy:Sy:MPa",
                                "Suc:Suc:MPa",
                                "HB:HB:",
                                "E:E:GPa",
                                "density::kg/m^3"),
                        row.text("origin") + (row.text("confirmed").equals("yes") ? "" : "; unconfirmed")));
    }

    private static Stream<CatalogEntry> bearings() {
        return rows("bearings")
                .map(row -> new CatalogEntry(
                        row.text("type") + " bearings",
                        row.text("name"),
                        cells(
                                row,
                                "bore_mm:bore:mm",
                                "outer_mm:outer:mm",
                                "width_mm:width:mm",
                                "C_kN:C:kN",
                                "C0_kN:C0:kN",
                                "limit_rpm:at most:rpm"),
                        BearingModel.named(row.text("name")).get(0).origin()));
    }

    private static Stream<CatalogEntry> threads() {
        UnitStyle metric = UnitStyle.METRIC;
        return BoltThread.all().stream()
                .map(thread -> new CatalogEntry(
                        "threads",
                        thread.name(),
                        "d " + metric.format(thread.diameter(), Measure.LENGTH) + ", pitch "
                                + metric.format(thread.pitch(), Measure.LENGTH) + ", stress area "
                                + metric.format(thread.stressArea(), Measure.AREA)
                                + (thread.firstChoice() ? ", first choice" : ""),
                        "Shigley tables 8-1 and 8-2"));
    }

    private static Stream<CatalogEntry> grades() {
        return rows("bolt_grades")
                .map(row -> new CatalogEntry(
                        "bolt grades",
                        row.text("name"),
                        cells(row, "to_mm:up to:mm", "Sp:Sp:MPa", "Sy:Sy:MPa", "Su:Su:MPa", "Se:Se:MPa"),
                        row.text("system").equals("DIN") ? "course notes" : "Shigley tables 8-9, 8-11 and 8-17"));
    }

    private static Stream<CatalogEntry> wires() {
        return rows("wires")
                .map(row -> new CatalogEntry(
                        "spring wires",
                        row.text("name"),
                        "Su " + row.text("A") + " MPa / d^" + row.text("m") + ", "
                                + cells(row, "from_mm:d from:mm", "to_mm:to:mm"),
                        "Shigley table 10-4"));
    }

    private static Stream<CatalogEntry> electrodes() {
        return rows("electrodes")
                .map(row -> new CatalogEntry(
                        "weld electrodes",
                        row.text("name"),
                        cells(row, "Su:Su:MPa", "Sy:Sy:MPa"),
                        "Shigley table 9-3"));
    }

    private static Stream<CatalogEntry> oils() {
        BiFunction<Oil, Integer, String> at = (oil, celsius) ->
                UnitStyle.METRIC.format(oil.at(Units.ZERO_CELSIUS + celsius, Oil.USUAL_DENSITY), Measure.VISCOSITY, 3)
                        + " at " + celsius + " degC";
        return Oil.names().stream()
                .flatMap(name -> Oil.find(name).stream())
                .map(oil -> new CatalogEntry(
                        "oils", oil.name(), at.apply(oil, 40) + ", " + at.apply(oil, 100), oil.origin()));
    }
}
