package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves the mark of a non-uniform index to where GLSL wants it. DXC follows the mark through variables, calls and
 * arithmetic, while {@code nonuniformEXT} must stand in the brackets. If any mark stands elsewhere, every index of a
 * resource that is not constant gets one, which is always correct. In a heap, where no index is constant and
 * each kind of descriptor would need a device feature for it, only those that a mark can reach do. In a kept header,
 * which has one text, an index gets a mark if it needs one in any shader, and a mark outside brackets stays.
 *
 * <pre>{@code uint i = NonUniformResourceIndex(n); t[i]   ->   uint i = n; t[nonuniformEXT(i)]}</pre>
 */
public final class SpreadNonUniform extends Rewriter {
    private final boolean everywhere;

    private final Set<Variable> heaps = new HashSet<>();
    private final @Nullable NonUniformValues marks;

    private final boolean hasMarks;
    private final Decisions decisions;
    private boolean inBrackets;
    private boolean inHelper;

    private SpreadNonUniform(Shader shader, boolean hasMarks, boolean everywhere, Decisions decisions) {
        super(Form.NON_UNIFORM, Form.INDIRECT_HANDLE);
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (resource.binding().heap()) {
                heaps.add(resource.variable());
            }
        }
        this.marks = everywhere && !heaps.isEmpty() ? new NonUniformValues(shader) : null;
        this.everywhere = everywhere;
        this.hasMarks = hasMarks;
        this.decisions = decisions;
    }

    public static boolean isUsedBy(Shader shader) {
        return CodeSearch.reached(shader, SpreadNonUniform::isMark, Form.NON_UNIFORM) != null;
    }

    /** {@code hasMarks} is whether marks are {@linkplain #isUsedBy used}. */
    public static Shader run(Shader shader, boolean hasMarks, Decisions decisions) {
        if (!hasMarks && !decisions.sharesHeaders()) {
            return shader;
        }
        boolean everywhere = hasMarks && isUsedBy(withoutDirectMarks(shader));
        return new SpreadNonUniform(shader, hasMarks, everywhere, decisions).rewrite(shader);
    }

    private static Shader withoutDirectMarks(Shader shader) {
        return new Rewriter(Form.NON_UNIFORM) {
            @Override
            protected Expr expression(Expr expr) {
                return expr instanceof Expr.Index element
                                && GlslExprs.resourceOf(element) != null
                                && Exprs.unconverted(element.index()) instanceof Expr.Intrinsic call
                                && isMark(call)
                        ? new Expr.Index(
                                element.base(), expression(call.arguments().get(0)), expr.origin())
                        : super.expression(expr);
            }
        }.rewrite(shader);
    }

    private boolean mayBeMarked(Expr.Index element) {
        return marks == null || !heaps.contains(GlslExprs.resourceOf(element)) || marks.reach(element.index());
    }

    /** An index in a macro is decided where that is defined, and one in a helper where its resource is. */
    private boolean needsMark(Expr.Index element) {
        Variable resource = Objects.requireNonNull(GlslExprs.resourceOf(element));
        Origin place = inHelper
                ? resource.origin()
                : Origin.at(element.origin().first().span());
        return decisions.isUsed("non-uniform index", place, resource.name(), everywhere && mayBeMarked(element));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        inHelper = !declaration.origin().exact();
        return super.declaration(declaration);
    }

    private static boolean isMark(Expr expr) {
        return Exprs.isCallOf(expr, Builtin.NON_UNIFORM);
    }

    /** There a mark stays wherever the macro is used, so that its uses port alike. Outside brackets it does no harm. */
    private static boolean isInMacroBody(Expr mark) {
        Expansion macro = mark.origin().first().expansion();
        return macro != null && !macro.isArgument() && Types.kind(mark.type()).isInteger();
    }

    @Override
    protected Expr expression(Expr expr) {
        if (isMark(expr) && !isInMacroBody(expr) && (inBrackets || (hasMarks && !decisions.isShared(expr.origin())))) {
            return expression(Trees.operands(expr).get(0));
        } else if (expr instanceof Expr.Index element && GlslExprs.resourceOf(element) != null) {
            boolean nested = inBrackets;
            inBrackets = true;
            Expr index = expression(element.index());
            inBrackets = nested;
            if (isMark(Exprs.unconverted(index))) {
                return new Expr.Index(element.base(), index, expr.origin());
            }
            if (GlslExprs.mentions(element.index(), SpreadNonUniform::isMark)
                    || (Constants.evaluate(index) == null && needsMark(element))) {
                Expr whole = Exprs.unconverted(index);
                Expr marked = whole.type() instanceof Type.Scalar scalar
                                && scalar.kind().isInteger()
                        ? whole
                        : index;
                index = GlslExprs.intrinsic(Builtin.NON_UNIFORM, marked.type(), marked);
                Expr written = Exprs.unconverted(element.index());
                index = isMark(written) ? GlslExprs.standIn(index, written) : index;
            }
            return new Expr.Index(element.base(), index, expr.origin());
        }
        return super.expression(expr);
    }
}
