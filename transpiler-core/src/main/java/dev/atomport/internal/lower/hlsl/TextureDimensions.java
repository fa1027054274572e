package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Effect;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureOp;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The results of one {@code GetDimensions} call, which is a statement. */
record TextureDimensions(Expr size, @Nullable Expr count) {
    /**
     * Asks for a texture's size and, where the call gives one, its count of levels or samples.
     *
     * @param level null for the first level, without the count of levels
     */
    static TextureDimensions query(TextureLookup lookup, @Nullable Expr level) {
        TextureType type = lookup.type();
        Origin origin = lookup.origin().derived();
        Expr texture = lookup.get(TextureOp.Role.TEXTURE);
        int components = isCubeImage(type) ? 3 : type.sizeComponents();
        String name = PortNodes.nameOf(texture, "texture");
        Expr size = lookup.once().declare(name + "Size", Types.vector(ScalarKind.UINT, components), origin);
        List<Expr> arguments = new ArrayList<>();
        Set<Integer> places = new HashSet<>();
        if (level != null) {
            arguments.add(level);
        }
        for (int i = 0; i < components; i++) {
            places.add(arguments.size());
            arguments.add(Exprs.components(size, i, 1));
        }
        Expr count = null;
        if (level != null || type.multisampled()) {
            count = lookup.once().declare(type.multisampled() ? "sampleCount" : "levelCount", Type.UINT, origin);
            places.add(arguments.size());
            arguments.add(count);
        }
        lookup.once()
                .add(Exprs.evaluate(new Expr.Spelled(
                        texture, "GetDimensions", null, arguments, places, Effect.NONE, Type.VOID, origin)));
        return new TextureDimensions(isCubeImage(type) ? ofCube(size, type.arrayed()) : size, count);
    }

    private static boolean isCubeImage(TextureType type) {
        return type.usage() == TextureType.Usage.STORAGE && type.dimension() == TextureType.Dimension.CUBE;
    }

    /** A cube image is an array of its faces. */
    private static Expr ofCube(Expr faces, boolean arrayed) {
        Expr face = Exprs.components(faces, 0, 2);
        Expr cubes = PortNodes.binary(BinaryOp.DIVIDE, Exprs.components(faces, 2, 1), 6);
        return arrayed ? PortNodes.construct(faces.type(), List.of(face, cubes), faces.origin()) : face;
    }
}
