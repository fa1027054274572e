package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of GL_EXT_shader_explicit_arithmetic_types that join narrow integers into a wide one, or split one. */
final class GlslRepacking {
    private GlslRepacking() {}

    /** The call, or null if none of them has the name. */
    static @Nullable Expr call(GlslCall call) {
        return switch (call.name()) {
            case "pack16" -> pack(call, 16);
            case "pack32" -> pack(call, 32);
            case "pack64" -> pack(call, 64);
            case "unpack8" -> unpack(call, 8);
            case "unpack16" -> unpack(call, 16);
            case "unpack32" -> unpack(call, 32);
            case "packInt2x16", "packUint2x16", "unpackInt2x16", "unpackUint2x16" -> repack(call, 2, 16);
            case "packInt4x16", "packUint4x16", "unpackInt4x16", "unpackUint4x16" -> repack(call, 4, 16);
            case "packInt2x32", "packUint2x32", "unpackInt2x32", "unpackUint2x32" -> repack(call, 2, 32);
            default -> null;
        };
    }

    private static Expr pack(GlslCall call, int bits) {
        call.requireCount(1);
        if (!(call.argument(0).type() instanceof Type.Vector from
                && from.kind().isInteger()
                && from.kind().bits() * from.components() == bits)) {
            throw call.mismatch();
        }
        Type packed = new Type.Scalar(ScalarKind.integer(bits, from.kind().isSignedInteger()));
        return new Expr.Intrinsic(Builtin.REPACK, call.arguments(), packed, call.origin());
    }

    private static Expr unpack(GlslCall call, int bits) {
        call.requireCount(1);
        if (!(call.argument(0).type() instanceof Type.Scalar from && from.kind().isInteger())
                || (from.kind().bits() != 2 * bits && from.kind().bits() != 4 * bits)) {
            throw call.mismatch();
        }
        Type parts = new Type.Vector(
                ScalarKind.integer(bits, from.kind().isSignedInteger()),
                from.kind().bits() / bits);
        return new Expr.Intrinsic(Builtin.REPACK, call.arguments(), parts, call.origin());
    }

    private static Expr repack(GlslCall call, int count, int bits) {
        call.requireCount(1);
        boolean signed = call.name().contains("Int");
        Type parts = new Type.Vector(ScalarKind.integer(bits, signed), count);
        Type whole = new Type.Scalar(ScalarKind.integer(bits * count, signed));
        boolean packs = call.name().startsWith("pack");
        return new Expr.Intrinsic(
                Builtin.REPACK, List.of(call.argument(0, packs ? parts : whole)), packs ? whole : parts, call.origin());
    }
}
