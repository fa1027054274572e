package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A scalar of the input. The operands of its term are a handle, and then an address in what that names. */
abstract sealed class Read implements Formula {
    /** Whether the same operands lie within bounds. */
    final Formula within = new Formula() {
        @Override
        public long evaluate(Term term, EditedInput input) {
            Resource resource = input.at(term.operands[0].value);
            return resource != null && offset(term.operands, resource) >= 0 ? 1 : 0;
        }

        @Override
        public @Nullable Wish invert(Term term, long wanted, EditedInput input, SplitMix random) {
            return moveWithin(term.operands, input, random);
        }
    };

    /** In bytes, or -1 out of bounds. */
    abstract int offset(Term[] address, Resource resource);

    abstract long get(Resource resource, int offset, ScalarKind kind);

    abstract void set(Term term, long wanted, int offset, Resource resource, EditedInput input);

    /** Some other place within bounds. */
    abstract @Nullable Wish elsewhere(Term[] address, Resource resource, SplitMix random);

    @Override
    public long evaluate(Term term, EditedInput input) {
        Resource resource = input.at(term.operands[0].value);
        int offset = resource == null ? -1 : offset(term.operands, resource);
        return resource == null || offset < 0 ? 0 : get(resource, offset, term.kind);
    }

    /** At times it is moved instead, since another read of the same bytes may need them as they are. */
    @Override
    public @Nullable Wish invert(Term term, long wanted, EditedInput input, SplitMix random) {
        Resource resource = input.at(term.operands[0].value);
        int offset = resource == null ? -1 : offset(term.operands, resource);
        Wish moved = offset < 0 || random.below(16) == 0 ? moveWithin(term.operands, input, random) : null;
        boolean isNumber = !term.kind.isFloating() || Double.isFinite(term.kind.decode(wanted));
        if (moved == null && resource != null && offset >= 0 && isNumber) {
            set(term, wanted, offset, resource, input);
        }
        return moved;
    }

    private @Nullable Wish moveWithin(Term[] address, EditedInput input, SplitMix random) {
        Resource resource = input.at(address[0].value);
        if (resource != null) {
            return elsewhere(address, resource, random);
        }
        // The low word of a handle is its element.
        long first = address[0].value - (int) address[0].value;
        return address[0].free ? new Wish(address[0], first + random.below(4)) : null;
    }

    /** In a buffer, so many bytes after the second operand. */
    static final class Scalar extends Read {
        private final long displacement;
        private final DataShape.Cell cell;

        Scalar(long displacement, ScalarKind kind) {
            this.displacement = displacement;
            cell = new DataShape.Cell(kind, false);
        }

        @Override
        int offset(Term[] address, Resource resource) {
            long offset = address[1].value + displacement;
            return offset >= 0 && offset <= resource.bytes().length - cell.size() ? (int) offset : -1;
        }

        @Override
        long get(Resource resource, int offset, ScalarKind kind) {
            long value = cell.read(resource.bytes(), offset);
            return kind == ScalarKind.BOOL ? Long.signum(value) : value;
        }

        @Override
        void set(Term term, long wanted, int offset, Resource resource, EditedInput input) {
            input.edit(term.operands[0].value, offset, cell.size(), (bytes, at) -> cell.write(bytes, at, wanted));
        }

        @Override
        @Nullable
        Wish elsewhere(Term[] address, Resource resource, SplitMix random) {
            int words = (int) Math.max(1, (resource.bytes().length - displacement) / Integer.BYTES * 3 / 4);
            return address[1].free ? new Wish(address[1], (long) Integer.BYTES * random.below(words)) : null;
        }
    }

    /** A channel of the texel at x, y, z and a level. */
    static final class Channel extends Read {
        private final int channel;

        Channel(int channel) {
            this.channel = channel;
        }

        @Override
        int offset(Term[] address, Resource resource) {
            return Texels.offset(resource, address[1].value, address[2].value, address[3].value, address[4].value, 0);
        }

        @Override
        long get(Resource resource, int offset, ScalarKind kind) {
            TexelFormat format = Objects.requireNonNull(resource.format());
            return Texels.adapt(format.kind(), kind, format.read(resource.bytes(), offset, channel));
        }

        @Override
        void set(Term term, long wanted, int offset, Resource resource, EditedInput input) {
            TexelFormat format = Objects.requireNonNull(resource.format());
            long value = Texels.adapt(term.kind, format.kind(), wanted);
            input.edit(
                    term.operands[0].value,
                    offset,
                    format.bytes(),
                    (bytes, at) -> format.write(bytes, at, channel, value));
        }

        @Override
        @Nullable
        Wish elsewhere(Term[] address, Resource resource, SplitMix random) {
            ImageShape shape = resource.shape();
            List<Integer> ends =
                    shape == null ? List.of() : List.of(shape.width(), shape.height(), shape.depth(), shape.levels());
            for (int axis = 0; axis < ends.size(); axis++) {
                Term coordinate = address[1 + axis];
                if (coordinate.free && (coordinate.value < 0 || coordinate.value >= ends.get(axis))) {
                    return new Wish(coordinate, random.below(Math.max(1, ends.get(axis) * 3 / 4)));
                }
            }
            return null;
        }
    }

    /** A filtered channel. Filtering is linear, so it moves by as much as all texels of the channel do together. */
    static final class Sample extends Read {
        private final int channel;
        private final double aboveFirstTexel;

        /** Of one lookup that gave this number. */
        Sample(int channel, double number, @Nullable Resource texture) {
            this.channel = channel;
            aboveFirstTexel = texture == null || !isOfFloats(texture) ? 0 : number - texel(texture, 0);
        }

        private static boolean isOfFloats(Resource texture) {
            TexelFormat format = texture.format();
            return format != null && format.kind().isFloating() && texture.bytes().length >= format.bytes();
        }

        private double texel(Resource texture, int offset) {
            return ScalarKind.FLOAT.decode(
                    Objects.requireNonNull(texture.format()).read(texture.bytes(), offset, channel));
        }

        @Override
        int offset(Term[] address, Resource resource) {
            return isOfFloats(resource) ? 0 : -1;
        }

        @Override
        long get(Resource resource, int offset, ScalarKind kind) {
            return kind.encode(texel(resource, 0) + aboveFirstTexel);
        }

        @Override
        void set(Term term, long wanted, int offset, Resource resource, EditedInput input) {
            TexelFormat format = Objects.requireNonNull(resource.format());
            double shift = term.kind.decode(wanted) - term.number();
            int length = resource.bytes().length;
            input.editEach(term.operands[0].value, 0, length, format.bytes(), format.bytes(), (bytes, at) -> {
                double moved = texel(resource, at) + shift;
                if (Float.isFinite((float) moved)) {
                    format.write(bytes, at, channel, ScalarKind.FLOAT.encode(moved));
                }
            });
        }

        @Override
        @Nullable
        Wish elsewhere(Term[] address, Resource resource, SplitMix random) {
            return null;
        }
    }
}
