package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Initialiser lists, constructors and flat casts, which all pour the components of some values into a type, whatever
 * the braces say. A value stays whole where it fits: {@code S s = {v, 1, 2}} becomes {@code {v, {1, 2}}}.
 */
final class Flattening {
    private final HlslUnit unit;
    private final Origin origin;
    private final List<Expr> given = new ArrayList<>();
    /** The inner braces by the first and last value in them, innermost first, so that their comments stay put. */
    private final Map<List<Integer>, Deque<Origin>> braces = new HashMap<>();

    private EvaluateOnce once = new EvaluateOnce();
    /** The rest of a value that was taken apart. */
    private final Deque<Expr> pieces = new ArrayDeque<>();

    private int next;
    private boolean wasSplit;
    /** In a cast, DXC gives each bit field a turn but moves its whole word, so of those that share one the last wins. */
    private boolean movesWords;

    Flattening(HlslUnit unit, Origin origin) {
        this.unit = unit;
        this.origin = origin;
    }

    /** {@code {a, b}} as a type, which gets its length here if it has none. */
    Expr list(ExprSyntax.Braces list, Type type, HlslScope scope) {
        collect(list.elements(), scope);
        Type sized = type;
        if (type instanceof Type.Array array && !array.isSized()) {
            long each = Math.max(1, slots(array.element()));
            sized = new Type.Array(array.element(), (int) Math.min(Limits.COMPONENTS, Math.max(1, available() / each)));
        }
        return pour(sized, true, true);
    }

    /** {@code float4(a, b)}. */
    Expr constructor(List<Expr> arguments, Type.Numeric type) {
        given.addAll(arguments);
        return pour(type, false, true);
    }

    /** {@code (S) value}: a scalar is repeated, and what is left over of anything else is dropped. */
    Expr cast(Expr value, Type type) {
        movesWords = true;
        if (!(value.type() instanceof Type.Scalar)
                && !(type instanceof Type.Scalar)
                && (unit.structs.hasBitFields(type) || unit.structs.hasBitFields(value.type()))) {
            unit.diagnostics.report(HlslCheckProblem.BIT_FIELD_WORDS, origin, "so does the port");
        }
        if (value.type() instanceof Type.Scalar && HlslTypeResolver.isData(type)) {
            given.addAll(Collections.nCopies((int) requireSpellable(type), once.value(value, "value")));
        } else if (value.type() instanceof Type.None || slots(value.type()) < slots(type) || slots(type) == 0) {
            throw HlslCheckProblem.NO_CONVERSION.refuse(origin, value.type(), type);
        } else {
            given.add(value);
        }
        return pour(type, !(type instanceof Type.Numeric), false);
    }

    private void collect(List<ExprSyntax> elements, HlslScope scope) {
        for (ExprSyntax element : elements) {
            if (element instanceof ExprSyntax.Braces inner) {
                int start = given.size();
                collect(inner.elements(), scope);
                braces.computeIfAbsent(List.of(start, given.size()), key -> new ArrayDeque<>())
                        .add(inner.origin());
            } else {
                given.add(unit.expressions.check(element, scope));
            }
        }
    }

    private Expr pour(Type type, boolean inBraces, boolean exactly) {
        long wanted = requireSpellable(type);
        for (int i = 0; i < given.size(); i++) {
            given.set(i, type instanceof Type.Numeric ? MemberAccess.opened(given.get(i)) : given.get(i));
        }
        if (exactly && available() != wanted) {
            throw HlslCheckProblem.COMPONENT_COUNT.refuse(origin, type, wanted, available());
        }
        Expr result = build(type, inBraces, true);
        if (wasSplit && given.size() > 1 && given.stream().anyMatch(EvaluateOnce::hasSideEffects)) {
            // Temporaries are computed first, so for side effects to keep their order every value needs one.
            once = new EvaluateOnce();
            given.replaceAll(value -> once.snapshot(value, "part"));
            next = 0;
            result = build(type, inBraces, true);
        }
        return once.finish(result, origin.derived());
    }

    private long requireSpellable(Type type) {
        long slots = slots(type);
        if (slots > Limits.SPELLED_COMPONENTS) {
            throw HlslCheckProblem.TOO_LARGE.refuse(origin, "this initialiser or cast", Limits.SPELLED_COMPONENTS);
        }
        unit.spelledParts.spend(slots, origin);
        return slots;
    }

    private long available() {
        long total = 0;
        for (Expr value : given) {
            total += slots(value.type());
        }
        return total;
    }

    private long slots(Type type) {
        return unit.structs.slots(type);
    }

