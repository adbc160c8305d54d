package dev.mech.cli;

import dev.mech.lsp.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Serve an editor, by the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    @SuppressWarnings("UnusedVariable") // Some clients always pass it; there is no other transport.
    @Option(names = "--stdio", hidden = true)
    private boolean stdio;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return Server.serve(terminal.in(), terminal.rawOut());
    }
}
