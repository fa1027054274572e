package dev.atomport.internal.print.files;

import dev.atomport.internal.print.names.NamesInUse;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the text of a port divides into files.
 *
 * @param provisional the definitions of header macros that this shader does not port, which another's port replaces
 * @param undefined the macros that cannot be defined in the port, since it has another use for their names
 * @param respelled the macros whose bodies are not the source's
 * @param plain the whole port with every macro expanded; null if it has not been needed
 * @param parts its declarations, if its headers may have summaries or get them
 */
public record Division(
        List<Boundary.Placed> boundaries,
        List<LeftOut> leftOut,
        Set<Span> provisional,
        Set<Macro> undefined,
        Set<Macro> respelled,
        NamesInUse names,
        @Nullable TokenStream plain,
        List<Part> parts) {
    public static final Division NONE =
            new Division(List.of(), List.of(), Set.of(), Set.of(), Set.of(), NamesInUse.NONE, null, List.of());

    /**
     * A function or struct of a header that the port lacks in its place.
     *
     * @param text with the comments above it
     * @param code the offset at which those end
     * @param copied whether the port has instances or specialised copies of it
     */
    public record LeftOut(String name, Span text, int code, boolean copied) {}
}
