package dev.atomport.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the base of each port and kept header: its text as atomport last made it. The base tells a person's edit from
 * a stale port, is the common ancestor in a merge, and tells a port from the sources that it lies among.
 *
 * <p>That of {@code a.comp} is {@code .atomport/a.comp.base} beside it: a line with the version, and the text. No file is
 * shared between ports, so runs in parallel and branches in version control do not meet in one.
 *
 * <p>Paths are real ones. Texts have a character for each byte, since an edit may be in any encoding.
 */
public final class PortStore {
    private static final String DIRECTORY = ".atomport";
    private static final String FORMAT = "atomport base, version ";
    private static final String FIRST_LINE = FORMAT + 1;
    private static final String AMONG_SOURCES = ", among sources";

    private final Path output;
    private final @Nullable Path elsewhere;
    private final List<Path> searched;

    /** A port as it was made, and whether a search for sources would find it. */
    record Base(String text, boolean amongSources) {}

    /**
     * The store of one output directory.
     *
     * @param elsewhere a directory that mirrors the output and takes all that is no port; null to put that beside them
     * @param searched the directories that sources are sought in
     */
    public PortStore(Path output, @Nullable Path elsewhere, List<Path> searched) {
        this.output = RealPaths.of(output);
        this.elsewhere = elsewhere;
        this.searched = searched.stream()
                .map(RealPaths::of)
                .filter(directory -> directory.startsWith(this.output))
                .toList();
    }

    /** Whether a file that a search has found is a port, edited or not, that was written among its sources. */
    public boolean isPort(Path file) {
        try {
            Base base = searched.isEmpty() ? null : baseOf(RealPaths.of(file));
            return base != null && base.amongSources();
        } catch (IOException e) {
            // Only a port has a base. Writing it will say what is wrong with this one.
            return true;
        }
    }

    /** Whether a port was last made with another text than this, though none of these sources has changed since. */
    public boolean differsWithoutCause(Path port, byte[] content, List<Path> sources) {
        Path real = RealPaths.of(port);
        try {
            Base base = baseOf(real);
            if (base == null || same(base.text(), text(content))) {
                return false;
            }
            FileTime made = Files.getLastModifiedTime(fileOf(real));
            for (Path source : sources) {
                if (Files.getLastModifiedTime(source).compareTo(made) > 0) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            // Writing the port will say what is wrong with its base.
            return false;
        }
    }

    /** Whether a file has a base, and lies where no source is sought. */
    boolean isApart(Path file) {
        return !isSearched(file) && Files.exists(fileOf(file));
    }

    /** Null if there is none, or it is damaged. */
    @Nullable
    Base baseOf(Path port) throws IOException {
        Path file = fileOf(port);
        String stored = Files.isRegularFile(file) ? read(file) : "";
        int end = stored.indexOf('\n');
        String first = stored.substring(0, Math.max(0, end)).strip();
        if (first.equals(FIRST_LINE) || first.equals(FIRST_LINE + AMONG_SOURCES)) {
            return new Base(stored.substring(end + 1), first.endsWith(AMONG_SOURCES));
        } else if (first.startsWith(FORMAT)) {
            throw new IOException(DIRECTORY + "/" + file.getFileName() + " was written by a later atomport");
        }
        return null;
    }

    /** Whether this text is the base already, so that nothing needs to be saved. */
    boolean holds(Path port, String text) throws IOException {
        Base base = baseOf(port);
        return base != null && same(base.text(), text) && (base.amongSources() || !isSearched(port));
    }

    void save(Path port, String text) throws IOException {
        Base old = baseOf(port);
        boolean among = isSearched(port) || (old != null && old.amongSources());
        AtomicFiles.write(fileOf(port), bytes(FIRST_LINE + (among ? AMONG_SOURCES : "") + "\n" + text));
    }

    /** Copies what is in a port's place to {@code a.comp.orig}, or {@code a.comp.2.orig} and so on if that holds another text. */
    Path keepCopy(Path port, String text) throws IOException {
        for (int number = 1; ; number++) {
            Path copy = mirrored(port).resolveSibling(port.getFileName() + (number == 1 ? "" : "." + number) + ".orig");
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS) || AtomicFiles.holds(copy, bytes(text))) {
                AtomicFiles.write(copy, bytes(text));
                return copy;
            }
        }
    }

    private boolean isSearched(Path port) {
        return searched.stream().anyMatch(port::startsWith);
    }

    private Path fileOf(Path port) {
        return mirrored(port).resolveSibling(DIRECTORY).resolve(port.getFileName() + ".base");
    }

    private Path mirrored(Path port) {
        return elsewhere != null && port.startsWith(output) ? elsewhere.resolve(output.relativize(port)) : port;
    }

    /** Version control may have changed the line ends, which is no edit. */
    static boolean same(String one, String other) {
        return one.replace("\r\n", "\n").equals(other.replace("\r\n", "\n"));
    }

    static String read(Path file) throws IOException {
        return text(Files.readAllBytes(file));
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
