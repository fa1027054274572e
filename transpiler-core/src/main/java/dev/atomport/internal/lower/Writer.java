package dev.atomport.internal.lower;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.layout.ComputedOffsets;
import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.tree.Shader;

/** A target language's side of a port. */
public interface Writer {
    /** A tree that a dialect can print. */
    record Lowered(Shader shader, Dialect dialect, ComputedOffsets offsets) {
        public Lowered(Shader shader, Dialect dialect) {
            this(shader, dialect, new ComputedOffsets());
        }
    }

    /** Lowers a shader of the other language. If it reports an error, what it returns is not printed. */
    Lowered lower(Shader shader, Options options, Diagnostics diagnostics);
}
