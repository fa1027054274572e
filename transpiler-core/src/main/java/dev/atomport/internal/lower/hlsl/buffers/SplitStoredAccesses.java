package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.StatementRewriter;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Breaks accesses to memory into those that its HLSL declaration allows: a struct or array whose stored type differs is
 * copied part by part, which also leaves padding unwritten, and what is no longer a place is read, changed and assigned.
 * An argument that is no longer a place, or that the callee could see under another name, is copied in and out.
 *
 * <pre>{@code
 * points[i] = p;    =>  points[i].mass = p.mass; points[i].position = p.position;
 * queue.count++;    =>  queue.count = queue.count + 1u;
 * }</pre>
 */
@Contract(rejects = Form.WHOLE_COMPARISON)
public final class SplitStoredAccesses extends StatementRewriter {
    private static final int LONGEST_UNROLLED = 4;

    private final Budget spelled = Budget.ofSpelledParts();
    private final StoragePlan plan;
    private final StoredAccess access;
    private final AliasedArguments aliased;

    public SplitStoredAccesses(Shader shader, StoragePlan plan) {
        super(Form.BUFFER, Form.SHARED, Form.WRITTEN_BACK);
        this.aliased = new AliasedArguments(shader);
        this.plan = plan;
        this.access = new StoredAccess(plan);
    }

    @Override
    protected Stmt local(Stmt.Declare declare) {
        Expr initialiser = declare.initialiser();
        if (initialiser == null || !isCopiedByParts(initialiser)) {
            return super.local(declare);
        }
        Expr source = place(initialiser);
        Variable variable = remember(declare.variable(), declare.variable().mutable());
        EvaluateOnce once = new EvaluateOnce();
        Expr stable = located(source, false, once);
        once.add(new Stmt.Declare(variable, null, declare.origin().derived()));
        copy(Exprs.ref(variable, declare.origin()), stable, once::add, 0);
        return PortNodes.statement(once.finish(null, declare.origin()), declare.origin());
    }

    @Override
    protected Expr discarded(Expr expr) {
        return isSplitWrite(expr) ? write(expr, false) : expression(expr);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (isSplitWrite(expr)) {
            return write(expr, true);
        } else if (expr instanceof Expr.Length length) {
            return new Expr.Length(place(length.array()), length.origin());
        } else if (plan.formOf(expr) != null) {
            return read(place(expr));
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size() && (expr instanceof Expr.Call || expr instanceof Expr.Intrinsic); i++) {
            if (isCopied(expr, i)) {
                return callThroughTemporaries(expr);
            }
        }
        return super.expression(expr);
    }

    /** Rewrites a place's indices, and leaves it a place. */
    private Expr place(Expr place) {
        if (plan.formOf(place) == null) {
            return expression(place);
        } else if (place instanceof Expr.Index index) {
            return new Expr.Index(place(index.base()), expression(index.index()), index.origin());
        } else if (place instanceof Expr.Member || place instanceof Expr.Swizzle) {
            return Trees.withOperands(place, List.of(place(Trees.operands(place).get(0))));
        }
        return super.expression(place);
    }

    /**
     * A place whose parts can be reached one by one. In a raw buffer, where three or more would repeat an address that varies,
     * a local holds that; {@link DeclareStorage} gives it its value.
     */
    private Expr located(Expr place, boolean pinned, EvaluateOnce once) {
        Expr stable = once.place(place, pinned);
        BlockForm form = plan.formOf(stable);
        if (form != null
                && form.kind() == BlockForm.Kind.RAW
                && !(stable instanceof Expr.Swizzle)
                && varies(stable)
                && accesses(stable) > 2) {
            Variable offset = once.declare("offset", Type.UINT, place.origin()).variable();
            plan.heldOffsets.put(stable, offset);
            plan.heldPlaces.put(offset, stable);
        }
        return stable;
    }

    private static boolean varies(Expr place) {
        if (place instanceof Expr.Index index && Constants.evaluate(index.index()) == null) {
            return true;
        }
        return !(place instanceof Expr.Contents) && varies(Trees.operands(place).get(0));
    }

    /** How many loads it takes, counted up to three. */
    private int accesses(Expr place) {
        int count = access.readsWhole(place) ? 1 : 0;
        for (int i = 0; !access.readsWhole(place) && count < 3 && i < Types.partCount(place.type()); i++) {
            count += accesses(part(place, i));
        }
        return count;
    }

    private boolean isCopiedByParts(Expr value) {
        return !(value.type() instanceof Type.Numeric) && !access.readsWhole(value);
    }

