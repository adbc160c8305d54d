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
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Generates its inputs under target/benchmark, and prints the tables of docs/performance.md. It asserts no time. */
public final class Benchmark {
    private static final Path WORK = Path.of("target/benchmark").toAbsolutePath();
    private static final String MECH = Path.of("mech").toAbsolutePath().toString();
    private static final String FAILING = "specs/shafts/shaft-output-100kw.mech";
    private static final int ROUNDS = 11;
    private static final int BATCH_ROUNDS = 3;
    private static final int FILES = 10_000;

    private Benchmark() {}

    /** The yardstick. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        String passing = Mech.template("shaft");
        String failing = Designs.read(Path.of(FAILING));
        double[] single = interleaved(List.of(
                round -> emptyJvm(),
                round -> List.of(MECH, "check", edited("passing.mech", passing, round)),
                round -> List.of(MECH, "check", edited("failing.mech", failing, round)),
                round -> List.of(MECH, "check", FAILING),
                round -> List.of(
                        MECH, "check", "--rules", "examples/team/rules", edited("failing.mech", failing, round))));
        double empty = single[0];
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s %s, %d cores. An empty JVM takes %.0f ms.%n%n| Work | Time |%n| --- | --- |%n",
                Runtime.version(),
                system.getName(),
                system.getArch(),
                system.getAvailableProcessors(),
                1e3 * empty);
        row("One passing file, just edited", ratio(single[1], empty));
        row("The 100 kW shaft with its fixes, just edited", ratio(single[2], empty));
        row("The same file, unchanged", ratio(single[3], empty));
        row("The same, just edited, with a team's rules", ratio(single[4], empty));
        row("10,000 stepped shafts to JSON, no fixes, in 512 MiB", ratio(batch(true), empty));
        row("The same, unchanged", ratio(batch(false), empty));
        row("`scatter`, 100,000 samples of the README's shaft, with two tolerances", ratio(scatter(), empty));
        row("Language server on the helical reducer, edit to findings, warm", "%.1f ms".formatted(editMillis()));
        double micros = new Runner(new OptionsBuilder()
                        .include(WarmShaft.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        row("One stepped shaft, text to findings, warm (JMH)", "%.2f ms".formatted(micros / 1e3));
        System.out.printf("%n| Size | Time, warm | Allocated |%n| --- | --- | --- |%n");
        for (int parts : new int[] {50, 500}) {
            growth("A shaft of " + parts + " parts", longShaft(parts));
        }
        for (int blocks : new int[] {100, 1000}) {
            growth(
                    String.format(Locale.ROOT, "A file of %,d shafts", blocks),
                    IntStream.range(0, blocks)
                            .mapToObj(i -> new RandomDesigns(i).shaft().replace("shaft S:", "shaft S" + i + ":"))
                            .collect(Collectors.joining()));
        }
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** Makes the command for one round, and its inputs. */
    private interface Command {
        List<String> inRound(int round) throws IOException;
    }

    /** Interleaved, so that drift touches all alike. The first round builds, archives and caches, and is dropped. */
    private static double[] interleaved(List<Command> commands) throws IOException, InterruptedException {
        double[][] times = new double[commands.size()][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int i = 0; i < commands.size(); i++) {
                times[i][max(0, round)] = seconds(commands.get(i).inRound(round), "");
            }
        }
        return Stream.of(times).mapToDouble(Benchmark::median).toArray();
    }

    /** No run has seen this text before. */
    private static String edited(String name, String text, int round) throws IOException {
        return Designs.write(WORK, name, text + "# " + round + " " + System.nanoTime() + "\n")
                .toString();
    }

    private static double scatter() throws IOException, InterruptedException {
        String design = edited(
                "scatter.mech",
                Designs.spec("output-shaft")
                        .replace("input=100 kW", "input=100 kW +- 10%")
                        .replace("d=46 mm", "d=46 mm +- 0.2 mm"),
                0);
        double[] times = new double[BATCH_ROUNDS];
        for (int round = 0; round < times.length; round++) {
            times[round] = seconds(List.of(MECH, "scatter", "--samples", "100000", design), "");
        }
        return median(times);
    }

    private static String ratio(double seconds, double empty) {
        return String.format(Locale.ROOT, "%.1f × (%s s)", seconds / empty, Numbers.format(seconds, 2));
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }

    private static List<String> emptyJvm() throws IOException {
        Files.createDirectories(WORK);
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
        builder.environment().put("XDG_CACHE_HOME", WORK.resolve("cache").toString());
        long started = System.nanoTime();
        assertThat(builder.start().waitFor()).as("the status of %s", command).isLessThan(2);
        return (System.nanoTime() - started) / 1e9;
    }

    private static double batch(boolean edit) throws IOException, InterruptedException {
        double[] times = new double[BATCH_ROUNDS];
        for (int round = 0; round < times.length; round++) {
            for (int i = 0; edit && i < FILES; i++) {
                edited("shafts/" + i / 500 + "/" + i + ".mech", new RandomDesigns(i).shaft(), round);
            }
            times[round] = seconds(
                    List.of(
                            MECH,
                            "check",
                            "--no-fixes",
                            "--format",
                            "json",
                            WORK.resolve("shafts").toString()),
                    "-Xmx512m");
        }
        return median(times);
    }

    private static double editMillis() throws IOException, InterruptedException {
        Path design = Path.of("specs/machines/helical-reducer.mech").toAbsolutePath();
        String text = Designs.read(design);
        double[] times = new double[200];
        try (Editor editor = new Editor(List.of(MECH, "lsp"), false)) {
            editor.open(design.toUri().toString(), text);
            for (int edit = -100; edit < times.length; edit++) {
                long started = System.nanoTime();
                editor.edit(design.toUri().toString(), text.replaceFirst("power=", "power=" + (200 + edit) + " mW + "));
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
