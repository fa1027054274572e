package dev.atomport.internal.tree;

import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a buffer, whose memory is an {@link Expr.Contents}.
 *
 * @param content a struct for blocks and constants; an unsized array for structured buffers, of {@code uint} for raw
 * @param order of the matrices whose fields state none
 * @param anonymous whether the content's fields are named without the buffer, as in a {@code cbuffer}; the buffer's
 *     variable then has the block's name
 */
public record BufferType(Kind kind, Type content, Access access, Packing packing, MatrixOrder order, boolean anonymous)
        implements Type {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BufferType that
                && kind == that.kind
                && content.equals(that.content)
                && access == that.access
                && packing == that.packing
                && order == that.order
                && anonymous == that.anonymous;
    }

    @Override
    public int hashCode() {
        return 31 * content.hashCode() + kind.hashCode();
    }

    /** How a buffer is declared. */
    public enum Kind {
        /** {@code cbuffer}, {@code ConstantBuffer}, a uniform block, or the block that loose uniforms are gathered in. */
        CONSTANT,
        PUSH_CONSTANT,
        /** The constants after a shader's identifier in its record of the shader binding table. */
        SHADER_RECORD,
        /** {@code tbuffer} and {@code TextureBuffer}: a read-only storage buffer packed like a constant buffer. */
        TEXTURE,
        /** A GLSL {@code buffer} block. */
        BLOCK,
        STRUCTURED,
        APPEND,
        CONSUME,
        RAW;

        /** Whether the host gives its bytes without a descriptor. */
        public boolean isInline() {
            return this == PUSH_CONSTANT || this == SHADER_RECORD;
        }
    }

    public BufferType withContent(Type other) {
        return new BufferType(kind, other, access, packing, order, anonymous);
    }

    @Override
    public String toString() {
        return (access == Access.READ ? "read-only buffer of " : "buffer of ") + content;
    }

    @Override
    public long forms() {
        return Form.BUFFER.bits | content.forms();
    }
}
