package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.SubgroupOp;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subgroup and quad built-ins. What one language lacks is made of the operations that its ports use. */
final class SubgroupBuiltins {
    private static final Type MASK = new Type.Vector(ScalarKind.UINT, 4);

    private final Code code;
    private final Scalars ops;

    SubgroupBuiltins(Code code, Scalars ops) {
        this.code = code;
        this.ops = ops;
    }

    List<Value> build(Builtin builtin, List<List<Value>> arguments) {
        List<Value> a = arguments.isEmpty() ? List.of() : arguments.get(0);
        List<Value> b = arguments.size() > 1 ? arguments.get(1) : List.of();
        return switch (builtin) {
            case VOTE_ALL,
                    VOTE_ANY,
                    REDUCE_ADD,
                    REDUCE_MUL,
                    REDUCE_MIN,
                    REDUCE_MAX,
                    REDUCE_AND,
                    REDUCE_OR,
                    REDUCE_XOR -> exchange(SubgroupOp.REDUCE, combiner(builtin), a, b);
            case INCLUSIVE_ADD,
                    INCLUSIVE_MUL,
                    INCLUSIVE_MIN,
                    INCLUSIVE_MAX,
                    INCLUSIVE_AND,
                    INCLUSIVE_OR,
                    INCLUSIVE_XOR -> exchange(SubgroupOp.INCLUSIVE_SCAN, combiner(builtin), a, b);
            case EXCLUSIVE_ADD,
                    EXCLUSIVE_MUL,
                    EXCLUSIVE_MIN,
                    EXCLUSIVE_MAX,
                    EXCLUSIVE_AND,
                    EXCLUSIVE_OR,
                    EXCLUSIVE_XOR -> exchange(SubgroupOp.EXCLUSIVE_SCAN, combiner(builtin), a, b);
            case CLUSTERED_ADD,
                    CLUSTERED_MUL,
                    CLUSTERED_MIN,
                    CLUSTERED_MAX,
                    CLUSTERED_AND,
                    CLUSTERED_OR,
                    CLUSTERED_XOR -> exchange(SubgroupOp.CLUSTERED_REDUCE, combiner(builtin), a, b);
            case MULTI_PREFIX_ADD, MULTI_PREFIX_MUL, MULTI_PREFIX_AND, MULTI_PREFIX_OR, MULTI_PREFIX_XOR ->
                exchange(SubgroupOp.PARTITIONED_SCAN, combiner(builtin), a, b);
            case MULTI_PREFIX_COUNT ->
                exchange(SubgroupOp.PARTITIONED_SCAN, Op.ADD, List.of(ops.convert(a.get(0), ScalarKind.UINT)), b);
            case QUAD_ANY, QUAD_ALL -> exchange(SubgroupOp.QUAD_REDUCE, combiner(builtin), a, b);
            case VOTE_EQUAL -> List.of(ops.fold(Op.AND, allEqual(a)));
            case VOTE_EQUAL_EACH -> allEqual(a);
            case ACTIVE_COUNT -> ask(SubgroupOp.BALLOT_COUNT, Type.UINT, ask(SubgroupOp.BALLOT, MASK, a, b), b);
            case PREFIX_COUNT ->
                ask(SubgroupOp.BALLOT_EXCLUSIVE_COUNT, Type.UINT, ask(SubgroupOp.BALLOT, MASK, a, b), b);
            case BALLOT, MATCH -> ask(namesake(builtin), MASK, a, b);
            case ELECT, INVERSE_BALLOT, BALLOT_BIT -> ask(namesake(builtin), Type.BOOL, a, b);
            case BALLOT_COUNT, BALLOT_INCLUSIVE_COUNT, BALLOT_EXCLUSIVE_COUNT, BALLOT_LSB, BALLOT_MSB ->
                ask(namesake(builtin), Type.UINT, a, b);
            case BROADCAST -> exchange(SubgroupOp.SHUFFLE, null, a, b);
            default -> exchange(namesake(builtin), null, a, b);
        };
    }

    private static SubgroupOp namesake(Builtin builtin) {
        return SubgroupOp.valueOf(builtin.name());
    }

    /** The rows are named for their operation. */
    private static Op combiner(Builtin builtin) {
        String operation = builtin.name().substring(builtin.name().lastIndexOf('_') + 1);
        return switch (operation) {
            case "MUL" -> Op.MULTIPLY;
            case "ALL" -> Op.AND;
            case "ANY" -> Op.OR;
            default -> Op.valueOf(operation);
        };
    }

    private List<Value> exchange(SubgroupOp op, @Nullable Op combiner, List<Value> value, List<Value> argument) {
        return code.results(
                new Instruction.Subgroup(code.temporariesLike(value), op, combiner, value, argument, code.origin()));
    }

    private List<Value> ask(SubgroupOp op, Type result, List<Value> value, List<Value> argument) {
        return code.results(
                new Instruction.Subgroup(code.temporaries(result), op, null, value, argument, code.origin()));
    }

    private List<Value> allEqual(List<Value> value) {
        List<Value> first = exchange(SubgroupOp.BROADCAST_FIRST, null, value, List.of());
        return exchange(
                SubgroupOp.REDUCE,
                Op.AND,
                Code.build(value.size(), i -> ops.equal(value.get(i), first.get(i))),
                List.of());
    }
}
