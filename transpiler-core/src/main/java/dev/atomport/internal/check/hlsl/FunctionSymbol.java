package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or method whose signature is known. */
final class FunctionSymbol implements Overload {
    final DeclSyntax.Function syntax;
    /** Where its types, default arguments and body are looked up. */
    final HlslScope scope;
    /** The struct of a method that takes an object. */
    final @Nullable StructType owner;
    /** As written, so without the object. */
    final List<HlslType> parameters;

    final HlslType result;
    final Routine routine;
    /** Whether its body is checked only once it is called, as in a template. */
    final boolean onDemand;

    /** Whether its body has been met, or is being checked. */
    boolean defined;

    FunctionSymbol(
            DeclSyntax.Function syntax,
            HlslScope scope,
            @Nullable StructType owner,
            List<HlslType> parameters,
            HlslType result,
            Routine routine,
            boolean onDemand) {
        this.syntax = syntax;
        this.scope = scope;
        this.owner = owner;
        this.parameters = parameters;
        this.result = result;
        this.routine = routine;
        this.onDemand = onDemand;
    }

    /** The variables of the written parameters. */
    List<Variable> variables() {
        return routine.parameters()
                .subList(owner == null ? 0 : 1, routine.parameters().size());
    }

    @Nullable
    ExprSyntax defaultArgument(int position) {
        return syntax.parameters().get(position).declarator().initialiser();
    }

    /** Whether two declarations are of one function. */
    boolean hasSignatureOf(FunctionSymbol other) {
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
