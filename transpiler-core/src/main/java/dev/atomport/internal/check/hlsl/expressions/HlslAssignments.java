package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Everything that writes: assignments, increments and {@code out} arguments. */
public final class HlslAssignments {
    private final HlslUnit unit;
    /** The expressions that read a part of a place, in case they turn out to be written. */
    private final IdentityHashMap<Expr, Part> parts = new IdentityHashMap<>();

    /** A part and what holds it. */
    record Part(PartOfPlace part, Expr holder) {}

    public HlslAssignments(HlslUnit unit) {
        this.unit = unit;
    }

    /** The value of a part, which can also be assigned. */
    Expr readPart(PartOfPlace part, Expr holder, Origin origin) {
        EvaluateOnce once = new EvaluateOnce();
        Expr repeatable = holder;
        if (part instanceof MatrixSwizzle swizzle && !swizzle.isInOneRow()) {
            repeatable = Exprs.isPlace(holder) ? once.place(holder, false) : once.value(holder, "matrix");
        }
        Expr value = once.finish(part.read(repeatable, origin), origin.derived());
        if (!Exprs.isPlace(value)) {
            parts.put(value, new Part(part, holder));
        }
        return value;
    }

    @Nullable
    Part partOf(Expr expr) {
        return parts.get(expr);
    }

    public Expr assign(Expr written, Expr value, Origin origin) {
        Expr target = writable(written);
        HlslPipeline.refuseQuery(target.type(), "assigned", origin);
        Expr converted = unit.conversions.implicit(value, target.type());
        Part part = parts.get(target);
        if (part == null) {
            return flavoured(new Expr.Assign(null, target, converted, origin), target);
        }
        EvaluateOnce once = new EvaluateOnce();
        boolean repeats = part.part() instanceof MatrixSwizzle || EvaluateOnce.hasSideEffects(part.holder());
        Expr stored = repeats || EvaluateOnce.hasSideEffects(converted) ? once.snapshot(converted, "value") : converted;
        Expr holder = once.place(part.holder(), false);
        store(once, part.part(), holder, stored, origin);
        return once.finish(part.part().read(holder, origin.derived()), origin);
    }

    Expr compound(BinaryOp op, Expr written, Expr value, Origin origin) {
        Expr target = writable(written);
        ScalarKind kind = unit.operators.operandKind(op, target, value);
        Type.Numeric type = ((Type.Numeric) target.type()).withKind(kind);
        if (!parts.containsKey(target) && Types.kind(target.type()) != ScalarKind.BOOL) {
            Expr operand = op.isShift() ? unit.operators.count(value, type) : unit.conversions.implicit(value, type);
            return flavoured(new Expr.Assign(op, target, operand, origin), target);
        }
        EvaluateOnce once = new EvaluateOnce();
        boolean effects = EvaluateOnce.hasSideEffects(value) || EvaluateOnce.hasSideEffects(target);
        Expr operand = effects ? once.snapshot(HlslConversions.unpromoted(value), "value") : value;
        Expr place = repeatable(once, target, false);
        Expr result = assign(place, unit.operators.binary(op, place, operand, origin.derived()), origin);
        return once.finish(result, origin.derived());
    }

