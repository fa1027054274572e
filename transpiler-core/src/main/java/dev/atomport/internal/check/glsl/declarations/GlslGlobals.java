package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.binding.AssignBindings;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.GlslUnsupported;
import dev.atomport.internal.check.glsl.builtins.GlslSystemValues;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts the top-level declarations by kind, and checks plain globals, constants and shared variables. */
public final class GlslGlobals {
    private final GlslContext context;
    private final GlslBuffers buffers;
    private final GlslInterfaces interfaces;

    private int sharedBlocks;

    public GlslGlobals(GlslContext context, List<DeclSyntax> all) {
        this.context = context;
        this.buffers = new GlslBuffers(context);
        this.interfaces = new GlslInterfaces(context);
        for (DeclSyntax declaration : all) {
            if (declaration instanceof DeclSyntax.Block block && block.header().has("shared")) {
                sharedBlocks++;
            }
        }
    }

    public void check(DeclSyntax declaration) {
        try {
            if (declaration instanceof DeclSyntax.Function function) {
                context.functions.declare(function);
            } else if (declaration instanceof DeclSyntax.Variables variables) {
                variables(variables);
            } else if (declaration instanceof DeclSyntax.Block block) {
                block(block);
            } else if (declaration instanceof DeclSyntax.Qualifiers qualifiers) {
                qualifiers(qualifiers);
            } else {
                throw GlslCheckProblem.MISPLACED.refuse(declaration.origin(), "GLSL has no declaration of this kind");
            }
        } catch (Refusal refusal) {
            context.diagnostics.add(refusal.diagnostic()); // it has no name whose use could be refused
        }
    }

    private void qualifiers(DeclSyntax.Qualifiers syntax) {
        if (!syntax.qualifiers().isEmpty() && syntax.qualifiers().get(0).is("precision")) {
            return; // a default only allows less precision, and full precision is always right
        }
        GlslQualifiers qualifiers = new GlslQualifiers(context, syntax.qualifiers(), syntax.attributes());
        for (Token name : syntax.names()) {
            context.addedQualifiers.note(context.scopes.find(name.text()), qualifiers);
            SystemValue builtIn = GlslSystemValues.find(name.text());
            if (qualifiers.has("buffer_reference")) {
                context.pointers.declare(name.text(), Origin.of(name), syntax.origin());
            } else if (builtIn != null) {
                context.system.redeclare(
                        name.text(),
                        null,
                        qualifiers,
                        context.system.isOutput(name.text(), builtIn, Origin.of(name)),
                        syntax.origin());
            } else if (name.is("atomic_uint")) {
                context.uniforms.placeCounters(qualifiers, 0);
            } else if (context.scopes.find(name.text()) == null
                    && !name.text().startsWith("gl_")
                    && GlslTypeNames.parse(name.text()) == null) {
                throw GlslUnsupported.unknown(name.text(), Origin.of(name), GlslCheckProblem.UNDECLARED);
            }
        }
        if (!syntax.names().isEmpty()) {
            return;
        }
        switch (qualifiers.storage()) {
            case "uniform", "buffer" -> buffers.declareDefaults(qualifiers);
            case "in", "out" -> {
                context.modes.declare(qualifiers, qualifiers.storage().equals("out"), syntax.origin());
                interfaces.layoutChanged();
            }
            default -> qualifiers.allowLayout("primitive_culling"); // HLSL has the flags without asking
        }
    }

