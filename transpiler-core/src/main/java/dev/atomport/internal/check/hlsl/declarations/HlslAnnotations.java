package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.MatrixOrders;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what is written round a declaration: qualifiers, attributes, semantics and offsets. */
public final class HlslAnnotations {
    private static final List<String> PRIMITIVES = List.of(
            "point", "line", "triangle", "lineadj", "triangleadj", "vertices", "indices", "primitives", "payload");
    private static final List<String> VULKAN_ATTRIBUTES = List.of(
            "binding",
            "counter_binding",
            "push_constant",
            "shader_record_ext",
            "shader_record_nv",
            "aliased_pointer",
            "constant_id",
            "location",
            "index",
            "builtin",
            "offset",
            "input_attachment_index",
            "image_format",
            "combinedimagesampler",
            "post_depth_coverage");
    public static final int REGISTER_BYTES = 16;

    private final HlslUnit unit;

    public HlslAnnotations(HlslUnit unit) {
        this.unit = unit;
    }

    public static @Nullable AttributeSyntax find(List<AttributeSyntax> attributes, String name) {
        for (AttributeSyntax attribute : attributes) {
            if (attribute.name().equalsIgnoreCase(name)) {
                return attribute;
            }
        }
        return null;
    }

    /** The kind of a buffer that these attributes leave without a descriptor, or null. */
    public static BufferType.@Nullable Kind inlineKind(List<AttributeSyntax> attributes) {
        if (find(attributes, "vk::shader_record_ext") != null || find(attributes, "vk::shader_record_nv") != null) {
            return BufferType.Kind.SHADER_RECORD;
        }
        return find(attributes, "vk::push_constant") == null ? null : BufferType.Kind.PUSH_CONSTANT;
    }

    /** DXC ignores an attribute that it does not know, but each of its Vulkan ones changes what a shader means. */
    public static void requireKnown(List<AttributeSyntax> attributes) {
        for (AttributeSyntax attribute : attributes) {
            String name = attribute.name().toLowerCase(Locale.ROOT);
            if (name.startsWith("vk::")
                    && !VULKAN_ATTRIBUTES.contains(name.substring("vk::".length()))
                    && !Decorations.isPart(attribute)) {
                throw HlslCheckProblem.NOT_PORTED.refuse(
                        attribute.origin(), "[[" + attribute.name() + "]]", "it is an extension of DXC's");
            }
        }
    }

    /** The attribute's one argument if that is a string, without its quotes. */
    static @Nullable String text(AttributeSyntax attribute) {
        return attribute.arguments().size() == 1
                        && attribute.arguments().get(0) instanceof ExprSyntax.Literal literal
                        && literal.kind() == TokenKind.STRING
                ? literal.text().substring(1, literal.text().length() - 1)
                : null;
    }

    public static String requireText(AttributeSyntax attribute) {
        String text = text(attribute);
        if (text == null) {
            throw HlslCheckProblem.BAD_ANNOTATION.refuse(
                    attribute.origin(), "attribute", attribute.name() + "(\"text\")");
        }
        return text;
    }

    List<Attribute> attributes(List<AttributeSyntax> all, HlslScope scope) {
        requireKnown(all);
        List<Attribute> checked = new ArrayList<>(all.size());
        for (AttributeSyntax attribute : all) {
            String text = text(attribute);
            List<Expr> arguments = text == null ? unit.expressions.checkAll(attribute.arguments(), scope) : List.of();
            checked.add(new Attribute(attribute.name().toLowerCase(Locale.ROOT), arguments, text, attribute.origin()));
        }
        return checked;
    }

    public Expr argument(AttributeSyntax attribute, int position, HlslScope scope) {
        if (attribute.arguments().size() <= position) {
            throw HlslCheckProblem.BAD_ANNOTATION.refuse(attribute.origin(), "attribute", attribute.name() + "(0)");
        }
        return unit.expressions.check(attribute.arguments().get(position), scope);
    }

    /** The expression that an attribute states, or null without the attribute. */
    public @Nullable Expr written(List<AttributeSyntax> attributes, String name, HlslScope scope) {
        AttributeSyntax attribute = find(attributes, name);
        return attribute == null ? null : argument(attribute, 0, scope);
    }

    /** The number that an attribute states, or -1 without the attribute. */
    public int number(List<AttributeSyntax> attributes, String name, HlslScope scope) {
        AttributeSyntax attribute = find(attributes, name);
        return attribute == null
                ? -1
                : HlslExpressions.inRange(argument(attribute, 0, scope), name, 0, Limits.COMPONENTS);
    }

