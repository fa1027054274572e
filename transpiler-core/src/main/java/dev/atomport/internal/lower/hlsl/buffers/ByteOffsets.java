package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.ComputedOffsets;
import dev.atomport.internal.layout.ComputedOffsets.Measure;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Spells where a place lies in a raw buffer, with a named constant for each member and each stride of structs.
 *
 * <pre>{@code
 * queue.items[i].range.y  =>  items + i * ITEM_STRIDE + ITEM_RANGE_OFFSET + 4
 * }</pre>
 */
final class ByteOffsets {
    private static final int WORD = 4;
    private static final int MOST_ON_A_LINE = 6;

    private final UnaryOperator<Expr> rewriteIndex;
    private final Consumer<Decl> declare;
    private final ComputedOffsets computed;
    private final Map<List<Object>, Variable> constants = new HashMap<>();

    /** The local that holds a place's offset, if one does. */
    private final Function<Expr, @Nullable Variable> holderOf;

    ByteOffsets(
            UnaryOperator<Expr> rewriteIndex,
            Consumer<Decl> declare,
            Function<Expr, @Nullable Variable> holderOf,
            ComputedOffsets computed) {
        this.computed = computed;
        this.holderOf = holderOf;
        this.rewriteIndex = rewriteIndex;
        this.declare = declare;
    }

    /** The layout of a block, or of a member or element of it down to a matrix. */
    static Layout layoutOf(Expr place, BlockForm form) {
        if (place instanceof Expr.Member member) {
            return layoutOf(member.base(), form).parts().get(member.index());
        }
        return place instanceof Expr.Index index
                ? layoutOf(index.base(), form).parts().get(0)
                : form.layout();
    }

    /**
     * Declares the constants of a block's members in their places, which keeps the comments beside them; or in one declaration
     * if the members share a line.
     */
    void declareMembers(BlockForm form, Variable source, BlockNaming naming) {
        StructType block = (StructType) form.layout().type();
        boolean scalars = form.kind() == BlockForm.Kind.SCALARS;
        // Words are counted in their declaration, pointers step by their blocks' sizes, and align leaves a stated
        // offset.
        if (form.kind() != BlockForm.Kind.WORDS && !source.has(Qualifier.ADDRESS) && !block.statesOffsets()) {
            computed.addBlock(source);
        }
        if (scalars || !isBare(form.layout())) {
            boolean ownNames = naming.keepsMemberNames(source);
            boolean oneLine = ownNames && sharesALine(block);
            Origin whole = block.origin().derived();
            Decl remark = new Decl.Remark(
                    (scalars ? "Where each member starts in " : "The byte offset of each member of ") + block.name()
                            + ".",
                    whole);
            if (ownNames && !oneLine) {
                declare.accept(remark);
            }
            for (int i = 0; i < block.fields().size(); i++) {
                Field field = block.fields().get(i);
                String suffix = !scalars ? "_OFFSET" : field.type() instanceof Type.Array ? "_START" : "_INDEX";
                String name = ownNames
                        ? field.name()
                        : GeneratedNames.upperSnake(block.name()) + "_" + GeneratedNames.upperSnake(field.name())
                                + suffix;
                int offset = form.layout().offsets().get(i);
                naming.located(
                        field,
                        constant(
                                List.of(block, i, offset),
                                name,
                                scalars ? offset / WORD : offset,
                                new Measure(block, i),
                                field.origin(),
                                oneLine ? whole : field.declaration()));
            }
            if (oneLine) {
                declare.accept(remark);
            }
        }
        form.layout().parts().forEach(this::declareNested);
    }

    private static boolean sharesALine(StructType block) {
        for (Field field : block.fields()) {
            Token first = field.declaration().first();
            if (first.lineBreaks() > 0 || !first.leading().isEmpty()) {
                return false;
            }
        }
        return block.fields().size() <= MOST_ON_A_LINE;
    }

    /** Declares the constants of the structs within a member together; those that stay unused are dropped later. */
    private void declareNested(Layout layout) {
        if (layout.type() instanceof StructType struct) {
            for (int i = 0; i < struct.fields().size(); i++) {
                memberOffset(layout, i);
            }
        } else if (layout.type() instanceof Type.Array array && array.element() instanceof StructType struct) {
            stride(layout, struct.origin());
        }
        layout.parts().forEach(this::declareNested);
    }

    /** The index of a member, or of an element of one, in a buffer of scalars. */
    Expr indexOf(Expr place, BlockForm form) {
        if (!(place instanceof Expr.Index element)) {
            return Exprs.ref(memberOffset(form.layout(), ((Expr.Member) place).index()), place.origin());
        }
        Expr start = indexOf(element.base(), form);
        return isZero(element.index()) ? start : plus(start, rewriteIndex.apply(element.index()));
    }

    /** A sum that spares an index such as {@code 16u + i} its parentheses. */
    private static Expr plus(Expr start, Expr index) {
        return index instanceof Expr.Binary sum
                        && sum.op() == BinaryOp.ADD
                        && sum.type().equals(Type.UINT)
                        && sum.origin().parentheses() == null
                        && sum.origin().first().expansion() == null
                ? PortNodes.binary(BinaryOp.ADD, plus(start, sum.left()), sum.right())
                : PortNodes.binary(BinaryOp.ADD, start, index);
    }

    private static boolean isZero(Expr index) {
        return Exprs.unconverted(index) instanceof Expr.Literal literal
                && literal.value() == 0
                && !literal.origin().isWholeMacro();
    }

