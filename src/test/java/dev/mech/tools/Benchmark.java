package dev.mech.tools;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.OperatingSystemMXBean;
import dev.mech.Designs;
import dev.mech.Mech;
import dev.mech.RandomDesigns;
import dev.mech.lsp.Editor;
import dev.mech.units.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Generates its inputs under target/benchmark, and prints the tables of docs/performance.md. It asserts no time. */
public final class Benchmark {
    private static final Path WORK = Path.of("target/benchmark").toAbsolutePath();
    private static final String MECH = Path.of("mech").toAbsolutePath().toString();
    private static final String FAILING = "specs/shafts/shaft-output-100kw.mech";
    private static final int ROUNDS = 15;

    private Benchmark() {}

    /** The yardstick. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Path passing = Designs.write(WORK, "passing.mech", Mech.template("shaft"));
        List<List<String>> commands = List.of(
                emptyJvm(),
                List.of(MECH, "check", passing.toString()),
                List.of(MECH, "check", FAILING),
                List.of(MECH, "check", "--rules", "examples/team/rules", FAILING));
        double[][] times = new double[commands.size()][ROUNDS];
        // Interleaved, so that drift touches all alike. The first round builds, archives and caches, and is dropped.
        for (int round = -1; round < ROUNDS; round++) {
            for (int i = 0; i < commands.size(); i++) {
                times[i][max(0, round)] = seconds(commands.get(i), "");
            }
        }
        double empty = median(times[0]);
        double thousand = batch(1000, 3);
        double tenThousand = batch(10_000, 3);
        double hundredThousand = batch(100_000, 1);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s %s, %d cores. An empty JVM takes %.0f ms.%n%n| Work | Target | Measured |%n| --- | --- | --- |%n",
                Runtime.version(),
                system.getName(),
                system.getArch(),
                system.getAvailableProcessors(),
                1e3 * empty);
        row("`check` of one passing file", "6 ×; aim for 4 ×", ratio(median(times[1]), empty));
        row("`check` of the 100 kW shaft, with its fixes", "8 ×", ratio(median(times[2]), empty));
        row(
                "the same with a cached pack of rules",
                "1 × more",
                ratio(median(times[3]) - median(times[2]), empty) + " more");
        row("10,000 shafts to JSON without fixes, with `-Xmx256m`", "120 ×", ratio(tenThousand, empty));
        row(
                "ten times as many files: 1,000 to 10,000 to 100,000",
                "11 times as long",
                "%.1f and %.1f times".formatted(tenThousand / thousand, hundredThousand / tenThousand));
        row("language server, edit to findings, on the gearbox", "20 ms", "%.1f ms".formatted(editMillis()));
        double micros = new Runner(new OptionsBuilder()
                        .include(WarmShaft.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        row("one stepped shaft, text to findings, warm (JMH)", "0.5 ms", "%.2f ms".formatted(micros / 1e3));
        System.out.printf("%n| Size | Time, warm | Allocated |%n| --- | --- | --- |%n");
        for (int parts : new int[] {50, 500}) {
            growth("a shaft of " + parts + " parts", longShaft(parts));
        }
        for (int blocks : new int[] {100, 1000}) {
            growth(
                    "a file of " + blocks + " shafts",
                    IntStream.range(0, blocks)
                            .mapToObj(i -> new RandomDesigns(i).shaft().replace("shaft S:", "shaft S" + i + ":"))
                            .collect(Collectors.joining()));
        }
    }

    private static void row(String work, String target, String measured) {
        System.out.println("| " + work + " | " + target + " | " + measured + " |");
    }

    private static String ratio(double seconds, double empty) {
        return String.format(Locale.ROOT, "%.1f × (%s s)", seconds / empty, Numbers.format(seconds, 2));
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }

    private static List<String> emptyJvm() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Empty.class.getName());
        String entry = Empty.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(WORK.resolve("empty.jar")), manifest);
                InputStream bytes = ClassLoader.getSystemResourceAsStream(entry)) {
            jar.putNextEntry(new JarEntry(entry));
            bytes.transferTo(jar);
        }
        return List.of("java", "-jar", WORK.resolve("empty.jar").toString());
    }

    private static double seconds(List<String> command, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("MECH_JAVA_OPTS", javaOptions);
        long started = System.nanoTime();
        assertThat(builder.start().waitFor()).as("the status of %s", command).isLessThan(2);
        return (System.nanoTime() - started) / 1e9;
    }

    private static double batch(int files, int rounds) throws IOException, InterruptedException {
        Path folder = WORK.resolve("shafts-" + files);
        for (int i = 0; i < files; i++) {
            Designs.write(folder, i / 500 + "/" + i + ".mech", new RandomDesigns(i).shaft());
        }
        double[] times = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            times[round] =
                    seconds(List.of(MECH, "check", "--no-fixes", "--format", "json", folder.toString()), "-Xmx256m");
        }
        return median(times);
    }

    private static double editMillis() throws IOException, InterruptedException {
        Path design = Path.of("specs/machines/gearbox.mech").toAbsolutePath();
        String text = Designs.read(design);
        double[] times = new double[200];
        try (Editor editor = new Editor(List.of(MECH, "lsp"), false)) {
            editor.open(design.toUri().toString(), text);
            for (int edit = -100; edit < times.length; edit++) {
                long started = System.nanoTime();
                editor.edit(design.toUri().toString(), text.replace("power=7.5 kW", "power=" + (7500 + edit) + " W"));
                times[max(0, edit)] = (System.nanoTime() - started) / 1e6;
            }
        }
        return median(times);
    }

    private static String longShaft(int parts) {
        return "shaft S: steel AISI1045 CD; speed=100 rpm fillet=2 mm\n"
                + IntStream.range(0, parts / 5)
                        .mapToObj(i ->
                                "segment d=40 mm l=100 mm; segment d=46 mm l=100 mm; bearing model=6208 at %d mm life=1000 h; load fy=1 kN at %d mm; keyway at %d mm\n"
                                        .formatted(200 * i + 50, 200 * i + 150, 200 * i + 150))
                        .collect(Collectors.joining());
    }

    private static void growth(String size, String text) {
        com.sun.management.ThreadMXBean threads =
                ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
        long warm = System.nanoTime() + 5_000_000_000L;
        while (System.nanoTime() < warm) {
            assertThat(Designs.QUICK.check(Designs.file(text)).hasInputError()).isFalse();
        }
        double[] times = new double[9];
        long allocated = threads.getCurrentThreadAllocatedBytes();
        for (int round = 0; round < times.length; round++) {
            long started = System.nanoTime();
            Designs.QUICK.check(Designs.file(text));
            times[round] = (System.nanoTime() - started) / 1e6;
        }
        row(
                size,
                Numbers.format(median(times), 2) + " ms",
                Numbers.format((threads.getCurrentThreadAllocatedBytes() - allocated) / 1e6 / times.length, 2) + " MB");
    }
}
