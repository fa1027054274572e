package dev.atomport.internal.print.macros;

import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.TokenStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A port that is only compared with another, so what its macros expand to is not checked.
 *
 * @param settled the other port's plan, from which this one mostly needs a single printing
 * @param changed the macros that have other values in the text, and whose definitions are not compared
 */
public record MacroTrial(TokenStream text, @Nullable MacroPlan settled, Set<Macro> changed) {}
