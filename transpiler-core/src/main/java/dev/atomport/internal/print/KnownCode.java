package dev.atomport.internal.print;

import dev.atomport.internal.print.macros.MacroVerdict;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The kept headers whose text an earlier port has given. A printing leaves their code out, but for the {@link PlainText},
 * and asks here how it bears on the rest. A declaration that exists because it is used is known by its
 * {@linkplain dev.atomport.internal.print.files.Part#identityOf identity}.
 */
public interface KnownCode {
    boolean covers(SourceFile file);

    /** The one of them that has such a declaration among its own lines, if any does. */
    @Nullable
    SourceFile hostOf(String identity);

    /** Whether one of them includes such a declaration from a file of its own. */
    boolean shares(String identity);

    /** What their uses of a macro ask of it, if anything. */
    @Nullable
    MacroVerdict verdictOn(Macro macro);

    /** Whether one of their uses of a kept macro is expanded all the same. */
    boolean isLost(Expansion use);

    /** Whether their code has a word once every macro is expanded. */
    boolean hasWord(String word);

    /** Whether their source has a name that ends in a digit or {@code _}, as one does which stands in for another. */
    boolean hasNumberedName(String name);
}
