package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-ins that put several small numbers into one word, take them out, or compute on them there. */
final class PackingBuiltins {
    /** DXC's scale in {@code D3DCOLORtoUBYTE4}, which rounds though the conversion truncates. */
    private static final double COLOR_SCALE = 255.001953;

    private final Scalars ops;

    PackingBuiltins(Scalars ops) {
        this.ops = ops;
    }

    /** The result, or null if it is not one of these. */
    @Nullable
    List<Value> build(Builtin builtin, List<List<Value>> arguments, Type.Numeric result) {
        List<Value> a = arguments.get(0);
        Value word = a.get(0);
        int count = result.components();
        ScalarKind kind = result.kind();
        return switch (builtin) {
            case PACK_UNORM_2X16, PACK_UNORM_4X8 -> packNormalised(a, false);
            case PACK_SNORM_2X16, PACK_SNORM_4X8 -> packNormalised(a, true);
            case UNPACK_UNORM_2X16, UNPACK_UNORM_4X8 -> unpackNormalised(word, count, false);
            case UNPACK_SNORM_2X16, UNPACK_SNORM_4X8 -> unpackNormalised(word, count, true);
            case PACK_HALF_2X16 ->
                List.of(join(Code.each(a, x -> ops.compute(ScalarKind.UINT, Op.TO_HALF_BITS, x)), Short.SIZE));
            case UNPACK_HALF_2X16 ->
                Code.build(
                        count, i -> ops.compute(kind, Op.FROM_HALF_BITS, shift(Op.SHIFT_RIGHT, word, i * Short.SIZE)));
            case PACK_DOUBLE_2X32, UNPACK_DOUBLE_2X32, PACK_FLOAT_2X16, UNPACK_FLOAT_2X16, REPACK ->
                split(join(a, word.kind().bits()), kind, count);
            case PACK_U8 -> List.of(join(a, Byte.SIZE));
            case PACK_CLAMP_U8 -> List.of(join(Code.each(a, x -> ops.clamp(x, 0, 0xFF)), Byte.SIZE));
            case PACK_CLAMP_S8 ->
                List.of(join(Code.each(a, x -> ops.clamp(x, Byte.MIN_VALUE, Byte.MAX_VALUE)), Byte.SIZE));
            case UNPACK_U8U32, UNPACK_U8U16, UNPACK_S8S32, UNPACK_S8S16 -> bytes(word, kind);
            case COLOR_TO_UBYTE4 ->
                Code.each(
                        List.of(a.get(2), a.get(1), word, a.get(3)),
                        x -> ops.convert(ops.multiply(x, Scalars.number(x.kind(), COLOR_SCALE)), kind));
            case DOT4_ADD_U8, DOT4_ADD_I8 ->
                accumulate(bytes(word, kind), bytes(arguments.get(1).get(0), kind), arguments.get(2));
            case DOT2_ADD -> accumulate(as(kind, a), as(kind, arguments.get(1)), arguments.get(2));
            case ADD_UINT64 -> addPairs(a, arguments.get(1));
            case MSAD4 -> maskedDifferences(word, join(arguments.get(1), Integer.SIZE), arguments.get(2));
            default -> null;
        };
    }

    private List<Value> as(ScalarKind kind, List<Value> value) {
        return Code.each(value, x -> ops.convert(x, kind));
    }

    private Value shift(Op op, Value value, int bits) {
        return bits == 0 ? value : ops.apply(op, value, Scalars.number(ScalarKind.UINT, bits));
    }

    private Value unsigned(Value value) {
        return ops.bitcast(value, ScalarKind.integer(value.kind().bits(), false));
    }

    /** The low bits of each part in one unsigned integer of 32 or 64 bits, the first lowest. */
    Value join(List<Value> parts, int bits) {
        ScalarKind whole = parts.size() * bits > Integer.SIZE ? ScalarKind.UINT64 : ScalarKind.UINT;
        return ops.fold(Op.OR, Code.build(parts.size(), i -> {
            Value part = ops.convert(unsigned(parts.get(i)), whole);
            Value field = parts.get(i).kind().bits() > bits
                    ? ops.apply(Op.AND, part, new Value.Literal(whole, (1L << bits) - 1))
                    : part;
            return shift(Op.SHIFT_LEFT, field, i * bits);
        }));
    }

