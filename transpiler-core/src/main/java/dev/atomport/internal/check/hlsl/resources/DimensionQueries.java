package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.check.hlsl.expressions.OverloadChoice;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code GetDimensions}, as an assignment to each of its outputs. */
final class DimensionQueries {
    private final HlslUnit unit;
    private final List<Expr> arguments;
    private final Origin origin;
    private final Origin cause;
    private final EvaluateOnce once = new EvaluateOnce();

    DimensionQueries(HlslUnit unit, List<Expr> arguments, Origin origin) {
        this.unit = unit;
        this.arguments = arguments;
        this.origin = origin;
        this.cause = origin.derived();
    }

    Expr ofBuffer(Expr buffer) {
        BufferType type = (BufferType) buffer.type();
        Expr length = new Expr.Length(new Expr.Contents(buffer, buffer.origin().derived()), cause);
        Expr stride = Exprs.unsigned(Layout.of(type).stride(), cause);
        if (type.kind() == BufferType.Kind.RAW) {
            return assign(
                    arguments,
                    List.of(Exprs.binary(BinaryOp.MULTIPLY, Exprs.convert(length, Type.UINT), stride, cause)));
        }
        return assign(arguments, List.of(length, stride));
    }

    Expr ofTexture(Expr texture) {
        TextureType type = (TextureType) texture.type();
        int count = type.sizeComponents();
        boolean mipmapped = TextureMethods.hasLevels(type);
        boolean withLevel = mipmapped && arguments.size() == count + 2;
        Expr handle = BufferMethods.repeatable(once, texture);
        Type sizeType = Types.vector(ScalarKind.INT, count);
        Expr size = query(TextureOp.SIZE, handle, sizeType);
        if (mipmapped) {
            Expr level = withLevel ? unit.conversions.implicit(arguments.get(0), Type.INT) : Exprs.integer(0, cause);
            size = new Expr.Texture(
                    TextureOp.SIZE,
                    List.of(TextureOp.Role.TEXTURE, TextureOp.Role.LOD),
                    List.of(handle, level),
                    sizeType,
                    cause);
        }
        List<Expr> outputs = new ArrayList<>(arguments.subList(withLevel ? 1 : 0, arguments.size()));
        Expr whole = outputs.size() < count ? null : wholeVector(outputs.subList(0, count));
        List<Expr> values = new ArrayList<>();
        if (whole == null) {
            Expr held = count == 1 ? size : once.hold(size, "size");
            for (int i = 0; i < count; i++) {
                values.add(Exprs.components(held, i, 1));
            }
        } else {
            outputs.subList(0, count).clear();
            outputs.add(0, whole);
            values.add(size);
        }
        if (withLevel || type.multisampled()) {
            values.add(query(withLevel ? TextureOp.LEVELS : TextureOp.SAMPLES, handle, Type.INT));
        }
        return assign(outputs, values);
    }

    /** {@code v.xy}, if the outputs are {@code v.x, v.y} of one variable. */
    private @Nullable Expr wholeVector(List<Expr> outputs) {
        Expr.Ref vector = null;
        for (int i = 0; i < outputs.size(); i++) {
            if (!(outputs.get(i) instanceof Expr.Swizzle swizzle
                    && swizzle.base() instanceof Expr.Ref ref
                    && swizzle.letters().length() == 1
                    && swizzle.component(0) == i
                    && (vector == null || vector.variable().equals(ref.variable())))) {
                return null;
            }
            vector = ref;
        }
        return vector == null ? null : Exprs.components(Exprs.ref(vector.variable(), cause), 0, outputs.size());
    }

    private Expr query(TextureOp op, Expr handle, Type type) {
        return new Expr.Texture(op, List.of(TextureOp.Role.TEXTURE), List.of(handle), type, cause);
    }

    private Expr assign(List<Expr> outputs, List<Expr> values) {
        if (outputs.size() != values.size()) {
            throw OverloadChoice.noOverload("GetDimensions", arguments, origin);
        }
        for (int i = 0; i < outputs.size(); i++) {
            once.add(HlslAssignments.discarding(unit.assignments.assign(outputs.get(i), values.get(i), cause), cause));
        }
        return once.finish(null, origin);
    }
}
