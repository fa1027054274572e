package dev.atomport.internal.print;

import dev.atomport.Language;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the languages in print. One instance serves one port. A method that prints what precedes
 * something ends in a blank, and one that prints what follows something begins with one.
 */
public interface Dialect {
    Language language();

    /** The lines that a port begins with, such as {@code #version}. */
    List<String> preamble();

    /** Whether the comment that opens a source, often its licence, may stay above the preamble. */
    default boolean allowsCommentsBeforePreamble() {
        return true;
    }

    /** Whether a macro's body may have {@code ##}. */
    default boolean allowsTokenPasting() {
        return true;
    }

    /** Whether no identifier may be spelled so. */
    boolean isReserved(String name);

    /** Whether nothing after a dot may be spelled so. */
    default boolean isReservedForFields(String name) {
        return false;
    }

    /** Whether no global or struct may be spelled so, though a local or field may. */
    default boolean isReservedAtTopLevel(String name) {
        return false;
    }

    /** Whether no struct may be spelled so, though anything else may. */
    default boolean isReservedForStructs(String name) {
        return false;
    }

    /** Whether a struct that the port does not declare is the language's own. */
    default boolean isPredeclared(StructType struct) {
        return false;
    }

    /** Whether a function of the language has this name. A variable may hide one that the port does not call. */
    boolean isBuiltinFunction(String name);

    /** A name without the prefixes or sequences that the language keeps for itself. */
    String legalise(String name);

    /** A type that is neither an array nor a struct. */
    void type(Type type, Output out);

    /** The suffixes that give a literal this kind, in lower case, the usual one first; the empty one counts. */
    List<String> literalSuffixes(ScalarKind kind);

    /** Whether a written conversion is {@code (type) operand} rather than {@code type(operand)}. */
    boolean castsByPrefix(Expr.Convert conversion);

    void systemValue(Expr.SystemRef value, Output out);

    /** One attribute with its brackets. */
    void attribute(Attribute attribute, Output out);

    /** What precedes the type of a local or parameter. */
    void qualifiers(Variable variable, Output out);

    /** What follows the name of a parameter. */
    void annotations(Variable variable, Output out);

    /** What precedes the type of a field. */
    void qualifiers(Field field, StructType owner, Output out);

    /** What follows the name of a field. */
    void annotations(Field field, StructType owner, Output out);

    /** What precedes a function's result type, after its attributes. */
    void qualifiers(FunctionSymbol function, Output out);

    /** What follows a function's parameters. */
    void annotations(FunctionSymbol function, Output out);

    /** A global up to the end of its declarator: no initialiser and no semicolon. */
    void global(Decl.Global global, Output out);

    /** A resource declaration, less its semicolon. */
    void resource(Decl.Resource resource, Output out);

    /** The memory of pointers, less its semicolon. In GLSL their type has been declared. */
    void pointee(Decl.Resource memory, @Nullable StructType pointer, Output out);

    /** A whole declaration of settings. */
    void modes(Decl.Modes modes, Output out);
}
