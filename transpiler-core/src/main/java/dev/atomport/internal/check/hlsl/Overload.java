package dev.atomport.internal.check.hlsl;

import dev.atomport.Diagnostic;

/** One of the functions that share a name. */
sealed interface Overload permits FunctionSymbol, FunctionTemplate, Overload.Broken {
    /** A function whose signature was refused. */
    record Broken(Diagnostic reason, int parameters) implements Overload {}
}
