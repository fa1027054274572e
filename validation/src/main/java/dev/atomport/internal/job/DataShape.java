package dev.atomport.internal.job;

import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scalars in a resource's bytes: where each lies, of what kind it is, and what it is called. */
public sealed interface DataShape {
    /** Bytes from its start to its end. An array of unknown length has none. */
    int size();

    /** Visits every scalar in the order of declaration, which for a matrix need not be that of the bytes. */
    void forEach(int start, Visitor visitor);

    /** Takes scalars. */
    @FunctionalInterface
    interface Visitor {
        void visit(int offset, Cell cell);
    }

    /**
     * One scalar.
     *
     * @param quantised whether it is an integer that a float was rounded to, as a channel of {@code rgba8} is
     */
    record Cell(ScalarKind kind, boolean quantised) implements DataShape {
        @Override
        public int size() {
            return kind.bytes();
        }

        @Override
        public void forEach(int start, Visitor visitor) {
            visitor.visit(start, this);
        }

        /** The value at an offset, as {@link ScalarKind} holds it; a bool keeps its whole word. */
        public long read(byte[] bytes, int offset) {
            long bits = 0;
            for (int i = size() - 1; i >= 0; i--) {
                bits = bits << 8 | (bytes[offset + i] & 0xFF);
            }
            return kind.wrap(bits);
        }

        public void write(byte[] bytes, int offset, long value) {
            for (int i = 0; i < size(); i++) {
                bytes[offset + i] = (byte) (value >> (8 * i));
            }
        }
    }

    /**
     * An array, a matrix, a vector or the texels of an image.
     *
     * @param length or {@link Type.Array#UNSIZED}
     * @param texels an image's size, by which its elements are named
     */
    record Series(
            DataShape element,
            int length,
            int stride,
            boolean vector,
            @Nullable Extent texels) implements DataShape {
        public static Series of(DataShape element, int length, int stride) {
            return new Series(element, length, stride, false, null);
        }

        @Override
        public int size() {
            return length <= 0 ? 0 : (length - 1) * stride + element.size();
        }

        @Override
        public void forEach(int start, Visitor visitor) {
            for (int i = 0; i < length; i++) {
                element.forEach(start + i * stride, visitor);
            }
        }

        /** What is appended to its name for one element. */
        public String subscript(int index) {
            if (vector) {
                return "." + "xyzw".charAt(index);
            } else if (texels == null || texels.y() * texels.z() == 1) {
                return "[" + index + "]";
            }
            int row = index / texels.x();
            String depth = texels.z() == 1 ? "" : ", " + row / texels.y();
            return "[" + index % texels.x() + ", " + row % texels.y() + depth + "]";
        }
    }

    /** A struct, or the members of a block. */
    record Members(List<Part> parts) implements DataShape {
        @Override
        public int size() {
            int end = 0;
            for (Part part : parts) {
                end = Math.max(end, part.offset() + part.shape().size());
            }
            return end;
        }

        @Override
        public void forEach(int start, Visitor visitor) {
            for (Part part : parts) {
                part.shape().forEach(start + part.offset(), visitor);
            }
        }
    }

    /** A shape under a name, at an offset in what holds it. */
    record Part(String name, int offset, DataShape shape) {}
}
