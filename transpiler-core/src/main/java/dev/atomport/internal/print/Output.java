package dev.atomport.internal.print;

import dev.atomport.internal.print.macros.MacroMarks;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Dialect} prints through. */
public interface Output {
    /** Text without line ends. */
    void text(String text);

    void newLine();

    /** An expression where a comma would separate arguments. */
    void expression(Expr expr);

    /** Expressions with commas between them. */
    void arguments(List<Expr> arguments);

    /** A type as a cast or template argument has it, with its array dimensions. */
    void type(Type type);

    /** Just the array dimensions of a type, as they follow a name. */
    void dimensions(Type type);

    void name(Symbol symbol);

    /** {@code type name[dimensions]}. */
    void declarator(Variable variable);

    /** A struct's fields in braces, in the source's style, beginning with the blank or line end before the brace. */
    void fields(StructType struct);

    /** A type that the source has at these tokens; for a buffer, they are the type of its elements. */
    void type(Type type, @Nullable Origin written);

    /** A name that the source has at another token than the symbol's own. */
    void name(Symbol symbol, Origin written);

    MacroMarks marks();
}
