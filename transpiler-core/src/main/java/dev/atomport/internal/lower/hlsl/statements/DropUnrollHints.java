package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/**
 * GLSL's {@code [[unroll]]} is a hint, and HLSL's {@code [unroll]} an order: DXC refuses a loop that it cannot count. So
 * it stays only on a loop whose count is constant.
 *
 * <pre>{@code
 * [[unroll]] for (uint i = 0; i < count; i++)  =>  for (uint i = 0; i < count; i++)
 * }</pre>
 */
public final class DropUnrollHints extends Rewriter {
    private final CountedLoops loops;
    private final Diagnostics diagnostics;

    public DropUnrollHints(Shader shader, Diagnostics diagnostics) {
        super(Form.ATTRIBUTE);
        this.loops = new CountedLoops(shader, new SideEffects(shader));
        this.diagnostics = diagnostics;
    }

    @Override
    protected Stmt statement(Stmt source) {
        Stmt stmt = super.statement(source);
        List<Attribute> kept = new ArrayList<>(Trees.attributes(stmt));
        if (!Trees.isLoop(stmt)
                || !kept.removeIf(attribute -> attribute.name().equals("unroll"))
                || loops.hasConstantCount(stmt)) {
            return stmt;
        }
        diagnostics.report(HlslWriterProblem.UNROLL_DROPPED, stmt.origin());
        if (stmt instanceof Stmt.For loop) {
            return new Stmt.For(kept, loop.initialiser(), loop.condition(), loop.step(), loop.body(), loop.origin());
        } else if (stmt instanceof Stmt.While loop) {
            return new Stmt.While(kept, loop.condition(), loop.body(), loop.origin());
        }
        Stmt.DoWhile loop = (Stmt.DoWhile) stmt;
        return new Stmt.DoWhile(kept, loop.body(), loop.condition(), loop.origin());
    }
}