    private void block(DeclSyntax.Block block) {
        try {
            GlslQualifiers qualifiers = new GlslQualifiers(context, block.header());
            if (qualifiers.has("buffer_reference")) {
                context.pointers.define(block, qualifiers, buffers);
                if (block.instance() == null) {
                    return;
                }
            }
            switch (qualifiers.storage()) {
                case "uniform", "buffer" -> buffers.declare(block, qualifiers);
                case "in", "out" -> interfaces.declare(block, qualifiers);
                case "shared" -> sharedBlock(block, qualifiers);
                case "", "inout" ->
                    throw GlslCheckProblem.MISPLACED.refuse(
                            block.header().origin(), "a block must be 'uniform', 'buffer', 'in', 'out' or 'shared'");
                default -> context.payloads.declare(block, qualifiers);
            }
        } catch (Refusal refusal) {
            if (block.header().has("uniform") || block.header().has("buffer")) {
                reserveBinding(block.header());
            }
            if (block.instance() != null) {
                context.refuseName(
                        block.instance().name().text(),
                        block.instance().name().origin(),
                        block.origin(),
                        refusal.diagnostic());
                return;
            }
            for (DeclSyntax.Variables member : GlslTypes.members(block.members())) {
                refuseAll(member, refusal);
            }
        }
    }

    /** One block of GL_EXT_shared_memory_block is plain shared memory; several overlay each other. */
    private void sharedBlock(DeclSyntax.Block block, GlslQualifiers qualifiers) {
        if (sharedBlocks > 1) {
            throw GlslCheckProblem.UNSUPPORTED.refuse(
                    block.header().origin(),
                    "shared blocks that overlay each other",
                    "HLSL cannot alias shared memory");
        }
        qualifiers.allowLayout("ORDER PACKING");
        List<Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (DeclSyntax.Variables member : GlslTypes.members(block.members())) {
            fields.addAll(context.types.fields(member, new GlslQualifiers(context, member.type()), names));
        }
        DeclaratorSyntax instance = block.instance();
        for (Field field : fields) {
            GlslTypes.requireSized(field.type(), field.name(), field.origin());
            if (instance == null) {
                add(
                        List.of(),
                        new Variable(field.name(), field.type(), Variable.Storage.SHARED, field.origin()),
                        null,
                        field.declaration());
            }
        }
        if (instance != null) {
            NameSyntax name = Objects.requireNonNull(block.header().name());
            StructType struct = new StructType(name.text(), fields, name.origin(), block.origin());
            context.declarations.add(new Decl.Struct(struct, block.origin()));
            Variable variable = new Variable(
                    instance.name().text(),
                    context.types.of(struct, instance),
                    Variable.Storage.SHARED,
                    instance.name().origin());
            add(List.of(), variable, null, instance.origin().derived());
        }
    }

    private void refuseAll(DeclSyntax.Variables declaration, Refusal refusal) {
        for (int i = 0; i < declaration.declarators().size(); i++) {
            NameSyntax name = declaration.declarators().get(i).name();
            context.refuseName(name.text(), name.origin(), GlslTypes.originOf(declaration, i), refusal.diagnostic());
        }
    }

    private void variables(DeclSyntax.Variables declaration) {
        GlslQualifiers qualifiers;
        Type shared;
        try {
            qualifiers = new GlslQualifiers(context, declaration.type());

            shared = context.types.resolve(declaration);
        } catch (Refusal refusal) {
            if (declaration.declarators().isEmpty() && declaration.type().definition() == null) {
                throw refusal;
            }
            declaration.declarators().forEach(each -> reserveIfOpaque(declaration.type()));
            refuseAll(declaration, refusal);
            return;
        }

        for (int i = 0; i < declaration.declarators().size(); i++) {
            DeclaratorSyntax declarator = declaration.declarators().get(i);
            Origin origin = GlslTypes.originOf(declaration, i);
            try {
                variable(declarator, context.types.of(shared, declarator), qualifiers, origin);
            } catch (Refusal refusal) {
                reserveIfOpaque(declaration.type());
                context.refuseName(declarator.name().text(), declarator.name().origin(), origin, refusal.diagnostic());
            }
        }
    }

    private void reserveIfOpaque(TypeSyntax type) {
        if (type.has("uniform")
                && type.name() != null
                && GlslUnsupported.isOpaque(type.name().text())) {
            reserveBinding(type);
        }
    }

