package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Walker;
import java.util.List;

/**
 * DXC refuses a raw buffer's 64-bit atomics for SPIR-V, except the unsigned minimum and maximum, which it silently does in
 * 32 bits. A port that has those refuses to be compiled that way.
 */
final class SpirvGuard extends Walker {
    private boolean needed;

    private SpirvGuard() {
        super(Form.SPELLED);
    }

    /** The lines that the port begins with, if it needs any. */
    static List<String> lines(Shader shader) {
        SpirvGuard guard = new SpirvGuard();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (Types.innermost(resource.variable().type()) instanceof BufferType buffer
                    && buffer.kind() == BufferType.Kind.RAW) {
                guard.shader(shader);
                break;
            }
        }
        return guard.needed
                ? List.of(
                        "#ifdef __SPIRV_MAJOR_VERSION__",
                        "#error DXC cuts 64-bit atomics on raw buffers to 32 bits in SPIR-V",
                        "#endif")
                : List.of();
    }

    @Override
    public void expression(Expr expr) {
        needed |= expr instanceof Expr.Spelled call
                && (call.name().equals("InterlockedMin64") || call.name().equals("InterlockedMax64"));
        super.expression(expr);
    }
}
