package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.builtins.GlslPipeline;
import dev.atomport.internal.check.glsl.expressions.GlslConstructors;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Uniforms outside blocks (4.3.5): samplers, images and counters are resources, and the rest share one buffer. */
public final class GlslUniforms {
    private final GlslContext context;

    /** Where the next counter of each binding lies (4.4.6). */
    private final Map<Integer, Integer> counterOffsets = new HashMap<>();

    /** Each stands in for its field of the buffer, which can only be made when all are known. */
    private final List<Decl.Global> loose = new ArrayList<>();

    private boolean anySplit;

    public GlslUniforms(GlslContext context) {
        this.context = context;
    }

    static Binding binding(GlslQualifiers qualifiers, int offset) {
        Expr set = qualifiers.value("set");
        Expr number = qualifiers.value("binding");
        return new Binding(
                GlslQualifiers.numberOf(set),
                GlslQualifiers.numberOf(number),
                null,
                Binding.NONE,
                offset,
                set,
                number,
                qualifiers.value(qualifiers.has("offset") ? "offset" : "input_attachment_index"),
                null,
                false);
    }

    void declare(DeclaratorSyntax declarator, Type type, GlslQualifiers qualifiers, Origin origin) {
        NameSyntax name = declarator.name();
        GlslPipeline.refuseQuery(type, "a uniform", name.origin());
        Type complete = type;
        if (declarator.initialiser() != null) {
            complete = GlslConstructors.completed(
                    type,
                    GlslConstructors.initialiser(context, type, declarator.initialiser())
                            .type());
            context.diagnostics.report(
                    GlslCheckProblem.UNIFORM_INITIALISER,
                    declarator.initialiser().origin(),
                    name.text());
        }
        if (Types.innermost(type) instanceof StructType && Types.contains(type, Types::isHandle)) {
            qualifiers.allowLayout("location");
            GlslTypes.requireSized(type, name.text(), name.origin());
            anySplit = true;
            context.diagnostics.report(GlslCheckProblem.OPAQUE_MEMBERS, name.origin(), name.text(), name.text());
            context.scopes.declare(
                    name.text(), split(name.text(), type, type, qualifiers, origin.derived()), name.origin());
        } else {
            context.scopes.declare(single(name.text(), complete, qualifiers, name.origin(), origin));
        }
    }

    private Variable single(String name, Type type, GlslQualifiers qualifiers, Origin nameOrigin, Origin origin) {
        Variable variable = new Variable(
                name,
                GlslTypes.qualified(type, qualifiers),
                Variable.Storage.RESOURCE,
                qualifiers.flags(),
                null,
                null,
                nameOrigin);
        Type element = Types.innermost(type);
        if (!Types.isHandle(element)) {
            qualifiers.allowLayout("location binding set column_major");
            context.sizes.watch(variable, Type.Array.UNSIZED);
            Decl.Global standIn = new Decl.Global(List.of(), variable, null, origin);
            loose.add(standIn);
            context.declarations.add(standIn);
            return variable;
        }
        boolean counter = element instanceof Type.AtomicCounter;
        qualifiers.allowLayout(counter ? "binding offset" : "set binding location input_attachment_index FORMAT");
        if (counter) {
            GlslTypes.requireSized(type, name, nameOrigin);
        }
        int offset = counter
                ? placeCounters(qualifiers, (int) Types.components(type))
                : Math.max(0, qualifiers.number("input_attachment_index"));
        watchResource(variable);
        context.declarations.add(new Decl.Resource(variable, binding(qualifiers, offset), origin));
        return variable;
    }

    /** With descriptor indexing, an array of resources without a size is as long as the host makes it. */
    void watchResource(Variable variable) {
        if (!context.hasExtension("GL_EXT_nonuniform_qualifier")) {
            context.sizes.watch(variable, Type.Array.UNSIZED);
        }
    }