    /** Keeps the binding of a refused resource from those that state none. */
    private void reserveBinding(TypeSyntax type) {
        try {
            GlslQualifiers layout = new GlslQualifiers(context, List.of(), type.attributes());
            if (!layout.has("push_constant") && !layout.has("shaderrecordext") && !layout.has("buffer_reference")) {
                context.declarations.add(AssignBindings.reservation(type.origin(), GlslUniforms.binding(layout, 0)));
            }
        } catch (Refusal malformed) {
            context.diagnostics.add(malformed.diagnostic());
        }
    }

    private void variable(DeclaratorSyntax declarator, Type type, GlslQualifiers qualifiers, Origin origin) {
        NameSyntax name = declarator.name();
        String storage = qualifiers.storage();
        if (name.text().startsWith("gl_")) {
            context.system.redeclare(name.text(), type, qualifiers, storage.equals("out"), origin);
            return;
        } else if (type instanceof Type.Array array
                && array.isSized()
                && declarator.initialiser() == null
                && context.scopes.find(name.text()) instanceof GlslEntity.OfVariable earlier
                && context.sizes.state(earlier.variable(), array)) {
            return;
        }
        Set<Qualifier> flags = qualifiers.flags();
        switch (storage) {
            case "uniform" -> context.uniforms.declare(declarator, type, qualifiers, origin);
            case "in", "out" -> {
                if (declarator.initialiser() != null) {
                    throw GlslCheckProblem.MISPLACED.refuse(
                            declarator.origin(), "an input or output cannot have an initialiser");
                }
                interfaces.declare(name, type, qualifiers, flags, origin);
            }
            case "", "shared" -> plain(declarator, type, qualifiers, flags, origin);
            case "inout" ->
                throw GlslCheckProblem.UNSUPPORTED.refuse(
                        origin, "framebuffer fetch", "HLSL has none; use a subpass input");
            case "buffer" -> throw GlslCheckProblem.MISPLACED.refuse(origin, "a buffer variable must be in a block");
            default -> context.payloads.declare(declarator, type, qualifiers, origin);
        }
        if (qualifiers.isNonUniform() && context.scopes.find(name.text()) instanceof GlslEntity.OfVariable declared) {
            context.nonUniform.add(declared.variable());
        }
    }

    private void plain(
            DeclaratorSyntax declarator, Type type, GlslQualifiers qualifiers, Set<Qualifier> flags, Origin origin) {
        qualifiers.allowLayout(flags.contains(Qualifier.CONST) ? "constant_id" : "");
        Expr id = qualifiers.value("constant_id");
        boolean shared = qualifiers.storage().equals("shared");
        Variable.Storage storage = shared
                ? Variable.Storage.SHARED
                : id == null ? Variable.Storage.PRIVATE : Variable.Storage.SPECIALIZATION;
        if (shared) {
            context.requireStage("shared", origin, StageProperty.WORKGROUP::holdsFor);
            if (declarator.initialiser() != null
                    && !(declarator.initialiser() instanceof ExprSyntax.Braces braces
                            && braces.elements().isEmpty())) {
                throw GlslCheckProblem.MISPLACED.refuse(
                        declarator.origin(), "a shared variable can only start as '{}'");
            }
        }
        Stmt.Declare declared = GlslVariables.check(context, declarator, type, storage, flags, origin);
        if (id != null && !(type instanceof Type.Scalar && declared.variable().constant() != null)) {
            throw GlslCheckProblem.LAYOUT.refuse(origin, "constant_id", "needs a scalar with a constant value");
        }
        Decl.Global global = id == null
                ? new Decl.Global(List.of(), declared.variable(), declared.initialiser(), origin)
                : context.specialization.declare(declared, id);
        add(global.attributes(), global.variable(), global.initialiser(), origin);
    }

    private void add(List<Attribute> attributes, Variable variable, @Nullable Expr initialiser, Origin origin) {
        context.sizes.watch(variable, Type.Array.UNSIZED);
        context.scopes.declare(variable);
        context.declarations.add(new Decl.Global(attributes, variable, initialiser, origin));
    }
}
