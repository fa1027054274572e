package dev.atomport.internal.print;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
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

    /** Says that what is printed until {@link #end} is the port of these tokens, for which a macro may stand. */
    int begin(@Nullable Origin written);

    /** Like {@link #begin}, for what binds a resource. */
    int beginBinding(@Nullable Origin written);

    void end(int node);

    WrittenResource written(Decl.Resource resource);

    /** Whether the port keeps the macro of this use. */
    boolean isKept(@Nullable Expansion use);

    /** Leaves what has been printed of a resource's declaration out of the macro that stands for it. */
    void beginMacroHere(Decl.Resource resource);

    /** The number that stands for a register's, which the source may have given by a macro or its argument. */
    void registerNumber(@Nullable Token written, int number);
}
