package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.expressions.AdaptingLiterals;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of byte-addressed buffers into {@code Load} and {@code Store} calls. HLSL has no bytes, so they are
 * cut from their word, and stored by two atomics that leave the word's other bytes to other invocations. Four that fill a
 * word are moved as that word.
 *
 * <pre>{@code
 * queue.lowest = queue.items[i].owner;  =>  queue.Store<int>(lowest, queue.Load(items + ...));
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.ATOMIC, removes = Form.RAW)
public final class SpellRawAccesses extends Rewriter {
    private final ShaderModel model;
    private final Diagnostics diagnostics;
    private final Map<List<Object>, FunctionSymbol> helpers = new HashMap<>();
    private final Set<@Nullable Variable> storedInHalves = new HashSet<>();

    public SpellRawAccesses(ShaderModel model, Diagnostics diagnostics) {
        super(Form.RAW);
        this.diagnostics = diagnostics;
        this.model = model;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && assign.target() instanceof Expr.Raw target) {
            return store((Expr.Raw) super.expression(target), expression(assign.value()), assign.origin());
        }
        Expr rewritten = super.expression(expr);
        return rewritten instanceof Expr.Raw raw ? load(raw) : rewritten;
    }

    private Expr load(Expr.Raw raw) {
        Type.Numeric type = (Type.Numeric) raw.type();
        Origin origin = raw.origin();
        if (((BufferType) raw.buffer().type()).kind() != BufferType.Kind.RAW) {
            return fromConstantWords(raw);
        } else if (type.kind().bits() == 8 && type instanceof Type.Vector) {
            Expr word = load(new Expr.Raw(raw.buffer(), raw.offset(), Type.UINT, origin.derived()));
            return PortNodes.intrinsic(Builtin.REPACK, type, origin, word);
        } else if (type.kind().bits() == 8) {
            return new Expr.Call(byteFunction(raw, false), List.of(raw.buffer(), raw.offset()), origin);
        } else if (type.kind() == ScalarKind.UINT) {
            return PortNodes.call(
                    raw.buffer(), counted("Load", type), List.of(raw.offset()), Effect.READS, type, origin);
        } else if (model.isLegacy()) {
            requireWords(type, origin);
            Expr words =
                    load(new Expr.Raw(raw.buffer(), raw.offset(), type.withKind(ScalarKind.UINT), origin.derived()));
            return Trees.withOrigin(PortNodes.reinterpret(words, type.kind()), origin);
        }
        return new Expr.Spelled(
                raw.buffer(), "Load", type, List.of(raw.offset()), Set.of(), Effect.READS, type, origin);
    }

    private Expr store(Expr.Raw raw, Expr value, Origin origin) {
        Type.Numeric type = (Type.Numeric) raw.type();
        if (type.kind().bits() == 8 && type instanceof Type.Vector) {
            Expr word = PortNodes.intrinsic(Builtin.REPACK, Type.UINT, origin.derived(), value);
            return store(new Expr.Raw(raw.buffer(), raw.offset(), Type.UINT, raw.origin()), word, origin);
        } else if (type.kind().bits() == 8) {
            return new Expr.Call(
                    byteFunction(raw, true),
                    List.of(raw.buffer(), raw.offset(), Exprs.convert(value, Type.UINT)),
                    origin);
        } else if (type.kind() == ScalarKind.UINT || model.isLegacy()) {
            requireWords(type, origin);
            Expr words = PortNodes.reinterpret(value, ScalarKind.UINT);
            // A lone Store is a template too, which would store a float or a bool as it is.
            Expr exact = Types.kind(Exprs.unconverted(words).type()).isInteger()
                            && Types.kind(Exprs.unconverted(words).type()).bits() == 32
                    ? words
                    : AdaptingLiterals.exactly(words);
            return PortNodes.call(
                    raw.buffer(),
                    counted("Store", type),
                    List.of(raw.offset(), exact),
                    Effect.WRITES,
                    Type.VOID,
                    origin);
        }
        if (type.kind().bits() == 16 && storedInHalves.add(PortNodes.rootVariable(raw))) {
            diagnostics.report(HlslWriterProblem.HALF_WORD_STORE, origin);
        }
        return new Expr.Spelled(
                raw.buffer(), "Store", type, List.of(raw.offset(), value), Set.of(), Effect.WRITES, Type.VOID, origin);
    }

    private void requireWords(Type.Numeric type, Origin origin) {
        if (type.kind().bits() != 32) {
            model.require(
                    type.kind().bits() == 16 ? 62 : 60, "a " + type.kind().spelling() + " in a raw buffer", origin);
        }
    }

    private static String counted(String method, Type.Numeric type) {
        return type.components() == 1 ? method : method + type.components();
    }

    /** A scalar of a constant buffer that is declared as an array of {@code uint4}. */
    private Expr fromConstantWords(Expr.Raw raw) {
        EvaluateOnce once = new EvaluateOnce();
        Expr buffer = once.place(raw.buffer(), false);
        ScalarKind kind = Types.kind(raw.type());
        boolean usedOnce = kind.bits() == 32 && hasWordFunction(buffer);
        Expr offset =
                usedOnce || Constants.evaluate(raw.offset()) != null ? raw.offset() : once.hold(raw.offset(), "offset");
        Expr bits = wordAt(buffer, offset);
        if (kind.bits() == 64) {
            Expr high = wordAt(buffer, PortNodes.binary(BinaryOp.ADD, offset, 4));
            Type wide = new Type.Scalar(ScalarKind.UINT64);
            bits = kind.isFloating()
                    ? PortNodes.intrinsic(Builtin.WORDS_TO_DOUBLE, raw.type(), bits.origin(), bits, high)
                    : PortNodes.binary(
                            BinaryOp.BIT_OR, PortNodes.binary(BinaryOp.SHIFT_LEFT, Exprs.cast(high, wide), 32), bits);
        } else if (kind.bits() < 32) {
            Expr shift = PortNodes.binary(BinaryOp.MULTIPLY, PortNodes.binary(BinaryOp.REMAINDER, offset, 4), 8);
            Type narrow = new Type.Scalar(ScalarKind.integer(kind.bits(), false));
            bits = Exprs.cast(PortNodes.binary(BinaryOp.SHIFT_RIGHT, bits, shift), narrow);
        }
        return once.finish(PortNodes.reinterpret(bits, kind), raw.origin());
    }

    /** One of an array of blocks has none, since HLSL would copy all of it to a parameter. */
    private static boolean hasWordFunction(Expr buffer) {
        return buffer instanceof Expr.Ref ref
                && ref.variable().storage() == Variable.Storage.RESOURCE
                && Exprs.member(new Expr.Contents(buffer, buffer.origin()), 0).type() instanceof Type.Array;
    }

    /** The word at an offset, through a function such as {@code argsWord}, so that the offset is written once. */
    private Expr wordAt(Expr buffer, Expr offset) {
        Expr inline = word(buffer, offset);
        boolean inLastRegister = inline instanceof Expr.Member
                || (inline instanceof Expr.Index index && index.base() instanceof Expr.Member);
        if (!hasWordFunction(buffer) || inLastRegister) {
            return inline;
        }
        Variable block = ((Expr.Ref) buffer).variable();
        FunctionSymbol function = helpers.get(List.of(block));
        if (function == null) {
            Origin origin = offset.origin().derived();
            Variable parameter = new Variable("offset", Type.UINT, Variable.Storage.IN_PARAMETER, origin);
            function = new FunctionSymbol(block.name() + "Word", Type.UINT, List.of(parameter), null, origin);
            helpers.put(List.of(block), function);
            Stmt result = new Stmt.Return(word(Exprs.ref(block, origin), Exprs.ref(parameter, origin)), origin);
            emit(new Decl.Function(List.of(), function, new Stmt.Block(List.of(result), origin), origin));
        }
        return new Expr.Call(function, List.of(offset), offset.origin().derived());
    }

    private static Expr word(Expr buffer, Expr offset) {
        Origin origin = offset.origin().derived();
        Expr block = new Expr.Contents(buffer, origin);
        Expr first = Exprs.member(block, 0);
        Expr last = Exprs.member(block, ((StructType) block.type()).fields().size() - 1);
        Expr component = PortNodes.binary(BinaryOp.REMAINDER, PortNodes.binary(BinaryOp.DIVIDE, offset, 4), 4);
        Expr inLast = last.type() instanceof Type.Vector ? new Expr.Index(last, component, origin) : last;
        if (!(first.type() instanceof Type.Array registers)) {
            return inLast;
        }
        Expr register = new Expr.Index(first, PortNodes.binary(BinaryOp.DIVIDE, offset, 16), origin);
        Expr inRegisters = new Expr.Index(register, component, origin);
        int end = registers.length() * 16;
        Constant known = Constants.evaluate(offset);
        boolean onlyScalars = ((StructType) block.type()).indexOf(BlockDeclarations.LAST_SCALARS) >= 0;
        if (last.type() instanceof Type.Array) {
            return inRegisters;
        } else if (onlyScalars || (known != null && !offset.holds(Form.SPECIALIZATION))) {
            return known != null && known.scalar() >= end ? inLast : inRegisters;
        }
        return new Expr.Ternary(PortNodes.binary(BinaryOp.LESS, offset, end), inRegisters, inLast, origin);
    }

    /** The function that loads or stores a byte of a buffer like this one. */
    private FunctionSymbol byteFunction(Expr.Raw raw, boolean stores) {
        Variable source = Objects.requireNonNull(PortNodes.rootVariable(raw.buffer()));
        String name = (stores ? "store" : "load")
                + (source.has(Qualifier.COHERENT) ? "Coherent" : "")
                + (!stores && Types.kind(raw.type()).isSignedInteger() ? "SignedByte" : "Byte");
        List<Object> key = List.of(name, raw.buffer().type());
        FunctionSymbol known = helpers.get(key);
        if (known == null) {
            Origin origin = raw.origin().derived();
            List<Variable> parameters = new ArrayList<>();
            parameters.add(new Variable("bytes", raw.buffer().type(), Variable.Storage.IN_PARAMETER, origin)
                    .withQualifiers(source.qualifiers()));
            for (String word : stores ? List.of("offset", "value") : List.of("offset")) {
                parameters.add(new Variable(word, Type.UINT, Variable.Storage.IN_PARAMETER, origin));
            }
            known = new FunctionSymbol(name, stores ? Type.VOID : raw.type(), parameters, null, origin);
            helpers.put(key, known);
            emit(new Decl.Function(List.of(), known, new Stmt.Block(byteAccess(known, origin), origin), origin));
        }
        return known;
    }

    private List<Stmt> byteAccess(FunctionSymbol function, Origin origin) {
        Expr buffer = Exprs.ref(function.parameters().get(0), origin);
        Expr offset = Exprs.ref(function.parameters().get(1), origin);
        Expr word = PortNodes.binary(
                BinaryOp.BIT_AND, offset, new Expr.Unary(UnaryOp.COMPLEMENT, Exprs.unsigned(3, origin), origin));
        Expr shift = PortNodes.binary(BinaryOp.MULTIPLY, PortNodes.binary(BinaryOp.REMAINDER, offset, 4), 8);
        if (!(function.result() instanceof Type.None)) {
            Expr bits =
                    PortNodes.binary(BinaryOp.SHIFT_RIGHT, load(new Expr.Raw(buffer, word, Type.UINT, origin)), shift);
            return List.of(new Stmt.Return(Exprs.cast(bits, function.result()), origin));
        }
        Expr ones = new Expr.Literal(Type.UINT, 0xFF, "0xFFu", origin);
        Expr others = new Expr.Unary(UnaryOp.COMPLEMENT, PortNodes.binary(BinaryOp.SHIFT_LEFT, ones, shift), origin);
        Expr value = PortNodes.binary(
                BinaryOp.BIT_AND, Exprs.ref(function.parameters().get(2), origin), ones);
        Expr placed = PortNodes.binary(BinaryOp.SHIFT_LEFT, value, shift);
        return List.of(
                Exprs.evaluate(PortNodes.call(
                        buffer, "InterlockedAnd", List.of(word, others), Effect.WRITES, Type.VOID, origin)),
                Exprs.evaluate(PortNodes.call(
                        buffer, "InterlockedOr", List.of(word, placed), Effect.WRITES, Type.VOID, origin)));
    }
}
