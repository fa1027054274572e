package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.lower.glsl.expressions.ExpandFlatCasts;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns handles that are assigned, returned, chosen or kept in structs into numbers, and branches on the number where
 * one is used. An element of a resource array is its index; where other resources are possible too, it is the array's
 * number plus the index times the count of numbers.
 *
 * <pre>{@code
 * Buffer<uint> b = c ? odds : evens; b[i]
 * uint b = c ? oddsHandle : evensHandle; b == oddsHandle ? odds[i] : evens[i]
 * }</pre>
 */
public final class EncodeHandles extends Rewriter {
    private final HandleFlow flow;
    private final Budget branches = new Budget(Limits.SPELLED_COMPONENTS, "branches that choose a resource");
    private final Map<Variable, Variable> numbers = new HashMap<>();

    private final Diagnostics diagnostics;

    /** The statements that the entry point is sure to run, and whether one of them is being rewritten. */
    private final Set<Stmt> unconditional = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean certain;

    private EncodeHandles(Shader shader, HandleFlow flow, Diagnostics diagnostics) {
        super(Form.HANDLE);
        this.diagnostics = diagnostics;
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (shader.isEntry(function.symbol()) && function.body() != null) {
                function.body().statements().stream()
                        .takeWhile(stmt -> stmt instanceof Stmt.Return || !stmt.holds(Form.RETURN))
                        .filter(stmt -> !stmt.holds(Form.TERNARY, Form.SHORT_CIRCUIT))
                        .forEach(unconditional::add);
            }
        }

