package dev.atomport.internal.stage.conventions;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Negates the position's y or rescales its z wherever a vertex leaves the shader: {@code return;} becomes
 * {@code gl_Position.y = -gl_Position.y; return;}.
 */
@Contract(accepts = Form.SPELLED)
final class AdjustPosition extends Rewriter {
    private final Shader shader;
    private final boolean flips;
    private final boolean rescales;
    private boolean inEntry;

    AdjustPosition(Shader shader, boolean flips, boolean rescales) {
        this.shader = shader;
        this.flips = flips;
        this.rescales = rescales;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        inEntry = shader.entry().equals(declaration.symbol())
                && !StageProperty.EMITS_VERTICES.holdsFor(shader.stage())
                && shader.stage() != Stage.MESH;
        Decl result = super.declaration(declaration);
        if (inEntry && result instanceof Decl.Function function && function.body() != null) {
            List<Stmt> body = new ArrayList<>(function.body().statements());
            if (body.isEmpty() || !isExit(body.get(body.size() - 1))) {
                adjust(body, function.body().origin().derived());
            }
            Stmt.Block block = new Stmt.Block(body, function.body().origin());
            return new Decl.Function(function.attributes(), function.symbol(), block, function.origin());
        }
        return result;
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> result = new ArrayList<>();
        for (Stmt stmt : statements) {
            if (isExit(stmt)) {
                adjust(result, stmt.origin().derived());
                result.add(stmt);
            } else {
                result.add(statement(stmt));
            }
        }
        return result;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (shader.stage() == Stage.MESH
                && stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && Exprs.root(assign.target()) instanceof Expr.SystemRef output
                && output.value() == SystemValue.POSITION) {
            return adjustedFirst(assign, stmt.origin());
        }
        return isExit(stmt)
                ? new Stmt.Group(statements(List.of(stmt)), stmt.origin().derived())
                : super.statement(stmt);
    }

    /** A mesh shader cannot read its outputs, so a position is adjusted on its way there. */
    private Stmt adjustedFirst(Expr.Assign assign, Origin origin) {
        if (!(assign.target() instanceof Expr.SystemRef)) {
            throw EntryProblem.MESH_OUTPUT_USE.refuse(origin, "assigned in parts while its convention is changed");
        }
        Origin at = origin.derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr target = once.place(assign.target(), EvaluateOnce.hasSideEffects(assign.value()));
        Expr position = once.hold(assign.value(), "position");
        if (flips) {
            once.add(Exprs.evaluate(flip(position, at)));
        }
        if (rescales) {
            once.add(Exprs.evaluate(rescale(position, shader.language() == Language.HLSL, at)));
        }
        once.add(Exprs.assign(target, position, at));
        return new Stmt.Group(((Expr.Sequence) once.finish(null, at)).statements(), origin);
    }

    private boolean isExit(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate && evaluate.expression() instanceof Expr.Intrinsic call) {
            return call.builtin() == Builtin.EMIT_VERTEX || call.builtin() == Builtin.EMIT_STREAM_VERTEX;
        }
        return inEntry && stmt instanceof Stmt.Return;
    }

    /** Adds the adjustments to the end of some statements, or takes their inverses off it. */
    private void adjust(List<Stmt> statements, Origin at) {
        boolean toGlsl = shader.language() == Language.HLSL;
        Expr position = new Expr.SystemRef(SystemValue.POSITION, true, null, SystemValue.POSITION.type(), at);
        boolean addsRescale = rescales && !removeLast(statements, rescale(position, !toGlsl, at));
        if (flips && !removeLast(statements, flip(position, at))) {
            statements.add(Exprs.evaluate(flip(position, at)));
        }
        if (addsRescale) {
            statements.add(Exprs.evaluate(rescale(position, toGlsl, at)));
        }
    }

    private static boolean removeLast(List<Stmt> statements, Expr wanted) {
        int last = statements.size() - 1;
        while (last >= 0
                && statements.get(last) instanceof Stmt.Group group
                && group.statements().isEmpty()) {
            last--;
        }
        if (last >= 0 && statements.get(last) instanceof Stmt.Evaluate found && same(found.expression(), wanted)) {
            statements.set(last, new Stmt.Group(List.of(), found.origin()));
            return true;
        }
        return false;
    }

    private static Expr flip(Expr position, Origin at) {
        Expr y = Exprs.components(position, 1, 1);
        return new Expr.Assign(null, y, new Expr.Unary(UnaryOp.NEGATE, y, at), at);
    }

    private static Expr rescale(Expr position, boolean widens, Origin at) {
        Expr z = Exprs.components(position, 2, 1);
        Expr w = Exprs.components(position, 3, 1);
        Expr factor = Exprs.real(ScalarKind.FLOAT, widens ? 2 : 0.5, at);
        Expr value = widens
                ? Exprs.binary(BinaryOp.SUBTRACT, Exprs.binary(BinaryOp.MULTIPLY, factor, z, at), w, at)
                : Exprs.binary(BinaryOp.MULTIPLY, Exprs.binary(BinaryOp.ADD, z, w, at), factor, at);
        return new Expr.Assign(null, z, value, at);
    }

    private static boolean same(Expr found, Expr wanted) {
        List<Expr> operands = Trees.operands(Exprs.unconverted(found));
        List<Expr> others = Trees.operands(wanted);
        boolean same = label(found).equals(label(wanted)) && operands.size() == others.size();
        for (int i = 0; same && i < operands.size(); i++) {
            same = same(operands.get(i), others.get(i));
        }
        return same;
    }

    /** What tells one of the few kinds of node in an adjustment from the others. */
    private static String label(Expr expr) {
        Expr bare = Exprs.unconverted(expr);
        if (bare instanceof Expr.Literal) {
            return String.valueOf(Constants.evaluate(expr));
        } else if (bare instanceof Expr.SystemRef system) {
            return system.value() + " " + system.output();
        } else if (bare instanceof Expr.Swizzle swizzle) {
            return swizzle.letters();
        } else if (bare instanceof Expr.Binary binary) {
            return binary.op().name();
        } else if (bare instanceof Expr.Unary unary) {
            return unary.op().name();
        }
        return bare instanceof Expr.Assign assign && assign.op() == null ? "=" : "";
    }
}
