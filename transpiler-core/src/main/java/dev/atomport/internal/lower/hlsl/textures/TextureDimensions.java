package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
        return query(lookup, level, false);
    }

    /** The count of levels or samples alone. It is declared first, as {@link MeasureInPlace} expects of a result. */
    static Expr count(TextureLookup lookup) {
        Expr level = lookup.type().multisampled() ? null : Exprs.integer(0, lookup.origin());
        return Objects.requireNonNull(query(lookup, level, true).count());
    }

    private static TextureDimensions query(TextureLookup lookup, @Nullable Expr level, boolean countFirst) {
        TextureType type = lookup.type();
        Origin origin = lookup.origin().derived();
        Expr texture = lookup.get(TextureOp.Role.TEXTURE);
        int components = isCubeImage(type) ? 3 : type.sizeComponents();
        String name = GeneratedNames.nameOf(texture, "texture");
        String countName = type.multisampled() ? "sampleCount" : "levelCount";
        Expr count = countFirst ? lookup.once().declare(countName, Type.UINT, texture.origin()) : null;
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
        if (level != null || type.multisampled()) {
            count = count != null ? count : lookup.once().declare(countName, Type.UINT, texture.origin());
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
