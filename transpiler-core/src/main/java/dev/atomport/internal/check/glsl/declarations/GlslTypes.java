package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.ImageFormats;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.GlslUnsupported;
import dev.atomport.internal.check.glsl.builtins.GlslPipeline;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves written types, and defines structs. */
public final class GlslTypes {
    private static final String EXPLICIT_TYPES = "GL_EXT_shader_explicit_arithmetic_types";

    private final GlslContext context;

    public GlslTypes(GlslContext context) {
        this.context = context;
    }

    /** The type of this name, or null if the name is none. A declared name hides the types of extensions. */
    public @Nullable Type named(String name, Origin origin) {
        GlslEntity entity = context.scopes.find(name);
        if (entity instanceof GlslEntity.Unusable unusable) {
            throw unusable.refuse(origin);
        } else if (entity != null) {
            return entity instanceof GlslEntity.OfStruct struct ? struct.type() : null;
        }
        Type type = GlslTypeNames.parse(name);
        boolean statesWidth = name.endsWith("_t") || (name.length() > 1 && Character.isDigit(name.charAt(1)));
        if (type instanceof Type.Numeric numeric && statesWidth && !hasExplicit(numeric.kind())) {
            if (context.functions.declares(name)) {
                return null;
            }
            throw GlslCheckProblem.NEEDS_EXTENSION.refuse(origin, name, EXPLICIT_TYPES);
        }
        return type;
    }

    private boolean hasExplicit(ScalarKind kind) {
        String own = (kind.isFloating() ? "_float" : "_int") + kind.bits();
        return context.hasExtension(
                        EXPLICIT_TYPES,
                        EXPLICIT_TYPES + own,
                        "GL_EXT_shader_subgroup_extended_types" + own,
                        "GL_NV_gpu_shader5")
                || switch (kind) {
                    case INT8, UINT8 -> context.hasExtension("GL_EXT_shader_8bit_storage");
                    case INT16, UINT16 ->
                        context.hasExtension("GL_EXT_shader_16bit_storage", "GL_AMD_gpu_shader_int16");
                    case HALF -> context.hasExtension("GL_EXT_shader_16bit_storage", "GL_AMD_gpu_shader_half_float");
                    case INT64, UINT64 -> context.hasExtension("GL_ARB_gpu_shader_int64", "GL_AMD_gpu_shader_int64");
                    default -> false;
                };
    }

    public Type resolve(TypeSyntax syntax) {
        return resolve(syntax, "", syntax.origin());
    }

    /** The type that a declaration's names share. A struct without a name is called after the first of them. */
    Type resolve(DeclSyntax.Variables declaration) {
        if (declaration.declarators().isEmpty()) {
            return resolve(declaration.type(), "", declaration.origin());
        }
        return resolve(
                declaration.type(),
                declaration.declarators().get(0).name().text(),
                declaration.type().origin());
    }

    private Type resolve(TypeSyntax syntax, String owner, Origin whole) {
        if (syntax.definition() instanceof DeclSyntax.Struct struct) {
            return arrayOf(define(struct, owner, whole), syntax.dimensions());
        }
        NameSyntax name = Objects.requireNonNull(syntax.name());
        Type type = named(name.text(), name.origin());
        if (type == null) {
            throw GlslUnsupported.unknown(name.text(), name.origin(), GlslCheckProblem.NOT_A_TYPE);
        }
        return arrayOf(type, syntax.dimensions());
    }

    Type arrayOf(Type element, List<TypeSyntax.Dimension> dimensions) {
        Type type = element;
        for (int i = dimensions.size() - 1; i >= 0; i--) {
            type = arrayOf(type, dimensions.get(i).length(), dimensions.get(i).origin());
        }
        return type;
    }

    public Type.Array arrayOf(Type element, @Nullable ExprSyntax length, Origin origin) {
        if (element.equals(Type.VOID)) {
            throw GlslCheckProblem.MISPLACED.refuse(origin, "there are no arrays of void");
        } else if (length == null) {
            return new Type.Array(element, Type.Array.UNSIZED);
        }
        Expr written = context.specialization.atLeastOne(context.expressions.check(length));
        Type.Array array = new Type.Array(
                element, GlslConversions.constant(written, "an array's size", 1, Integer.MAX_VALUE), written);
        requireWithinLimit(array, origin);
        return array;
    }

    public static void requireWithinLimit(Type type, Origin origin) {
        if (Types.components(type) > Limits.COMPONENTS) {
            throw GlslCheckProblem.TOO_LARGE.refuse(origin, Limits.COMPONENTS);
        }
        String excess = type instanceof StructType struct ? struct.excess() : null;
        if (excess != null) {
            throw GlslCheckProblem.MISPLACED.refuse(origin, excess);
        }
    }

    /** The type of one declared name, which holds a value. */
    Type of(Type shared, DeclaratorSyntax declarator) {
        if (shared.equals(Type.VOID)) {
            throw GlslCheckProblem.MISPLACED.refuse(declarator.origin(), "only a function can be void");
        }
        return arrayOf(shared, declarator.dimensions());
    }

    public static boolean isUnsized(Type type) {
        return type instanceof Type.Array array && (!array.isSized() || isUnsized(array.element()));
    }

