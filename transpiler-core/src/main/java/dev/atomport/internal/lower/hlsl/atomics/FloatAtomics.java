package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * HLSL's only atomics on floats are exchanges, so the others work on the float's bits, in a function for each destination.
 * Its loop compares bits, which lets it end on a NaN, and its first attempt is its load, so it makes no plain access.
 *
 * <pre>{@code
 * atomicAdd(sums[i], x);  =>  atomicAddSums(i, x);
 *
 * float atomicAddSums(uint index, float amount) {
 *     uint previousBits = 0; uint expectedBits;
 *     do {
 *         expectedBits = previousBits;
 *         previousBits = atomicCompSwap(sums[index], expectedBits, asuint(asfloat(expectedBits) + amount));
 *     } while (previousBits != expectedBits);
 *     return asfloat(previousBits);
 * }
 * }</pre>
 */
public final class FloatAtomics {
    private final ShaderModel model;
    private final Consumer<Decl> declare;
    private final Map<List<Object>, FunctionSymbol> functions = new HashMap<>();

    public FloatAtomics(ShaderModel model, Consumer<Decl> declare) {
        this.model = model;
        this.declare = declare;
    }

    /** Whether HLSL has the operation on a place that is declared with this floating-point kind. */
    public static boolean isNative(AtomicOp op, ScalarKind kind, ShaderModel model) {
        return kind == ScalarKind.FLOAT && !model.isLegacy() && (op == AtomicOp.EXCHANGE || op == AtomicOp.STORE);
    }

