package dev.atomport.maven;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** What the last build read and wrote for each source, by content, so that time stamps play no part. */
final class BuildRecord {
    private static final String READ = "read:";
    private static final String WRITTEN = "written:";
    private static final String DIGEST = "digest:";
    private static final String PORT = "port:";

    private final Path file;
    private final String settings;
    private final Properties last = new Properties();
    private final Properties next = new Properties();

    private BuildRecord(Path file, String settings) {
        this.file = file;
        this.settings = settings;
    }

    static BuildRecord read(Path file, String settings) throws IOException {
        BuildRecord record = new BuildRecord(file, settings);
        if (Files.exists(file)) {
            record.last.load(new StringReader(Files.readString(file)));
        }
        return record;
    }

    /** Where the bases and copies of ports go, since all that is in the output goes into the jar. */
    Path portStore() {
        return file.toAbsolutePath().resolveSibling(file.getFileName() + ".ports");
    }

    /** Carries a source's record over, and returns true, if its files and the settings are as they were. */
    boolean keepIfCurrent(Path source, String naming) throws IOException {
        List<Path> read = paths(last, READ + source);
        List<Path> written = paths(last, WRITTEN + source);
        if (!digest(read, written, naming).equals(last.getProperty(DIGEST + source))) {
            return false;
        }
        add(source, naming, read, written);
        return true;
    }

    /** The naming is whatever else decides the names of its ports. */
    void add(Path source, String naming, List<Path> read, List<Path> written) throws IOException {
        next.setProperty(READ + source, joined(read));
        next.setProperty(WRITTEN + source, joined(written));
        next.setProperty(DIGEST + source, digest(read, written, naming));
        for (Path port : written) {
            next.setProperty(PORT + port, digestOf(port));
        }
    }

    /** A source that failed keeps its ports, and is tried again the next time. */
    void addFailed(Path source) {
        next.setProperty(WRITTEN + source, last.getProperty(WRITTEN + source, ""));
        for (Path port : writtenFor(source)) {
            next.setProperty(PORT + port, last.getProperty(PORT + port, ""));
        }
    }

    /** Every source below a directory that could not be listed has failed. */
    void addFailedBelow(String directory) {
        String below = WRITTEN + directory + File.separator;
        for (String key : last.stringPropertyNames()) {
            if (key.startsWith(below)) {
                addFailed(Path.of(key.substring(WRITTEN.length())));
            }
        }
    }

    /** Whether a port is still as the last build wrote it. */
    boolean isUnedited(Path port) throws IOException {
        return digestOf(port).equals(last.getProperty(PORT + port));
    }

    /** The shader and headers of a source, with the places where headers were tried. */
    List<Path> readFor(Path source) {
        return paths(next, READ + source);
    }

    /** The ports that the last build wrote and no source gives any more. */
    Set<Path> orphans() {
        Set<Path> orphans = allWritten(last);
        orphans.removeAll(allWritten(next));
        return orphans;
    }

    List<Path> writtenFor(Path source) {
        return paths(next, WRITTEN + source);
    }

    void save() throws IOException {
        StringWriter text = new StringWriter();
        next.store(text, null);
        // A build that is killed must not leave half a record.
        Files.createDirectories(file.resolveSibling(".").normalize());
        Path whole = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text.toString());
        Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Set<Path> allWritten(Properties record) {
        Set<Path> written = new TreeSet<>();
        for (String key : record.stringPropertyNames()) {
            written.addAll(key.startsWith(WRITTEN) ? paths(record, key) : List.of());
        }
        return written;
    }

    private static List<Path> paths(Properties record, String key) {
        return record.getProperty(key, "").lines().map(Path::of).toList();
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining("\n"));
    }

    private String digest(List<Path> read, List<Path> written, String naming) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest.update((settings + naming).getBytes(StandardCharsets.UTF_8));
        for (Path path : Stream.concat(read.stream(), written.stream()).toList()) {
            byte[] content = Files.isRegularFile(path) ? Files.readAllBytes(path) : null;
            digest.update((path + ":" + (content == null ? -1 : content.length)).getBytes(StandardCharsets.UTF_8));
            digest.update(content == null ? new byte[0] : content);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Empty if there is no such file. */
    private static String digestOf(Path port) throws IOException {
        return Files.isRegularFile(port) ? DigestUtils.sha256Hex(Files.readAllBytes(port)) : "";
    }
}