    public static Set<Qualifier> qualifiers(TypeSyntax syntax, HlslType type) {
        Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
        for (Token token : syntax.qualifiers()) {
            switch (token.text()) {
                case "precise" -> qualifiers.add(Qualifier.PRECISE);

                case "nointerpolation" -> qualifiers.add(Qualifier.FLAT);
                case "linear" -> qualifiers.add(Qualifier.LINEAR);
                case "noperspective" -> qualifiers.add(Qualifier.NO_PERSPECTIVE);
                case "centroid" -> qualifiers.add(Qualifier.CENTROID);
                case "sample" -> qualifiers.add(Qualifier.SAMPLE);
                default -> {}
            }
        }
        for (AttributeSyntax attribute : syntax.attributes()) {
            Qualifier decoration = Decorations.qualifier(attribute);
            if (decoration != null) {
                qualifiers.add(decoration);
            }
        }
        if (type.isCoherent()) {
            qualifiers.add(Qualifier.COHERENT);
        }
        if (type.isConst()) {
            qualifiers.add(Qualifier.CONST);
        }
        if (type.subtype().isReduced() && Types.innermost(type.type()) instanceof Type.Numeric) {
            qualifiers.add(Qualifier.MEDIUM_PRECISION);
        }
        return qualifiers;
    }

    /** What a parameter, result or field says about entering or leaving a stage, if anything. */
    @Nullable
    StageIo io(TypeSyntax type, List<AttributeSyntax> annotations, HlslScope scope) {
        String semantic = null;
        for (AttributeSyntax annotation : annotations) {
            semantic = annotation.arguments().isEmpty() ? annotation.name() : semantic;
        }
        AttributeSyntax builtin = find(type.attributes(), "vk::builtin");

        String primitive = null;
        for (Token qualifier : type.qualifiers()) {
            primitive = PRIMITIVES.contains(qualifier.text()) ? qualifier.text() : primitive;
        }
        int location = number(type.attributes(), "vk::location", scope);
        return (semantic == null && primitive == null && builtin == null && location < 0)
                ? null
                : new StageIo(semantic, location, -1, number(type.attributes(), "vk::index", scope), -1, primitive)
                        .withBuiltin(builtin == null ? null : requireText(builtin))
                        .written(
                                written(type.attributes(), "vk::location", scope),
                                written(type.attributes(), "vk::index", scope));
    }

    /** A member of a struct or buffer, whose type has its dimensions already. */
    public Field field(DeclSyntax.Variables declaration, int position, HlslType type, HlslScope scope) {
        TypeSyntax syntax = declaration.type();
        DeclaratorSyntax declarator = declaration.declarators().get(position);
        requireKnown(syntax.attributes());
        if (type.type() instanceof Type.None || (type.type() instanceof Type.Array array && !array.isSized())) {
            throw HlslCheckProblem.BAD_TYPE.refuse(declarator.origin(), "a member cannot be of type " + type.type());
        }
        HlslPipeline.refuseQuery(type.type(), "a member or a uniform", declarator.origin());
        AttributeSyntax packoffset = find(declarator.annotations(), "packoffset");
        Set<Qualifier> qualifiers = qualifiers(syntax, type);
        qualifiers.remove(Qualifier.CONST);
        return new Field(
                declarator.name().text(),
                type.type(),
                Qualifier.setOf(qualifiers),
                packoffset == null ? number(syntax.attributes(), "vk::offset", scope) : packedOffset(packoffset),
                MatrixOrders.isRowMajor(type) ? MatrixOrder.BY_VECTOR : null,
                io(syntax, declarator.annotations(), scope),
                declarator.name().origin(),
                unit.originOf(declaration, position));
    }

    private static int packedOffset(AttributeSyntax packoffset) {
        ExprSyntax argument =
                packoffset.arguments().size() == 1 ? packoffset.arguments().get(0) : null;
        int component = 0;
        if (argument instanceof ExprSyntax.Member member) {
            component = member.name().text().length() == 1
                    ? "xyzwrgba".indexOf(member.name().text()) % 4
                    : -1;
            argument = member.base();
        }
        int register = argument instanceof ExprSyntax.Name name
                ? numberAfter("c", name.name().text())
                : -1;
        if (register < 0 || register > Limits.COMPONENTS || component < 0) {
            throw HlslCheckProblem.BAD_ANNOTATION.refuse(packoffset.origin(), "packoffset", "packoffset(c1.y)");
        }
        return register * REGISTER_BYTES + component * Float.BYTES;
    }

    /** The number in a word such as {@code space2}, or -1 if the word is not the prefix and a number. */
    public static int numberAfter(String prefix, String word) {
        if (word.length() == prefix.length() || !word.regionMatches(true, 0, prefix, 0, prefix.length())) {
            return -1;
        }
        long number = 0;
        for (int i = prefix.length(); i < word.length(); i++) {
            int digit = Character.digit(word.charAt(i), 10);
            number = number * 10 + digit;
            if (digit < 0 || number > Integer.MAX_VALUE) {
                return -1;
            }
        }
        return (int) number;
    }
}
