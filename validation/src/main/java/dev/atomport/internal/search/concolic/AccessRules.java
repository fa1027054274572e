package dev.atomport.internal.search.concolic;

import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a {@link Recorder} follows values into and out of memory. What the run has written is found only at the address that it had. */
final class AccessRules {
    /** The operands of a texel's address that come before its coordinates. */
    private static final int FIRST_COORDINATE = 4;

    private static final int CHANNELS = 4;

    private AccessRules() {}

    /** Null unless it reads memory. */
    static Recorder.@Nullable Rule of(Instruction instruction) {
        if (instruction instanceof Instruction.Load load) {
            return load(load.address(), load);
        } else if (instruction instanceof Instruction.Atomic atomic) {
            return atomic(atomic);
        }
        return instruction instanceof Instruction.Texture lookup ? lookup(lookup) : null;
    }

    private static Recorder.Rule load(Address address, Instruction instruction) {
        ScalarKind[] kinds = instruction.results().stream().map(Value::kind).toArray(ScalarKind[]::new);
        Read[] reads = IntStream.range(0, kinds.length)
                .mapToObj(i -> read(address, i, kinds[i]))
                .toArray(Read[]::new);
        return (shadow, operands, i, r, value) -> {
            Term[] at = locate(address, operands);
            if (i == 0) {
                requireWithin(address, reads[0], at, shadow);
            }
            Term stored = shadow.recording.stored.get(placeOf(address, at, i));
            if (stored != null || address.resource() instanceof Value.Shared) {
                return stored == null || stored.value != value ? null : as(kinds[i], stored, at[1].suspect);
            }
            Term term = Term.of(kinds[i], reads[i], at, value);
            return reads[i].evaluate(term, shadow.recording.input) == value ? term : null;
        };
    }

    private static Term as(ScalarKind kind, Term term, boolean suspect) {
        Term same = term.kind == kind ? term : Term.apply(Op.BITCAST, kind, term);
        return suspect ? same.suspected() : same;
    }

    private static Read read(Address address, int index, ScalarKind kind) {
        if (address instanceof Address.Bytes bytes) {
            return new Read.Scalar(bytes.offsets().get(index), kind);
        }
        return new Read.Channel(
                index + (((Address.Texel) address).channel() instanceof Value.Literal first ? (int) first.bits() : 0));
    }

    /** The operands of a {@link Read}. */
    private static Term[] locate(Address address, Term[] operands) {
        if (!(address instanceof Address.Texel texel)) {
            return Arrays.copyOf(operands, 2);
        }
        Term zero = Term.constant(ScalarKind.INT, 0);
        int count = texel.coordinates().size();
        boolean layerIsSecond = texel.type().dimension() == TextureType.Dimension.D1;
        return new Term[] {
            operands[0],
            operands[FIRST_COORDINATE],
            count > 1 && !layerIsSecond ? operands[FIRST_COORDINATE + 1] : zero,
            count > (layerIsSecond ? 1 : 2) ? operands[FIRST_COORDINATE + count - 1] : zero,
            operands[1]
        };
    }

    private static Recording.Place placeOf(Address address, Term[] at, int index) {
        Object memory = address.resource() instanceof Value.Shared shared ? shared : (Object) at[0].value;
        return new Recording.Place(
                memory,
                address instanceof Address.Bytes bytes
                        ? at[1].value + bytes.offsets().get(index)
                        : ((at[3].value << Integer.SIZE) + (at[2].value << Short.SIZE) + at[1].value) * CHANNELS
                                + index);
    }

    private static void requireWithin(Address address, Read read, Term[] at, Shadow shadow) {
        if (!(address.resource() instanceof Value.Shared)) {
            requireWithin(read, at, shadow);
        }
    }

    private static void requireWithin(Read read, Term[] at, Shadow shadow) {
        Term within = Term.of(ScalarKind.BOOL, read.within, at, 0);
        if (within.free) {
            within.value = read.within.evaluate(within, shadow.recording.input);
            shadow.require(within, 1);
        }
    }

    static Recorder.Effect store(Instruction.Store store) {
        Address address = store.address();
        int first = address.operands().size();
        Read read = read(address, 0, store.values().get(0).kind());
        return (shadow, operands, r) -> {
            Term[] at = locate(address, operands);
            requireWithin(address, read, at, shadow);
            if (operands[first].kind.isFloating()) {
                shadow.note(store, operands[first]);
            }
            for (int i = first; i < operands.length; i++) {
                shadow.recording.stored.put(placeOf(address, at, i - first), operands[i]);
                if (!(address.resource() instanceof Value.Shared)) {
                    shadow.use(store, operands[i]);
                }
            }
            shadow.use(store, at[1]);
        };
    }

    private static Recorder.Rule atomic(Instruction.Atomic atomic) {
        Address address = atomic.address();
        Recorder.Rule load = load(address, atomic);
        ScalarKind kind = atomic.result().kind();
        Op op =
                switch (atomic.op()) {
                    case ADD -> Op.ADD;
                    case SUBTRACT -> Op.SUBTRACT;
                    case AND -> Op.AND;
                    case OR -> Op.OR;
                    case XOR -> Op.XOR;
                    case MIN -> Op.MIN;
                    case MAX -> Op.MAX;
                    default -> null;
                };
        return (shadow, operands, i, r, value) -> {
            Term before = load.result(shadow, operands, 0, r, value);
            if (!atomic.values().isEmpty()) {
                Term given = operands[operands.length - 1];
                Term after = op == null
                        ? given
                        : Term.apply(op, kind, before == null ? Term.constant(kind, value) : before, given);
                shadow.recording.stored.put(placeOf(address, locate(address, operands), 0), after);
                if (!(address.resource() instanceof Value.Shared)) {
                    shadow.use(atomic, after);
                }
            }
            return before;
        };
    }

    private static Recorder.@Nullable Rule lookup(Instruction.Texture lookup) {
        ScalarKind kind = lookup.results().get(0).kind();
        boolean gathers = lookup.op() == TextureOp.GATHER;
        if ((!gathers && lookup.op() != TextureOp.SAMPLE)
                || !kind.isFloating()
                || !lookup.argument(TextureOp.Role.COMPARE).isEmpty()) {
            return null;
        }
        int handle = lookup.operands()
                .indexOf(lookup.argument(TextureOp.Role.TEXTURE).get(0));
        int gathered = lookup.argument(TextureOp.Role.COMPONENT).stream()
                .mapToInt(component -> component instanceof Value.Literal literal ? (int) literal.bits() : 0)
                .sum();
        return (shadow, operands, i, r, value) -> {
            Term[] at = {operands[handle]};
            Read read =
                    new Read.Sample(gathers ? gathered : i, kind.decode(value), shadow.recording.input.at(at[0].value));
            if (i == 0) {
                requireWithin(read, at, shadow);
            }
            Term term = Term.of(kind, read, at, value);
            return Arrays.stream(operands).anyMatch(operand -> operand.suspect) ? term.suspected() : term;
        };
    }
}
