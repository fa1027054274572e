package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where HLSL needs an integer at compile time it follows C++, which computes with scalars alone: no components, elements
 * or members. Those become their values there. The length of a sized array is a constant everywhere.
 *
 * <pre>{@code
 * shared uint a[SIZE.x * 2u];  =>  groupshared uint a[64u * 2u];
 * weights.length()             =>  TAPS
 * }</pre>
 */
public final class FoldCompileTimeConstants extends Rewriter {
    /** The constants, as rewritten, that C++ can compute. */
    private final Set<Variable> computable = new HashSet<>();

    /** The initialisers of the global constants that are vectors. */
    private final Map<Variable, Expr> vectors = new HashMap<>();

    public FoldCompileTimeConstants() {
        super(Form.CONSTANT, Form.SPECIALIZATION, Form.ARRAY, Form.MODES, Form.RESOURCE, Form.LENGTH, Form.SWITCH);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl result = super.declaration(declaration);
        if (result instanceof Decl.Global global) {
            note(global.variable(), global.initialiser());
            if (global.variable().storage() == Variable.Storage.SPECIALIZATION) {
                return new Decl.Global(
                        global.attributes(), global.variable(), folded(global.initialiser()), global.origin());
            }
        } else if (result instanceof Decl.Resource resource) {
            return new Decl.Resource(resource.variable(), resource.binding().mapWritten(this::fold), resource.origin());
        } else if (result instanceof Decl.Modes settings) {
            List<StageMode> modes = new ArrayList<>();
            for (StageMode mode : settings.modes()) {
                modes.add(mode.withValue(folded(mode.value())));
            }
            return new Decl.Modes(modes, settings.origin());
        }
        return result;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt result = super.statement(stmt);
        if (result instanceof Stmt.Declare declare) {
            note(declare.variable(), declare.initialiser());
        } else if (result instanceof Stmt.Switch choice) {
            List<Stmt.Case> cases = new ArrayList<>();
            for (Stmt.Case branch : choice.cases()) {
                cases.add(new Stmt.Case(folded(branch.label()), branch.statements(), branch.origin()));
            }
            return new Stmt.Switch(choice.attributes(), choice.selector(), cases, choice.origin());
        }
        return result;
    }

    @Override
    protected Type type(Type type) {
        Type result = super.type(type);
        return result instanceof Type.Array array && array.written() != null && !isComputable(array.written())
                ? new Type.Array(array.element(), array.length(), folded(array.written()))
                : result;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Length length
                && length.array().type() instanceof Type.Array array
                && array.isSized()) {
            Expr count = PortNodes.length((Type.Array) type(array), length.origin());
            if (!EvaluateOnce.hasSideEffects(length.array())) {
                return count;
            }
            return new Expr.Sequence(List.of(Exprs.evaluate(expression(length.array()))), count, length.origin());
        } else if (expr instanceof Expr.Length length && length.array().type() instanceof Type.Numeric numeric) {
            int count = numeric instanceof Type.Matrix matrix ? matrix.vectors() : numeric.components();
            return Exprs.integer(count, length.origin());
        }
        return super.expression(expr);
    }

    private void note(Variable variable, @Nullable Expr initialiser) {
        if (variable.has(Qualifier.CONST) && initialiser != null && isComputable(initialiser)) {
            computable.add(variable);
        } else if (variable.has(Qualifier.CONST)
                && initialiser != null
                && variable.storage().isGlobal()
                && variable.type() instanceof Type.Vector) {
            vectors.put(variable, initialiser);
        }
    }

    private boolean isComputable(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return computable.contains(ref.variable());
        }
        return isScalarOperator(expr) && Trees.operands(expr).stream().allMatch(this::isComputable);
    }

    static boolean isScalarOperator(Expr expr) {
        boolean operator = expr instanceof Expr.Literal
                || expr instanceof Expr.NamedConstant
                || expr instanceof Expr.Unary
                || expr instanceof Expr.Binary
                || expr instanceof Expr.Ternary
                || expr instanceof Expr.Convert;
        return operator
                && expr.type() instanceof Type.Scalar
                && Trees.operands(expr).stream().allMatch(operand -> operand.type() instanceof Type.Scalar);
    }

    private @Nullable Expr folded(@Nullable Expr expr) {
        return expr == null ? null : fold(expr);
    }

    /** A component of a constant vector as its constructor has it, which keeps a macro that stands there; or null. */
    private @Nullable Expr statedComponent(Expr expr) {
        if (expr instanceof Expr.Swizzle swizzle
                && swizzle.letters().length() == 1
                && swizzle.base() instanceof Expr.Ref vector
                && vectors.get(vector.variable()) instanceof Expr.Construct list
                && list.parts().size() == Types.components(list.type())) {
            Expr part = list.parts().get(swizzle.component(0));
            return isComputable(part)
                            && !(Exprs.unconverted(part) instanceof Expr.Literal
                                    && !Binding.isNamed(Exprs.unconverted(part)))
                    ? part
                    : null;
        }
        return null;
    }

    private Expr fold(Expr expr) {
        if (isComputable(expr)) {
            return expr;
        } else if (isScalarOperator(expr)
                && Trees.operands(expr).stream().allMatch(operand -> Constants.evaluate(operand) != null)) {
            return Trees.withOperands(
                    expr, Trees.operands(expr).stream().map(this::fold).toList());
        }
        Expr component = statedComponent(expr);
        if (component != null) {
            return component;
        }
        Constant value = Constants.evaluate(expr);
        if (value == null || !(expr.type() instanceof Type.Scalar scalar)) {
            return expr;
        }
        return scalar.kind().isSignedInteger()
                ? Exprs.number(scalar.kind(), value.scalar(), expr.origin())
                : new Expr.Literal(scalar, value.scalar(), null, expr.origin().derived());
    }
}
