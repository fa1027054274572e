package dev.atomport.internal.files;

import dev.atomport.Language;
import dev.atomport.internal.source.HeldContents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that one run writes. A header is known as an input only once a shader has read it, and a port's name only
 * once its stage is known. So contents are held until {@link #commit}, which writes none unless {@link OutputCheck}
 * passes them all. Thread-safe.
 */
public final class OutputFiles implements AutoCloseable {
    private static final long MOST_BYTES_IN_MEMORY = 64 << 20;

    private final Collection<Path> inputs;
    private final @Nullable PortReplacer replacer;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<Path, byte[]> shared = new HashMap<>();
    private final Map<Output, HeldContents.Content> waiting = new LinkedHashMap<>();
    private final HeldContents contents = new HeldContents(MOST_BYTES_IN_MEMORY);
    private boolean checked;
    private boolean refused;

    /** An output that was not written. */
    public record Failure(Output output, IOException cause) {}

    /** The user's names for outputs cannot all be honoured. */
    public static final class Conflict extends IOException {
        private static final long serialVersionUID = 1L;

        Conflict(String message) {
            super(message);
        }
    }

    /**
     * Begins the outputs of a run.
     *
     * @param inputs all the files that it reads; there may be more of them until the first {@link #commit}
     * @param replacer null if it writes no ports
     */
    public OutputFiles(Collection<Path> inputs, @Nullable PortReplacer replacer) {
        this.replacer = replacer;
        this.inputs = inputs;
    }

    /**
     * Says that a file is to be written, which may be long before its content is known.
     *
     * @param language that of a port or kept header, and otherwise null
     */
    public synchronized Output claim(Path file, String owner, @Nullable Language language) {
        Output output = new Output(file, owner, language);
        outputs.add(output);
        checked = false;
        return output;
    }

    /** For a file that several shaders bring: whether none has brought these bytes for it, so that it is to be claimed. */
    public synchronized boolean isFirstToBring(Path file, byte[] content) {
        return !Arrays.equals(shared.putIfAbsent(RealPaths.of(file), content), content);
    }

    /** Finds out whether the file {@linkplain Output#changes would change}, and keeps nothing to write. */
    public synchronized void compare(Output output, byte[] content) throws IOException {
        PortReplacer careful = replacerOf(output);
        output.changes = output.stream
                || !(AtomicFiles.holds(output.realPath, content)
                        || (careful != null && careful.isMerged(output, content)));
    }

    private @Nullable PortReplacer replacerOf(Output output) {
        return output.language == null || output.stream ? null : replacer;
    }

    /** Says that a file already holds what it should. */
    public synchronized void keep(Output output) {
        output.changes = false;
    }

    /** Gives a file its content, for the next {@link #commit}. */
    public synchronized void fill(Output output, byte[] content) throws IOException {
        compare(output, content);
        PortReplacer careful = replacerOf(output);
        if (output.changes || (careful != null && !careful.hasBase(output, content))) {
            waiting.put(output, contents.hold(content));
        }
    }

    /** What is wrong with the outputs that have been claimed, given the inputs that are known. */
    public synchronized List<Failure> conflicts() {
        return OutputCheck.run(outputs, inputs, RealPaths::ignoresCase);
    }

    /** Writes the contents given since the last call, and returns what failed. After a conflict nothing is ever written. */
    public synchronized List<Failure> commit() {
        List<Failure> failures = checked || refused ? new ArrayList<>() : conflicts();
        checked = true;
        refused |= !failures.isEmpty();
        if (!refused) {
            for (Map.Entry<Output, HeldContents.Content> each : waiting.entrySet()) {
                Output output = each.getKey();
                try {
                    PortReplacer careful = replacerOf(output);
                    if (careful == null) {
                        AtomicFiles.write(output.file(), each.getValue().bytes());
                    } else {
                        careful.write(output, each.getValue().bytes(), output.said);
                    }
                    output.changes = false;
                } catch (IOException e) {
                    failures.add(new Failure(output, e));
                }
            }
        }
        waiting.clear();
        return failures;
    }

    /** Whether a conflict has kept everything from being written. */
    public synchronized boolean isRefused() {
        return refused;
    }

    /** The real paths of all that has been claimed. */
    public synchronized Set<Path> claimed() {
        Set<Path> paths = new HashSet<>();
        for (Output output : outputs) {
            paths.add(output.realPath);
        }
        return paths;
    }

    /** Clears away the temporary files that a killed batch left in the directories written to. */
    public synchronized void sweep() {
        Set<Path> directories = new HashSet<>();
        for (Output output : outputs) {
            Path directory = output.realPath.getParent();
            if (!refused && !output.stream && directory != null && directories.add(directory)) {
                AtomicFiles.sweep(directory);
            }
        }
    }

    @Override
    public synchronized void close() {
        contents.close();
    }
}