    /** The offset of some counters in their buffer. With none, it only sets where the next ones lie. */
    int placeCounters(GlslQualifiers qualifiers, int count) {
        int binding = Math.max(0, qualifiers.number("binding"));
        int offset = qualifiers.has("offset") ? qualifiers.number("offset") : counterOffsets.getOrDefault(binding, 0);
        if (offset % Integer.BYTES != 0) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    Objects.requireNonNull(qualifiers.value("offset")).origin(), "offset", "must be a multiple of 4");
        }
        counterOffsets.put(binding, offset + Integer.BYTES * count);
        return offset;
    }

    /**
     * Makes a uniform of each member of a struct that holds resources: {@code lights[i].map} is {@code lights_map[i]}.
     *
     * @param whole the type with the dimensions of all that holds it, before its own
     */
    private GlslEntity split(String name, Type own, Type whole, GlslQualifiers qualifiers, Origin origin) {
        if (!(Types.innermost(own) instanceof StructType struct) || !Types.contains(struct, Types::isHandle)) {
            return new GlslEntity.OfVariable(single(name, whole, qualifiers, origin, origin));
        }
        Map<String, GlslEntity> members = new HashMap<>();
        for (Field field : struct.fields()) {
            members.put(
                    field.name(),
                    split(
                            name + "_" + field.name(),
                            field.type(),
                            GlslTypes.withInnermost(whole, field.type()),
                            qualifiers,
                            origin));
        }
        int dimensions = 0;
        for (Type type = own; type instanceof Type.Array array; type = array.element()) {
            dimensions++;
        }
        return new GlslEntity.OfSplitUniform(dimensions, members);
    }

    /** The uniform that a member of a split one became, with the indices on the way to it; null for any other member. */
    public @Nullable Expr splitMember(ExprSyntax.Member syntax) {
        List<ExprSyntax.Index> indices = new ArrayList<>();
        GlslEntity entity = anySplit ? follow(syntax, indices) : null;
        if (entity instanceof GlslEntity.OfSplitUniform) {
            throw usedWhole(syntax.origin());
        }
        if (!(entity instanceof GlslEntity.OfVariable member)) {
            return null;
        }
        Expr result = Exprs.ref(member.variable(), syntax.origin());
        for (ExprSyntax.Index index : indices) {
            result = Trees.withOrigin(
                    context.expressions.index(result, index), syntax.origin().derived());
        }
        return Trees.withOrigin(result, syntax.origin());
    }

    private @Nullable GlslEntity follow(ExprSyntax.Member syntax, List<ExprSyntax.Index> indices) {
        Deque<ExprSyntax.Index> own = new ArrayDeque<>();
        ExprSyntax base = syntax.base();
        for (; base instanceof ExprSyntax.Index index; base = index.base()) {
            own.push(index);
        }
        GlslEntity holder = base instanceof ExprSyntax.Name name
                ? context.scopes.find(name.name().text())
                : base instanceof ExprSyntax.Member outer ? follow(outer, indices) : null;
        if (!(holder instanceof GlslEntity.OfSplitUniform split)) {
            return null;
        }
        GlslEntity member = split.members().get(syntax.name().text());
        if (member == null || split.dimensions() != own.size()) {
            throw GlslCheckProblem.NO_MEMBER.refuse(
                    syntax.name().origin(), "this", syntax.name().text());
        }
        indices.addAll(own);
        return member;
    }

    public static Refusal usedWhole(Origin origin) {
        return GlslCheckProblem.UNSUPPORTED.refuse(
                origin, "a whole struct that holds samplers or images", "pass its members one by one");
    }

    /** The shader with its loose uniforms in one buffer, which stands where the first of them did. */
    public Shader gather(Shader shader) {
        if (loose.isEmpty()) {
            return shader;
        }
        List<Field> fields = new ArrayList<>();
        Map<Variable, Integer> positions = new HashMap<>();
        for (Decl.Global uniform : loose) {
            Variable variable = uniform.variable();
            positions.put(variable, fields.size());
            fields.add(new Field(
                    variable.name(),
                    context.sizes.typeOf(variable),
                    variable.qualifiers(),
                    -1,
                    null,
                    null,
                    variable.origin(),
                    uniform.origin()));
        }
        Origin origin = loose.get(0).origin().derived();
        context.diagnostics.report(GlslCheckProblem.LOOSE_UNIFORMS, origin);
        StructType content = new StructType("Globals", fields, origin, origin);
        Type type = new BufferType(
                BufferType.Kind.CONSTANT, content, Access.READ, Packing.STD140, MatrixOrder.BY_VECTOR, true);
        return new Gather(new Variable("Globals", type, Variable.Storage.RESOURCE, origin), positions).rewrite(shader);
    }

    private static final class Gather extends Rewriter {
        private final Variable buffer;
        private final Map<Variable, Integer> positions;

        Gather(Variable buffer, Map<Variable, Integer> positions) {
            super(Form.RESOURCE);
            this.buffer = buffer;
            this.positions = positions;
        }

        @Override
        protected @Nullable Decl declaration(Decl declaration) {
            Integer position = declaration instanceof Decl.Global global ? positions.get(global.variable()) : null;
            if (position == null) {
                return super.declaration(declaration);
            }
            return position == 0 ? new Decl.Resource(buffer, Binding.UNSTATED, buffer.origin()) : null;
        }

        @Override
        protected Expr expression(Expr expr) {
            Integer position = expr instanceof Expr.Ref ref ? positions.get(ref.variable()) : null;
            if (position == null) {
                return super.expression(expr);
            }
            return new Expr.Member(
                    new Expr.Contents(
                            Exprs.ref(buffer, expr.origin()), expr.origin().derived()),
                    position,
                    expr.origin());
        }
    }
}
