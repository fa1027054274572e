package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.GlslTarget;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows GLSL's stricter idea of a constant. A global {@code const} whose value GLSL does not compute at compile time
 * becomes a variable, or gets its value spelled out if it is an integer, which may be an array's length. OpenGL ES says the
 * same of locals, and has no other initialiser for a global, so there it is marked to move into the entry point.
 *
 * <pre>{@code static const float scale = 1.0 / size.x;   ->   float scale = 1.0 / size.x;}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.SEQUENCE)
public final class RelaxConstants extends Rewriter {
    /** The built-ins that every GLSL compiler folds (GLSL 4.60, 4.3.3). */
    private static final String FOLDED =
            " radians degrees sin cos asin acos pow exp log exp2 log2 sqrt inversesqrt abs sign floor"
                    + " trunc round roundEven ceil min max clamp length dot normalize mix any all not lessThan lessThanEqual"
                    + " greaterThan greaterThanEqual equal notEqual ";

    private final boolean strict;
    private final Map<Variable, Constness> constants = new HashMap<>();

    private final Map<Variable, Expr> globals = new HashMap<>();

    private enum Constness {
        CONSTANT,
        SPECIALIZED,
        VARYING
    }

    private RelaxConstants(boolean strict) {
        super(Form.CONSTANT, Form.PRIVATE, Form.SPECIALIZATION, Form.ARRAY);

        this.strict = strict;
    }

    public static Shader run(Shader shader, GlslTarget target) {
        RelaxConstants pass = new RelaxConstants(target == GlslTarget.ES);
        // First, since a function that was added may stand above a constant that it uses.
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.initialiser() != null) {
                pass.globals.put(global.variable(), pass.initialiser(global.variable(), global.initialiser()));
            }
        }
        return pass.rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Global global) || global.initialiser() == null) {
            return super.declaration(declaration);
        }
        Expr value = Objects.requireNonNull(globals.get(global.variable()));
        if (strict && constness(value) != Constness.CONSTANT) {
            value = new Expr.Sequence(List.of(), value, value.origin().derived());
        }
        return new Decl.Global(global.attributes(), variable(global.variable()), value, global.origin());
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && declare.variable().has(Qualifier.CONST)) {
            if (declare.initialiser() == null) {
                return new Stmt.Declare(
                        remember(
                                declare.variable(), variable(declare.variable()).mutable()),
                        null,
                        stmt.origin());
            }
            Expr value = initialiser(declare.variable(), declare.initialiser());
            return new Stmt.Declare(variable(declare.variable()), value, stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Type type(Type type) {
        Type rewritten = super.type(type);
        if (rewritten instanceof Type.Array array && array.written() != null) {
            Expr length = Exprs.unconverted(array.written());
            boolean usable = constness(length) != Constness.VARYING
                    && (length.type().equals(Type.INT) || length.type().equals(Type.UINT));
            if (usable
                    && length instanceof Expr.Ref ref
                    && ref.variable().storage() != Variable.Storage.SPECIALIZATION
                    && constness(length) == Constness.SPECIALIZED) {
                // glslang takes the bare name of such a constant for 1, and refuses constant indices beyond that.
                length = GlslExprs.operator(BinaryOp.ADD, length, 0);
            }
            if (!usable || !length.equals(array.written())) {
                return new Type.Array(array.element(), array.length(), usable ? length : null);
            }
        }
        return rewritten;
    }

    /** Rewrites an initialiser, and settles whether its variable stays constant. */
    private Expr initialiser(Variable source, Expr initialiser) {
        Expr value = expression(initialiser);
        Variable variable = variable(source);
        Constant known = variable.constant();
        Constness constness = constness(value);
        boolean specialization = variable.storage() == Variable.Storage.SPECIALIZATION;
        if (constness == Constness.VARYING
                && known != null
                && variable.type() instanceof Type.Scalar scalar
                && (specialization
                        || (scalar.kind().isInteger() && !GlslExprs.mentions(value, this::isNotPlainConstant)))) {
            value = GlslExprs.literal(scalar.kind(), known.scalar(), value.origin());
            constness = Constness.CONSTANT;
        }
        if (specialization || (variable.has(Qualifier.CONST) && constness != Constness.VARYING)) {
            constants.put(variable, specialization ? Constness.SPECIALIZED : constness);
        } else if (variable.has(Qualifier.CONST)
                && (strict || variable.storage().isGlobal())) {
            remember(source, variable.mutable());
        }
        return value;
    }

    private boolean isNotPlainConstant(Expr expr) {
        return expr instanceof Expr.Ref ref && constants.get(ref.variable()) != Constness.CONSTANT;
    }

    private Constness constness(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return constants.getOrDefault(ref.variable(), Constness.VARYING);
        }
        boolean folds = expr instanceof Expr.Spelled call
                ? call.receiver() == null && FOLDED.contains(" " + call.name() + " ")
                : expr instanceof Expr.Literal
                        || expr instanceof Expr.NamedConstant
                        || expr instanceof Expr.Convert
                        || expr instanceof Expr.Construct
                        || expr instanceof Expr.Ternary
                        || expr instanceof Expr.Member
                        || expr instanceof Expr.Index
                        || expr instanceof Expr.Swizzle
                        || expr instanceof Expr.Unary
                        || (expr instanceof Expr.Binary binary && binary.op() != BinaryOp.COMMA);
        Constness result = folds ? Constness.CONSTANT : Constness.VARYING;
        boolean whole = !(expr instanceof Expr.Spelled) && isWhole(expr.type());
        for (Expr operand : folds ? Trees.operands(expr) : List.<Expr>of()) {
            Constness own = constness(operand);
            result = own.compareTo(result) > 0 ? own : result;
            whole &= isWhole(operand.type());
        }
        // Vulkan specialises only operators on integers and bools.
        return result == Constness.SPECIALIZED && !whole ? Constness.VARYING : result;
    }

    private static boolean isWhole(Type type) {
        return type instanceof Type.Numeric numeric && !numeric.kind().isFloating();
    }
}
