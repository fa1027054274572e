package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.image.Lookup;
import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.builtins.TextureOp.Role;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.Arrays;

/** The steps of lookups and queries. */
final class TextureSteps {
    private final Compilation unit;
    private final Registers registers;

    /** Sets up a {@link Lookup} from an invocation's registers. */
    private interface Setup {
        Lookup prepare(Invocation invocation, long[] r);
    }

    TextureSteps(Compilation unit) {
        this.unit = unit;
        registers = unit.registers;
    }

    void compile(Instruction.Texture lookup) {
        int[] result = registers.of(lookup.results());
        ScalarKind kind = lookup.results().get(0).kind();
        switch (lookup.op()) {
            case SAMPLE -> sample(lookup, kind, result);
            case GATHER -> gather(lookup, kind, result);
            case QUERY_LOD -> queryLevel(lookup, kind, result);
            default -> query(lookup, result);
        }
    }

    private int[] argument(Instruction.Texture lookup, Role role) {
        return registers.of(lookup.argument(role));
    }

    private int scalarOrZero(Instruction.Texture lookup, Role role) {
        return lookup.argument(role).isEmpty() ? registers.constant(0) : argument(lookup, role)[0];
    }

    private void query(Instruction.Texture lookup, int[] result) {
        int handle = argument(lookup, Role.TEXTURE)[0];
        int level = scalarOrZero(lookup, Role.LOD);
        TextureOp op = lookup.op();
        unit.code.emit((invocation, r) -> {
            Resource image = invocation.memory(r[handle]).resource();
            ImageShape shape = image.shape();
            for (int i = 0; i < result.length; i++) {
                r[result[i]] = op == TextureOp.SIZE || shape == null
                        ? Texels.size(image, lookup.type(), r[level], i)
                        : op == TextureOp.LEVELS ? shape.levels() : shape.samples();
            }
        });
    }

    private static double real(long floatBits) {
        return ScalarKind.FLOAT.decode(floatBits);
    }

    private Setup setup(Instruction.Texture lookup) {
        int handle = argument(lookup, Role.TEXTURE)[0];
        int sampler = argument(lookup, Role.SAMPLER)[0];
        int[] coordinates = argument(lookup, Role.COORDINATE);
        int[] reference = argument(lookup, Role.COMPARE);
        int[] ddx = gradient(lookup, Role.DDX);
        int[] ddy = gradient(lookup, Role.DDY);
        int[] offset = argument(lookup, Role.OFFSET);
        return (invocation, r) -> {
            Lookup filter = invocation.lookup();
            filter.begin(
                    invocation.memory(r[handle]).resource(),
                    invocation.memory(r[sampler]).resource().sampler());
            for (int i = 0; i < coordinates.length; i++) {
                filter.setCoordinate(i, real(r[coordinates[i]]));
            }
            for (int axis = 0; axis < ddx.length; axis++) {
                filter.setGradients(axis, real(r[ddx[axis]]), real(r[ddy[axis]]));
            }
            for (int axis = 0; axis < offset.length; axis++) {
                filter.setOffset(axis, r[offset[axis]]);
            }
            if (reference.length > 0) {
                filter.setReference(real(r[reference[0]]));
            }
            filter.locate(lookup.type());
            return filter;
        };
    }

    private int[] gradient(Instruction.Texture lookup, Role role) {
        if (!lookup.implicit()) {
            return argument(lookup, role);
        }
        int[] position = Arrays.copyOf(
                argument(lookup, Role.COORDINATE), lookup.type().dimension().axes());
        int[] gradient = registers.scratch(position.length);
        unit.collectives.derivative(gradient, position, ScalarKind.FLOAT, role == Role.DDY, false, false);
        return gradient;
    }

    /** Which of several NaNs a filter passes on is up to the JVM, so all become one. */
    private static long result(Invocation invocation, ScalarKind kind, double channel) {
        return kind.isFloating()
                ? invocation.unspecifiedValues().round(kind, Double.isNaN(channel) ? Double.NaN : channel)
                : Arithmetic.convert(ScalarKind.INT64, kind, (long) channel);
    }

    private void sample(Instruction.Texture lookup, ScalarKind kind, int[] result) {
        Setup setup = setup(lookup);
        boolean derived = lookup.implicit() || !lookup.argument(Role.DDX).isEmpty();
        int added = scalarOrZero(lookup, lookup.argument(Role.LOD).isEmpty() ? Role.BIAS : Role.LOD);
        int least = scalarOrZero(lookup, Role.MIN_LOD);
        unit.code.emit(Byte.SIZE * result.length, (invocation, r) -> {
            Lookup filter = setup.prepare(invocation, r);
            double detail = Math.max(real(r[least]), (derived ? filter.detail() : 0) + real(r[added]));
            for (int i = 0; i < result.length; i++) {
                r[result[i]] = result(invocation, kind, filter.sample(detail, i));
            }
        });
    }

    /** With four offsets, each component is the lower left texel of a gather of its own. */
    private void gather(Instruction.Texture lookup, ScalarKind kind, int[] result) {
        Setup setup = setup(lookup);
        int channel = scalarOrZero(lookup, Role.COMPONENT);
        int[] offsets = argument(lookup, Role.OFFSETS);
        unit.code.emit(Byte.SIZE * result.length, (invocation, r) -> {
            Lookup filter = setup.prepare(invocation, r);
            for (int i = 0; i < result.length; i++) {
                if (offsets.length > 0) {
                    filter.setOffset(0, r[offsets[2 * i]]);
                    filter.setOffset(1, r[offsets[2 * i + 1]]);
                }
                r[result[i]] =
                        result(invocation, kind, filter.gather(offsets.length > 0 ? 3 : i, (int) r[channel] & 3));
            }
        });
    }

    private void queryLevel(Instruction.Texture lookup, ScalarKind kind, int[] result) {
        Setup setup = setup(lookup);
        unit.code.emit((invocation, r) -> {
            Lookup filter = setup.prepare(invocation, r);
            r[result[0]] = result(invocation, kind, filter.level(filter.detail()));
            r[result[1]] = result(invocation, kind, filter.detail());
        });
    }
}
