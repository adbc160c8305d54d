package dev.mech.model;

import dev.mech.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Where designs and settings are read from: the disk, an editor's buffers or a past revision. */
public interface SourceFiles {
    SourceFiles DISK = path -> TextFile.read(path).text();

    String read(Path path) throws IOException;

    default boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }
}
