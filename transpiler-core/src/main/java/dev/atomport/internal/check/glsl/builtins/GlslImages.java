package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.resources.Access;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The image functions (8.12) other than atomics. */
final class GlslImages {
    private GlslImages() {}

    /** The call, or null if no image function has the name. */
    static @Nullable Expr call(GlslCall call) {
        return switch (call.name()) {
            case "imageLoad" -> load(call);
            case "imageStore" -> store(call);
            case "imageSize" -> query(call, TextureOp.SIZE, imageOf(call).sizeComponents());
            case "imageSamples" -> query(call, TextureOp.SAMPLES, 1);
            default -> null;
        };
    }

    static TextureType imageOf(GlslCall call) {
        if (call.argument(0).type() instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE) {
            return image;
        }
        throw call.mismatch();
    }

    /** The texel that a call's first arguments name. */
    static Expr.Texel texel(GlslCall call, Type.Numeric type, Origin origin) {
        TextureType image = imageOf(call);
        Expr coordinate = call.argument(1, Types.vector(ScalarKind.INT, image.coordinates()));
        return new Expr.Texel(
                call.argument(0), coordinate, image.multisampled() ? call.argument(2, Type.INT) : null, type, origin);
    }

    private static Expr load(GlslCall call) {
        TextureType image = imageOf(call);
        call.requireCount(image.multisampled() ? 3 : 2);
        return texel(call, image.texel(), call.origin());
    }

    private static Expr store(GlslCall call) {
        TextureType image = imageOf(call);
        call.requireCount(image.multisampled() ? 4 : 3);
        if (image.access() == Access.READ) {
            throw GlslCheckProblem.NOT_WRITABLE.refuse(call.argument(0).origin(), "a readonly image");
        }
        Expr texel = texel(call, image.texel(), call.origin().derived());
        return new Expr.Assign(null, texel, call.argument(call.count() - 1, image.texel()), call.origin());
    }

    private static Expr query(GlslCall call, TextureOp op, int components) {
        call.requireCount(1);
        if (op == TextureOp.SAMPLES && !imageOf(call).multisampled()) {
            throw call.mismatch();
        }
        return new Expr.Texture(
                op,
                List.of(TextureOp.Role.TEXTURE),
                call.arguments(),
                Types.vector(ScalarKind.INT, components),
                call.origin());
    }
}
