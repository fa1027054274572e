package dev.atomport.internal.print.files;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a port that is divided into files.
 *
 * @param name what the port calls it, or the empty string
 * @param file the one whose port has it; null if it is in a shared file
 * @param sharedFile the name of that, or the empty string
 * @param onDemand whether it exists only because it is used, as a helper or the instance of a template does
 * @param tokens with every macro expanded
 * @param needs the declarations that it mentions
 */
public record Part(
        Decl declaration,
        String name,
        @Nullable SourceFile file,
        String sharedFile,
        boolean onDemand,
        List<Token> tokens,
        Supplier<List<Decl>> needs) {

    /** What is the same in each shader for a declaration that is made on demand. Two may share it by chance. */
    public static String identityOf(Decl declaration) {
        Symbol symbol = Objects.requireNonNull(declaration.symbol());
        StringBuilder identity = new StringBuilder(symbol.name());
        for (Variable parameter : symbol instanceof FunctionSymbol f ? f.parameters() : List.<Variable>of()) {
            identity.append(' ').append(parameter.type());
        }
        if (declaration.origin().exact()) {
            Span place = declaration.origin().first().site();
            identity.append(' ')
                    .append(place.file().source().name())
                    .append(' ')
                    .append(place.offset());
        }
        return identity.toString();
    }
}