    /**
     * An atomic as HLSL can do it.
     *
     * @param atomic whose place holds either its values or their bits
     * @param kind of its operands and its result
     */
    public Expr lower(Expr.Atomic atomic, ScalarKind kind) {
        ScalarKind stored = Types.kind(atomic.place().type());
        if (!kind.isFloating() || (stored == kind && isNative(atomic.op(), kind, model))) {
            return atomic;
        } else if (kind == ScalarKind.HALF) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(atomic.origin(), "16-bit atomics");
        }
        return switch (atomic.op()) {
            case ADD, SUBTRACT, MIN, MAX -> call(atomic, kind);
            default -> direct(atomic, kind, stored);
        };
    }

    private static Expr direct(Expr.Atomic atomic, ScalarKind kind, ScalarKind stored) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : atomic.operands()) {
            operands.add(PortNodes.reinterpret(operand, stored));
        }
        AtomicOp op = atomic.op();
        if (op == AtomicOp.LOAD && stored == kind) {
            Expr zero = Exprs.real(kind, 0, atomic.origin());
            operands = List.of(zero, zero);
            op = AtomicOp.COMPARE_EXCHANGE;
        }
        Expr result = new Expr.Atomic(op, atomic.place(), operands, atomic.ordering(), atomic.origin());
        return op == AtomicOp.STORE ? result : PortNodes.reinterpret(result, kind);
    }

    private Expr call(Expr.Atomic atomic, ScalarKind kind) {
        Origin origin = atomic.origin().derived();
        Destination destination = new Destination(origin);
        destination.key.addAll(List.of(atomic.op(), kind, atomic.ordering().asPorted()));
        Expr place = destination.generalise(atomic.place());
        boolean sums = atomic.op() == AtomicOp.ADD || atomic.op() == AtomicOp.SUBTRACT;
        Expr operand = destination.parameter(
                sums ? "amount" : "candidate", atomic.operands().get(0));
        FunctionSymbol function = functions.get(destination.key);
        if (function == null) {
            String name = "atomic" + Spellings.capitalised(atomic.op().name().toLowerCase(Locale.ROOT))
                    + Spellings.capitalised(GeneratedNames.nameOf(place, "float"));
            function = new FunctionSymbol(name, new Type.Scalar(kind), destination.parameters, null, origin);
            functions.put(destination.key, function);
            declare.accept(new Decl.Function(
                    List.of(), function, new Stmt.Block(loop(atomic, place, operand), origin), origin));
        }
        return new Expr.Call(function, destination.arguments, atomic.origin());
    }

    private static List<Stmt> loop(Expr.Atomic atomic, Expr place, Expr operand) {
        Origin origin = atomic.origin().derived();
        ScalarKind kind = Types.kind(operand.type());
        ScalarKind bits = ScalarKind.integer(kind.bits(), false);
        Type stored = place.type();
        String suffix = Types.kind(stored) == kind ? "" : "Bits";
        Expr.Ref previous = Exprs.ref(Variable.temporary("previous" + suffix, stored, origin), origin);
        Expr.Ref expected = Exprs.ref(Variable.temporary("expected" + suffix, stored, origin), origin);
        Expr wanted = PortNodes.reinterpret(
                combine(atomic.op(), PortNodes.reinterpret(expected, kind), operand), Types.kind(stored));
        Expr exchange =
                new Expr.Atomic(AtomicOp.COMPARE_EXCHANGE, place, List.of(expected, wanted), atomic.ordering(), origin);
        List<Stmt> attempt =
                List.of(Exprs.assign(expected, previous, origin), Exprs.assign(previous, exchange, origin));
        Expr failed = PortNodes.binary(
                BinaryOp.NOT_EQUAL, PortNodes.reinterpret(previous, bits), PortNodes.reinterpret(expected, bits));
        return List.of(
                new Stmt.Declare(previous.variable(), PortNodes.number(0, stored, origin), origin),
                new Stmt.Declare(expected.variable(), null, origin),
                new Stmt.DoWhile(List.of(), new Stmt.Block(attempt, origin), failed, origin),
                new Stmt.Return(PortNodes.reinterpret(previous, kind), origin));
    }

    private static Expr combine(AtomicOp op, Expr current, Expr operand) {
        return switch (op) {
            case ADD -> PortNodes.binary(BinaryOp.ADD, current, operand);
            case SUBTRACT -> PortNodes.binary(BinaryOp.SUBTRACT, current, operand);
            default ->
                PortNodes.intrinsic(
                        op == AtomicOp.MIN ? Builtin.MIN : Builtin.MAX,
                        current.type(),
                        current.origin(),
                        current,
                        operand);
        };
    }

    /** A place with a parameter for each thing that picks it: a destination itself cannot be passed. */
    private static final class Destination {
        private final Origin origin;
        private final List<Object> key = new ArrayList<>();
        private final List<Variable> parameters = new ArrayList<>();
        private final List<Expr> arguments = new ArrayList<>();

        Destination(Origin origin) {
            this.origin = origin;
        }

        Expr generalise(Expr place) {
            if (place instanceof Expr.Ref ref) {
                key.add(ref.variable());
                return ref.variable().storage().isGlobal()
                        ? Exprs.ref(ref.variable(), origin)
                        : parameter("image", ref);
            }
            key.add(
                    place instanceof Expr.Member member
                            ? member.index()
                            : place instanceof Expr.Swizzle swizzle ? swizzle.component(0) : "");
            List<Expr> operands = new ArrayList<>(Trees.operands(place));
            operands.set(0, generalise(operands.get(0)));
            for (int i = 1; i < operands.size(); i++) {
                operands.set(i, selector(operands.get(i), place));
            }
            return Trees.rebuild(place, operands, origin);
        }

        private Expr selector(Expr operand, Expr place) {
            if (operand instanceof Expr.Intrinsic marked && marked.builtin() == Builtin.NON_UNIFORM) {
                key.add(marked.builtin());
                return Trees.rebuild(
                        marked, List.of(parameter("resource", marked.arguments().get(0))), origin);
            } else if (operand instanceof Expr.Literal literal
                    && !literal.origin().exact()) {
                key.add(literal.value());
                return literal;
            }
            return parameter(
                    place instanceof Expr.Raw ? "offset" : place instanceof Expr.Texel ? "texel" : "index", operand);
        }

        Expr parameter(String name, Expr argument) {
            Variable parameter = new Variable(name, argument.type(), Variable.Storage.IN_PARAMETER, origin);
            parameters.add(
                    argument instanceof Expr.Ref ref && Types.isHandle(ref.type())
                            ? parameter.withQualifiers(ref.variable().qualifiers())
                            : parameter);
            arguments.add(argument);
            key.add(argument.type());
            return Exprs.ref(parameters.get(parameters.size() - 1), origin);
        }
    }
}