    private boolean isSplitWrite(Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            return !access.staysPlace(assign.target()) || isCopiedByParts(assign.value());
        }
        return expr instanceof Expr.Unary unary && unary.op().assigns() && !access.staysPlace(unary.operand());
    }

    private Expr read(Expr place) {
        if (access.readsWhole(place)) {
            return place;
        } else if (place instanceof Expr.Contents) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                    place.origin(), "value for a whole block; name one of its members");
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr stable = located(place, false, once);
        if (place.type() instanceof Type.Numeric) {
            return once.finish(Trees.withOrigin(assemble(stable), place.origin()), place.origin());
        }
        Expr value = once.declare(GeneratedNames.nameFor(place.type()), place.type(), place.origin());
        copy(value, stable, once::add, 0);
        return once.finish(value, place.origin());
    }

    /** The value of a numeric place whose indices can be repeated. */
    private Expr assemble(Expr place) {
        if (access.readsWhole(place)) {
            return place;
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < Types.partCount(place.type()); i++) {
            parts.add(assemble(part(place, i)));
        }
        return PortNodes.construct(place.type(), parts, place.origin().derived());
    }

    private Expr write(Expr write, boolean used) {
        Expr target = place(Trees.operands(write).get(0));
        EvaluateOnce once = new EvaluateOnce();
        if (write instanceof Expr.Assign assign && assign.op() == null) {
            Expr value = place(assign.value());
            if (!used && access.writesWhole(target) && !isCopiedByParts(value)) {
                return new Expr.Assign(null, target, read(value), write.origin());
            }
            Expr stable = located(target, EvaluateOnce.hasSideEffects(value), once);
            Expr source = used ? once.hold(read(value), "assigned") : source(stable, value, once);
            copy(stable, source, once::add, 0);
            return once.finish(used ? source : null, write.origin());
        }
        return update(write, target, used, once);
    }

    /** The value to copy from, in a form that can be taken apart while the target is being written. */
    private Expr source(Expr target, Expr value, EvaluateOnce once) {
        if (value instanceof Expr.Construct list && !(list.type() instanceof Type.Numeric)) {
            List<Expr> parts = new ArrayList<>();
            for (Expr part : list.parts()) {
                boolean stays = !EvaluateOnce.hasSideEffects(list) && !readsSharedMemory(part);
                parts.add(stays && isMentionedOnce(part) ? part : once.hold(part, GeneratedNames.nameFor(part.type())));
            }
            return Trees.withOperands(list, parts);
        }
        if (value instanceof Expr.Construct list
                && list.type() instanceof Type.Matrix matrix
                && splitsIntoVectors(list, matrix, target)) {
            return value;
        }
        boolean apart =
                value.type() instanceof Type.Numeric ? !readsSharedMemory(value) : !access.mayOverlap(target, value);
        if (Exprs.isPlace(value) && apart) {
            return located(value, mentions(value, PortNodes.rootVariable(target)), once);
        }
        return once.hold(read(value), GeneratedNames.nameFor(value.type()));
    }

    /** Whether a matrix's constructor can be stored as the constructors of its vectors, one after the other. */
    private boolean splitsIntoVectors(Expr.Construct list, Type.Matrix matrix, Expr target) {
        boolean splits =
                !EvaluateOnce.hasSideEffects(list) && !readsMemory(list) && access.writesWhole(part(target, 0));
        for (int i = 0; splits && i < matrix.vectors(); i++) {
            splits = PortNodes.parts(list, i * matrix.size(), matrix.size()) != null;
        }
        return splits;
    }

    /** Whether it may read what a store to a buffer changes, also through another view of it. */
    private static boolean readsMemory(Expr expr) {
        return expr instanceof Expr.Contents
                || expr instanceof Expr.Texel
                || expr instanceof Expr.Texture
                || readsSharedMemory(expr)
                || Trees.operands(expr).stream().anyMatch(SplitStoredAccesses::readsMemory);
    }

    private static boolean isMentionedOnce(Expr part) {
        return part.type() instanceof Type.Scalar || part.type() instanceof Type.Vector || Exprs.isPlace(part);
    }

    private static boolean readsSharedMemory(Expr expr) {
        if (expr instanceof Expr.Ref || expr instanceof Expr.Contents) {
            return !EvaluateOnce.isRepeatable(expr);
        }
        return Trees.operands(expr).stream().anyMatch(SplitStoredAccesses::readsSharedMemory);
    }

    /** Whether an index of a place depends on a variable. */
    private static boolean mentions(Expr expr, @Nullable Variable variable) {
        if (expr instanceof Expr.Ref ref) {
            return ref.variable().equals(variable) && ref.variable().storage() != Variable.Storage.RESOURCE;
        }
        return Trees.operands(expr).stream().anyMatch(operand -> mentions(operand, variable));
    }

    private Expr update(Expr write, Expr target, boolean used, EvaluateOnce once) {
        Origin origin = write.origin().derived();
        Expr operand = write instanceof Expr.Assign assign
                ? expression(assign.value())
                : PortNodes.number(1, target.type(), origin);
        boolean effects = EvaluateOnce.hasSideEffects(operand);
        Expr stable = once.place(target, effects);
        operand = effects ? once.hold(operand, "operand") : operand;
        boolean postfix =
                used && write instanceof Expr.Unary unary && unary.op().isPostfix();
        Expr before = postfix ? once.hold(assemble(stable), "previous") : assemble(stable);
        BinaryOp op = operatorOf(write);
        Expr left = op.isShift() ? before : Exprs.convert(before, operand.type());
        Expr after = Exprs.convert(Exprs.binary(op, left, operand, origin), target.type());
        if ((used && !postfix) || !access.writesWhole(stable)) {
            after = once.hold(after, "updated");
        }
        copy(stable, after, once::add, 0);
        return once.finish(used ? postfix ? before : after : null, write.origin());
    }

    /** The operator that a compound assignment, an increment or a decrement applies. */
    public static BinaryOp operatorOf(Expr write) {
        if (write instanceof Expr.Unary unary) {
            boolean adds = unary.op() == UnaryOp.PRE_INCREMENT || unary.op() == UnaryOp.POST_INCREMENT;
            return adds ? BinaryOp.ADD : BinaryOp.SUBTRACT;
        }
        return Objects.requireNonNull(((Expr.Assign) write).op());
    }

    private boolean isCopied(Expr call, int position) {
        Expr argument = Trees.operands(call).get(position);
        // DXC's SPIR-V is invalid where a function writes through a pointer that it is given.
        return Trees.writesOperand(call, position)
                && (!access.staysPlace(argument)
                        || Pointers.leadsTo(argument)
                        || (call instanceof Expr.Call own && aliased.isAliased(own, position)));
    }

    private Expr callThroughTemporaries(Expr call) {
        List<Expr> arguments = new ArrayList<>(Trees.operands(call));
        boolean effects = arguments.stream().anyMatch(EvaluateOnce::hasSideEffects);
        EvaluateOnce once = new EvaluateOnce();
        List<Stmt> copiesBack = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            if (!Trees.writesOperand(call, i)) {
                arguments.set(i, effects ? once.snapshot(expression(argument), "argument") : expression(argument));
                continue;
            }
            if (!effects && !isCopied(call, i)) {
                arguments.set(i, place(argument));
                continue;
            }
            Expr place = once.place(place(argument), true);
            arguments.set(i, place);
            if (isCopied(call, i)) {
                boolean read = call instanceof Expr.Call own
                        && own.function().parameters().get(i).storage() == Variable.Storage.INOUT_PARAMETER;
                String name = GeneratedNames.nameOf(place, "result") + "Copy";
                boolean whole = read && !isCopiedByParts(place);
                Expr temporary =
                        whole ? once.hold(assemble(place), name) : once.declare(name, place.type(), place.origin());
                if (read && !whole) {
                    copy(temporary, place, once::add, 0);
                }
                copy(place, temporary, copiesBack::add, 0);
                arguments.set(i, temporary);
            }
        }
        Expr rebuilt = Trees.rebuild(call, arguments, call.origin().derived());
        Expr result = call.type() instanceof Type.None ? null : once.hold(rebuilt, "result");
        if (result == null) {
            once.add(Exprs.evaluate(rebuilt));
        }
        copiesBack.forEach(once::add);
        return once.finish(result, call.origin());
    }

    /** Assigns a value part by part; {@code depth} counts the loops round it. */
    private void copy(Expr target, Expr source, Consumer<Stmt> out, int depth) {
        Origin origin = target.origin().derived();
        spelled.spend(1, origin);
        if (access.writesWhole(target) && !isCopiedByParts(source)) {
            out.accept(Exprs.assign(target, assemble(source), origin));
        } else if (target.type() instanceof Type.Array array
                && array.length() > LONGEST_UNROLLED
                && !(source instanceof Expr.Construct)) {
            Variable counter = Variable.temporary("ijk".substring(depth % 3, depth % 3 + 1), Type.INT, origin);
            Expr index = Exprs.ref(counter, origin);
            List<Stmt> body = new ArrayList<>();
            copy(new Expr.Index(target, index, origin), new Expr.Index(source, index, origin), body::add, depth + 1);
            out.accept(PortNodes.countingLoop(counter, PortNodes.length(array, origin), body, origin));
        } else {
            for (int i = 0; i < Types.partCount(target.type()); i++) {
                copy(part(target, i), part(source, i), out, depth);
            }
        }
    }

    private static Expr part(Expr whole, int position) {
        if (whole instanceof Expr.Construct list && !(list.type() instanceof Type.Numeric)) {
            return list.parts().get(position);
        } else if (whole instanceof Expr.Construct && whole.type() instanceof Type.Matrix matrix) {
            return Objects.requireNonNull(PortNodes.parts(whole, position * matrix.size(), matrix.size()));
        } else if (whole instanceof Expr.Swizzle swizzle) {
            return Exprs.components(swizzle.base(), swizzle.component(position), 1);
        } else if (whole.type() instanceof Type.Vector) {
            return Exprs.components(whole, position, 1);
        }
        return whole.type() instanceof StructType ? Exprs.member(whole, position) : Exprs.index(whole, position);
    }
}
