package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constants that HLSL needs when the port is compiled, which are <em>fixed</em>; and those whose value a lowering
 * reads, and so <em>builds in</em> to the port's text.
 */
final class CompileTimeUses extends Walker {
    private static final String LENGTH = "the length of an array is fixed at compile time";

    private final Map<Variable, String> fixed = new HashMap<>();
    private final Map<Variable, String> builtIn = new HashMap<>();
    private final Map<Variable, Expr> initialisers = new HashMap<>();
    private final Set<StructType> entered = new HashSet<>();
    private final Set<StructType> spelledOut = new HashSet<>();

    CompileTimeUses(Shader shader) {
        shader(shader);
    }

    @Nullable
    String whyFixed(Variable constant) {
        return fixed.get(constant);
    }

    @Nullable
    String whyBuiltIn(Variable constant) {
        return builtIn.get(constant);
    }

    /** For one component of a constant vector that is made of specialization constants, the name or number that it is. */
    @Nullable
    Expr component(Expr expr) {
        if (expr instanceof Expr.Swizzle swizzle
                && swizzle.letters().length() == 1
                && swizzle.base() instanceof Expr.Ref vector
                && vector.variable().constant() != null
                && vector.variable().storage().isGlobal()
                && initialisers.get(vector.variable()) instanceof Expr.Construct list
                && list.holds(Form.SPECIALIZATION)
                && list.parts().size() == Types.components(list.type())) {
            Expr part = list.parts().get(swizzle.component(0));
            if (Exprs.unconverted(part) instanceof Expr.Literal) {
                return Exprs.number(
                        Types.kind(part.type()),
                        Objects.requireNonNull(Constants.evaluate(part)).scalar(),
                        expr.origin());
            }
            return Exprs.unconverted(part) instanceof Expr.Ref name
                    ? Exprs.cast(Exprs.ref(name.variable(), expr.origin()), part.type())
                    : null;
        }
        return null;
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global) {
            if (global.initialiser() != null) {
                initialisers.put(global.variable(), global.initialiser());
            } else if (global.variable().holds(Form.STAGE_VARIABLE)) {
                buildInLengths(global.variable().type(), "it sizes an input or output");
            }
        } else if (declaration instanceof Decl.Resource resource
                && Types.innermost(resource.variable().type()) instanceof BufferType buffer) {
            buildInLengths(buffer.content(), "it decides the layout of a block");
        } else if (declaration instanceof Decl.Modes modes) {
            for (StageMode mode : modes.modes()) {
                boolean size = ExecutionMode.GROUP_SIZE.contains(mode.kind());
                mark(mode.value(), size ? fixed : builtIn, "the entry point's attributes are fixed at compile time");
            }
        }
        super.declaration(declaration);
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare
                && declare.initialiser() != null
                && declare.variable().has(Qualifier.CONST)) {
            initialisers.put(declare.variable(), declare.initialiser());
        } else if (stmt instanceof Stmt.Switch choice) {
            for (Stmt.Case branch : choice.cases()) {
                mark(branch.label(), fixed, "a case label is fixed at compile time");
            }
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Texture lookup) {
            mark(lookup.operand(TextureOp.Role.COMPONENT), builtIn, "the channel of a gather is part of its name");
            if (lookup.op() != TextureOp.GATHER) {
                mark(lookup.operand(TextureOp.Role.OFFSET), fixed, "the offset of a lookup is fixed at compile time");
            }
        } else if (expr instanceof Expr.Index index
                && Constants.evaluate(index.index()) != null
                && (index.base() instanceof Expr.Swizzle || Exprs.root(index) instanceof Expr.SystemRef)) {
            mark(index.index(), builtIn, "it chooses a component that the port names");
        } else if (isSpelledOut(expr)) {
            for (Expr operand : Trees.operands(expr)) {
                buildInLengths(operand.type(), "it sizes an array that is taken element by element");
            }
            buildInLengths(expr.type(), "it sizes an array that is taken element by element");
        }
        super.expression(expr);
    }

    /** Whether the port may go through the elements of its operands or its value one by one. */
    private static boolean isSpelledOut(Expr expr) {
        if (expr instanceof Expr.Index
                || expr instanceof Expr.Length
                || expr instanceof Expr.Member
                || expr instanceof Expr.Ref
                || expr instanceof Expr.Contents) {
            return false;
        }
        return expr instanceof Expr.Binary
                || expr instanceof Expr.Construct
                || Trees.operands(expr).stream()
                        .anyMatch(operand -> operand.type() instanceof Type.Array
                                && (operand.type().holds(Form.MATRIX) || Exprs.handleOf(operand) != null));
    }

    @Override
    public void type(Type type) {
        if (type instanceof Type.Array array) {
            mark(array.written(), fixed, LENGTH);
        } else if (type instanceof StructType struct && entered.add(struct)) {
            fields(struct);
        }
        super.type(type);
    }

    private void buildInLengths(Type type, String reason) {
        if (type instanceof Type.Array array) {
            mark(array.written(), builtIn, reason);
            buildInLengths(array.element(), reason);
        } else if (type instanceof StructType struct && spelledOut.add(struct)) {
            struct.fields().forEach(field -> buildInLengths(field.type(), reason));
        }
    }

    /** Gives the reason to each constant that an expression is computed from. */
    @SuppressWarnings("ReferenceEquality") // which of the two maps it is
    private void mark(@Nullable Expr expr, Map<Variable, String> reasons, String reason) {
        Expr part = expr == null ? null : component(expr);
        if (part != null) {
            mark(part, reasons, reason);
        } else if (expr instanceof Expr.Ref ref) {
            if (reasons.putIfAbsent(ref.variable(), reason) == null) {
                mark(initialisers.get(ref.variable()), reasons, reason);
            }
        } else if (expr != null) {
            boolean folds = reasons == fixed
                    && expr.type() instanceof Type.Scalar
                    && !FoldCompileTimeConstants.isScalarOperator(expr);
            for (Expr operand : Trees.operands(expr)) {
                mark(
                        operand,
                        folds ? builtIn : reasons,
                        folds ? "HLSL cannot compute with its vector or array at compile time" : reason);
            }
        }
    }
}
