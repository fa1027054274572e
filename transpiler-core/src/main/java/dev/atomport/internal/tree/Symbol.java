package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.concurrent.ThreadLocalRandom;

/** Something with a name. Symbols are compared by identity; the name is a wish that the namer grants where it can. */
public sealed interface Symbol extends Node permits Variable, FunctionSymbol, StructType {
    String name();

    /** The name's token, or a derived origin for a symbol that the source did not declare. */
    Origin origin();

    /** Stands in for the identity hash, whose first use on an object is a slow call into the virtual machine. */
    static int newHash() {
        return ThreadLocalRandom.current().nextInt();
    }
}
