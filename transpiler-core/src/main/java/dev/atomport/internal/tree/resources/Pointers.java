package dev.atomport.internal.tree.resources;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.Set;

/**
 * Pointers into buffers, in the tree's other terms. A pointer is a struct whose one field is its address. What the pointers of
 * one type lead to is an unbounded array of blocks, their <em>memory</em>, which the address indexes and which has no binding.
 *
 * <pre>{@code node.value   is   NodeAt[node.address].value}</pre>
 */
public final class Pointers {
    public static final Type.Scalar ADDRESS = new Type.Scalar(ScalarKind.UINT64);

    private Pointers() {}

    /** A new type of pointer. No two of a shader have the same name, by which each finds its memory. */
    public static StructType type(String name, Origin origin) {
        Field address = Field.of("address", ADDRESS, origin).withQualifiers(Set.of(Qualifier.ADDRESS));
        return new StructType(name, List.of(address), origin, origin.derived());
    }

    public static boolean isPointer(Type type) {
        return type instanceof StructType struct
                && struct.fields().size() == 1
                && struct.fields().get(0).qualifiers().contains(Qualifier.ADDRESS);
    }

    /** Declares the memory for the pointers of this name, whose addresses are multiples of the alignment. */
    public static Decl.Resource memory(
            String pointer, BufferType block, Set<Qualifier> qualifiers, int alignment, Origin name, Origin whole) {
        Type all = new Type.Array(block, Type.Array.UNSIZED);
        Variable memory =
                new Variable(pointer + "At", all, Variable.Storage.RESOURCE, qualifiers, null, null, name.derived());
        return new Decl.Resource(memory.with(Qualifier.ADDRESS), Binding.addressed(pointer, alignment), whole);
    }

    public static boolean isMemory(Expr expr) {
        return expr instanceof Expr.Ref ref && ref.variable().has(Qualifier.ADDRESS);
    }

    public static boolean isMemory(Decl declaration) {
        return declaration instanceof Decl.Resource resource
                && resource.binding().isAddressed();
    }

    /** Whether a place lies where a pointer leads. */
    public static boolean leadsTo(Expr place) {
        return Exprs.handleOf(place) instanceof Expr.Index element && isMemory(element.base());
    }

    /** The block at an address. */
    public static Expr at(Variable memory, Expr address, Origin origin) {
        Origin cause = origin.derived();
        return new Expr.Contents(new Expr.Index(Exprs.ref(memory, cause), address, cause), origin);
    }

    public static Expr addressOf(Expr pointer) {
        return pointer instanceof Expr.Construct made && !made.origin().isWholeMacro()
                ? made.parts().get(0)
                : Exprs.member(pointer, 0);
    }

    public static Expr to(Type pointer, Expr address, Origin origin) {
        return new Expr.Construct(pointer, List.of(address), false, origin);
    }

    /** The bytes that some elements take. A negative count gives what wraps round to an earlier address. */
    public static Expr bytes(Expr count, int stride) {
        Origin cause = count.origin().derived();
        Expr wide = Exprs.cast(count, ADDRESS);
        return stride == 1
                ? wide
                : Exprs.binary(BinaryOp.MULTIPLY, wide, Exprs.number(ScalarKind.UINT64, stride, cause), cause);
    }
}
