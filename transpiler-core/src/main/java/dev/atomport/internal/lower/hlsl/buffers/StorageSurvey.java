package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.atomics.FloatAtomics;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What a shader and its project do with its structs and memory, as far as that decides how they are declared. */
final class StorageSurvey extends Walker {
    private final ShaderModel model;
    private final Decisions decisions;
    private final Set<StructType> values = new HashSet<>();
    private final Set<StructType> asDeclared = new HashSet<>();
    private final Set<StructType> uniforms = new HashSet<>();
    private final Set<StructType> elements = new HashSet<>();
    private final Set<StructType> entered = new HashSet<>();
    private final Set<Field> bitFields = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Variable> withBits = new HashSet<>();
    private final List<Expr> aggregates = new ArrayList<>();

    StorageSurvey(Shader shader, ShaderModel model, Decisions decisions) {
        super(Form.STRUCT, Form.ATOMIC);
        this.model = model;
        this.decisions = decisions;
        shader(shader);
        for (Decl declaration : shader.declarations()) {
            if (declaration.symbol() instanceof Variable variable && isUsed("bits", variable, withBits)) {
                withBits.add(variable);
            }
        }
    }

    private boolean isUsed(String way, Symbol symbol, Set<? extends Symbol> here) {
        return decisions.isUsed(way, symbol.origin(), symbol.name(), here.contains(symbol));
    }

    /** Whether the struct is ever held or copied as a whole, rather than only reached into in a buffer. */
    boolean isValue(StructType struct) {
        return isUsed("value", struct, values);
    }

    /**
     * Whether it must stay as declared. In a stage's input or output a padding field would take a location, a payload must lie
     * alike in all stages, and in shared memory DXIL indexes a {@code row_major} matrix as if it were not.
     */
    boolean keepsDeclaration(StructType struct) {
        return isUsed("as declared", struct, asDeclared);
    }

    /** Whether a buffer holds an array of it, whose stride its size must give. */
    boolean isElement(StructType struct) {
        return isUsed("element", struct, elements);
    }

    boolean isUniform(StructType struct) {
        return isUsed("uniform", struct, uniforms);
    }

    /** Whether an atomic that HLSL has only for integers works on this field's floats. */
    boolean holdsBits(Field field) {
        return decisions.isUsed("bits", field.origin(), field.name(), bitFields.contains(field));
    }

    /** Likewise for some part of a variable. */
    boolean holdsBits(Variable variable) {
        return withBits.contains(variable);
    }

    boolean holdsAnyBits() {
        return !withBits.isEmpty();
    }

    /** The matrices, arrays and structs in buffers that are read or written whole. */
    List<Expr> aggregates() {
        return aggregates;
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Function function) {
            collect(function.symbol().result(), values);
        }
        super.declaration(declaration);
    }

    @Override
    public void variable(Variable variable) {
        Variable.Storage storage = variable.storage();
        if (variable.isPayload()
                || storage == Variable.Storage.STAGE_INPUT
                || storage == Variable.Storage.STAGE_OUTPUT
                || (storage == Variable.Storage.SHARED
                        && Types.contains(variable.type(), Type.Matrix.class::isInstance))) {
            collect(variable.type(), asDeclared);
        } else if (Types.innermost(variable.type()) instanceof BufferType buffer
                && buffer.kind() != BufferType.Kind.BLOCK) {
            collect(buffer.content(), uniforms);
        }
        if (Types.innermost(variable.type()) instanceof BufferType buffer) {
            findElements(buffer.content());
        }
        collect(variable.type(), values);
    }

    private void findElements(Type type) {
        if (Types.innermost(type) instanceof StructType struct) {
            if (type instanceof Type.Array) {
                elements.add(struct);
            }
            if (entered.add(struct)) {
                struct.fields().forEach(field -> findElements(field.type()));
            }
        }
    }

    @Override
    public void expression(Expr expr) {
        Type type = expr.type();
        if (!(type instanceof Type.Scalar || type instanceof Type.Vector)) {
            collect(type, values);
            if (Exprs.root(expr) instanceof Expr.Contents) {
                aggregates.add(expr);
            }
        }
        if (expr instanceof Expr.Atomic atomic && needsBits(atomic)) {
            markBits(atomic.place());
        }
        Expr part = expr instanceof Expr.Length length ? length.array() : expr;
        while (part instanceof Expr.Member || part instanceof Expr.Index) {
            if (part instanceof Expr.Index index) {
                visit(index.index());
                part = index.base();
            } else {
                part = ((Expr.Member) part).base();
            }
        }
        if (part instanceof Expr.Construct || part instanceof Expr.Convert) {
            collect(part.type(), values);
        }
        if (!(part instanceof Expr.Contents contents && contents.buffer() instanceof Expr.Ref)) {
            super.expression(part);
        }
    }

    private boolean needsBits(Expr.Atomic atomic) {
        ScalarKind kind = Types.kind(atomic.place().type());
        return kind.isFloating() && !FloatAtomics.isNative(atomic.op(), kind, model);
    }

    private void markBits(Expr place) {
        Variable root = PortNodes.rootVariable(place);
        if (root != null) {
            withBits.add(root);
        }
        Expr part = place;
        while (part instanceof Expr.Index || part instanceof Expr.Swizzle) {
            part = Trees.operands(part).get(0);
        }
        if (part instanceof Expr.Member member) {
            bitFields.add(member.field());
        }
    }

    private static void collect(Type type, Set<StructType> structs) {
        if (Types.innermost(type) instanceof StructType struct && structs.add(struct)) {
            for (Field field : struct.fields()) {
                collect(field.type(), structs);
            }
        }
    }
}
