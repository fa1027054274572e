package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.Semantic;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value that enters or leaves a stage, taken apart down to what one stage variable or system value holds. */
public sealed interface Varying permits Varying.Aggregate, Varying.Vertices, LeafVarying {
    /** Far more than any device allows. */
    int MOST_COMPONENTS = 1024;

    Type type();

    /** Its value, at a vertex if it has one for each. */
    Expr read(@Nullable Expr vertex, Origin origin);

    /** Adds the statements that give it a value, which they evaluate once. */
    void write(@Nullable Expr vertex, Expr value, List<Stmt> into);

    /** Adds its leaves, in order. */
    void collect(List<LeafVarying> into);

    default List<LeafVarying> leaves() {
        List<LeafVarying> all = new ArrayList<>();
        collect(all);
        return all;
    }

    /** The varying of a parameter or result, or of a field in one. */
    static Varying of(Field field) {
        if (Types.components(field.type()) > MOST_COMPONENTS) {
            throw EntryProblem.INTERFACE_TOO_LARGE.refuse(field.origin(), field.name());
        }
        return of(field, null, null);
    }

    /** A semantic or location on a struct overrides those inside it, and counts up through its fields. */
    private static Varying of(Field field, @Nullable Semantic inherited, @Nullable StructType owner) {
        StageIo io = field.io();
        Semantic semantic =
                inherited != null || io == null || io.semantic() == null ? inherited : Semantic.parse(io.semantic());
        if (Types.innermost(field.type()) instanceof Type.Numeric) {
            if (semantic == null) {
                throw EntryProblem.MISSING_SEMANTIC.refuse(field.origin(), field.name());
            }
            return new LeafVarying(field, semantic, owner);
        }
        List<Varying> parts = new ArrayList<>();
        int location = io == null ? -1 : io.location();
        for (Field part : partsOf(field)) {
            Set<Qualifier> qualifiers = new HashSet<>(field.qualifiers());
            if (!Collections.disjoint(part.qualifiers(), NormaliseEntry.INTERPOLATION)) {
                // A member's interpolation replaces that of its struct.
                qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
            }
            qualifiers.addAll(part.qualifiers());
            Field placed = location < 0 || (semantic == null && !(part.type() instanceof StructType))
                    ? part
                    : part.withIo(StageIo.ofLocation(location));
            parts.add(
                    of(placed.withQualifiers(qualifiers), semantic, field.type() instanceof StructType s ? s : owner));
            int width = StageIo.locations(part.type());
            location += location < 0 ? 0 : width;
            semantic = semantic == null ? null : new Semantic(semantic.name(), semantic.index() + width);
        }
        return new Aggregate(field.type(), parts);
    }

    private static List<Field> partsOf(Field field) {
        if (field.type() instanceof StructType struct) {
            return struct.fields();
        } else if (field.type() instanceof Type.Array array && array.isSized()) {
            return Collections.nCopies(array.length(), Field.of(field.name(), array.element(), field.origin()));
        }
        throw EntryProblem.MISSING_SEMANTIC.refuse(field.origin(), field.name());
    }

    /** A value that can be mentioned several times: itself, or a local that is added to hold it. */
    static Expr repeatable(Expr value, List<Stmt> into) {
        if (isIndependent(value) && (Exprs.root(value) instanceof Expr.Ref || EvaluateOnce.isRepeatable(value))) {
            return value;
        }
        Variable result = Variable.temporary("result", value.type(), value.origin());
        into.add(new Stmt.Declare(result, value, value.origin().derived()));
        return Exprs.ref(result, value.origin());
    }

    /** Whether writing outputs one by one leaves the rest of a value as it was. */
    static boolean isIndependent(Expr value) {
        return !EvaluateOnce.hasSideEffects(value) && !readsOutput(value);
    }

    private static boolean readsOutput(Expr expr) {
        boolean reads = expr instanceof Expr.SystemRef system
                ? system.output()
                : expr instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.STAGE_OUTPUT;
        for (Expr operand : Trees.operands(expr)) {
            reads = reads || readsOutput(operand);
        }
        return reads;
    }

    /** A struct, or an array of structs. */
    record Aggregate(Type type, List<Varying> parts) implements Varying {
        @Override
        public Expr read(@Nullable Expr vertex, Origin origin) {
            List<Expr> values = new ArrayList<>();
            for (Varying part : parts) {
                values.add(part.read(vertex, origin.derived()));
            }
            return new Expr.Construct(type, values, false, origin);
        }

        @Override
        public void write(@Nullable Expr vertex, Expr value, List<Stmt> into) {
            Expr filler = LeafVarying.filler(value);
            boolean spelled = value instanceof Expr.Construct && isIndependent(value);
            Expr whole = filler != null || spelled ? value : repeatable(value, into);
            for (int i = 0; i < parts.size(); i++) {
                Varying part = parts.get(i);
                if (filler != null) {
                    part.write(vertex, LeafVarying.filled(part.type(), filler), into);
                } else if (spelled) {
                    part.write(vertex, ((Expr.Construct) value).parts().get(i), into);
                } else {
                    part.write(
                            vertex, type instanceof StructType ? Exprs.member(whole, i) : Exprs.index(whole, i), into);
                }
            }
        }

        @Override
        public void collect(List<LeafVarying> into) {
            for (Varying part : parts) {
                part.collect(into);
            }
        }
    }

    /** A patch, a geometry shader's primitive or a mesh shader's output, which GLSL turns inside out: each leaf is an array. */
    record Vertices(Type.Array type, Varying each) implements Varying {
        @Override
        public Expr read(@Nullable Expr unused, Origin origin) {
            List<Expr> values = new ArrayList<>();
            for (int i = 0; i < type.length(); i++) {
                values.add(each.read(Exprs.integer(i, origin), origin.derived()));
            }
            return new Expr.Construct(type, values, false, origin);
        }

        @Override
        public void write(@Nullable Expr unused, Expr value, List<Stmt> into) {
            throw new IllegalStateException("an array of vertices is not written whole");
        }

        @Override
        public void collect(List<LeafVarying> into) {
            each.collect(into);
        }
    }
}
