package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.BitSet;

/** Names the temporary for an atomic's result after the source's destination, also where that is now an offset. */
final class AtomicResultNames {
    /** The tokens that name the source's members and counters, which are the origins of the constants that locate them. */
    private final BitSet members = new BitSet();

    AtomicResultNames(Shader source) {
        for (Decl declaration : source.declarations()) {
            if (declaration instanceof Decl.Struct struct) {
                addMembers(struct.type());
            } else if (declaration instanceof Decl.Resource resource) {
                Type type = Types.innermost(resource.variable().type());
                if (type instanceof BufferType buffer) {
                    addMembers((StructType) buffer.content());
                } else if (type instanceof Type.AtomicCounter) {
                    add(resource.variable().origin());
                }
            }
        }
    }

    private void addMembers(StructType struct) {
        for (Field field : struct.fields()) {
            add(field.origin());
        }
    }

    private void add(Origin name) {
        if (name.first().index() >= 0) {
            members.set(name.first().index());
        }
    }

    String of(Expr.Atomic atomic) {
        Expr place = atomic.place();
        boolean addressed = place instanceof Expr.Raw
                || (place instanceof Expr.Index element && element.base() instanceof Expr.Contents);
        String name = addressed ? memberName(Trees.operands(place).get(1)) : "";
        name = name.isEmpty() ? GeneratedNames.nameOf(place instanceof Expr.Raw raw ? raw.buffer() : place, "") : name;
        String prefix = atomic.op() == AtomicOp.LOAD ? "current" : "previous";
        return name.isEmpty() ? prefix + "Value" : prefix + Spellings.capitalised(name);
    }

    /** The member that an offset or index leads to, by the source token of its last named constant. */
    private String memberName(Expr offset) {
        if (offset instanceof Expr.Binary sum && sum.op() == BinaryOp.ADD) {
            String last = memberName(sum.right());
            return last.isEmpty() ? memberName(sum.left()) : last;
        }
        Token name = offset instanceof Expr.Ref ref ? ref.variable().origin().first() : null;
        return name != null && name.index() >= 0 && members.get(name.index()) ? name.text() : "";
    }
}
