package dev.atomport.internal.files;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.StageTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the ports and kept headers in an output directory that no source gives any more. */
public final class OrphanedPorts {
    private static final Set<String> PORTS = StageTable.withGlslExtensions("hlsl");
    private static final Set<String> HEADERS = Set.of("glsl", "hlsli");

    private final Path output;
    /** The paths, less their extensions, of the sources and directories whose old ports stay. */
    private final Set<String> unported = new HashSet<>();

    private boolean headersKnown = true;

    public OrphanedPorts(Path output) {
        this.output = output;
    }

    /** Spares the ports of a source or directory, given by its place in the mirrored tree, that was not ported this time. */
    public void spare(Path source) {
        String path = source.toString();
        int extension = ShaderTree.extensionOf(source).length();
        unported.add(path);
        unported.add(path.substring(0, path.length() - (extension == 0 ? 0 : extension + 1)));
        headersKnown = false;
    }

    /**
     * Their paths from the output directory.
     *
     * @param searched the directories that it mirrors. If it holds one of them, only the store tells what is a port
     */
    public List<Path> find(List<Path> searched, PortStore store, OutputFiles outputs, Collection<Path> inputs) {
        Path root = RealPaths.of(output);
        boolean amongSources = false;
        for (Path directory : searched) {
            amongSources |= RealPaths.of(directory).startsWith(root);
        }
        Set<String> extensions = new HashSet<>(PORTS);
        extensions.addAll(HEADERS);
        Set<Path> claimed = outputs.claimed();
        List<Path> orphans = new ArrayList<>();
        for (Path file : ShaderTree.search(root, null, extensions).files()) {
            Path place = root.resolve(file);
            if (!claimed.contains(place)
                    && !claimed.contains(RealPaths.of(place))
                    && !isSpared(file)
                    && (!amongSources || store.isPort(place) || store.isApart(place))) {
                orphans.add(file);
            }
        }
        if (!orphans.isEmpty()) {
            Set<Path> read = new HashSet<>();
            inputs.forEach(input -> read.add(RealPaths.of(input)));
            orphans.removeIf(file -> read.contains(RealPaths.of(root.resolve(file))));
        }
        return orphans;
    }

    private boolean isSpared(Path port) {
        if (!headersKnown && HEADERS.contains(ShaderTree.extensionOf(port))) {
            return true;
        }
        String path = port.toString();
        for (int end = 1; end < path.length(); end++) {
            if ("./\\".indexOf(path.charAt(end)) >= 0 && unported.contains(path.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    public static Diagnostic warning(String file) {
        return Diagnostic.about(
                file,
                Diagnostic.Severity.WARNING,
                "orphaned-port",
                "no source gives this file any more; delete it if it is a stale port");
    }
}
