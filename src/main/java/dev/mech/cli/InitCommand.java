package dev.mech.cli;

import dev.mech.Mech;
import dev.mech.MechException;
import dev.mech.io.AtomicFile;
import dev.mech.io.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a commented starter design that passes. It overwrites nothing.")
final class InitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "${COMPLETION-CANDIDATES}; shaft by default.")
    private String kind = "shaft";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write it; KIND.mech by default, - for standard output.")
    private @Nullable Path file;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String text = Mech.template(kind);
        Path path = file != null ? file : Path.of(kind.toLowerCase(Locale.ROOT) + ".mech");
        if (path.toString().equals("-")) {
            terminal.out().write(text);
            return 0;
        }
        try {
            AtomicFile.create(path, text.getBytes(StandardCharsets.UTF_8));
        } catch (FileAlreadyExistsException taken) {
            throw new MechException(path + " exists already, and is left as it is; name another file with -o");
        } catch (IOException failure) {
            throw new MechException(path + " cannot be written: " + TextFile.reason(failure));
        }
        terminal.out().write(terminal.paint().plain("Wrote " + path + ". Next: mech check " + path) + "\n");
        return 0;
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Mech.templateKinds().iterator();
        }
    }
}
