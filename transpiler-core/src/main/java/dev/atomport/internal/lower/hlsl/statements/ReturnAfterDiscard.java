package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * GLSL's {@code discard} ends the invocation, and HLSL's lets it go on as a helper, whose writes are dropped. That is
 * harmless unless it comes to a loop that may not end for it, chooses a resource by an index that may be wrong, or takes
 * part in a subgroup operation. Before those it returns; a called function tells its callers by a flag.
 *
 * <pre>{@code
 * if (step <= 0.0) discard; while (t < end) t += step;  =>  if (step <= 0.0) { discard; return; } while ...
 * }</pre>
 */
public final class ReturnAfterDiscard extends Rewriter {
    private final CodeSearch discards;
    private final CodeSearch hazards;

    /** The discards, and the calls that may discard, which a hazard follows in their own function. */
    private final Set<Object> exits = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The functions whose discards a caller must know of. */
    private final Set<FunctionSymbol> flagging = new HashSet<>();

    private final Variable flag;
    private boolean flagIsDeclared;
    private Type returned = Type.VOID;
    private boolean flags;

    private ReturnAfterDiscard(Shader shader) {
        super(Form.FUNCTION, Form.DISCARD);
        CountedLoops loops = new CountedLoops(shader, new SideEffects(shader));
        discards = new CodeSearch(shader, ReturnAfterDiscard::isDiscard, expr -> false, Form.DISCARD);
        hazards = new CodeSearch(
                shader, stmt -> Trees.isLoop(stmt) && !loops.hasUniformCount(stmt), ReturnAfterDiscard::isHazard);

        flag = new Variable(
                "discarded",
                Type.BOOL,
                Variable.Storage.PRIVATE,
                shader.origin().derived());
    }

    public static Shader run(Shader shader) {
        if (!shader.needs(Form.DISCARD)) {
            return shader;
        }
        ReturnAfterDiscard pass = new ReturnAfterDiscard(shader);
        CallGraph calls = pass.discards.callGraph();
        calls.definitions().keySet().forEach(function -> pass.findExits(calls.bodyOf(function), false));
        return pass.exits.isEmpty() ? shader : pass.rewrite(shader);
    }

    private static boolean isDiscard(Stmt stmt) {
        return stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.DISCARD;
    }

    private static boolean isHazard(Expr expr) {
        return (expr instanceof Expr.Intrinsic call && call.builtin().feature().isSubgroup())
                || (expr instanceof Expr.Index element
                        && Types.isHandle(Types.innermost(element.type()))
                        && !CountedLoops.isUniform(element.index(), null));
    }

    private void findExits(Stmt stmt, boolean hazardFollows) {
        if (!discards.finds(stmt)) {
            return;
        } else if (isDiscard(stmt) && hazardFollows) {
            exits.add(stmt);
        }
        boolean repeats = Trees.isLoop(stmt) && hazards.finds(stmt);
        boolean follows = hazardFollows || repeats;
        boolean inChild = false;
        List<Stmt> children = Trees.statements(stmt);
        for (int i = children.size() - 1; i >= 0; i--) {
            Stmt child = children.get(i);
            findExits(child, follows || (inChild && !(stmt instanceof Stmt.If)));
            inChild |= hazards.finds(child);
            if (child instanceof Stmt.Return exit && stmt instanceof Stmt.Block) {
                follows = false;
                inChild = hazards.finds(exit);
            }
        }
        for (Expr expr : Trees.expressions(stmt)) {
            findExits(expr, follows || inChild);
        }
    }

    private void findExits(Expr expr, boolean hazardFollows) {
        if (!discards.finds(expr)) {
            return;
        }
        boolean follows = hazardFollows || isHazard(expr);
        if (expr instanceof Expr.Call call) {
            if (hazardFollows && discards.finds(call.function())) {
                exits.add(call);
                setsFlag(call.function());
            }
            follows |= hazards.finds(call.function());
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = operands.size() - 1; i >= 0; i--) {
            findExits(operands.get(i), follows);
            follows |= hazards.finds(operands.get(i));
        }
        if (expr instanceof Expr.Sequence sequence) {
            findExits(new Stmt.Group(sequence.statements(), sequence.origin()), follows);
        }
    }

    private void setsFlag(FunctionSymbol symbol) {
        if (discards.finds(symbol) && flagging.add(symbol)) {
            CallGraph.calledBy(discards.callGraph().bodyOf(symbol)).keySet().forEach(this::setsFlag);
        }
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Function defined)) {
            return declaration;
        }
        returned = defined.symbol().result();
        flags = flagging.contains(defined.symbol());
        return super.declaration(declaration);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Origin origin = stmt.origin().derived();
        List<Stmt> statements = new ArrayList<>();
        if (isDiscard(stmt) && (exits.contains(stmt) || flags)) {
            if (flags) {
                statements.add(Exprs.assign(flag(origin), Exprs.bool(true, origin), origin));
            }
            statements.add(new Stmt.Jump(Stmt.Jump.Kind.DISCARD, origin));
            if (exits.contains(stmt)) {
                statements.add(exit(origin));
            }
        } else if ((stmt instanceof Stmt.Evaluate || stmt instanceof Stmt.Declare) && exits.remove(lastCall(stmt))) {
            return new Stmt.Group(List.of(super.statement(stmt), exitIfDiscarded(origin)), origin);
        }
        return statements.isEmpty() ? super.statement(stmt) : new Stmt.Group(statements, stmt.origin());
    }

    /** The value of a simple statement, after which nothing is left to do but to store it. */
    private static Object lastCall(Stmt stmt) {
        List<Expr> values = Trees.expressions(stmt);
        if (values.isEmpty()) {
            return stmt;
        }
        return values.get(0) instanceof Expr.Assign assign ? assign.value() : values.get(0);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(expr instanceof Expr.Call call) || !exits.contains(call)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr result = call.type() instanceof Type.None
                ? null
                : once.hold(rewritten, call.function().name() + "Result");
        if (result == null) {
            once.add(Exprs.evaluate(rewritten));
        }
        once.add(exitIfDiscarded(call.origin().derived()));
        return once.finish(result, call.origin().derived());
    }

    private Stmt exitIfDiscarded(Origin origin) {
        return new Stmt.If(List.of(), flag(origin), exit(origin), null, origin);
    }

    private Stmt exit(Origin origin) {
        return new Stmt.Return(returned instanceof Type.None ? null : PortNodes.zero(returned, origin), origin);
    }

    private Expr flag(Origin origin) {
        if (!flagIsDeclared) {
            flagIsDeclared = true;
            emit(new Decl.Global(List.of(), flag, Exprs.bool(false, origin), origin));
        }
        return Exprs.ref(flag, origin);
    }
}
