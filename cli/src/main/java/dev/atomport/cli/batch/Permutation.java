package dev.atomport.cli.batch;

import dev.atomport.Stage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a file is compiled.
 *
 * @param includes absolute directories
 * @param flags the compiler's other options that bear on a port, in atomport's spelling
 */
record Permutation(
        @Nullable String entry,
        @Nullable Stage stage,
        Map<String, String> defines,
        List<String> includes,
        List<String> flags) {
    /** The most that one line or element of a list may stand for. */
    static final int MOST = 65_536;

    Permutation of(String otherEntry, @Nullable Stage otherStage) {
        return new Permutation(otherEntry, otherStage == null ? stage : otherStage, defines, includes, flags);
    }
}