    /** {@code ++} or {@code --}. */
    Expr step(UnaryOp op, Expr written, Origin origin) {
        Expr target = writable(written);
        if (Types.kind(target.type()) == ScalarKind.BOOL) {
            throw HlslCheckProblem.BAD_OPERAND.refuse(origin, op.symbol(), target.type());
        } else if (!parts.containsKey(target)) {
            return flavoured(new Expr.Unary(op, target, origin), target);
        }
        BinaryOp change = op.symbol().equals("++") ? BinaryOp.ADD : BinaryOp.SUBTRACT;
        Expr one = Exprs.number(Types.kind(target.type()), 1, origin);
        if (!op.isPostfix()) {
            return compound(change, target, one, origin);
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr place = repeatable(once, target, false);
        Expr before = once.hold(place, "before");
        once.add(discarding(compound(change, place, one, origin.derived()), origin.derived()));
        return once.finish(before, origin);
    }

    /** A statement that evaluates an expression, less the pure value that its desugared form ends in. */
    public static Stmt discarding(Expr expr, Origin origin) {
        if (expr instanceof Expr.Binary binary
                && binary.left() instanceof Expr.Atomic atomic
                && atomic.place() instanceof Expr.Counter
                && atomic.op() == AtomicOp.SUBTRACT) {
            return new Stmt.Evaluate(Trees.withOrigin(atomic, binary.origin()), origin); // DecrementCounter's "- 1"
        }
        if (!HlslTypeResolver.isData(expr.type())
                && !EvaluateOnce.hasSideEffects(expr)
                && !(expr.type() instanceof Type.None)) {
            return new Stmt.Group(List.of(), origin); // GLSL cannot so much as name a buffer
        }
        if (!(expr instanceof Expr.Sequence sequence)) {
            return new Stmt.Evaluate(expr, origin);
        }
        List<Stmt> statements = new ArrayList<>(sequence.statements());
        if (sequence.value() != null && EvaluateOnce.hasSideEffects(sequence.value())) {
            statements.add(discarding(sequence.value(), origin.derived()));
        }
        return new Stmt.Group(statements, origin);
    }

    /**
     * A call whose {@code out} and {@code inout} arguments are places of the parameters' own types. Any other goes
     * through a temporary that is converted and assigned afterwards. So does one that overlaps an earlier one, since DXC
     * copies back from left to right and GLSL in any order.
     */
    Expr call(List<Expr> arguments, List<Variable> parameters, Function<List<Expr>, Expr> call) {
        List<Expr> passed = new ArrayList<>(arguments.size());
        BitSet indirect = new BitSet();
        WrittenPlaces written = new WrittenPlaces();
        for (int i = 0; i < arguments.size(); i++) {
            Variable parameter = parameters.get(i);
            Expr argument = arguments.get(i);
            boolean out = parameter.storage().writesBack();
            passed.add(out ? unwrapped(argument) : unit.conversions.implicit(argument, parameter.type()));
            if (out) {
                Part part = parts.get(passed.get(i));
                boolean direct = passesDirectly(passed.get(i), parameter);
                indirect.set(i, !written.add(part == null ? passed.get(i) : part.holder(), direct));
            }
        }
        if (indirect.isEmpty()) {
            return call.apply(passed);
        }
        EvaluateOnce once = new EvaluateOnce();
        boolean effects = passed.stream().anyMatch(EvaluateOnce::hasSideEffects);
        List<Stmt> copiesBack = new ArrayList<>();
        for (int i = 0; i < passed.size(); i++) {
            Variable parameter = parameters.get(i);
            Expr argument = passed.get(i);
            if (!parameter.storage().writesBack()) {
                // Structs and arrays have their turn among the written arguments; numbers come after them all.
                if (effects && !(argument.type() instanceof Type.Numeric)) {
                    passed.set(
                            i,
                            Exprs.isPlace(argument)
                                    ? once.place(argument, true)
                                    : once.hold(argument, parameter.name()));
                }
            } else if (!indirect.get(i)) {
                passed.set(i, effects ? once.place(argument, true) : argument);
            } else {
                passed.set(i, standIn(once, argument, parameter, copiesBack));
            }
        }
        Expr made = call.apply(passed);
        Expr result = made.type() instanceof Type.None ? null : once.hold(made, "result");
        if (result == null) {
            once.add(Exprs.evaluate(made));
        }
        copiesBack.forEach(once::add);
        return once.finish(result, made.origin().derived());
    }

    private Expr standIn(EvaluateOnce once, Expr argument, Variable parameter, List<Stmt> copiesBack) {
        if (isGlobalResource(argument)) {
            return once.hold(unit.conversions.implicit(argument, parameter.type()), parameter.name());
        }
        Expr place = repeatable(once, writable(argument), true);
        Origin cause = argument.origin().derived();
        Expr temporary = parameter.storage() == Variable.Storage.INOUT_PARAMETER
                ? once.hold(unit.conversions.implicit(place, parameter.type()), parameter.name())
                : once.declare(parameter.name(), parameter.type(), cause);
        copiesBack.add(discarding(assign(place, temporary, cause), cause));
        return temporary;
    }

    private boolean passesDirectly(Expr argument, Variable parameter) {
        return !isGlobalResource(argument)
                && !parts.containsKey(writable(argument))
                && HlslConversions.isInterchangeable(argument.type(), parameter.type());
    }

    /** DXC lets one be passed to an {@code inout} parameter, though nothing can be written back. */
    private static boolean isGlobalResource(Expr argument) {
        return Types.isHandle(Types.innermost(argument.type())) && whyNotWritable(argument) != null;
    }

    private Expr repeatable(EvaluateOnce once, Expr target, boolean pinned) {
        Part part = parts.get(target);
        return part == null
                ? once.place(target, pinned)
                : readPart(
                        part.part(),
                        once.place(part.holder(), pinned),
                        target.origin().derived());
    }

    private static void store(EvaluateOnce once, PartOfPlace part, Expr holder, Expr value, Origin origin) {
        for (Expr assignment : part.write(holder, value, origin.derived())) {
            once.add(Exprs.evaluate(assignment));
        }
    }

    private Expr flavoured(Expr assignment, Expr target) {
        return unit.subtypes.mark(assignment, unit.subtypes.of(target));
    }

    /** A cast to a place's own type is still that place, and one to fewer components is its leading ones. */
    private Expr unwrapped(Expr target) {
        if (target instanceof Expr.Convert cast && !parts.containsKey(target)) {
            if (cast.type().equals(cast.operand().type())) {
                return unwrapped(cast.operand());
            } else if (cast.operand().type() instanceof Type.Vector whole
                    && cast.type().equals(Types.vector(whole.kind(), (int) Types.components(cast.type())))) {
                return Exprs.components(unwrapped(cast.operand()), 0, (int) Types.components(cast.type()));
            }
        }
        return target;
    }

    private Expr writable(Expr written) {
        Expr target = unwrapped(written);
        Part part = parts.get(target);
        String reason = whyNotWritable(part == null ? target : part.holder());
        if (reason != null) {
            throw HlslCheckProblem.NOT_ASSIGNABLE.refuse(written.origin(), reason);
        }
        return target;
    }

    /** What the target is, if it cannot be written. */
    public static @Nullable String whyNotWritable(Expr target) {
        if (target instanceof Expr.Swizzle swizzle) {
            boolean repeats = swizzle.letters().chars().distinct().count()
                    < swizzle.letters().length();
            return repeats ? "a swizzle that repeats a component" : whyNotWritable(swizzle.base());
        } else if (target instanceof Expr.Member member) {
            return whyNotWritable(member.base());
        } else if (target instanceof Expr.Index index) {
            return whyNotWritable(index.base());
        } else if (target instanceof Expr.Ref ref) {
            Variable variable = ref.variable();
            if (variable.storage() == Variable.Storage.RESOURCE) {
                return "'" + variable.name() + "', which the host supplies";
            }
            return variable.has(Qualifier.CONST) ? "the constant '" + variable.name() + "'" : null;
        } else if (target instanceof Expr.Contents contents) {
            return contents.bufferType().access() == Access.READ ? "a read-only buffer" : null;
        } else if (target instanceof Expr.Texture) {
            return "a read-only texture or buffer";
        }
        return target instanceof Expr.Texel ? null : "a temporary value";
    }
}