    /** The bits of a scalar as several narrower ones, the lowest first. */
    List<Value> split(Value whole, ScalarKind kind, int count) {
        Value bits = unsigned(whole);
        ScalarKind field = ScalarKind.integer(kind.bits(), kind.isSignedInteger());
        return Code.build(
                count, i -> ops.bitcast(ops.convert(shift(Op.SHIFT_RIGHT, bits, i * kind.bits()), field), kind));
    }

    /** The four low bytes, each extended to a kind. */
    private List<Value> bytes(Value word, ScalarKind kind) {
        return as(kind, split(word, ScalarKind.integer(Byte.SIZE, kind.isSignedInteger()), Integer.BYTES));
    }

    private static Value scale(int bits, boolean signed) {
        return Scalars.number(ScalarKind.FLOAT, (1 << (signed ? bits - 1 : bits)) - 1);
    }

    private List<Value> packNormalised(List<Value> value, boolean signed) {
        int bits = Integer.SIZE / value.size();
        List<Value> fields = Code.each(value, x -> {
            Value scaled = ops.multiply(ops.clamp(x, signed ? -1 : 0, 1), scale(bits, signed));
            return ops.convert(ops.apply(Op.ROUND, scaled), ScalarKind.integer(Integer.SIZE, signed));
        });
        // Only a sign reaches beyond its field.
        return List.of(
                signed
                        ? join(fields, bits)
                        : ops.fold(
                                Op.OR, Code.build(fields.size(), i -> shift(Op.SHIFT_LEFT, fields.get(i), i * bits))));
    }

    private List<Value> unpackNormalised(Value word, int count, boolean signed) {
        int bits = Integer.SIZE / count;
        List<Value> fields = Code.build(
                count,
                i -> signed
                        ? shift(
                                Op.SHIFT_RIGHT,
                                shift(Op.SHIFT_LEFT, ops.convert(word, ScalarKind.INT), Integer.SIZE - (i + 1) * bits),
                                Integer.SIZE - bits)
                        : ops.apply(
                                Op.AND,
                                shift(Op.SHIFT_RIGHT, word, i * bits),
                                Scalars.number(word.kind(), (1 << bits) - 1)));
        return Code.each(fields, field -> {
            Value number = ops.divide(ops.convert(field, ScalarKind.FLOAT), scale(bits, signed));
            return signed ? ops.apply(Op.MAX, number, Scalars.number(ScalarKind.FLOAT, -1)) : number;
        });
    }

    private List<Value> accumulate(List<Value> a, List<Value> b, List<Value> sum) {
        return List.of(ops.add(
                ops.fold(Op.ADD, Code.build(a.size(), i -> ops.multiply(a.get(i), b.get(i)))), sum.get(0)));
    }

    private List<Value> addPairs(List<Value> a, List<Value> b) {
        List<Value> sums = new ArrayList<>();
        for (int i = 0; i < a.size(); i += 2) {
            sums.addAll(split(
                    ops.add(join(a.subList(i, i + 2), Integer.SIZE), join(b.subList(i, i + 2), Integer.SIZE)),
                    ScalarKind.UINT,
                    2));
        }
        return List.copyOf(sums);
    }

    /** For each of four alignments, the differences from those bytes of the reference that are not zero. */
    private List<Value> maskedDifferences(Value reference, Value source, List<Value> sums) {
        List<Value> wanted = bytes(reference, ScalarKind.UINT);
        List<Value> given = as(ScalarKind.UINT, split(source, ScalarKind.UINT8, Long.BYTES - 1));
        Value zero = Scalars.number(ScalarKind.UINT, 0);
        return Code.build(
                sums.size(),
                i -> ops.add(sums.get(i), ops.fold(Op.ADD, Code.build(wanted.size(), k -> {
                    Value a = wanted.get(k);
                    Value b = given.get(i + k);
                    return ops.select(
                            ops.equal(a, zero), zero, ops.subtract(ops.apply(Op.MAX, a, b), ops.apply(Op.MIN, a, b)));
                }))));
    }
}
