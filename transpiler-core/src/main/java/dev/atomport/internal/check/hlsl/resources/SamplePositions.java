package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The positions and number of samples, which GLSL can ask of no texture or render target. As in DXC's SPIR-V, the positions are the
 * standard ones, which Direct3D and Vulkan share. The render target's count is a specialization constant.
 *
 * <pre>{@code t.GetSamplePosition(i)   ->   standardSamplePosition(textureSamples(t), i)}</pre>
 */
public final class SamplePositions {
    /** In sixteenths of a pixel from its centre. The pattern of n samples begins at sample n - 1. */
    private static final int[] STANDARD = {
        0, 0, 4, 4, -4, -4, -2, -6, 6, -2, -6, 2, 2, 6, 1, -3, -1, 3, 5, 1, -3, -5, -5, 5, -7, -1, 3, 7, 7, -7, 1, 1,
        -1, -3, -3, 2, 4, -1, -5, -2, 2, 5, 5, 3, 3, -5, -2, 6, 0, -7, -4, -6, -6, 4, -8, 0, 7, -4, 6, 7, -7, -8
    };

    private static final Type FLOAT2 = Types.vector(ScalarKind.FLOAT, 2);

    /** The highest id that glslang takes, so that it is free and the same in every shader. */
    private static final int COUNT_ID = 2046;

    private final HlslUnit unit;
    private @Nullable Variable targetCount;
    private @Nullable FunctionSymbol function;

    public SamplePositions(HlslUnit unit) {
        this.unit = unit;
    }

    Expr of(Expr texture, Expr index, Origin origin) {
        Origin cause = origin.derived();
        Expr count =
                new Expr.Texture(TextureOp.SAMPLES, List.of(TextureOp.Role.TEXTURE), List.of(texture), Type.INT, cause);
        return position(count, index, origin);
    }

    /** {@code GetRenderTargetSamplePosition}. */
    public Expr ofTarget(Expr index, Origin origin) {
        return position(Exprs.convert(countOfTarget(origin.derived()), Type.INT), index, origin);
    }

    /** {@code GetRenderTargetSampleCount}. */
    public Expr countOfTarget(Origin origin) {
        if (targetCount == null) {
            Origin cause = origin.derived();
            Expr one = Exprs.unsigned(1, cause);
            targetCount = new Variable(
                    "renderTargetSampleCount",
                    Type.UINT,
                    Variable.Storage.SPECIALIZATION,
                    Set.of(Qualifier.CONST),
                    null,
                    Constants.evaluate(one),
                    cause);
            Attribute id = new Attribute("vk::constant_id", List.of(Exprs.integer(COUNT_ID, cause)), null, cause);
            unit.output.add(new Decl.Global(List.of(id), targetCount, one, cause));
        }
        unit.diagnostics.report(HlslCheckProblem.SAMPLE_COUNT_CONSTANT, origin, COUNT_ID);
        return new Expr.Ref(targetCount, origin);
    }

    private Expr position(Expr count, Expr index, Origin origin) {
        function = function == null ? declare(origin.derived()) : function;
        unit.diagnostics.report(HlslCheckProblem.STANDARD_SAMPLE_POSITIONS, origin);
        return new Expr.Call(function, List.of(count, unit.conversions.implicit(index, Type.INT)), origin);
    }

    private FunctionSymbol declare(Origin cause) {
        List<Expr> pairs = new ArrayList<>();
        for (int i = 0; i < STANDARD.length; i += 2) {
            pairs.add(new Expr.Construct(
                    FLOAT2,
                    List.of(
                            Exprs.number(ScalarKind.FLOAT, STANDARD[i], cause),
                            Exprs.number(ScalarKind.FLOAT, STANDARD[i + 1], cause)),
                    false,
                    cause));
        }
        Variable table = Variable.temporary("sixteenths", new Type.Array(FLOAT2, pairs.size()), cause)
                .with(Qualifier.CONST);
        Variable count = new Variable("count", Type.INT, Variable.Storage.IN_PARAMETER, cause);
        Variable index = new Variable("index", Type.INT, Variable.Storage.IN_PARAMETER, cause);
        Expr first = Exprs.binary(BinaryOp.SUBTRACT, Exprs.ref(count, cause), Exprs.integer(1, cause), cause);
        Expr entry = new Expr.Index(
                Exprs.ref(table, cause), Exprs.binary(BinaryOp.ADD, first, Exprs.ref(index, cause), cause), cause);
        Expr exists = Exprs.binary(
                BinaryOp.LESS,
                Exprs.cast(Exprs.ref(index, cause), Type.UINT),
                Exprs.cast(Exprs.ref(count, cause), Type.UINT),
                cause);
        Expr position = Exprs.binary(BinaryOp.DIVIDE, entry, filled(16, cause), cause);
        List<Stmt> body = List.of(
                new Stmt.Declare(table, new Expr.Construct(table.type(), pairs, true, cause), cause),
                new Stmt.Return(new Expr.Ternary(exists, position, filled(0, cause), cause), cause));
        FunctionSymbol symbol =
                new FunctionSymbol("standardSamplePosition", FLOAT2, List.of(count, index), null, cause);
        unit.output.add(new Decl.Function(List.of(), symbol, new Stmt.Block(body, cause), cause));
        return symbol;
    }

    private static Expr filled(int value, Origin cause) {
        return Exprs.convert(Exprs.number(ScalarKind.FLOAT, value, cause), FLOAT2);
    }
}
