package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a pixel shader that runs for each sample doing so, and its position where it was. Direct3D goes by what the inputs
 * declare and GLSL by what the code reads. And {@code gl_FragCoord} then is the sample's position, which {@code SV_Position} is
 * only if it says so.
 *
 * <pre>
 * main(sample float4 p : SV_Position) { p.xy }            =>  int perSample = gl_SampleID; gl_FragCoord.xy
 * main(float4 p : SV_Position, uint s : SV_SampleIndex)   =>  floor(gl_FragCoord.xy) + 0.5
 * </pre>
 */
public final class KeepSampleRate extends Rewriter {
    private final Diagnostics diagnostics;

    private KeepSampleRate(Diagnostics diagnostics) {
        super(Form.SYSTEM_VALUE);
        this.diagnostics = diagnostics;
    }

    static Shader run(Shader shader, List<LeafVarying> leaves, Diagnostics diagnostics) {
        boolean perSample = false;
        LeafVarying position = null;
        LeafVarying coverage = null;
        for (LeafVarying leaf : leaves) {
            if (!leaf.output) {
                perSample |= leaf.system() == SystemValue.SAMPLE_ID || has(leaf, Qualifier.SAMPLE);
                position = leaf.system() == SystemValue.FRAG_COORD ? leaf : position;
                coverage = leaf.system() == SystemValue.SAMPLE_MASK ? leaf : coverage;
            }
        }
        if (!perSample && (position == null || !has(position, Qualifier.CENTROID))) {
            return shader;
        }
        Effects effects = new SideEffects(shader).of(shader.entry());
        if (!perSample) {
            if (position != null && effects.inputs.contains(SystemValue.FRAG_COORD)) {
                diagnostics.report(EntryProblem.CENTROID_POSITION, position.field.origin());
            }
            return shader;
        } else if (coverage != null && effects.inputs.contains(SystemValue.SAMPLE_MASK)) {
            diagnostics.report(EntryProblem.COVERAGE_OF_SAMPLE, coverage.field.origin());
        }
        // An invocation for one sample has its centroid at that sample.
        boolean centred = position != null && !has(position, Qualifier.SAMPLE) && !has(position, Qualifier.CENTROID);
        Shader result = centred ? new KeepSampleRate(diagnostics).rewrite(shader) : shader;
        boolean read = effects.inputs.contains(SystemValue.SAMPLE_ID);
        for (Variable variable : effects.mentioned) {
            read |= variable.storage() == Variable.Storage.STAGE_INPUT && variable.has(Qualifier.SAMPLE);
        }
        return read ? result : readingSampleId(result);
    }

    private static boolean has(LeafVarying leaf, Qualifier qualifier) {
        return leaf.field.qualifiers().contains(qualifier);
    }

    /** The shader with an entry point that begins by reading the sample's index. */
    public static Shader readingSampleId(Shader shader) {
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Function entry
                    && entry.symbol().equals(shader.entry())
                    && entry.body() != null) {
                Origin at = entry.body().origin().derived();
                List<Stmt> body = new ArrayList<>(entry.body().statements());
                Expr index = new Expr.SystemRef(SystemValue.SAMPLE_ID, false, null, Type.INT, at);
                body.add(0, new Stmt.Declare(Variable.temporary("perSample", Type.INT, at), index, at));
                Stmt.Block block = new Stmt.Block(body, entry.body().origin());
                declarations.add(new Decl.Function(entry.attributes(), entry.symbol(), block, entry.origin()));
            } else {
                declarations.add(declaration);
            }
        }
        return shader.withDeclarations(declarations);
    }

    @Override
    protected Expr expression(Expr expr) {
        Origin at = expr.origin().derived();
        if (expr instanceof Expr.Swizzle swizzle
                && isPosition(swizzle.base())
                && swizzle.letters().matches("[xyrg]+")) {
            return centre(Trees.withOrigin(expr, at), expr.origin());
        } else if (expr instanceof Expr.Convert convert
                && isPosition(convert.operand())
                && Types.components(convert.type()) <= 2) {
            Expr leading = Exprs.components(convert.operand(), 0, (int) Types.components(convert.type()));
            return Trees.withOrigin(Exprs.cast(centre(leading, at), convert.type()), expr.origin());
        } else if (expr instanceof Expr.Swizzle swizzle
                && isPosition(swizzle.base())
                && swizzle.letters().matches("[zwba]+")) {
            diagnostics.report(EntryProblem.DEPTH_OF_SAMPLE, expr.origin());
            return expr;
        } else if (isPosition(expr)) {
            diagnostics.report(EntryProblem.DEPTH_OF_SAMPLE, expr.origin());
            Expr position = Trees.withOrigin(expr, at);
            List<Expr> parts = List.of(centre(Exprs.components(position, 0, 2), at), Exprs.components(position, 2, 2));
            return new Expr.Construct(expr.type(), parts, false, expr.origin());
        }
        return super.expression(expr);
    }

    private static Expr centre(Expr coordinates, Origin origin) {
        Type type = coordinates.type();
        Expr corner = new Expr.Intrinsic(Builtin.FLOOR, List.of(coordinates), type, origin.derived());
        return Exprs.binary(
                BinaryOp.ADD, corner, Exprs.convert(Exprs.real(ScalarKind.FLOAT, 0.5, origin), type), origin);
    }

    private static boolean isPosition(Expr expr) {
        return expr instanceof Expr.SystemRef system && system.value() == SystemValue.FRAG_COORD;
    }
}
