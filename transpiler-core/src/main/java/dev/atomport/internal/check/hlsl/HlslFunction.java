package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or method whose signature is known. */
public final class HlslFunction implements Overload {
    public final DeclSyntax.Function syntax;
    /** Where its types, default arguments and body are looked up. */
    public final HlslScope scope;
    /** The struct of a method that takes an object. */
    public final @Nullable StructType owner;
    /** As written, so without the object. */
    public final List<HlslType> parameters;

    public final HlslType result;
    public final FunctionSymbol symbol;
    /** Whether its body is checked only once it is called, as in a template. */
    public final boolean onDemand;

    /** Whether its body has been met, or is being checked. */
    public boolean defined;

    public HlslFunction(
            DeclSyntax.Function syntax,
            HlslScope scope,
            @Nullable StructType owner,
            List<HlslType> parameters,
            HlslType result,
            FunctionSymbol symbol,
            boolean onDemand) {
        this.syntax = syntax;
        this.scope = scope;
        this.owner = owner;
        this.parameters = parameters;
        this.result = result;
        this.symbol = symbol;
        this.onDemand = onDemand;
    }

    /** The variables of the written parameters. */
    public List<Variable> variables() {
        return symbol.parameters()
                .subList(owner == null ? 0 : 1, symbol.parameters().size());
    }

    public @Nullable ExprSyntax defaultArgument(int position) {
        return syntax.parameters().get(position).declarator().initialiser();
    }

    /** Whether two declarations are of one function. */
    public boolean hasSignatureOf(HlslFunction other) {
        if (!parameters.equals(other.parameters) || syntax.isConst() != other.syntax.isConst()) {
            return false;
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (variables().get(i).storage().writesBack()
                    != other.variables().get(i).storage().writesBack()) {
                return false;
            }
        }
        return true;
    }
}
