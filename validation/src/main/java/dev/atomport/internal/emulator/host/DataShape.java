package dev.atomport.internal.emulator.host;

import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scalars in a resource's bytes: where each lies, of what kind it is, and what it is called. */
public sealed interface DataShape {
    /** Bytes from its start to its end. An array of unknown length has none. */
    int size();

    /** Visits every scalar in the order of declaration, which for a matrix need not be that of the bytes. */
    default void forEach(int start, Visitor visitor) {
        forEachRun(start, (offset, cell, count) -> {
            for (int i = 0; i < count; i++) {
                visitor.visit(offset + i * cell.size(), cell);
            }
        });
    }

    /** Likewise, with the scalars of a packed array or vector in one visit. */
    void forEachRun(int start, RunVisitor visitor);

    /** Takes scalars. */
    @FunctionalInterface
    interface Visitor {
        void visit(int offset, Cell cell);
    }

    /** Takes so many scalars that follow each other without a gap. */
    @FunctionalInterface
    interface RunVisitor {
        void visit(int offset, Cell cell, int count);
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
        public void forEachRun(int start, RunVisitor visitor) {
            visitor.visit(start, this, 1);
        }

        /** The value at an offset, as {@link ScalarKind} holds it; a bool keeps its whole word. */
        public long read(byte[] bytes, int offset) {
            return kind.wrap(Bytes.read(bytes, offset, size()));
        }

        public void write(byte[] bytes, int offset, long value) {
            Bytes.write(bytes, offset, size(), value);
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
        public void forEachRun(int start, RunVisitor visitor) {
            if (length > 0 && element instanceof Cell cell && stride == cell.size()) {
                visitor.visit(start, cell, length);
                return;
            }
            for (int i = 0; i < length; i++) {
                element.forEachRun(start + i * stride, visitor);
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
        public void forEachRun(int start, RunVisitor visitor) {
            for (Part part : parts) {
                part.shape().forEachRun(start + part.offset(), visitor);
            }
        }
    }

    /** A shape under a name, at an offset in what holds it. */
    record Part(String name, int offset, DataShape shape) {}
}
