package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function's symbol and signature. A method is one whose first parameter is the object. */
public final class FunctionSymbol implements Symbol {
    private final String name;
    private final Type result;
    private final List<Variable> parameters;
    private final @Nullable StageIo resultIo;
    private final Origin origin;
    private final long forms;
    private final int hash = Symbol.newHash();

    public FunctionSymbol(
            String name, Type result, List<Variable> parameters, @Nullable StageIo resultIo, Origin origin) {
        this.name = name;
        this.result = result;
        this.parameters = List.copyOf(parameters);
        this.resultIo = resultIo;
        this.origin = origin;
        long all = Form.FUNCTION.bits | Forms.holding(result);
        for (Variable parameter : parameters) {
            all |= parameter.forms();
        }
        this.forms = all;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public long forms() {
        return forms;
    }

    public Type result() {
        return result;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    /** The result's HLSL semantic. */
    public @Nullable StageIo resultIo() {
        return resultIo;
    }

    /** A new symbol of the same name. */
    public FunctionSymbol withSignature(Type otherResult, List<Variable> otherParameters) {
        return new FunctionSymbol(name, otherResult, otherParameters, resultIo, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
