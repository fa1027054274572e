package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.ImageFormats;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.declarations.HlslAnnotations;
import dev.atomport.internal.check.hlsl.types.BufferPackings;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares the globals that the host supplies: resources, push constants, loose constants, and structs of those. */
public final class HlslResources {
    private static final int MOST_PARTS = 4096;

    private final HlslUnit unit;
    private final LooseGlobals looseGlobals = new LooseGlobals();
    /** The values of global structs that hold resources, put together from the variables they were split into. */
    private final Set<Expr> split = Collections.newSetFromMap(new IdentityHashMap<>());

    public HlslResources(HlslUnit unit) {
        this.unit = unit;
    }

    public LooseGlobals looseGlobals() {
        return looseGlobals;
    }

    public Entity declare(DeclSyntax.Variables declaration, int position, HlslType type, HlslScope scope) {
        TypeSyntax syntax = declaration.type();
        DeclaratorSyntax declarator = declaration.declarators().get(position);
        NameSyntax name = declarator.name();
        Origin origin = unit.originOf(declaration, position);
        StatedBinding binding = new StatedBinding(unit, syntax.attributes(), declarator.annotations(), scope);
        Set<Qualifier> qualifiers = HlslAnnotations.qualifiers(syntax, type);
        qualifiers.remove(Qualifier.CONST);
        BufferType.Kind inline = HlslAnnotations.inlineKind(syntax.attributes());
        if (inline != null) {
            Type content = type.type() instanceof BufferType buffer ? buffer.content() : type.type();
            if (!(content instanceof StructType struct) || !HlslTypeResolver.isData(content)) {
                throw HlslCheckProblem.BAD_TYPE.refuse(
                        origin,
                        (inline == BufferType.Kind.PUSH_CONSTANT ? "push constants" : "a shader record")
                                + " must be a struct without resources");
            }
            BufferType held = BufferPackings.under(unit.options.bufferLayout(), inlineConstants(inline, struct, false));
            Variable block = new Variable(name.text(), held, Variable.Storage.RESOURCE, name.origin());
            unit.output.add(new Decl.Resource(block, Binding.UNSTATED, origin));
            return new Entity.Computed(use -> new Expr.Contents(Exprs.ref(block, use), use));
        } else if (Types.isHandle(Types.innermost(type.type()))) {
            Type handle = withFormat(type.type(), HlslAnnotations.find(syntax.attributes(), "vk::image_format"));
            Variable resource =
                    new Variable(name.text(), handle, Variable.Storage.RESOURCE, qualifiers, null, null, name.origin());
            Binding stated = binding.of(Types.innermost(handle));
            unit.refusedGlobals.checkBinding(name, stated);
            unit.output.add(new Decl.Resource(resource, stated, origin));
            return new Entity.Stored(unit.subtypes.mark(resource, type.subtype()));
        }
        Field field = unit.annotations.field(declaration, position, type, scope).withIo(null);
        if (binding.constantOffset() < 0) {
            unit.refusedGlobals.checkUnplaced(name);
        }
        if (!HlslTypeResolver.isData(field.type())) {
            Expr whole = new Splitter(binding, field, null).split(field, field.name());
            return new Entity.Computed(use -> relocated(whole, use));
        } else if (declarator.initialiser() != null) {
            unit.diagnostics.report(HlslCheckProblem.IGNORED_INITIALISER, name.origin(), name.text());
        }
        Variable loose = looseGlobals.add(field.withOffset(binding.constantOffset()), unit.output);
        return new Entity.Stored(unit.subtypes.mark(unit.matrixOrders.mark(loose, type), type.subtype()));
    }

    /** A struct in a {@code cbuffer}, whose numbers are the members of {@code constants} and whose resources become globals. */
    Entity splitRound(Expr constants, Field field, DeclSyntax.Variables declaration, int position, HlslScope scope) {
        StatedBinding binding = new StatedBinding(
                unit,
                declaration.type().attributes(),
                declaration.declarators().get(position).annotations(),
                scope);
        Expr whole = new Splitter(binding, field, constants).split(field, field.name());
        return new Entity.Computed(use -> relocated(whole, use));
    }

    static BufferType inlineConstants(BufferType.Kind kind, StructType content, boolean anonymous) {
        return new BufferType(
                kind, content, Access.READ, Packing.D3D_STRUCTURED, MatrixOrder.ACROSS_VECTORS, anonymous);
    }

