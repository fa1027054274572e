package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.List;

/**
 * HLSL ignores the initialiser of a {@code groupshared} variable, so one invocation assigns it as the group starts.
 *
 * <pre>{@code
 * shared uint total = {};  =>  groupshared uint total; ... if (groupIndex == 0) total = 0; GroupMemoryBarrierWithGroupSync();
 * }</pre>
 */
public final class ClearSharedMemory extends Rewriter {
    private final List<Stmt> assignments = new ArrayList<>();
    private final Shader shader;

    public ClearSharedMemory(Shader shader) {
        super(Form.SHARED, Form.FUNCTION);
        this.shader = shader;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Expr value = global.initialiser();
            if (global.variable().storage() == Variable.Storage.SHARED && value != null) {
                shader.requireEntry("the initialiser of a shared variable", value.origin());
                assignments.add(Exprs.assign(Exprs.ref(global.variable(), value.origin()), value, value.origin()));
            }
        }
    }

    @Override
    protected Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && global.variable().storage() == Variable.Storage.SHARED) {
            return new Decl.Global(global.attributes(), global.variable(), null, global.origin());
        }
        if (assignments.isEmpty()
                || !(declaration instanceof Decl.Function function)
                || !shader.isEntry(function.symbol())
                || function.body() == null) {
            return declaration;
        }
        Origin origin = assignments.get(0).origin();
        Expr index = new Expr.SystemRef(SystemValue.LOCAL_INVOCATION_INDEX, false, null, Type.UINT, origin);
        Ordering fence = Ordering.fence(Ordering.Scope.WORKGROUP, Ordering.Memory.SHARED);
        List<Stmt> statements = new ArrayList<>();
        statements.add(new Stmt.If(
                List.of(),
                PortNodes.binary(BinaryOp.EQUAL, index, 0),
                new Stmt.Block(assignments, origin),
                null,
                origin));
        statements.add(Exprs.evaluate(new Expr.Barrier(Ordering.Scope.WORKGROUP, fence, origin)));
        return function.beginningWith(statements);
    }
}
