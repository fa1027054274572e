package dev.atomport.internal.ir.build;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.builtins.TextureOp.Role;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Brings one lookup or query, whose operands have been evaluated, to a form that both languages share. */
final class Textures {
    private static final int PROJECTED_REFERENCE = 2;

    private final IrBuilder unit;
    private final Scalars ops;
    private final Expr.Texture lookup;
    private final List<List<Value>> operands;
    private final TextureType texture;
    private final Map<Role, List<Value>> arguments = new EnumMap<>(Role.class);

    Textures(IrBuilder unit, Expr.Texture lookup, List<List<Value>> operands) {
        this.unit = unit;
        this.ops = unit.ops;
        this.lookup = lookup;
        this.operands = operands;
        texture = (TextureType) lookup.texture().type();
    }

    List<Value> build() {
        if (has(Role.STATUS)) {
            throw IrProblem.NOT_EMULATED.refuse(lookup.origin(), "sparse textures");
        }
        List<Value> handle = operand(Value.HANDLE, Role.TEXTURE);
        arguments.put(Role.TEXTURE, handle);
        switch (lookup.op()) {
            case FETCH -> {
                return fetch(handle.get(0));
            }
            case SIZE -> arguments.put(Role.LOD, List.of(integer(Role.LOD)));
            case SAMPLE, GATHER, QUERY_LOD -> filter(handle);
            case LEVELS, SAMPLES -> {}
        }
        return has(Role.OFFSETS) && ops.isHlsl() ? gatherEach() : lookUp();
    }

    /** With four offsets, HLSL takes each component from a gather of its own. */
    private List<Value> gatherEach() {
        List<Value> offsets = Objects.requireNonNull(arguments.remove(Role.OFFSETS));
        return Code.build(offsets.size() / 2, i -> {
            arguments.put(Role.OFFSET, offsets.subList(2 * i, 2 * i + 2));
            return lookUp().get(i);
        });
    }

    private List<Value> lookUp() {
        boolean needsDerivatives = lookup.op() == TextureOp.QUERY_LOD
                || (lookup.op() == TextureOp.SAMPLE && !has(Role.LOD) && !has(Role.DDX));
        arguments.values().removeIf(List::isEmpty);
        return unit.code.results(new Instruction.Texture(
                unit.code.temporaries(lookup.type()),
                lookup.op(),
                texture,
                Collections.unmodifiableMap(new EnumMap<>(arguments)),
                needsDerivatives && hasQuads(),
                unit.code.origin()));
    }

    private boolean hasQuads() {
        return unit.shader.stage() == Stage.FRAGMENT || unit.shader.groupsDerivatives();
    }

    /** The components of the first of some roles that the lookup has, as one kind. */
    private List<Value> operand(ScalarKind kind, Role... roles) {
        for (Role role : roles) {
            if (has(role)) {
                return Code.each(operands.get(lookup.roles().indexOf(role)), a -> ops.convert(a, kind));
            }
        }
        return List.of();
    }

    private Value integer(Role role) {
        return has(role) ? operand(ScalarKind.INT, role).get(0) : Scalars.ZERO;
    }

    private boolean has(Role role) {
        return lookup.roles().contains(role);
    }

    private List<Value> coordinates(List<Value> given) {
        return given.subList(0, Math.min(given.size(), texture.coordinates()));
    }

    /** A subpass input is read where the fragment is. */
    private List<Value> fetch(Value handle) {
        List<Value> given = operand(ScalarKind.INT, Role.COORDINATE, Role.COORDINATE_AND_LOD);
        if (given.isEmpty()) {
            List<Value> position = unit.stage
                    .place(SystemValue.FRAG_COORD, false, null, SystemValue.FRAG_COORD.type())
                    .load();
            given = Code.each(position.subList(0, 2), a -> ops.convert(a, ScalarKind.INT));
        }
        Value level = has(Role.COORDINATE_AND_LOD) ? given.get(given.size() - 1) : integer(Role.LOD);
        List<Value> at = coordinates(given);
        List<Value> offset = operand(ScalarKind.INT, Role.OFFSET);
        List<Value> moved = Code.build(
                at.size(), axis -> axis < offset.size() ? ops.add(at.get(axis), offset.get(axis)) : at.get(axis));
        Address.Texel texel = new Address.Texel(
                handle, texture, moved, level, integer(Role.SAMPLE), Scalars.ZERO, unit.code.origin());
        return new TexelPlace(unit, lookup.type(), texel, Places.coherence(lookup.texture())).load();
    }

    private void filter(List<Value> handle) {
        List<Value> given =
                operand(ScalarKind.FLOAT, Role.COORDINATE, Role.COORDINATE_AND_COMPARE, Role.PROJECTIVE_COORDINATE);
        boolean projects = has(Role.PROJECTIVE_COORDINATE);
        List<Value> all = projects
                ? Code.each(given.subList(0, given.size() - 1), a -> ops.divide(a, given.get(given.size() - 1)))
                : given;
        int reference = has(Role.COORDINATE_AND_COMPARE)
                ? all.size() - 1
                : projects && texture.shadow() ? PROJECTED_REFERENCE : -1;
        arguments.put(Role.SAMPLER, has(Role.SAMPLER) ? operand(Value.HANDLE, Role.SAMPLER) : handle);
        arguments.put(Role.COORDINATE, coordinates(all));
        arguments.put(
                Role.COMPARE, reference < 0 ? operand(ScalarKind.FLOAT, Role.COMPARE) : List.of(all.get(reference)));
        for (Role role : List.of(Role.LOD, Role.BIAS, Role.MIN_LOD, Role.DDX, Role.DDY)) {
            arguments.put(role, operand(ScalarKind.FLOAT, role));
        }
        for (Role role : List.of(Role.OFFSET, Role.OFFSETS)) {
            arguments.put(role, operand(ScalarKind.INT, role));
        }
        if (lookup.op() == TextureOp.GATHER) {
            arguments.put(Role.COMPONENT, List.of(integer(Role.COMPONENT)));
        }
    }
}
