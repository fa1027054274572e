package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.lower.glsl.expressions.ValueRanges;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An offset that is constant only once DXC has unrolled and inlined is not one in GLSL. It counts texels of the levels that
 * are sampled, so beyond the first it cannot go into the coordinate. A function then has a lookup for each value.
 *
 * <pre>{@code t.Sample(s, uv, int2(i, 0))   ->   sampleAtOffset(t, s, uv, int2(i, 0))}</pre>
 */
public final class BranchOnOffsets extends Rewriter {
    /** All that a 2D texture has. */
    private static final int MOST_OFFSETS = 256;

    private final Shader shader;
    private final Diagnostics diagnostics;
    private final Map<List<Object>, FunctionSymbol> functions = new HashMap<>();
    private @Nullable ValueRanges ranges;

    public BranchOnOffsets(Shader shader, Diagnostics diagnostics) {
        super(Form.TEXTURE);
        this.shader = shader;
        this.diagnostics = diagnostics;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        Expr offset = expr instanceof Expr.Texture source ? varyingOffset(source) : null;
        List<List<Integer>> values = offset == null ? List.of() : valuesOf(offset);
        if (offset == null || values.isEmpty()) {
            return rewritten;
        }
        Expr.Texture lookup = (Expr.Texture) rewritten;
        if (values.size() == 1 && !EvaluateOnce.hasSideEffects(offset)) {
            List<Expr> operands = new ArrayList<>(lookup.operands());
            operands.set(
                    lookup.roles().indexOf(TextureOp.Role.OFFSET),
                    constant(values.get(0), offset.type(), offset.origin().derived()));
            diagnostics.report(GlslPortProblem.OFFSETS_LISTED, offset.origin(), values.get(0), values.get(0));
            return Trees.withOperands(lookup, operands);
        }
        List<Object> key = List.of(
                lookup.roles(), lookup.operands().stream().map(Expr::type).toList(), values);
        FunctionSymbol function = functions.computeIfAbsent(key, unused -> declare(lookup, values));
        diagnostics.report(
                GlslPortProblem.OFFSETS_LISTED, offset.origin(), values.get(0), values.get(values.size() - 1));
        return new Expr.Call(function, lookup.operands(), lookup.origin());
    }

    private static @Nullable Expr varyingOffset(Expr.Texture lookup) {
        Expr offset = lookup.operand(TextureOp.Role.OFFSET);
        Expr level = lookup.operand(TextureOp.Role.LOD);
        boolean varies = lookup.op() == TextureOp.SAMPLE && offset != null && Constants.evaluate(offset) == null;
        return varies && (level == null || !SpellLookups.isZero(level)) ? offset : null;
    }

    /** Every value within the bounds of its components; none if there are too many. */
    private List<List<Integer>> valuesOf(Expr offset) {
        ranges = ranges == null ? new ValueRanges(shader) : ranges;
        List<List<Integer>> values = List.of(List.of());
        for (int axis = 0; axis < Types.components(offset.type()); axis++) {
            ValueRanges.Range range =
                    ranges.of(GlslExprs.isMadeOfParts(offset) ? GlslExprs.part(offset, axis) : offset);
            if (range.least() < -8 || range.most() > 7) {
                return List.of();
            }
            List<List<Integer>> longer = new ArrayList<>();
            for (List<Integer> start : values) {
                for (int number = (int) range.least(); number <= range.most(); number++) {
                    List<Integer> value = new ArrayList<>(start);
                    value.add(number);
                    longer.add(value);
                }
            }
            values = longer;
        }
        return values.size() <= MOST_OFFSETS ? values : List.of();
    }

    private FunctionSymbol declare(Expr.Texture lookup, List<List<Integer>> values) {
        Origin origin = lookup.origin().derived();
        List<Variable> parameters = new ArrayList<>();
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < lookup.roles().size(); i++) {
            parameters.add(new Variable(
                    nameOf(lookup.roles().get(i)),
                    lookup.operands().get(i).type(),
                    Variable.Storage.IN_PARAMETER,
                    origin));
            operands.add(Exprs.ref(parameters.get(i), origin));
        }
        int position = lookup.roles().indexOf(TextureOp.Role.OFFSET);
        Expr offset = operands.get(position);
        List<Stmt> body = new ArrayList<>();
        for (List<Integer> value : values) {
            operands.set(position, constant(value, offset.type(), origin));
            Stmt result = new Stmt.Return(
                    new Expr.Texture(lookup.op(), lookup.roles(), operands, lookup.type(), origin), origin);
            Expr test = Exprs.binary(
                    value.size() == 1 ? BinaryOp.EQUAL : BinaryOp.ALL_EQUAL, offset, operands.get(position), origin);
            body.add(body.size() == values.size() - 1 ? result : new Stmt.If(List.of(), test, result, null, origin));
        }
        FunctionSymbol function = new FunctionSymbol("sampleAtOffset", lookup.type(), parameters, null, origin);
        emit(new Decl.Function(List.of(), function, new Stmt.Block(body, origin), origin));
        return function;
    }

    private static Expr constant(List<Integer> value, Type type, Origin origin) {
        List<Expr> parts = value.stream()
                .map(number -> GlslExprs.literal(ScalarKind.INT, number, origin))
                .toList();
        return parts.size() == 1 ? parts.get(0) : GlslExprs.construct(type, parts, origin);
    }

    private static String nameOf(TextureOp.Role role) {
        return switch (role) {
            case TEXTURE -> "source";
            case SAMPLER -> "state";
            case MIN_LOD -> "minLod";
            default -> role.name().toLowerCase(Locale.ROOT);
        };
    }
}
