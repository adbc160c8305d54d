package dev.mech;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded designs that are valid, and that may or may not pass. */
public final class RandomDesigns {
    private static final List<Integer> SEATS = List.of(20, 25, 30, 35, 40, 45, 50);

    private final Random random;

    public RandomDesigns(long seed) {
        // Neighbouring seeds would otherwise start alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    public String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    public String anyElement() {
        return switch (between(0, 13)) {
            case 0 ->
                "bar B: steel AISI1020 CD; d=%d mm moment=0..%d N*m torque=%d N*m Kt=1.7\n"
                        .formatted(between(8, 30), between(50, 900), between(10, 400));
            case 1 ->
                "joint J: method=%s count=%d thread=%s grade=%s axial=0..%d kN preload=%d%%\n  layer t=%d mm\n"
                        .formatted(
                                oneOf("classic", "shigley"),
                                between(1, 6),
                                oneOf("M6", "M8", "M12"),
                                oneOf("4.6", "8.8"),
                                between(10, 120),
                                between(30, 80),
                                between(10, 50));
            case 2 ->
                "screw S: steel AISI1020 HR; load=%d kN friction=0.%02d length=%d mm nut_length=%d mm\n  thread d=%d mm pitch=4 mm starts=%d\n"
                        .formatted(
                                between(5, 60),
                                between(6, 16),
                                between(200, 900),
                                between(15, 50),
                                between(16, 32),
                                between(1, 4));
            case 3 ->
                "weld W: steel S235; leg=%d mm\n  line from (0 mm, 0 mm) to (0 mm, %d mm)\n  circle d=40 mm at (50 mm, 20 mm)\n  load fy=%s%d kN at (200 mm, 0 mm, 30 mm)\n"
                        .formatted(between(3, 6), between(40, 120), oneOf("", "0.."), between(2, 20));
            case 4 ->
                "contact C: load=%d kN length=%d mm\n  body rx=%d mm material=AISI1045 CD\n  body material=steel HB=%d\n"
                        .formatted(between(1, 15), between(10, 40), between(20, 80), between(150, 300));
            case 5 ->
                "spring S: material=music-wire wire=%s mm coil=%d mm turns=%d free_length=%d mm force=20..%d N\n"
                        .formatted(
                                oneOf("1.6", "2", "2.5"),
                                between(12, 24),
                                between(5, 12),
                                between(45, 90),
                                between(60, 260));
            case 6 ->
                "journal J: d=50 mm l=%d mm load=%d kN speed=%d rpm clearance=%d um oil=%s\n"
                        .formatted(
                                between(20, 50),
                                between(2, 14),
                                between(500, 4000),
                                between(5, 70),
                                oneOf("SAE10", "SAE30", "VG32"));
            case 7 ->
                "brake B: radius=150 mm width=%d mm friction=0.%d pivot=%d mm torque=%d N*m max_pressure=1 MPa\n  lining from 10 deg to %d deg\n"
                        .formatted(
                                between(15, 40), between(3, 6), between(50, 130), between(200, 700), between(70, 140));
            case 8 ->
                "fit F: d=40 mm length=%d mm %s friction=0.12 torque=%d N*m\n  inner material=AISI1045 CD\n  hub outer=%d mm material=AISI1020 HR\n"
                        .formatted(
                                between(20, 50),
                                oneOf("tolerance=H7/p6", "tolerance=H7/u6", "interference=20 um", "interference=70 um"),
                                between(100, 700),
                                between(50, 90));
            case 9 ->
                "motor M: power=%d kW speed=1450 rpm; gear P z=20 m=3 face=%d mm material=AISI1045 CD\ndrive D: from M.P to S.G method=%s\nshaft S: steel AISI1045 CD\n  segment d=40 mm l=160 mm\n  bearing series=62 at 0 mm life=9000 h; bearing series=62 at 120 mm life=9000 h\n  gear G z=50 m=3 at 60 mm face=30 mm material=AISI1045 CD\n  coupling at 160 mm output\n  key at 160 mm length=16 mm material=AISI1020 HR\n"
                        .formatted(between(4, 30), between(15, 30), oneOf("classic", "shigley"));
            default -> shaft();
        };
    }

    /** One to six segments, two to four bearings, three gears or pulleys, a spread load and a keyway. */
    public String shaft() {
        StringBuilder text = new StringBuilder("shaft S: steel %s; method=%s speed=%d rpm fillet=2 mm\n"
                .formatted(
                        oneOf("AISI1020 CD", "AISI1045 CD", "42CrMo4"),
                        oneOf("shigley", "classic", "mott"),
                        between(200, 2900)));
        List<Integer> ends = new ArrayList<>();
        List<Integer> diameters = new ArrayList<>();
        int length = 0;
        for (int i = between(1, 6), each = 600 / i; i > 0; i--) {
            diameters.add(SEATS.get(between(0, SEATS.size() - 1)));
            int piece = 10 * between(each / 20, each / 10);
            length += piece;
            ends.add(length);
            text.append("  segment d=%d mm l=%d mm\n".formatted(diameters.get(diameters.size() - 1), piece));
        }
        for (int i = 0, count = between(2, 4); i < count; i++) {
            int at = 10 * (length / 10 * (2 * i + (i == 0 ? 0 : 1)) / (2 * count)) + 5;
            int seat = diameters.get((int) ends.stream().filter(end -> end < at).count());
            text.append("  bearing B%d model=%s%02d at %d mm life=%d h\n"
                    .formatted(i, oneOf("60", "62", "63"), seat / 5, at, 1000 * between(5, 30)));
        }
        int power = between(2, 30);
        int first = between(0, length);
        text.append(wheel(first, "input=" + power + " kW"))
                .append(wheel(between(0, length), "output=" + power * 10 * between(2, 7) * 10 + " W"))
                .append(wheel(between(0, length), "output"));
        int from = between(0, length / 2);
        return text.append("  load fy=-%d N/m from %d mm to %d mm\n  keyway at %d mm\n"
                        .formatted(100 * between(1, 40), from, from + between(20, length / 2), first))
                .toString();
    }

    private String wheel(int at, String flow) {
        String kind = random.nextBoolean()
                ? "gear z=%d m=%s".formatted(between(24, 80), oneOf("2.5", "3", "4"))
                : "pulley d=%d mm belt=%s".formatted(10 * between(12, 35), oneOf("vee", "flat"));
        return "  %s at %d mm toward=%d deg mass=%d kg %s\n"
                .formatted(kind, at, 15 * between(0, 23), between(1, 9), flow);
    }
}