    private Type withFormat(Type type, @Nullable AttributeSyntax attribute) {
        if (attribute == null) {
            return type;
        } else if (type instanceof Type.Array array) {
            return array.withElement(withFormat(array.element(), attribute));
        }
        String stated = HlslAnnotations.requireText(attribute);
        if (!(type instanceof TextureType texture)
                || texture.usage() != TextureType.Usage.STORAGE
                || stated.equals("unknown")) {
            return type;
        }
        String format =
                switch (stated) {
                    case "r11g11b10f" -> "r11f_g11f_b10f";
                    case "rgb10a2" -> "rgb10_a2";
                    case "rgb10a2ui" -> "rgb10_a2ui";
                    default -> stated.replace("snorm", "_snorm");
                };
        if (!ImageFormats.exists(format)) {
            unit.diagnostics.report(HlslCheckProblem.UNKNOWN_FORMAT, attribute.origin(), stated);
            return type;
        } else if (!ImageFormats.suits(
                format,
                StoreBoolTexels.holdsBools(texture)
                        ? ScalarKind.UINT
                        : texture.texel().kind())) {
            throw HlslCheckProblem.BAD_TYPE.refuse(
                    attribute.origin(), "the format " + stated + " does not give " + texture.texel());
        }
        return texture.withTexel(texture.texel(), format);
    }

    public boolean isSplit(Expr value) {
        return value instanceof Expr.Construct && split.contains(value);
    }

    /** A field or element of a split struct, which is simply the variable that it became. */
    public Expr partOfSplit(Expr whole, int index, Origin origin) {
        return relocated(((Expr.Construct) whole).parts().get(index), origin);
    }

    private Expr relocated(Expr value, Origin use) {
        Expr moved = Trees.withOrigin(value, use);
        if (moved instanceof Expr.Construct) {
            split.add(moved);
        }
        return moved;
    }

    /** Gives each resource of a struct a variable, on consecutive bindings, and each constant a place among the globals. */
    private final class Splitter {
        private final StatedBinding binding;
        private final Origin cause;
        private final Map<Character, Integer> usedByClass = new HashMap<>();
        private final @Nullable Expr constants;
        private Origin declaration;
        private int used;
        private int parts;

        Splitter(StatedBinding binding, Field whole, @Nullable Expr constants) {
            this.constants = constants;
            this.binding = binding;
            this.cause = whole.origin().derived();
            this.declaration = whole.declaration();
        }

        Expr split(Field field, String name) {
            Type type = field.type();
            if (++parts > MOST_PARTS) {
                throw HlslCheckProblem.TOO_LARGE.refuse(cause, "this struct of resources", MOST_PARTS);
            } else if (HlslTypeResolver.isData(type) && constants != null) {
                return Exprs.member(constants, ((StructType) constants.type()).indexOf(field.name()));
            } else if (HlslTypeResolver.isData(type)) {
                return Exprs.ref(
                        looseGlobals.add(Field.of(name, type, cause).withOrder(field.order()), unit.output), cause);
            } else if (Types.isHandle(Types.innermost(type))) {
                return resource(field, name);
            }
            List<Expr> values = new ArrayList<>();
            if (type instanceof StructType struct) {
                for (Field member : struct.fields()) {
                    values.add(split(member, name + "_" + member.name()));
                }
            } else if (type instanceof Type.Array array) {
                for (int i = 0; i < array.length(); i++) {
                    values.add(split(field.withType(array.element()), name + i));
                }
            } else {
                throw HlslCheckProblem.BAD_TYPE.refuse(cause, "only a parameter can be a stream or a patch");
            }
            return new Expr.Construct(type, values, true, cause);
        }

        private Expr resource(Field field, String name) {
            Type handle = Types.innermost(field.type());
            char registerClass = StatedBinding.classOf(handle);
            int count = (int) Types.components(field.type());
            Variable variable =
                    new Variable(name, field.type(), Variable.Storage.RESOURCE, field.qualifiers(), null, null, cause);
            unit.output.add(new Decl.Resource(
                    variable, binding.of(handle, used, usedByClass.getOrDefault(registerClass, 0)), declaration));
            declaration = declaration.derived();
            used += count;
            usedByClass.merge(registerClass, count, Integer::sum);
            return Exprs.ref(variable, cause);
        }
    }
}
