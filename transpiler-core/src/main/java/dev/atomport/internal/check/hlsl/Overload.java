package dev.atomport.internal.check.hlsl;

import dev.atomport.Diagnostic;

/** One of the functions that share a name. */
public sealed interface Overload permits HlslFunction, FunctionTemplate, Overload.Broken {
    /** A function whose signature was refused. */
    record Broken(Diagnostic reason, int parameters) implements Overload {}
}