    static void requireSized(Type type, String name, Origin origin) {
        if (isUnsized(type)) {
            throw GlslCheckProblem.UNSIZED.refuse(origin, "'" + name + "'");
        }
    }

    /** The array type with another innermost element, or that element if the type is no array. */
    static Type withInnermost(Type type, Type element) {
        return type instanceof Type.Array array ? array.withElement(withInnermost(array.element(), element)) : element;
    }

    /** Where the declaration of one of several names starts and ends. */
    static Origin originOf(DeclSyntax.Variables declaration, int position) {
        List<DeclaratorSyntax> all = declaration.declarators();
        if (all.size() == 1 && declaration.type().definition() == null) {
            return declaration.origin();
        }
        Origin own = all.get(position).origin();
        boolean startsAtType = position == 0 && declaration.type().definition() == null;
        return Origin.of(
                startsAtType ? declaration.origin().first() : own.first(),
                position == all.size() - 1 ? declaration.origin().last() : own.last());
    }

    /** The members of a struct or block, which can only be variables. */
    static List<DeclSyntax.Variables> members(List<DeclSyntax> members) {
        List<DeclSyntax.Variables> all = new ArrayList<>();
        for (DeclSyntax member : members) {
            if (!(member instanceof DeclSyntax.Variables variables)) {
                throw GlslCheckProblem.MISPLACED.refuse(member.origin(), "only variables can be members");
            }
            all.add(variables);
        }
        return all;
    }

    /** The fields that one member declaration gives; {@code names} holds those of the members before it. */
    List<Field> fields(DeclSyntax.Variables member, GlslQualifiers qualifiers, Set<String> names) {
        Type shared = resolve(member);
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < member.declarators().size(); i++) {
            DeclaratorSyntax declarator = member.declarators().get(i);
            NameSyntax name = declarator.name();
            if (!names.add(name.text())) {
                throw GlslCheckProblem.REDECLARED.refuse(name.origin(), name.text());
            } else if (declarator.initialiser() != null) {
                throw GlslCheckProblem.MISPLACED.refuse(declarator.origin(), "a member cannot have an initialiser");
            }

            Type type =
                    context.scopes.isGlobal() ? of(shared, declarator) : Types.withPlainLengths(of(shared, declarator));
            GlslPipeline.refuseQuery(type, "a member", name.origin());
            fields.add(new Field(
                    name.text(),
                    type,
                    Qualifier.setOf(qualifiers.flags()),
                    -1,
                    qualifiers.order(),
                    null,
                    name.origin(),
                    originOf(member, i)));
        }
        return fields;
    }

    private StructType define(DeclSyntax.Struct syntax, String owner, Origin whole) {
        NameSyntax name = syntax.name();
        try {
            List<Field> fields = new ArrayList<>();
            Set<String> names = new HashSet<>();
            for (DeclSyntax.Variables member : members(Objects.requireNonNullElse(syntax.members(), List.of()))) {
                GlslQualifiers qualifiers = new GlslQualifiers(context, member.type());
                qualifiers.allowLayout("ORDER");
                fields.addAll(fields(member, qualifiers, names));
            }
            if (fields.isEmpty()) {
                throw GlslCheckProblem.MISPLACED.refuse(syntax.origin(), "a struct needs a member");
            }
            for (Field field : fields) {
                requireSized(field.type(), field.name(), field.origin());
            }
            StructType struct = name == null
                    ? new StructType(typeNameFor(owner), fields, syntax.origin().derived(), syntax.origin())
                    : new StructType(name.text(), fields, name.origin(), syntax.origin());
            requireWithinLimit(struct, syntax.origin());
            if (name != null) {
                context.scopes.declare(name.text(), new GlslEntity.OfStruct(struct), name.origin());
            }
            context.declarations.add(new Decl.Struct(struct, whole));
            return struct;
        } catch (Refusal refusal) {
            if (name != null && context.scopes.isGlobal()) {
                context.refuseName(name.text(), name.origin(), whole, refusal.diagnostic());
            } else if (name != null) {
                context.scopes.spoil(name.text(), refusal.diagnostic());
            }
            throw refusal;
        }
    }

    private static String typeNameFor(String owner) {
        return owner.isEmpty() ? "Unnamed" : Spellings.capitalised(owner) + "Type";
    }

    /** An image type with the format and access that its declaration states; any other type as it is. */
    static Type qualified(Type type, GlslQualifiers qualifiers) {
        if (!(Types.innermost(type) instanceof TextureType image) || image.usage() != TextureType.Usage.STORAGE) {
            return type;
        }
        String format = qualifiers.format();
        if (format != null && !ImageFormats.suits(format, image.texel().kind())) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    qualifiers.layout().get(0).origin(), format, "does not suit " + GlslTypeNames.spell(image));
        }
        Access access = qualifiers.flags().contains(Qualifier.READ_ONLY) ? Access.READ : Access.READ_WRITE;
        return withInnermost(
                type,
                new TextureType(
                        image.usage(),
                        image.dimension(),
                        image.arrayed(),
                        image.multisampled(),
                        image.texel(),
                        false,
                        access,
                        format,
                        null));
    }
}
