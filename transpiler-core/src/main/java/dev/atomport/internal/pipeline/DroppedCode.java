package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import java.util.stream.Stream;

/** What was said while reading a function that the port then leaves out is nothing to act on. */
final class DroppedCode {
    private DroppedCode() {}

    static void silence(Shader before, Shader after, Diagnostics diagnostics) {
        if (before.declarations().size() != after.declarations().size()) {
            // A template's instances share their lines, and some may be kept.
            diagnostics.withdraw(said -> isAboutCode(said)
                    && hasFunctionAt(before, said.location())
                    && !hasFunctionAt(after, said.location()));
        }
    }

    /** The checkers' are. One about a heap's binding, say, holds for the whole port, and only points at the first use. */
    private static boolean isAboutCode(Diagnostic said) {
        return Stream.of("hlsl-", "glsl-", "annotation-", "evaluation-order").anyMatch(said.code()::startsWith);
    }

    private static boolean hasFunctionAt(Shader shader, Location place) {
        for (Decl declaration : shader.declarations()) {
            Span first = declaration.origin().first().site();
            if (declaration instanceof Decl.Function
                    && declaration.origin().exact()
                    && first.file().source().name().equals(place.file())
                    && !isBefore(place, first.location())
                    && !isBefore(declaration.origin().last().site().location(), place)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBefore(Location one, Location other) {
        return one.line() != other.line() ? one.line() < other.line() : one.column() < other.column();
    }
}
