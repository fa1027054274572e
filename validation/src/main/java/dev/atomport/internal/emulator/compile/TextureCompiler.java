package dev.atomport.internal.emulator.compile;

import dev.atomport.Language;
import dev.atomport.internal.emulator.emit.Operators;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.image.Lookup;
import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.TextureOp;
import dev.atomport.internal.tree.TextureOp.Role;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Arrays;

/** Makes the steps of one lookup or query, whose operands have been evaluated. */
final class TextureCompiler {
    private static final int[] ABSENT = {};
    private static final int PROJECTED_REFERENCE = 2;

    private final Compilation unit;
    private final Operators ops;
    private final Expr.Texture lookup;
    private final int[][] operands;
    private final TextureType texture;
    private final int handle;

    /** Sets up a {@link Lookup} from an invocation's registers. */
    private interface Setup {
        Lookup prepare(Lane lane, long[] r);
    }

    TextureCompiler(Compilation unit, Expr.Texture lookup, int[][] operands) {
        this.unit = unit;
        this.ops = unit.ops;
        this.lookup = lookup;
        this.operands = operands;
        texture = (TextureType) lookup.texture().type();
        handle = operands[lookup.roles().indexOf(Role.TEXTURE)][0];
    }

    /** Whether its level of detail comes from how its coordinates change across a quad. */
    static boolean needsDerivatives(Expr.Texture lookup) {
        return lookup.op() == TextureOp.QUERY_LOD
                || (lookup.op() == TextureOp.SAMPLE
                        && lookup.operand(Role.LOD) == null
                        && lookup.operand(Role.DDX) == null);
    }

    int[] compile() {
        int[] result = unit.code.registers().temporaries(Types.components(lookup.type()));
        switch (lookup.op()) {
            case FETCH -> {
                return fetch();
            }
            case SIZE, LEVELS, SAMPLES -> query(result);
            case SAMPLE -> sample(result);
            case GATHER -> gather(result);
            case QUERY_LOD -> queryLevel(result);
        }
        return result.clone();
    }

    /** The components of the first of some roles that the lookup has, as one kind. */
    private int[] operand(ScalarKind kind, Role... roles) {
        for (Role role : roles) {
            int position = lookup.roles().indexOf(role);
            if (position >= 0) {
                ScalarKind from = Types.kind(
                        Types.innermost(lookup.operands().get(position).type()));
                return Arrays.stream(operands[position])
                        .map(a -> ops.convert(from, kind, a))
                        .toArray();
            }
        }
        return ABSENT;
    }

    private int scalar(ScalarKind kind, Role role, double otherwise) {
        int[] value = operand(kind, role);
        return value.length > 0 ? value[0] : ops.number(kind, otherwise);
    }

    private boolean has(Role role) {
        return lookup.roles().contains(role);
    }

    private void query(int[] result) {
        int level = scalar(ScalarKind.INT, Role.LOD, 0);
        TextureOp op = lookup.op();
        unit.code.emit((lane, r) -> {
            Resource image = lane.memory(r[handle]).resource();
            ImageShape shape = image.shape();
            for (int i = 0; i < result.length; i++) {
                r[result[i]] = op == TextureOp.SIZE || shape == null
                        ? Texels.size(image, texture, r[level], i)
                        : op == TextureOp.LEVELS ? shape.levels() : shape.samples();
            }
        });
    }

    private int[] fetch() {
        int[] given = operand(ScalarKind.INT, Role.COORDINATE, Role.COORDINATE_AND_LOD);
        if (given.length == 0) {
            int[] position = unit.stage
                    .place(SystemValue.FRAG_COORD, false, SystemValue.FRAG_COORD.type())
                    .load();
            given = unit.expressions.convert(
                    position, SystemValue.FRAG_COORD.type(), new Type.Vector(ScalarKind.INT, 2));
        }
        int level = has(Role.COORDINATE_AND_LOD) ? given[given.length - 1] : scalar(ScalarKind.INT, Role.LOD, 0);
        int[] coordinates = Arrays.copyOf(given, Math.min(given.length, texture.coordinates()));
        int[] offset = operand(ScalarKind.INT, Role.OFFSET);
        for (int axis = 0; axis < offset.length; axis++) {
            coordinates[axis] = ops.add(ScalarKind.INT, coordinates[axis], offset[axis]);
        }
        return TexelPlace.at(
                        unit,
                        texture,
                        lookup.type(),
                        handle,
                        coordinates,
                        level,
                        scalar(ScalarKind.INT, Role.SAMPLE, 0))
                .load();
    }

