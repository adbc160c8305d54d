package dev.mech;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mech.cli.Main;
import dev.mech.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The outcome of a command. */
public record Run(int status, String out, String err) {
    /** Runs mech in this JVM. */
    public static Run mech(Object... arguments) {
        return withInput("", arguments);
    }

    public static Run withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Terminal.of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false, false),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The command that starts mech as a process of its own, from the classes under test. */
    public static List<String> mechProcess(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(
                        Stream.of(
                                java,
                                "-XX:TieredStopAtLevel=1",
                                "-Xmx256m",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(arguments))
                .toList();
    }

    public static Run process(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path errors = Files.createTempFile("mech-test", ".txt");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(
                    process.onExit().join().exitValue(),
                    out,
                    new String(Files.readAllBytes(errors), StandardCharsets.UTF_8));
        } finally {
            Files.delete(errors);
        }
    }

    /** Runs git, which must succeed, apart from its user's own settings. */
    public static String git(Path folder, String... arguments) throws IOException {
        Run git = process(
                folder,
                Map.of("GIT_CONFIG_GLOBAL", "/dev/null"),
                Stream.concat(
                                Stream.of("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"),
                                Stream.of(arguments))
                        .toList());
        assertThat(git.status).as(git.err).isZero();
        return git.out;
    }

    public static void commitAll(Path folder) throws IOException {
        git(folder, "init", "-q", "-b", "main");
        git(folder, "add", "-A");
        git(folder, "commit", "-q", "-m", "Save");
    }
}
