package dev.mech.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all, so that a full disk or a crash loses nothing. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path path, byte[] bytes) throws IOException {
        write(path, bytes, null);
    }

    /** Writes a file that must not exist yet. */
    public static void create(Path path, byte[] bytes) throws IOException {
        Files.createFile(path);
        try {
            write(path, bytes);
        } catch (IOException failure) {
            Files.deleteIfExists(path);
            throw failure;
        }
    }

    /** Replaces a file only if it still holds the bytes that the change was made from. */
    public static void replace(Path path, byte[] before, byte[] after) throws IOException {
        write(path, after, before);
    }

    private static void write(Path path, byte[] bytes, byte @Nullable [] expected) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            // A device or a pipe, such as /dev/stdout, must not be replaced.
            Files.write(path, bytes);
            return;
        }
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        Path draft = target.resolveSibling(".mech-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.force(false);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            if (expected != null && !Arrays.equals(expected, Files.readAllBytes(target))) {
                throw new IOException("it changed in the meantime");
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