    private static double real(long floatBits) {
        return ScalarKind.FLOAT.decode(floatBits);
    }

    private Setup setup() {
        int[] given =
                operand(ScalarKind.FLOAT, Role.COORDINATE, Role.COORDINATE_AND_COMPARE, Role.PROJECTIVE_COORDINATE);
        int[] all = has(Role.PROJECTIVE_COORDINATE)
                ? Arrays.stream(given)
                        .map(a -> ops.divide(ScalarKind.FLOAT, a, given[given.length - 1]))
                        .toArray()
                : given;
        int[] reference = has(Role.COORDINATE_AND_COMPARE)
                ? new int[] {all[all.length - 1]}
                : has(Role.PROJECTIVE_COORDINATE) && texture.shadow()
                        ? new int[] {all[PROJECTED_REFERENCE]}
                        : operand(ScalarKind.FLOAT, Role.COMPARE);
        int[] coordinates = Arrays.copyOf(all, Math.min(all.length, texture.coordinates()));
        int[] ddx = gradient(coordinates, Role.DDX);
        int[] ddy = gradient(coordinates, Role.DDY);
        int[] offset = operand(ScalarKind.INT, Role.OFFSET);
        int sampler = has(Role.SAMPLER) ? operands[lookup.roles().indexOf(Role.SAMPLER)][0] : handle;
        return (lane, r) -> {
            Lookup filter = lane.lookup();
            filter.begin(
                    lane.memory(r[handle]).resource(),
                    lane.memory(r[sampler]).resource().sampler());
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
            filter.locate(texture);
            return filter;
        };
    }

    private int[] gradient(int[] coordinates, Role role) {
        if (!unit.functions.sampleTakesDerivatives(lookup)) {
            return operand(ScalarKind.FLOAT, role);
        }
        int[] position = Arrays.copyOf(coordinates, texture.dimension().axes());
        return unit.builtins.collectives().derivative(position, ScalarKind.FLOAT, role == Role.DDY, false, false);
    }

    /** Which of several NaNs a filter passes on is up to the JVM, so all become one. */
    private static long result(Lane lane, ScalarKind kind, double channel) {
        return kind.isFloating()
                ? lane.variation().round(kind, Double.isNaN(channel) ? Double.NaN : channel)
                : Arithmetic.convert(ScalarKind.INT64, kind, (long) channel);
    }

    private void sample(int[] result) {
        Setup setup = setup();
        boolean derived = has(Role.DDX) || unit.functions.sampleTakesDerivatives(lookup);
        int added = scalar(ScalarKind.FLOAT, has(Role.LOD) ? Role.LOD : Role.BIAS, 0);
        int least = scalar(ScalarKind.FLOAT, Role.MIN_LOD, 0);
        ScalarKind kind = Types.kind(lookup.type());
        unit.code.emit(Byte.SIZE * result.length, (lane, r) -> {
            Lookup filter = setup.prepare(lane, r);
            double detail = Math.max(real(r[least]), (derived ? filter.detail() : 0) + real(r[added]));
            for (int i = 0; i < result.length; i++) {
                r[result[i]] = result(lane, kind, filter.sample(detail, i));
            }
        });
    }

    /** With four offsets, each component is from a gather of its own: in GLSL its last texel, in HLSL that component. */
    private void gather(int[] result) {
        Setup setup = setup();
        int channel = scalar(ScalarKind.INT, Role.COMPONENT, 0);
        int[] offsets = operand(ScalarKind.INT, Role.OFFSETS);
        boolean last = offsets.length > 0 && unit.shader.language() == Language.GLSL;
        ScalarKind kind = Types.kind(lookup.type());
        unit.code.emit(Byte.SIZE * result.length, (lane, r) -> {
            Lookup filter = setup.prepare(lane, r);
            for (int i = 0; i < result.length; i++) {
                if (offsets.length > 0) {
                    filter.setOffset(0, r[offsets[2 * i]]);
                    filter.setOffset(1, r[offsets[2 * i + 1]]);
                }
                r[result[i]] = result(lane, kind, filter.gather(last ? 3 : i, (int) r[channel] & 3));
            }
        });
    }

    private void queryLevel(int[] result) {
        Setup setup = setup();
        ScalarKind kind = Types.kind(lookup.type());
        unit.code.emit((lane, r) -> {
            Lookup filter = setup.prepare(lane, r);
            r[result[0]] = result(lane, kind, filter.level(filter.detail()));
            r[result[1]] = result(lane, kind, filter.detail());
        });
    }
}
