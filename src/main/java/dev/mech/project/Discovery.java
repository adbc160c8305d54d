package dev.mech.project;

import dev.mech.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** Finds the designs under some paths, in a stable order, leaving out what git or the settings exclude. */
public final class Discovery {
    /** Patterns, and the absolute folder that they are relative to. */
    private record Patterns(Path folder, List<FastIgnoreRule> rules) {
        /** The last pattern that matches decides. */
        Optional<Boolean> excludes(Path absolute, boolean isFolder) {
            String relative = rules.isEmpty()
                    ? ""
                    : folder.relativize(absolute).toString().replace(File.separatorChar, '/');
            for (int i = rules.size() - 1; i >= 0; i--) {
                if (rules.get(i).isMatch(relative, isFolder, true)) {
                    return Optional.of(rules.get(i).getResult());
                }
            }
            return Optional.empty();
        }
    }

    private final Projects projects;
    private final Map<Path, Path> found = new LinkedHashMap<>();

    private Discovery(Projects projects) {
        this.projects = projects;
    }

    /**
     * A file that is named is always listed, and so is a path that cannot be read, so that it gets its finding. Links
     * to folders are not followed, as git does not follow them, so no loop can arise.
     */
    public static List<Path> designs(List<Path> paths, Projects projects) {
        Discovery discovery = new Discovery(projects);
        for (Path path : paths) {
            Path tidy = path.toString().contains("..") ? path : path.normalize();
            if (Files.isDirectory(tidy)) {
                discovery.walk(tidy, ignoredAbove(tidy.toAbsolutePath().normalize()));
            } else {
                discovery.add(tidy);
            }
        }
        return discovery.found.values().stream()
                .sorted(Comparator.comparing(Path::toString))
                .toList();
    }

    /** Whether the settings exclude a file, or a folder that holds it. */
    public static boolean isExcluded(Path file, Projects projects) {
        boolean isFolder = false;
        for (Path path = file.toAbsolutePath().normalize(); path.getParent() != null; path = path.getParent()) {
            if (excludedBySettings(path, isFolder, projects)) {
                return true;
            }
            isFolder = true;
        }
        return false;
    }

    private static boolean excludedBySettings(Path absolute, boolean isFolder, Projects projects) {
        Settings settings = projects.ofFile(absolute);
        return !settings.excludes().isEmpty()
                && new Patterns(settings.folder().toAbsolutePath(), settings.excludes())
                        .excludes(absolute, isFolder)
                        .orElse(false);
    }

    public static boolean isDesign(String name) {
        return name.regionMatches(true, name.length() - ".mech".length(), ".mech", 0, ".mech".length());
    }

    private void add(Path path) {
        found.putIfAbsent(path.toAbsolutePath().normalize(), path);
    }

    /** The ignore files from the repository's root down to a folder's parent; none outside a repository. */
    private static List<Patterns> ignoredAbove(Path folder) {
        List<Patterns> above = new ArrayList<>();
        for (Path path = folder; path != null; path = path.getParent()) {
            if (!path.equals(folder)) {
                above.add(ignoreFile(path, ".gitignore"));
            }
            if (Files.exists(path.resolve(".git"))) {
                above.add(ignoreFile(path, ".git/info/exclude"));
                return above;
            }
        }
        return List.of();
    }

    private static Patterns ignoreFile(Path folder, String name) {
        try {
            return new Patterns(
                    folder,
                    TextFile.read(folder.resolve(name))
                            .text()
                            .lines()
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .map(FastIgnoreRule::new)
                            .toList());
        } catch (IOException absent) {
            // Without it more files are checked, never fewer.
            return new Patterns(folder, List.of());
        }
    }

    /** The patterns are listed deepest first, which is their precedence. */
    private void walk(Path folder, List<Patterns> outer) {
        Path absolute = folder.toAbsolutePath().normalize();
        List<Patterns> patterns = new ArrayList<>(outer);
        patterns.add(0, ignoreFile(absolute, ".gitignore"));
        patterns.removeIf(each -> each.rules().isEmpty());
        List<Path> folders = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
                if ((isFolder ? !name.equals(".git") : isDesign(name))
                        && !isIgnored(absolute.resolve(entry.getFileName()), isFolder, patterns)) {
                    if (isFolder) {
                        folders.add(entry);
                    } else {
                        add(entry);
                    }
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            add(folder);
        }
        folders.forEach(inner -> walk(inner, patterns));
    }

    private boolean isIgnored(Path absolute, boolean isFolder, List<Patterns> patterns) {
        return excludedBySettings(absolute, isFolder, projects)
                || patterns.stream()
                        .flatMap(each -> each.excludes(absolute, isFolder).stream())
                        .findFirst()
                        .orElse(false);
    }
}