    private Expr build(Type type, boolean inBraces, boolean outermost) {
        int start = pieces.isEmpty() ? next : -1;
        if (slots(type) > 0) {
            while (slots(peek().type()) == 0 || holdsMoreThan(peek().type(), type)) {
                split();
            }
            if (type instanceof Type.Scalar || Types.isHandle(type) || fitsWhole(peek().type(), type)) {
                while (type instanceof Type.Scalar
                        && !(peek().type() instanceof Type.Scalar)
                        && isDivisible(peek().type())) {
                    split();
                }
                return unit.conversions.implicit(take(), type);
            }
        }
        List<Expr> parts = parts(type);
        Deque<Origin> written = pieces.isEmpty() ? braces.get(List.of(start, next)) : null;
        if (!outermost && (written == null || written.isEmpty())) {
            warnOfWords(type);
        }
        Origin own = outermost ? origin : written == null || written.isEmpty() ? origin.derived() : written.remove();
        return new Expr.Construct(
                type, parts, inBraces && (outermost || own.exact() || !(type instanceof Type.Numeric)), own);
    }

    /** DXIL moves whole words in a list too unless its braces match the struct, which loses values and is not followed. */
    private void warnOfWords(Type type) {
        if (!movesWords
                && type instanceof StructType struct
                && unit.structs.fieldsOf(struct).size() > struct.fields().size()) {
            unit.diagnostics.report(HlslCheckProblem.BIT_FIELD_WORDS, origin, "the port takes each field");
        }
    }

    private boolean holdsMoreThan(Type value, Type wanted) {
        return slots(value) > slots(wanted) && isDivisible(value);
    }

    private static boolean isDivisible(Type type) {
        return type instanceof StructType || Types.element(type) != null;
    }

    private static boolean fitsWhole(Type value, Type wanted) {
        return (value instanceof Type.Numeric a && wanted instanceof Type.Numeric b)
                ? a.withKind(b.kind()).equals(b)
                : HlslConversions.isInterchangeable(value, wanted);
    }

    private List<Expr> parts(Type type) {
        List<Expr> parts = new ArrayList<>();
        if (type instanceof Type.Numeric numeric) {
            for (int missing = numeric.components(); missing > 0; ) {
                Type head = peek().type();
                if (isDivisible(head)
                        && (head instanceof Type.Matrix || !(head instanceof Type.Numeric) || slots(head) > missing)) {
                    split();
                } else {
                    parts.add(unit.conversions.toKind(take(), numeric.kind()));
                    missing -= (int) slots(head);
                }
            }
        } else if (type instanceof Type.Array array) {
            for (int i = 0; i < array.length(); i++) {
                parts.add(build(array.element(), true, false));
            }
        } else if (type instanceof StructType struct) {
            for (Entity.InstanceField field : unit.structs.fieldsOf(struct)) {
                BitField bits = field.bits();
                // A word needs no detour through an integer of the other sign.
                boolean asWord =
                        movesWords && bits != null && bits.type().kind().isInteger() && !isFloating(peek());
                Expr part = build(
                        asWord && bits != null ? bits.word() : field.type().type(), true, false);
                if (bits == null) {
                    parts.add(part);
                } else if (movesWords) {
                    parts.subList(field.index(), parts.size()).clear();
                    parts.add(Exprs.convert(part, bits.word()));
                } else if (parts.size() == field.index()) {
                    parts.add(bits.placed(part));
                } else {
                    Expr word = parts.get(field.index());
                    parts.set(field.index(), Exprs.binary(BinaryOp.BIT_OR, word, bits.placed(part), origin.derived()));
                }
            }
        } else {
            throw HlslCheckProblem.NO_CONVERSION.refuse(origin, "a list", type);
        }
        return parts;
    }

    private static boolean isFloating(Expr value) {
        return Types.contains(
                value.type(),
                type -> type instanceof Type.Numeric numeric && numeric.kind().isFloating());
    }

    private Expr peek() {
        return pieces.isEmpty() ? given.get(next) : pieces.getFirst();
    }

    private Expr take() {
        return pieces.isEmpty() ? given.get(next++) : pieces.removeFirst();
    }

    /** Replaces the next value by its parts. */
    private void split() {
        wasSplit = true;
        Expr value = take();
        Type type = value.type();
        if (!isDivisible(type)) {
            throw HlslCheckProblem.NO_CONVERSION.refuse(value.origin(), type, "a component");
        }
        requireSpellable(type);
        warnOfWords(type);
        boolean constant =
                Exprs.root(value) instanceof Expr.Ref ref && ref.variable().constant() != null;
        Expr whole = constant && !EvaluateOnce.hasSideEffects(value) ? value : once.value(value, "parts");
        List<Expr> parts = new ArrayList<>();
        if (type instanceof StructType struct) {
            for (Entity.InstanceField field : unit.structs.fieldsOf(struct)) {
                parts.add(
                        movesWords && field.bits() != null
                                ? Exprs.convert(
                                        Exprs.member(whole, field.index()),
                                        field.type().type())
                                : unit.members.field(
                                        whole, field, whole.origin().derived()));
            }
        } else {
            for (long i = 0, count = slots(type) / Math.max(1, slots(Objects.requireNonNull(Types.element(type))));
                    i < count;
                    i++) {
                parts.add(
                        type instanceof Type.Vector
                                ? Exprs.components(whole, (int) i, 1)
                                : Exprs.index(whole, (int) i));
            }
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            pieces.addFirst(parts.get(i));
        }
    }
}