    /** The offset of a place's first byte. */
    Expr of(Expr place, BlockForm form) {
        List<Expr> terms = new ArrayList<>();
        addTerms(place, form, terms);
        return sum(terms, place);
    }

    /** The same for the local that holds it. */
    Expr inFull(Expr place, BlockForm form) {
        List<Expr> terms = new ArrayList<>();
        addOwnTerms(place, form, terms);
        return sum(terms, place);
    }

    private static Expr sum(List<Expr> terms, Expr place) {
        Expr sum = null;
        for (Expr term : terms) {
            Expr unsigned = Exprs.convert(term, Type.UINT);
            sum = sum == null ? unsigned : PortNodes.binary(BinaryOp.ADD, sum, unsigned);
        }
        return sum == null ? PortNodes.number(0, Type.UINT, place.origin()) : sum;
    }

    /** The bytes from one element of an array to the next. */
    Expr stride(Layout array, Origin cause) {
        if (array.parts().get(0).type() instanceof StructType struct) {
            String name = GeneratedNames.upperSnake(struct.name()) + "_STRIDE";
            Origin origin = struct.origin().derived();
            return Exprs.ref(
                    constant(
                            List.of(struct, array.stride()),
                            name,
                            array.stride(),
                            new Measure(struct, struct.fields().size()),
                            origin,
                            origin),
                    cause);
        }
        return Exprs.integer(array.stride(), cause);
    }

    private void addTerms(Expr place, BlockForm form, List<Expr> terms) {
        Variable holder = holderOf.apply(place);
        if (holder == null) {
            addOwnTerms(place, form, terms);
        } else {
            terms.add(Exprs.ref(holder, place.origin()));
        }
    }

    private void addOwnTerms(Expr place, BlockForm form, List<Expr> terms) {
        Origin origin = place.origin().derived();
        if (place instanceof Expr.Member member) {
            addTerms(member.base(), form, terms);
            Layout owner = layoutOf(member.base(), form);
            if (!isBare(owner)) {
                terms.add(Exprs.ref(memberOffset(owner, member.index()), origin));
            }
        } else if (place instanceof Expr.Swizzle swizzle) {
            addComponent(swizzle.base(), swizzle.component(0), form, terms);
        } else if (place instanceof Expr.Index index) {
            OptionalLong known = Constants.integer(index.index());
            if (index.base() instanceof Expr.Swizzle swizzle) {
                if (known.isEmpty()) {
                    throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                            origin, "way to index a swizzle in a raw buffer; index the vector itself");
                }
                addComponent(swizzle, (int) known.getAsLong(), form, terms);
                return;
            }
            addTerms(index.base(), form, terms);
            if (!isZero(index.index())) {
                terms.add(scaled(rewriteIndex.apply(index.index()), step(index.base(), form)));
            }
        }
    }

    private void addComponent(Expr vector, int component, BlockForm form, List<Expr> terms) {
        if (vector instanceof Expr.Swizzle swizzle) {
            addComponent(swizzle.base(), swizzle.component(component), form, terms);
            return;
        }
        addTerms(vector, form, terms);
        if (component > 0) {
            terms.add(Exprs.unsigned((long) component * componentStep(vector, form), vector.origin()));
        }
    }

    private Expr step(Expr base, BlockForm form) {
        if (base.type() instanceof Type.Array) {
            return stride(layoutOf(base, form), base.origin());
        }
        int bytes = base.type() instanceof Type.Matrix ? layoutOf(base, form).vectorStep() : componentStep(base, form);
        return Exprs.integer(bytes, base.origin());
    }

    private static int componentStep(Expr vector, BlockForm form) {
        return vector instanceof Expr.Index index && index.base().type() instanceof Type.Matrix
                ? layoutOf(index.base(), form).componentStep()
                : Types.kind(vector.type()).bytes();
    }

    private static Expr scaled(Expr index, Expr step) {
        if (step instanceof Expr.Literal literal && literal.value() == 1) {
            return index;
        } else if (index instanceof Expr.Literal literal
                && literal.value() == 1
                && !literal.origin().isWholeMacro()) {
            return step;
        }
        if (step instanceof Expr.Literal bytes
                && index.type() instanceof Type.Scalar word
                && word.kind().bits() == 32) {
            return PortNodes.binary(BinaryOp.MULTIPLY, index, (int) bytes.value());
        }
        return PortNodes.binary(BinaryOp.MULTIPLY, Exprs.convert(index, Type.UINT), step);
    }

    /** Whether a struct or block is nothing but one member, whose offset needs no name. */
    static boolean isBare(Layout struct) {
        return struct.offsets().equals(List.of(0));
    }

    private Variable memberOffset(Layout owner, int index) {
        StructType struct = (StructType) owner.type();
        Field field = struct.fields().get(index);
        String name =
                GeneratedNames.upperSnake(struct.name()) + "_" + GeneratedNames.upperSnake(field.name()) + "_OFFSET";
        int offset = owner.offsets().get(index);
        Origin origin = field.origin().derived();
        return constant(List.of(struct, index, offset), name, offset, new Measure(struct, index), origin, origin);
    }

    private Variable constant(
            List<Object> key, String name, int value, Measure measured, Origin symbol, Origin declaration) {
        Variable known = constants.get(key);
        if (known == null) {
            known = new Variable(
                    name,
                    Type.UINT,
                    Variable.Storage.PRIVATE,
                    Set.of(Qualifier.CONST),
                    null,
                    new Constant(value),
                    symbol);
            constants.put(key, known);
            computed.addConstant(known, measured);
            declare.accept(new Decl.Global(List.of(), known, PortNodes.number(value, Type.UINT, symbol), declaration));
        }
        return known;
    }
}