        this.flow = flow;
        for (Variable resource : flow.dynamicResources()) {
            numbers.put(
                    resource,
                    new Variable(
                            resource.name() + "Handle",
                            Type.UINT,
                            Variable.Storage.PRIVATE,
                            Set.of(Qualifier.CONST),
                            null,
                            new Constant(numbers.size()),
                            resource.origin().derived()));
        }
    }

    public static Shader run(Shader shader, Predicate<Variable> passes, Diagnostics diagnostics) {
        HandleFlow flow = new HandleFlow(shader, passes);
        return flow.isAnyDynamic() ? new EncodeHandles(shader, flow, diagnostics).rewrite(shader) : shader;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Variable number = numbers.get(declaration.symbol());
        if (number == null) {
            return super.declaration(declaration);
        }
        emit(declaration);
        Expr value = Exprs.unsigned(Objects.requireNonNull(number.constant()).scalar(), number.origin());
        return new Decl.Global(List.of(), number, value, number.origin());
    }

    @Override
    protected Type type(Type type) {
        return Types.isHandle(type) ? Type.UINT : super.type(type);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        boolean stays = variable.storage() == Variable.Storage.RESOURCE
                || (HandleFlow.holdsHandles(variable.type())
                        && !flow.poolOf(variable).isDynamic());
        return stays ? variable : super.changeVariable(variable);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        certain = unconditional.contains(stmt);
        if (stmt instanceof Stmt.Evaluate evaluate) {
            Expr handle = dynamicHandleIn(evaluate.expression());
            if (handle != null) {
                return GlslExprs.statementOf(branch(evaluate.expression(), handle, false), stmt.origin());
            }
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Variable resource = Types.isHandle(expr.type()) ? GlslExprs.resourceOf(expr) : null;
        if (resource != null && flow.poolOf(expr).isDynamic()) {
            return GlslExprs.standIn(encode(resource, expr), expr);
        } else if (expr instanceof Expr.Call) {
            Trees.operands(expr).forEach(EncodeHandles::refuseStructureAt);
        }
        Expr handle = dynamicHandleIn(expr);
        return handle == null ? super.expression(expr) : branch(expr, handle, !(expr.type() instanceof Type.None));
    }

    /** It has no number, and glslang makes invalid SPIR-V of such an argument. */
    private static void refuseStructureAt(Expr argument) {
        if (argument instanceof Expr.PipelineCall && Types.isHandle(argument.type())) {
            throw GlslPortProblem.NOT_IN_GLSL.refuse(
                    argument.origin(), "a parameter that takes the acceleration structure at an address");
        }
    }

    private Expr encode(Variable resource, Expr handle) {
        if (!(handle instanceof Expr.Index element)) {
            return numberOf(resource, handle.origin());
        }
        Expr index = Exprs.convert(expression(element.index()), Type.UINT);
        return flow.poolOf(handle).resources().size() == 1
                ? index
                : GlslExprs.operator(
                        BinaryOp.ADD,
                        numberOf(resource, handle.origin()),
                        GlslExprs.operator(BinaryOp.MULTIPLY, index, numbers.size()));
    }

    private Expr numberOf(Variable resource, Origin cause) {
        return Exprs.ref(Objects.requireNonNull(numbers.get(resource)), cause);
    }

    /** A handle that an operation must know outright, to read, write or look something up, and that is a number. */
    private @Nullable Expr dynamicHandleIn(Expr operation) {
        List<Expr> operands = Trees.operands(operation);
        Expr handle = dynamic(Exprs.handleOf(operation));
        for (int i = 0; i < operands.size() && handle == null; i++) {
            if ((operation instanceof Expr.Texture || operation instanceof Expr.PipelineCall)
                    && !(operands.get(i) instanceof Expr.PipelineCall)
                    && Types.isHandle(operands.get(i).type())) {
                handle = dynamic(operands.get(i));
            } else if (operation instanceof Expr.Length || Trees.writesOperand(operation, i)) {
                handle = dynamic(Exprs.handleOf(operands.get(i)));
            }
        }
        return handle;
    }

    private @Nullable Expr dynamic(@Nullable Expr handle) {
        return handle != null
                        && GlslExprs.resourceOf(handle) == null
                        && flow.poolOf(handle).isDynamic()
                ? handle
                : null;
    }

    private Expr branch(Expr operation, Expr handle, boolean givesValue) {
        List<Variable> resources = flow.poolOf(handle).resources();
        if (resources.isEmpty() && certain) {
            throw GlslPortProblem.HANDLE_NEVER_SET.refuse(handle.origin());
        } else if (resources.isEmpty()) {
            // DXC takes such a shader if it finds the use dead once it has inlined everything.
            diagnostics.report(GlslPortProblem.HANDLE_USE_LEFT_OUT, handle.origin());
            GlslExprs.checkSpellable(operation.type(), operation.origin());
            return givesValue
                    ? ExpandFlatCasts.fill(type(operation.type()), Exprs.integer(0, operation.origin()))
                    : new Expr.Sequence(List.of(), null, operation.origin());
        }
        branches.spend(resources.size(), handle.origin());
        EvaluateOnce once = new EvaluateOnce();
        Expr code = expression(handle);
        boolean indexed = false;
        for (Variable resource : resources) {
            indexed |= resource.type() instanceof Type.Array;
        }
        if (resources.size() > 1) {
            code = once.value(code, "handle");
        } else if (!indexed && EvaluateOnce.hasSideEffects(code)) {
            once.add(Exprs.evaluate(code));
        }
        Origin origin = operation.origin().derived();
        Expr index = resources.size() == 1 ? code : GlslExprs.operator(BinaryOp.DIVIDE, code, numbers.size());
        Expr number = indexed ? GlslExprs.operator(BinaryOp.REMAINDER, code, numbers.size()) : code;
        Expr result = use(operation, handle, resources.get(resources.size() - 1), index);
        Stmt choice = GlslExprs.statementOf(result, origin);
        for (int i = resources.size() - 2; i >= 0; i--) {
            Expr test = GlslExprs.operator(BinaryOp.EQUAL, number, numberOf(resources.get(i), origin));
            Expr use = use(operation, handle, resources.get(i), index);
            result = new Expr.Ternary(test, use, result, origin);
            choice = new Stmt.If(List.of(), test, GlslExprs.statementOf(use, origin), choice, origin);
        }
        if (givesValue) {
            return GlslExprs.finish(once, result, operation);
        }
        once.add(choice);
        return once.finish(null, operation.origin());
    }

    /** The operation on one resource in place of the handle. */
    private Expr use(Expr operation, Expr handle, Variable resource, Expr index) {
        List<Expr> indices = resource.type() instanceof Type.Array ? List.of(index) : List.of();
        Expr use = replaced(operation, handle, GlslExprs.indexed(resource, indices, handle.origin()));
        return expression(Trees.withOrigin(use, operation.origin().derived()));
    }

    @SuppressWarnings("ReferenceEquality") // it is this mention of the handle that is meant
    private static Expr replaced(Expr expr, Expr handle, Expr resource) {
        if (expr == handle) {
            return resource;
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = replaced(operands.get(i), handle, resource);
            if (operand != operands.set(i, operand)) {
                return Trees.withOperands(expr, operands);
            }
        }
        return expr;
    }
}
